import { declarationTypes, labelOf } from '#events';
import { fieldsOf, put } from '../cells/field.js';
import { readValue } from '../cells/values.js';
import { keyOf } from '../cells/words.js';
import { faultOf, FormatError, quoted, type Reading } from '../reading.js';
import { columnsFor } from './columns/remedies.js';
import type { Draft } from './draft.js';
import { atStartOf, type Entry, type Made } from './kinds/index.js';

/** A draft with its ship, and with the values that the user gave. The company's paper is an entry for each of its ships. */
export function entriesOf(draft: Draft): Entry[] {
  const { mapping, line, items, company } = draft;
  const { options, fleet } = line.context;
  const data: Record<string, unknown> = {};
  for (const { field, value } of mapping.given) {
    try {
      put(data, field.path, readValue(value, field, { ...line.style, decimal: 'point' }));
    } catch (error) {
      const { message, messageZh = message } = faultOf(error, {});
      throw new FormatError(
        {
          en: `the value given for ${field.path}, ${quoted(value)}, ${message}`,
          zh: `为 ${field.path} 给出的值 ${quoted(value)} ${messageZh}`,
        },
        'set',
      );
    }
  }
  for (const [path, value] of draft.values) put(data, path, value);
  for (const list of new Set(items.map((each) => each.list))) {
    data[list] = items.filter((each) => each.list === list).map(({ item }) => item);
  }
  const occurredAt = draft.occurredAt ?? options.at;
  if (
    draft.occurredAt &&
    fieldsOf(mapping.type).some(({ path, required }) => required && path === 'completedOn')
  ) {
    data.completedOn ??= draft.occurredAt.slice(0, 10);
  }
  const entry = { type: mapping.type, occurredAt, data, line, itemLines: items.map((each) => each.line) };

  if (company) {
    const { name } = company;
    const ships = fleet!.vessels.filter(({ manager }) => !name || keyOf(manager ?? '') === keyOf(name));
    if (ships.length > 0) {
      return ships.map(({ vessel }) => ({
        ...entry,
        vessel,
        data: { ...data, ...(name ? { company: name } : { wholeFleet: true }) },
      }));
    }
    const choices = [
      { value: `${name}=fleet`, label: { en: 'It is for the whole fleet', zh: '适用于全部船舶' } },
    ];
    const message = {
      en: `no ship has ${quoted(name)} as her manager.`,
      zh: `没有船舶的管理公司是 ${quoted(name)}。`,
    };
    if (name) throw line.refusal(mapping.vessel, message, { option: 'value', heading: name, choices });
  }
  const vessel = draft.vessel ?? draft.shipAround ?? options.vessel;
  if (vessel) return [{ ...entry, vessel }];
  // Where other rows name ships, one vessel for all that do not would be a guess.
  const isSheets = !mapping.vessel || line.table.sample(mapping.vessel).length === 0;
  throw line.refusal(
    mapping.vessel,
    { en: 'names no vessel.', zh: '未写明船舶。' },
    isSheets ? { option: 'vessel', example: 'IMO_NUMBER' } : undefined,
  );
}

/** Where a row has no time, the first of these that it has stands in. */
const DATING = ['completedOn', 'issuedOn', 'installedOn', 'deliveredOn', 'keelLaidOn'];
/** Before any log: what is part of the ship, and has no date, has always been there. */
const ALWAYS = '1970-01-01T00:00:00Z';

function timeOf(made: Made, { occurredAt, line }: Entry, { mapping }: Draft): { at: string; undated?: true } {
  if (made.ofToday) return { at: ALWAYS, undated: true };
  const stated = made.occurredAt ?? occurredAt;
  if (stated) return { at: stated };
  const dating = DATING.find((name) => typeof made.data[name] === 'string');
  if (made.type === 'vessel.registered')
    return { at: dating ? atStartOf(made.data[dating]) : ALWAYS, undated: true };
  if (dating) {
    const { en, zh } = labelOf(dating) ?? { en: dating, zh: dating };
    line.note({ en: `rows with no time are dated by "${en}".`, zh: `没有时间的行按“${zh}”计。` });
    return { at: atStartOf(made.data[dating]) };
  }
  if (made.timeless || declarationTypes.some((type) => type === made.type))
    return { at: ALWAYS, undated: true };
  if (/[.-]registered$/.test(made.type)) {
    line.note({
      en: 'rows with no time hold from the start of the log.',
      zh: '没有时间的行自记录开始时起有效。',
    });
    return { at: ALWAYS };
  }
  const column = mapping.time ?? line.columns('completedOn')[0];
  if (column)
    throw line.refusal(column, {
      en: 'has no date. Write the day on which it was done.',
      zh: '没有日期。请填写实际完成的日期。',
    });
  if (line.columns('planned').length > 0) {
    throw line.refusal(undefined, {
      en: 'has only a planned date. Add a column "Date" for when it was done.',
      zh: '只有计划日期。请增加“日期”列，填写实际完成的日期。',
    });
  }
  // One time for every row is right only where the sheet has no dates of its own.
  const dates = columnsFor(line.table, mapping, { path: 'occurredAt', schema: { format: 'date' } });
  const remedy =
    dates.choices!.length > 0 ? dates : ({ option: 'at', example: '2026-03-15T06:10:00Z' } as const);
  throw line.refusal(undefined, { en: 'has no time.', zh: '没有时间。' }, remedy);
}

/** The events of one entry, each knowing the cells that it came from. */
export function readingsOf(entry: Entry, draft: Draft): Reading[] {
  const { mapping, items, id } = draft;
  const { table } = entry.line;
  const events = mapping.kind?.events?.(entry) ?? [entry];
  return events.map((made: Made, index) => {
    const { at, undated } = timeOf(made, entry, draft);
    const { row } = made.line ?? entry.line;
    const placeOf = (field: string) => {
      if (made.column) return table.placeOf(row, made.column);
      const [, list, place] = /^data\.(\w+)\[(\d+)\]/.exec(field) ?? [];
      const path = field.replace(/^data\.|\[\d+\]/g, '');
      const column = mapping.bound.find((each) => each.field.path === path)?.column;
      const envelope = { id: mapping.id, vessel: mapping.vessel, occurredAt: mapping.time }[field];
      const item = items.filter((each) => each.list === list)[Number(place)];
      return table.placeOf(item?.line.row ?? row, envelope ?? column);
    };
    const event = {
      ...(id && index === 0 && { id }),
      vessel: entry.vessel,
      type: made.type,
      occurredAt: at,
      data: made.data,
    };
    return { event, place: table.placeOf(row), placeOf, undated };
  });
}
