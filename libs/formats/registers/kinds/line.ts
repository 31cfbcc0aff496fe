import type { Words } from '#events';
import { type Cell, isNil } from '../../cells/cell.js';
import { readNumber } from '../../cells/numbers.js';
import { readMoment } from '../../cells/times.js';
import { isUnit } from '../../cells/units.js';
import type { Style } from '../../cells/values.js';
import { type Context, FormatError, quoted, type Remedy } from '../../reading.js';
import type { Column } from '../../tables/columns.js';
import type { Row } from '../../tables/sheet.js';
import type { Table } from '../../tables/table.js';
import { type Status, statusOf } from './status.js';

/** The columns of a table by field, and by what else they are for. */
export interface Columns {
  readonly time?: Column;
  readonly clock?: Column;
  readonly bound: readonly { field: { path: string; list?: string }; column: Column }[];
  readonly roles: ReadonlyMap<string, readonly Column[]>;
}

/** One row of a register, read by what its columns are for. */
export class Line {
  constructor(
    readonly table: Table,
    readonly row: Row,
    readonly mapping: Columns,
    readonly style: Style,
    readonly context: Context,
    /** What the section that it stands in says of it. */
    private readonly sectionStatus?: string,
  ) {}

  /** The columns of a role or a field that this row fills. */
  filled(name: string): readonly Column[] {
    const all = this.columns(name);
    return all.length === 0
      ? all
      : all.filter(({ index }) => !isNil(this.table.meant(this.row.cells[index])));
  }

  columns(name: string): readonly Column[] {
    const { roles, bound } = this.mapping;
    return roles.get(name) ?? bound.filter(({ field }) => field.path === name).map(({ column }) => column);
  }

  read<Value>(column: Column | undefined, reader: (cell: Cell) => Value): Value | undefined {
    return this.table.read(this.row, column, reader);
  }

  text(name: string): string | undefined {
    return this.read(this.filled(name)[0], String);
  }

  day(column?: Column): string | undefined {
    return this.read(column, (cell) => readMoment(cell, this.style.dateOrder).day);
  }

  number(column: Column | undefined, unit: string): number | undefined {
    const writtenUnit = isUnit(column?.aside ?? '') ? column!.aside : undefined;
    return this.read(column, (cell) => readNumber(cell, { ...this.style, unit, writtenUnit }));
  }

  /** What its columns of status say, each with its column. */
  get statuses(): { status: Status; text: string; column?: Column }[] {
    const stated = this.filled('status').map((column) =>
      this.read(column, (cell) => ({ status: statusOf(cell), text: String(cell), column }))!,
    );
    const { sectionStatus: text } = this;
    return text ? [...stated, { status: statusOf(text), text }] : stated;
  }

  /** The columns that say when it was. */
  get dated(): Column[] {
    const { time, bound } = this.mapping;
    return [
      time ?? [],
      ...bound.filter(({ field }) => field.path.endsWith('On')).map(({ column }) => column),
    ].flat();
  }

  /** Beside the day when it was last done, "overdue" is said of the next. */
  get isOfTheLast(): boolean {
    return this.dated.some(({ text }) => /\blast\b|上次/.test(text));
  }

  has(...wanted: Status[]): boolean {
    return this.statuses.some(({ status }) => wanted.includes(status));
  }

  refusal(column: Column | undefined, message: Words, remedy?: Remedy): FormatError {
    return new FormatError(message, remedy, this.table.placeOf(this.row, column));
  }

  /** What ran out before her record starts raises no alert, so its keeper must hear of it now. */
  noteIfPast(name: string, due: unknown): void {
    if (typeof due !== 'string' || Date.parse(due) + 86_400_000 > (this.context.now ?? Date.now())) return;
    const message = {
      en: `${quoted(name)} was due by ${due}. If that is before her record starts, it shows as not known and raises no alert.`,
      zh: `${quoted(name)} 应不迟于 ${due} 完成。如早于本船记录起始日，将显示为未知，不会告警。`,
    };
    this.context.note(message, this.table.placeOf(this.row));
  }

  /** Once for the sheet, however many rows it is true of. */
  note(message: Words, remedy?: Remedy): void {
    this.context.note(message, this.table.sheet.place, remedy);
  }
}
