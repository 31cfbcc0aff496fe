import { type Field, isNested } from '../cells/field.js';
import { signShownBy } from '../cells/numbers.js';
import { headingsFor } from '../cells/synonyms.js';
import { orderShownBy } from '../cells/times.js';
import { isUnit } from '../cells/units.js';
import { isBlank, type Style } from '../cells/values.js';
import { keyOf, plain, withoutBrackets } from '../cells/words.js';
import { isZone } from '../cells/zones.js';
import type { ImportOptions } from '../options.js';
import { type Context, FormatError, type Place, quoted } from '../reading.js';
import { type Cell, lettersOf, type Row, type Sheet } from './sheet.js';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** The whole heading, then the heading without its unit or zone. */
  readonly keys: readonly [whole: string, bare: string];
  /** What stands in brackets, after a comma or in the row below: a unit, a zone, or a remark. */
  readonly aside?: string;
  readonly zone?: string;
}

/** A sheet, read with one of its rows as the headings. */
export class Table {
  readonly columns: readonly Column[];
  private readonly firstRow: number;

  constructor(
    readonly sheet: Sheet,
    readonly header: Row,
    private readonly options: ImportOptions,
  ) {
    const below = sheet.head[sheet.head.indexOf(header) + 1];
    const units = below && isRowOfUnits(below) ? below : undefined;
    this.firstRow = (units ?? header).number + 1;
    this.columns = header.cells.flatMap((cell, index) => {
      const stated = options.column?.find(
        ([name]) => name === lettersOf(index) || keyOf(name) === keyOf(cell),
      );
      const column = columnOf(String(cell), index, String(units?.cells[index] ?? ''));
      if (!stated) return column.keys[0] === '' ? [] : column;
      const aside = isUnit(column.aside ?? '') ? column.aside : undefined;
      return stated[1] === ''
        ? []
        : { ...column, aside, keys: [keyOf(stated[1]), keyOf(stated[1])] as const };
    });
  }

  /** Each way to read a sheet: its headings may stand below a title. */
  static *candidates(sheet: Sheet, options: ImportOptions): Generator<Table> {
    for (const row of sheet.head.slice(0, 30)) yield new Table(sheet, row, options);
  }

  /** The column under the first of these keys that any has. */
  find(keys: readonly string[], except?: ReadonlySet<Column | undefined>): Column | undefined {
    for (const key of keys) {
      const column = this.columns.find((each) => each.keys.includes(key) && !except?.has(each));
      if (column) return column;
    }
    return undefined;
  }

  sample(column: Column): Cell[] {
    const rows = this.sheet.head.filter((row) => row.number >= this.firstRow);
    return rows.map((row) => row.cells[column.index] ?? '').filter((cell) => !isBlank(cell));
  }

  /** The rows of data. Totals, and headings that are repeated on each page, are left out. */
  async *rows(context?: Pick<Context, 'drop'>): AsyncGenerator<Row> {
    const { cells } = this.header;
    for await (const row of this.sheet.rows()) {
      if (row.number < this.firstRow || cells.every((cell, at) => cell === row.cells[at])) continue;
      if (isRowOfTotals(row)) context?.drop(TOTALS);
      else yield row;
    }
  }

  placeOf(row: Row, column?: Column): Place {
    return { ...this.sheet.place, row: row.number, column: column && lettersOf(column.index) };
  }

  /** Reads a cell, unless it is blank. An error names the cell. */
  read<Value>(row: Row, column: Column | undefined, reader: (cell: Cell) => Value): Value | undefined {
    const cell = column && row.cells[column.index];
    if (!column || isBlank(cell)) return undefined;
    try {
      return reader(cell);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const message = `${column.heading.slice(0, 60)} ${quoted(cell)} ${error.message}`;
      throw new FormatError(message, error.option, this.placeOf(row, column));
    }
  }

  noteUnused(used: ReadonlySet<Column | undefined>, context: Context): void {
    const unused = this.columns.filter((column) => !used.has(column) && this.sample(column).length > 0);
    if (unused.length === 0) return;
    const names = unused.slice(0, 30).map(({ heading }) => quoted(heading));
    context.note(
      `columns not used: ${names.join(', ')}. To use one, give --column HEADING=FIELD.`,
      this.sheet.place,
    );
  }

