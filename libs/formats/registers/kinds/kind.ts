import type { EventType } from '#events';
import type { Cell } from '../../cells/cell.js';
import type { Field } from '../../cells/field.js';
import type { Column } from '../../tables/columns.js';
import type { Line } from './line.js';
import type { Status } from './status.js';

export type Data = Record<string, unknown>;

/** What the rows of one entry say, in the fields of its type of event. */
export interface Entry {
  readonly type: EventType;
  readonly vessel: string;
  readonly occurredAt?: string;
  readonly data: Data;
  /** Its first row. */
  readonly line: Line;
  /** The row of each item of its list. */
  readonly itemLines: readonly Line[];
}

export interface Made {
  readonly type: EventType;
  /** Left out, it is the entry's. */
  readonly occurredAt?: string;
  readonly data: Data;
  /** Where it stands, if not in the entry's own cells. */
  readonly column?: Column;
  readonly line?: Line;
  /** It may take the day of import, if its row has no date. */
  readonly timeless?: boolean;
  /** It takes the day of import, whatever date its row has. */
  readonly ofToday?: boolean;
}

/** What a kind of register has beyond the fields of its event: columns beside them, and the events that those make. */
export interface Kind {
  /** The columns that it reads itself, by the words of their headings. The first that fits takes the column. */
  readonly roles?: Readonly<Record<string, RegExp>>;
  /** Whether it can do without a column for a required field. */
  supplies?(field: Field, has: (fieldOrRole: string) => boolean, title: string): boolean;
  /** Fields of which it needs one, though the event requires none. */
  readonly needsOneOf?: readonly string[];
  /** Fields that the first release could not do without. A sheet that lacks one has no old ids to keep. */
  readonly onceRequired?: readonly string[];
  /** By field, whether a text is a name that is known. It tells which of several columns holds the names. */
  readonly knows?: Readonly<Record<string, (text: string) => boolean>>;
  /** Which statuses leave an entry standing. */
  readonly stands?: readonly Status[];
  /** Its own way to read a field. `usual` is the way that any register would. */
  readonly readers?: Readonly<
    Record<string, (cell: Cell, line: Line, usual: (cell: Cell) => unknown) => unknown>
  >;
  /** Sees all the entries of a sheet, and may rename what would clash. */
  together?(entries: readonly Entry[]): void;
  events?(entry: Entry): Made[];
}

export const atStartOf = (day: unknown) => `${String(day)}T00:00:00Z`;

export const withoutGaps = (data: Data): Data =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));

/** A field that holds text or a number, or nothing. */
export const textOf = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
