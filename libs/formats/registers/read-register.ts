import { catalogue, type EventType, eventTypes } from '#events';
import { isBlank } from '../cells/cell.js';
import { isNumeric } from '../cells/values.js';
import { type Context, faultOf, FormatError, type Reading } from '../reading.js';
import type { Row } from '../tables/sheet.js';
import { saysTotal, type Table, TOTALS } from '../tables/table.js';
import { Layout } from './columns/layout.js';
import { columnsOf, type Mapping } from './columns/mapping.js';
import { assertNoneWeighty, meaningsFor } from './columns/remedies.js';
import { type Draft, draftOf } from './draft.js';
import { finish } from './finish.js';
import { Gathering } from './gathering.js';
import { isStanding, Line } from './kinds/index.js';
import { plainList, Sections, tablesAround } from './picture/index.js';
import { zoneInTitle } from './time.js';

export async function* readRegister(found: Table, context: Context): AsyncGenerator<Reading> {
  for (const table of await tablesAround(found, context))
    yield* readList(new Layout(plainList(table, context)), context);
}

async function* readList(layout: Layout, context: Context): AsyncGenerator<Reading> {
  const { table } = layout;
  const possible = layout.event ? eventTypes.map((type) => layout.mappingFor(type)) : layout.implied();
  const style = await styleOf(table, possible);
  const used = new Set<Mapping>();
  const [sections, gathering] = [new Sections(table, context), new Gathering(table)];
  const isEntry = (index: number) => !layout.event && possible.some((each) => couldBeEntry(each, index));

  for await (const written of table.rows(context)) {
    if (sections.passesOver(written, (index) => isEntry(index) || index === layout.event?.index)) continue;
    const row = sections.withShip(written, possible[0]!.vessel);
    const shipAround = isBlank(row.cells[possible[0]!.vessel?.index ?? -1]) ? sections.ship : undefined;
    let drafts: Draft[];
    try {
      table.assertAligned(row);
      const mappings = layout.event
        ? [mappingOf(layout, row, gathering.last)]
        : possible.filter(
            ({ clock, time }) => possible.length === 1 || !isBlank(row.cells[(clock ?? time)!.index]),
          );
      drafts = mappings.flatMap((mapping) => {
        const line = new Line(table, row, mapping, style, context, sections.status);
        return isStanding(line, mapping.kind, context) ? draftOf(line, mapping, shipAround) : [];
      });
    } catch (error) {
      gathering.lostRow = true;
      const fault = faultOf(error, table.placeOf(row));
      if (gathering.last) gathering.hold(fault);
      else yield { fault };
      continue;
    }
    for (const draft of drafts) {
      const { mapping, items } = draft;
      if (items.some(({ item }) => saysTotal(Object.values(item)[0]))) {
        context.drop(TOTALS);
        continue;
      }
      if (used.size === 0)
        assertNoneWeighty(table, layout.event ? [mapping, ...possible] : possible, layout.event);
      used.add(mapping);
      if (gathering.last || mapping.kind?.together || mapping.bound.some(({ field }) => field.list))
        gathering.add(draft);
      else yield* finish([draft]);
    }
  }
  yield* finish(gathering.finished());
  noteColumns(layout, [...used], context);
}

/** A cell alone in its row is a section's heading, unless it is all that an entry needs, or an item that must not be lost. */
function couldBeEntry({ bound, time }: Mapping, index: number): boolean {
  const { field } = bound.find(({ column }) => column.index === index) ?? {};
  if (!field) return false;
  const isDated = time !== undefined || bound.some((each) => each.field.schema.format === 'date');
  return field.list ? !isDated || field.required : !isDated;
}

async function styleOf(table: Table, mappings: readonly Mapping[]) {
  const bound = mappings.flatMap((mapping) => mapping.bound);
  const beside = mappings.flatMap(({ roles }) => [...roles.values()].flat());
  const dates = [
    ...mappings.flatMap(({ time, clock }) => [time ?? [], clock ?? []].flat()),
    ...bound.filter(({ field }) => field.schema.format?.startsWith('date')).map(({ column }) => column),
  ];
  const numbers = bound.filter(({ field }) => isNumeric(field.schema)).map(({ column }) => column);
  const style = await table.styleOf(
    [...new Set([...dates, ...beside])],
    [...new Set([...numbers, ...beside])],
  );
  return { ...style, timezone: style.timezone ?? zoneInTitle(table) };
}

function mappingOf(layout: Layout, row: Row, last?: Draft): Mapping {
  const { table } = layout;
  const type = table.read(row, layout.event, (cell) => {
    const called = layout.typeCalled(cell);
    if (called) return called;
    const remedy = { option: 'value', heading: String(cell), example: `${cell}=EVENT` } as const;
    throw new FormatError({ en: 'is not a known event type', zh: '不是已知的事件类型' }, remedy);
  });
  const settled =
    type ??
    (table.options.type as EventType | undefined) ??
    (last?.items.length ? last.mapping.type : undefined);
  if (settled) return layout.mappingFor(settled);
  if (layout.isOfReports) return layout.mappingFor('position.reported');
  throw new FormatError(
    { en: 'names no event type', zh: '未写明事件类型' },
    undefined,
    table.placeOf(row, layout.event),
  );
}

function noteColumns({ table, event }: Layout, used: readonly Mapping[], context: Context): void {
  if (used.length === 0) return;
  const { place } = table.sheet;
  const titles = used.map(({ type }) => catalogue[type].title);
  if (!event && !context.options.type)
    context.note(
      {
        en: `read as ${titles.map(({ en }) => `"${en}"`).join(' and ')}.`,
        zh: `按${titles.map(({ zh }) => `“${zh}”`).join('和')}读取。`,
      },
      place,
    );
  const stated = context.options.set?.filter(([name]) => name !== 'ground').length ?? 0;
  if (used.every(({ given }) => given.length < stated)) {
    context.note(
      {
        en: 'a value was given for a field that these events do not have.',
        zh: '所给的值中有这些事件没有的字段。',
      },
      place,
    );
  }
  const columns = new Set([event, ...used.flatMap(columnsOf)]);
  table.noteUnused(columns, context, event ? undefined : (column) => meaningsFor(column, used[0]!));
}