  /** An unquoted separator moves every later value into the wrong column. */
  assertAligned(row: Row): void {
    const width = this.header.cells.length;
    if (!this.sheet.separator || row.cells.length <= width || !row.cells.slice(width).some(Boolean)) return;
    const message = `has more cells than there are headings. Put quotes round any value with ${quoted(this.sheet.separator)} in it.`;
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

export function columnOf(heading: string, index: number, unitBelow: string): Column {
  const text = plain(heading).replace(/\*$/, '').trim();
  const split = /^(.+), ?([^,()]+)$/.exec(text) ?? /^(.+?) ?[([](.+)[)\]]$/.exec(text);
  const [, stem = '', last = ''] = /^(.+?)[ _]?(%|(?<=[ _])[^ _]+|utc)$/.exec(text) ?? [];
  const [bare = text, beside] =
    split?.slice(1) ?? (isUnit(last) || /^(utc|gmt)/.test(last) ? [stem, last] : []);
  const aside =
    beside ??
    (plain(unitBelow)
      .replace(/^[([]|[)\]]$/g, '')
      .replace(/^-+$/, '') ||
      undefined);
  const zone =
    aside === '北京时间'
      ? '+08:00'
      : [aside, text].find((each) => each && /^(utc|gmt|z$)/.test(each) && isZone(each));
  return { index, heading, keys: [keyOf(text), keyOf(bare)], aside, zone };
}

export const TOTALS = 'rows of totals';

export const saysTotal = (cell: unknown) =>
  typeof cell === 'string' && /^((sub|grand )?totals?|合计|总计|小计):?$/i.test(cell);

/** Total is also a supplier of fuel, so the row must have nothing but figures besides. */
const isRowOfTotals = ({ cells }: Row) =>
  saysTotal(cells.find((cell) => cell !== '')) &&
  cells.every((cell) => saysTotal(cell) || /^-?[\d.,' ]*%?$|^-?[\d.]+e.?\d+$/.test(String(cell)));

const isRowOfUnits = ({ cells }: Row) =>
  cells.every(
    (cell) =>
      isBlank(cell) ||
      (typeof cell === 'string' &&
        (isUnit(cell) || /^([([][^\d{"].*[)\]]|utc|[ymd]{2,4}[-/.].*)$/i.test(cell))),
  );

const keysByField = new WeakMap<Field, { exact: string[]; loose: string[] }>();

/** The headings that find a field. The exact ones carry its unit, so nothing beside them is converted. */
export function headingKeysOf(field: Field): { exact: string[]; loose: string[] } {
  if (!keysByField.has(field)) {
    const { name, path, label, parentLabel, unit = '', schema } = field;
    const labels = (['en', 'zh'] as const).flatMap((language) => {
      const own = label?.[language] ?? name;
      return [...(parentLabel ? [`${parentLabel[language]} ${own}`] : []), own];
    });
    // A part of an object, such as the supplier's name, must not answer to "Name".
    const qualified = parentLabel !== undefined && !field.list && !field.unit;
    const names = qualified ? [path] : [path, name];
    const own = qualified ? labels.filter((_, at) => at % 2 === 0) : labels;
    const loose = [
      ...own.flatMap((each) => [withoutBrackets(each), withoutBrackets(each).split(',')[0]!]),
      ...names.map((each) => each.slice(0, each.length - unit.length)),
    ].map(keyOf);
    keysByField.set(
      field,
      isNested(schema)
        ? {
            exact: [keyOf(`data.${path}`), ...(headingsFor(`${path}.name`).length > 0 ? [] : [keyOf(path)])],
            loose: [],
          }
        : {
            exact: [`data.${path}`, ...names, ...own].map(keyOf),
            loose: [...loose, ...headingsFor(path), ...(qualified ? [] : headingsFor(name))],
          },
    );
  }
  return keysByField.get(field)!;
}

/** The unit in which a column gives a field, if its heading states one. */
export function writtenUnitOf(column: Column, field: Field): string | undefined {
  if (!field.unit || !column.aside) return undefined;
  return isUnit(column.aside) || !headingKeysOf(field).exact.includes(column.keys[0])
    ? column.aside
    : undefined;
}
