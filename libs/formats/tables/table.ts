import { type Cell, isBlank } from '../cells/cell.js';
import { signShownBy } from '../cells/numbers.js';
import { orderShownBy } from '../cells/times.js';
import type { Style } from '../cells/values.js';
import { plain } from '../cells/words.js';
import type { ImportOptions } from '../options.js';
import { type Context, FormatError, type Place, quoted, type Remedy } from '../reading.js';
import { asStated, type Column, columnsUnder, isRowOfUnits } from './columns.js';
import { lettersOf, type Row, type Sheet } from './sheet.js';
import { STRUCK } from './struck.js';

export { headingKeysOf } from '../cells/headings.js';
export { type Column, columnOf, writtenUnitOf } from './columns.js';

/** Another arrangement of a table's cells, such as a matrix with a row for each of its entries. */
interface Reshaping {
  readonly columns: readonly Column[];
  readonly rowsOf: (row: Row) => Row[];
}

/** A sheet, read with one or more of its rows as the headings. What stands above them is its title. */
export class Table {
  readonly columns: readonly Column[];
  readonly headings: readonly Row[];
  /** The first of the rows of headings. */
  readonly header: Row;
  /** From here on, there is room for further columns. */
  readonly width: number;
  private readonly firstRow: number;
  private readonly meanings: ReadonlyMap<string, string>;
  private firstRows?: Row[];

  constructor(
    readonly sheet: Sheet,
    headings: Row | readonly Row[],
    readonly options: ImportOptions,
    private readonly reshaping?: Reshaping,
  ) {
    this.headings = [headings].flat();
    const lowest = this.headings.at(-1)!;
    const below = sheet.head[sheet.head.indexOf(lowest) + 1];
    const units = below && isRowOfUnits(below) ? below : undefined;
    this.header = this.headings[0]!;
    this.firstRow = (units ?? lowest).number + 1;
    this.width = Math.max(
      ...sheet.head.map(({ cells }) => cells.length),
      ...(reshaping?.columns ?? []).map(({ index }) => index + 2),
    );
    this.meanings = new Map(options.value?.map(([text, meaning]) => [plain(text), meaning]));
    this.columns =
      reshaping?.columns ??
      columnsUnder(sheet, this.headings, units).flatMap((column) => asStated(column, options));
  }

  /** Each way to read a sheet with one row of headings, which may stand below a title. */
  static *candidates(sheet: Sheet, options: ImportOptions): Generator<Table> {
    for (const row of sheet.head.slice(0, 30)) yield new Table(sheet, row, options);
  }

  get title(): readonly Row[] {
    return this.sheet.title ?? this.sheet.head.filter(({ number }) => number < this.header.number);
  }

  reshaped({ columns, rowsOf }: Reshaping): Table {
    const both = (row: Row) => this.shaped(row).flatMap(rowsOf);
    return new Table(this.sheet, this.headings, this.options, { columns, rowsOf: both });
  }

  private shaped(row: Row): Row[] {
    return this.reshaping?.rowsOf(row) ?? [row];
  }

  /** The column under the first of these keys that any has. */
  find(keys: readonly string[], except?: ReadonlySet<Column | undefined>): Column | undefined {
    for (const key of keys) {
      const column = this.columns.find((each) => each.keys.includes(key) && !except?.has(each));
      if (column) return column;
    }
    return undefined;
  }

  /** What a column has in the first rows of data. */
  sample({ index }: Pick<Column, 'index'>): Cell[] {
    this.firstRows ??= this.sheet.head.filter((row) => this.isData(row)).flatMap((row) => this.shaped(row));
    return this.firstRows.map(({ cells }) => cells[index] ?? '').filter((cell) => !isBlank(cell));
  }

  private isData(row: Row): boolean {
    const repeats = ({ cells }: Row) => cells.every((cell, at) => cell === row.cells[at]);
    return row.number >= this.firstRow && !this.headings.some(repeats);
  }

  /** The rows of data. Totals, and headings that are repeated on each page, are left out. */
  async *rows(context?: Pick<Context, 'drop'>): AsyncGenerator<Row> {
    for await (const row of this.sheet.rows()) {
      if (!this.isData(row)) continue;
      if (isRowOfTotals(row)) context?.drop(TOTALS);
      else if (this.reshaping) yield* this.reshaping.rowsOf(row);
      else yield row;
    }
  }

