import type { EventType, Words } from '#events';
import { readVessel } from '../cells/names.js';
import { readNumber } from '../cells/numbers.js';
import { instantOf, isoOf, readClock, readMoment } from '../cells/times.js';
import type { Style } from '../cells/values.js';
import { keyOf } from '../cells/words.js';
import { type Context, FormatError } from '../reading.js';
import type { Cell, Row } from '../tables/sheet.js';
import type { Column, Table } from '../tables/table.js';

/** One thing that a report says. A later report for the same minute amends the fact with the same `slot`. */
export interface Fact {
  readonly slot: string;
  readonly type: EventType;
  readonly data: Record<string, unknown>;
  /** The fuel on a delivery note, in capitals. */
  readonly product?: string;
  /** Consumption is given both ways, and one of them is recorded. */
  readonly form?: 'whole-ship' | 'by-consumer';
}

/** One row of an OVD file, read by the standard's field names. */
export class Report {
  /** Columns with a mass burnt, of no known fuel. */
  readonly unplaced = new Set<string>();

  constructor(
    readonly table: Table,
    private readonly row: Row,
    readonly style: Style,
    private readonly used: Set<Column | undefined>,
  ) {}

  read<Value>(name: string, reader: (cell: Cell) => Value): Value | undefined {
    const column = this.table.find([keyOf(name)]);
    this.used.add(column);
    return this.table.read(this.row, column, reader);
  }

  text = (name: string) => this.read(name, String);

  number = (name: string, unit?: string, maximum?: number) =>
    this.read(name, (cell) => readNumber(cell, { ...this.style, unit, maximum }));

  refuse(name: string, message: Words): void {
    this.read(name, () => {
      throw new FormatError(message);
    });
  }

  needed<Value>(name: string, value: Value | undefined): Value {
    if (value !== undefined) return value;
    throw new FormatError(
      { en: `${name} is required`, zh: `缺少 ${name}` },
      undefined,
      this.table.placeOf(this.row, this.table.find([keyOf(name)])),
    );
  }

  vessel({ fleet, options }: Context): string {
    return this.needed('IMO', this.read('IMO', (cell) => readVessel(cell, fleet)) ?? options.vessel);
  }

  /** OVD keeps UTC, to the minute. */
  minute(date: string, time: string): string {
    const moment = this.needed(
      date,
      this.read(date, (cell) => readMoment(cell, this.style.dateOrder)),
    );
    const at = instantOf({ ...moment, ...this.read(time, readClock) }, 'UTC');
    return isoOf(at - (at % 60_000));
  }
}

const FUELS: [RegExp, string][] = [
  [/lfo/, 'lfo'],
  [/mgo/, 'mgo'],
  [/mdo/, 'mdo'],
  [/hfo|lsfo/, 'hfo'],
  [/^(lng|lbg)$/, 'lng'],
  [/^lpg/, 'lpg'],
  [/^(m|methanol)$/, 'methanol'],
  [/^(e|ethanol)$/, 'ethanol'],
  [/^ethane$/, 'ethane'],
];

export const fuelTypeOf = (name: string) =>
  FUELS.find(([pattern]) => pattern.test(keyOf(name)))?.[1] ?? 'other';

export const withoutGaps = (data: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
