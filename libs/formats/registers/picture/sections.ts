import { isBlank } from '../../cells/cell.js';
import { unknownShip } from '../../cells/names.js';
import { keyOf, plain } from '../../cells/words.js';
import { type Context, FormatError, quoted } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import { type Cell, filledCells, ownCells, type Row } from '../../tables/sheet.js';
import type { Table } from '../../tables/table.js';
import { itemIn } from './subjects.js';
import { isTopic, shipIn, shipOfSheet } from './title.js';

const FOOTER =
  /^((prepared|checked|approved|reviewed|verified|updated|printed|signed|compiled)( by| on)?\b|(notes?|legend|key|master|signature|last updated?) ?:|(制表人?|填表人|审核人?|批准人?|船长签[名字]|备注|注|说明) ?:)/;
const SHIP_LABEL = /^((name of )?(vessel|ship)( name)?|船名) ?:/;
const DITTO = /^(["”〃]|''|-?do-|ditto|同上)$/;
const NOT_SO =
  /\b(planned|scheduled|upcoming|cancell?ed|superseded|withdrawn|suspended|sold)\b|计划|作废|已?取消/;

/** Follows a table down the page: whose rows these are, and which rows are no entries but headings or footers. */
export class Sections {
  /** A section's word for its rows, such as "cancelled". */
  status?: string;
  private vessel?: string;
  private isByShip = false;
  private above?: Cell;
  private ofSheet?: { vessel?: string };

  constructor(
    private readonly table: Table,
    private readonly context: Context,
  ) {}

  /** `couldBeEntry`: its one cell stands where an entry's would, and may be an entry that lacks the rest. */
  passesOver(row: Row, couldBeEntry: (index: number) => boolean): boolean {
    const written = row.written ?? row;
    const cells = filledCells(written);
    const [first = ''] = cells;
    const isNumbered =
      cells.length === 2 && /^([a-z]|[ivx]+|[一二三四五六七八九十])[.、)]?$/.test(plain(first));
    if (SHIP_LABEL.test(plain(first))) this.open(cells.join(' | '), row);
    else if (typeof first === 'number' || !FOOTER.test(plain(first))) {
      if ((cells.length > 1 && !isNumbered) || written.copied || this.table.columns.length < 2) return false;
      const text = cells.at(-1)!;
      if (couldBeEntry(ownCells(written).lastIndexOf(text))) return false;
      this.open(text, row);
    }
    this.context.drop('section headings and footers');
    return true;
  }

  private open(text: Cell, row: Row): void {
    const { vessel, name } = shipIn([text], this.table, this.context.fleet);
    const isPassedOver = this.table.meant(text) === '';
    this.status = NOT_SO.exec(plain(text))?.[0];
    if (vessel) [this.vessel, this.isByShip, this.above] = [vessel, true, undefined];
    else if (isPassedOver) return;
    else if (
      name ??
      ((this.isByShip || this.headsTable(row)) && !this.status && !isTopic(text) && String(text).length < 40)
    ) {
      // Her rows must not go to the ship above.
      const { message, messageZh, remedy } = unknownShip(String(text), this.context.fleet);
      const heading = { value: `${text}=`, label: { en: 'It names no ship', zh: '这不是船名' } };
      throw new FormatError(
        { en: `${quoted(text)} ${message}`, zh: `${quoted(text)} ${messageZh}` },
        { ...remedy!, choices: [...(remedy!.choices ?? []), ...(remedy!.choices ? [heading] : [])] },
        this.table.placeOf(row),
      );
    } else if (!row.written && (itemIn(text) || !isTopic(text))) {
      const message = {
        en: `${quoted(text)} stands alone in its row, and was left out.`,
        zh: `${quoted(text)} 单独成行，未读取。`,
      };
      this.context.note(message, this.table.placeOf(row));
    }
  }

  /** The headings come again below it, as they did below the title that named the first ship. */
  private headsTable({ number }: Row): boolean {
    const { sheet, header } = this.table;
    const next = sheet.head.find((row) => row.number > number);
    return next?.cells.join() === header.cells.join() && this.ofSheet?.vessel !== undefined;
  }

  /** The row, with the ship above where hers is a ditto mark, or is blank in a column that names each ship once. */
  withShip(row: Row, column?: Column): Row {
    if (!column) return row;
    const cell = row.cells[column.index];
    const isDitto = DITTO.test(plain(cell ?? ''));
    if (!isBlank(cell) && !isDitto) this.above = cell;
    else if (this.above !== undefined && (isDitto || (!cell && this.namesEachOnce(column)))) {
      const cells = Array.from(
        { length: Math.max(row.cells.length, column.index + 1) },
        (_, at) => row.cells[at] ?? '',
      );
      return { ...row, cells: cells.with(column.index, this.above) };
    }
    return row;
  }

  private namesEachOnce({ index }: Column): boolean {
    const names = this.table.sheet.head.flatMap(({ cells }) => keyOf(cells[index] ?? '') || []);
    return new Set(names).size === names.length;
  }

  /** The ship of a row that names none. */
  get ship(): string | undefined {
    return this.vessel ?? (this.ofSheet ??= { vessel: shipOfSheet(this.table, this.context) }).vessel;
  }
}
