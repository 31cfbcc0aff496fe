import { type EventType, eventTypes } from '#events';
import { isBlank, isNumeric } from '../cells/values.js';
import { type Context, faultOf, FormatError, quoted, type Reading } from '../reading.js';
import type { Row } from '../tables/sheet.js';
import { saysTotal, TOTALS } from '../tables/table.js';
import { type Draft, draftOf, readingOf } from './draft.js';
import { Gathering } from './gathering.js';
import { columnsOf, type Layout, type Mapping } from './layout.js';

export async function* readRegister(layout: Layout, context: Context): AsyncGenerator<Reading> {
  const { table } = layout;
  const possible = layout.event ? eventTypes.map((type) => layout.mappingFor(type)) : layout.implied();
  assertWholeCoordinates(layout, possible);
  const style = await styleOf(layout, possible);
  const used = new Set<Mapping>();
  const gathering = new Gathering(table);
  const finish = (draft: Draft): Reading[] =>
    draft.faults.length > 0
      ? draft.faults.map((fault) => ({ fault }))
      : [readingOf(draft, table, style, context)];

  for await (const row of table.rows(context)) {
    let drafts: Draft[];
    try {
      table.assertAligned(row);
      const mappings = layout.event
        ? [mappingOf(layout, row, context, gathering.last)]
        : possible.filter(
            ({ clock, time }) => possible.length === 1 || !isBlank(row.cells[(clock ?? time)!.index]),
          );
      drafts = mappings.map((mapping) => draftOf(table, row, mapping, style, context));
    } catch (error) {
      gathering.lostRow = true;
      yield { fault: faultOf(error, table.placeOf(row)) };
      continue;
    }
    for (const draft of drafts) {
      if (draft.items.some(({ item }) => saysTotal(Object.values(item)[0]))) {
        context.drop(TOTALS);
        continue;
      }
      used.add(draft.mapping);
      if (gathering.last || draft.mapping.bound.some(({ field }) => field.list)) gathering.add(draft);
      else yield* finish(draft);
    }
  }
  for (const draft of gathering.drafts) {
    if (gathering.lostRow && draft.items.length > 0 && draft.faults.length === 0) {
      const message = 'is left out, since a row that may belong to it could not be read';
      yield { fault: { ...table.placeOf(draft.row), message } };
    } else yield* finish(draft);
  }
  noteColumns(layout, [...used], context);
}

/** Whole degrees, with the minutes or the hemisphere left behind in another column, would be a wrong place. */
function assertWholeCoordinates({ table }: Layout, mappings: readonly Mapping[]): void {
  const part = table.columns.find(({ keys }) =>
    /^(lat|lon)[a-z]*(min|minutes|ns|ew)$|^(ns|ew)$|northsouth|eastwest|hemisphere/.test(keys[0]),
  );
  if (!part || !mappings.some(({ bound }) => bound.some(({ field }) => field.name === 'lat'))) return;
  const message = `${quoted(part.heading)} is part of a position. Write each coordinate in one cell, as 51°57.0'N.`;
  throw new FormatError(message, undefined, table.placeOf(table.header, part));
}

function styleOf({ table }: Layout, mappings: readonly Mapping[]) {
  const bound = mappings.flatMap((mapping) => mapping.bound);
  const dates = [
    ...mappings.flatMap(({ time, clock }) => [time ?? [], clock ?? []].flat()),
    ...bound.filter(({ field }) => field.schema.format?.startsWith('date')).map(({ column }) => column),
  ];
  const numbers = bound.filter(({ field }) => isNumeric(field.schema)).map(({ column }) => column);
  return table.styleOf([...new Set(dates)], [...new Set(numbers)]);
}

function mappingOf(layout: Layout, row: Row, { options }: Context, last?: Draft): Mapping {
  const type = layout.table.read(row, layout.event, (cell) => {
    const called = layout.typeCalled(cell);
    if (!called) throw new FormatError('is not a known event type');
    return called;
  });
  const settled =
    type ?? (options.type as EventType | undefined) ?? (last?.items.length ? last.mapping.type : undefined);
  if (settled) return layout.mappingFor(settled);
  throw new FormatError('names no event type', 'type', layout.table.placeOf(row, layout.event));
}

function noteColumns({ table, event }: Layout, used: readonly Mapping[], context: Context): void {
  if (used.length === 0) return;
  const { place } = table.sheet;
  if (!event && !context.options.type)
    context.note(`read as ${used.map(({ type }) => type).join(' and ')}.`, place);
  if (used.every(({ given }) => given.length < (context.options.set?.length ?? 0))) {
    context.note('--set names a field that these events do not have.', place);
  }
  table.noteUnused(new Set([event, ...used.flatMap(columnsOf)]), context);
}
