import type { EventType } from '#events';
import { fieldsOf, put } from '../cells/field.js';
import { readVessel } from '../cells/names.js';
import { instantOf, isoOf, readClock, readMoment } from '../cells/times.js';
import { isBlank, readValue, type Style } from '../cells/values.js';
import { keyOf } from '../cells/words.js';
import {
  type Context,
  faultOf,
  FormatError,
  type ImportFault,
  type Place,
  quoted,
  type Reading,
} from '../reading.js';
import type { Row } from '../tables/sheet.js';
import { type Table, writtenUnitOf } from '../tables/table.js';
import type { Mapping } from './layout.js';

/** What one row says, or several that make one event. */
export interface Draft {
  readonly mapping: Mapping;
  readonly row: Row;
  readonly id?: string;
  readonly vessel?: string;
  readonly occurredAt?: string;
  /** By path. */
  readonly values: Map<string, unknown>;
  readonly items: { list: string; row: Row; item: Record<string, unknown> }[];
  readonly faults: ImportFault[];
  /** Its vessel or time could not be read. */
  readonly astray: boolean;
}

export function draftOf(table: Table, row: Row, mapping: Mapping, style: Style, context: Context): Draft {
  const faults: ImportFault[] = [];
  const attempt = <Value>(read: () => Value) => {
    try {
      return read();
    } catch (error) {
      return void faults.push(faultOf(error, table.placeOf(row)));
    }
  };
  const id = table.read(row, mapping.id, String);
  const vessel = attempt(() => vesselOf(table, row, mapping, context));
  const occurredAt = attempt(() => timeOf(table, row, mapping, style, context));
  const astray = faults.length > 0;

  const filled = mapping.bound.filter(({ column }) => !isBlank(row.cells[column.index]));
  const begun = new Set(filled.filter(({ field }) => field.leads).map(({ field }) => field.list));
  const values = new Map<string, unknown>();
  const items: Draft['items'] = [];
  for (const { field, column } of filled) {
    const { list, path } = field;
    const sharers = filled.filter((other) => other.column === column);
    const owner = sharers.find((other) => begun.has(other.field.list)) ?? sharers[0]!;
    if (owner.field !== field) continue;
    const own = {
      ...style,
      writtenUnit: writtenUnitOf(column, field),
      timezone: column.zone ?? style.timezone,
    };
    const value = attempt(() => table.read(row, column, (cell) => readValue(cell, field, own)));
    if (!list) values.set(path, value);
    else {
      const entry =
        items.find((each) => each.list === list) ?? items[items.push({ list, row, item: {} }) - 1]!;
      put(entry.item, path.slice(list.length + 1), value);
    }
  }
  return { mapping, row, id, vessel, occurredAt, values, items, faults, astray };
}

function vesselOf(table: Table, row: Row, mapping: Mapping, { options, fleet }: Context): string | undefined {
  return table.read(row, mapping.vessel, (cell) => {
    // With no fleet to look in, a name can only be taken for the vessel that was given.
    const isTheOnlyName = () => table.sample(mapping.vessel!).every((each) => keyOf(each) === keyOf(cell));
    if (options.vessel && !fleet && !/\d{3}/.test(String(cell)) && isTheOnlyName()) return options.vessel;
    return readVessel(cell, fleet);
  });
}

function timeOf(
  table: Table,
  row: Row,
  { time, clock }: Mapping,
  style: Style,
  context: Context,
): string | undefined {
  const timeOfDay = table.read(row, clock, (cell) =>
    /\d{4}[-/]|[-/.]\d{4}\b/.test(String(cell).slice(0, 11)) && String(cell).length > 10
      ? readMoment(cell, style.dateOrder)
      : readClock(cell),
  );
  return table.read(row, time, (cell) => {
    const moment = { ...readMoment(cell, style.dateOrder), ...timeOfDay };
    if (moment.msOfDay === undefined)
      context.note('a date with no time is taken as 00:00 UTC.', table.sheet.place);
    return isoOf(instantOf(moment, clock?.zone ?? time?.zone ?? style.timezone));
  });
}

/** Where a row has no time, the first of these that it has stands in. */
const DATING = ['completedOn', 'issuedOn', 'installedOn', 'deliveredOn', 'keelLaidOn'];
/** Before any log: what is part of the ship, and has no date, has always been there. */
const ALWAYS = '1970-01-01T00:00:00Z';

function standInTime(type: EventType, data: Record<string, unknown>, place: Place, context: Context) {
  const dating = DATING.find((name) => typeof data[name] === 'string');
  if (dating) {
    context.note(`rows with no time are dated by ${dating}.`, place);
    return `${String(data[dating])}T00:00:00Z`;
  }
  if (!/[.-]registered$/.test(type)) return undefined;
  context.note('rows with no time hold from the start of the log. To date them, give --at.', place);
  return ALWAYS;
}

export function readingOf(draft: Draft, table: Table, style: Style, context: Context): Reading {
  const { mapping, row, id, items } = draft;
  const { type } = mapping;
  const data: Record<string, unknown> = {};
  for (const { field, value } of mapping.given) {
    try {
      put(data, field.path, readValue(value, field, { ...style, decimal: 'point' }));
    } catch (error) {
      throw new FormatError(`--set ${field.path} ${quoted(value)} ${faultOf(error, {}).message}`, 'set');
    }
  }
  for (const [path, value] of draft.values) put(data, path, value);
  for (const list of new Set(items.map((each) => each.list))) {
    data[list] = items.filter((each) => each.list === list).map(({ item }) => item);
  }

  const vessel = draft.vessel ?? context.options.vessel;
  const occurredAt =
    draft.occurredAt ?? context.options.at ?? standInTime(type, data, table.sheet.place, context);
  const refuse = (column: Mapping['time'], message: string, option: 'vessel' | 'at') => ({
    fault: { ...table.placeOf(row, column), message, option },
  });
  if (!vessel)
    return refuse(mapping.vessel, 'names no vessel. Add a column "vessel", or give --vessel.', 'vessel');
  if (!occurredAt) return refuse(mapping.time, 'has no time. Add a column "occurredAt", or give --at.', 'at');
  if (draft.occurredAt && fieldsOf(type).some(({ path, required }) => required && path === 'completedOn')) {
    data.completedOn ??= occurredAt.slice(0, 10);
  }

  const placeOf = (field: string) => {
    const [, list, index] = /^data\.(\w+)\[(\d+)\]/.exec(field) ?? [];
    const path = field.replace(/^data\.|\[\d+\]/g, '');
    const column = mapping.bound.find((each) => each.field.path === path)?.column;
    const envelope = { id: mapping.id, vessel: mapping.vessel, occurredAt: mapping.time }[field];
    return table.placeOf(
      items.filter((each) => each.list === list)[Number(index)]?.row ?? row,
      envelope ?? column,
    );
  };
  return { event: { ...(id && { id }), vessel, type, occurredAt, data }, place: table.placeOf(row), placeOf };
}