  placeOf({ number, origins }: Row, column?: Column): Place {
    const index = column && (origins?.[column.index] ?? column.index);
    const { place, transposed } = this.sheet;
    return transposed
      ? { ...place, row: index === undefined ? undefined : index + 1, column: lettersOf(number - 1) }
      : { ...place, row: number, column: index === undefined ? undefined : lettersOf(index) };
  }

  /** A cell, or what the user said that its text means. */
  meant(cell: Cell | undefined): Cell | undefined {
    return this.meanings.size > 0 && typeof cell === 'string'
      ? (this.meanings.get(plain(cell)) ?? cell)
      : cell;
  }

  /** Reads a cell, unless it is blank. An error names the cell. */
  read<Value>(row: Row, column: Column | undefined, reader: (cell: Cell) => Value): Value | undefined {
    const cell = column && this.meant(row.cells[column.index]);
    if (!column || isBlank(cell)) return undefined;
    if (cell === STRUCK) {
      const message = {
        en: 'is struck out, but the rest of its row is not. Strike out the whole row, or write what holds now.',
        zh: '已被划掉，但同一行的其余内容没有。请划掉整行，或填写现行内容。',
      };
      throw new FormatError(message, undefined, this.placeOf(row, column));
    }
    try {
      return reader(cell);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const what = `${column.heading.slice(0, 60)} ${quoted(cell)}`;
      const message = { en: `${what} ${error.message}`, zh: `${what} ${error.messageZh ?? error.message}` };
      throw new FormatError(message, error.remedy ?? error.option, this.placeOf(row, column));
    }
  }

  noteUnused(
    used: ReadonlySet<Column | undefined>,
    context: Context,
    remedyFor?: (column: Column) => Remedy,
  ): void {
    const unused = this.columns.filter((column) => !used.has(column) && this.sample(column).length > 0);
    const say = (columns: Column[], remedy?: Remedy) => {
      const names = columns.map(({ heading }) => quoted(heading)).join(', ');
      const message = { en: `columns not used: ${names}.`, zh: `未使用的列：${names}。` };
      context.note(message, this.sheet.place, remedy);
    };
    if (remedyFor) for (const column of unused.slice(0, 30)) say([column], remedyFor(column));
    else if (unused.length > 0) say(unused.slice(0, 30));
  }

  /** An unquoted separator moves every later value into the wrong column. */
  assertAligned(row: Row): void {
    const { separator } = this.sheet;
    const width = Math.max(this.header.cells.length, this.headings.at(-1)!.cells.length);
    const { cells } = row.written ?? row;
    if (!separator || cells.length <= width || !cells.slice(width).some(Boolean)) return;
    const message = {
      en: `has more cells than there are headings. Put quotes round any value with ${quoted(separator)} in it.`,
      zh: `单元格多于列标题。请给含有 ${quoted(separator)} 的值加上引号。`,
    };
    throw new FormatError(message, undefined, this.placeOf(row));
  }

  /** Looks through the whole sheet for what settles 03/04/2026 and 1,250. Mixed signs settle nothing. */
  async styleOf(dates: readonly Column[], numbers: readonly Column[]): Promise<Style> {
    const [orders, signs] = [new Set<Style['dateOrder']>(), new Set<Style['decimal']>()];
    for await (const { cells } of this.rows()) {
      for (const { index } of dates) orders.add(orderShownBy(cells[index] ?? ''));
      for (const { index } of numbers) signs.add(signShownBy(cells[index] ?? ''));
    }
    const sole = <Value>(seen: Set<Value | undefined>) => (
      seen.delete(undefined),
      seen.size === 1 ? [...seen][0] : undefined
    );
    return {
      dateOrder: this.options.dateOrder ?? sole(orders),
      decimal: this.options.decimal ?? sole(signs),
      pointByDefault: (this.sheet.separator ?? ',') === ',' && !signs.has('comma'),
      timezone: this.options.timezone,
    };
  }
}

export const TOTALS = 'rows of totals';

export const saysTotal = (cell: unknown) =>
  typeof cell === 'string' && /^((sub|grand )?totals?|合计|总计|小计):?$/i.test(cell);

/** Total is also a supplier of fuel, so the row must have nothing but figures besides. */
const isRowOfTotals = ({ cells }: Row) =>
  saysTotal(cells.find((cell) => cell !== '')) &&
  cells.every((cell) => saysTotal(cell) || /^-?[\d.,' ]*%?$|^-?[\d.]+e.?\d+$/.test(String(cell)));
