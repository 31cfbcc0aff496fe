import type { EntityManager } from 'typeorm';
import type { EventsQuery } from '#api';
import { prepared, timestamp, type VesselLog } from '#event-store';
import { catalogue, type EventType, isCorrection, type RecordedEvent, rootOf, valueInWords } from '#events';
import { portLabel, portOf } from '#ports';

const BATCH_ROWS = 1000;
/** So that a word which is nowhere cannot hold the server. The page then ends short, with its `next`. */
const MAX_ROWS_READ = 20_000;
const LATE_MS = 24 * 3_600_000;

const plain = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

function wordsIn(type: EventType, field: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((each) => wordsIn(type, field, each));
  if (typeof value === 'object' && value)
    return Object.entries(value).flatMap(([name, inner]) => wordsIn(type, name, inner));
  if (typeof value !== 'string') return [String(value)];
  const port = portOf(value);
  if (port) return [value, portLabel(port).en, portLabel(port).zh];
  return [value, valueInWords(type, field, value, 'en'), valueInWords(type, field, value, 'zh')];
}

/** What a person sees of an entry and its corrections, in either language. */
function textOf(root: RecordedEvent, family: readonly RecordedEvent[]): string {
  const words = family.flatMap(({ id, type, recordedBy, data }) => {
    const { en, zh } = catalogue[type].title;
    return [id, type, en, zh, recordedBy, ...wordsIn(root.type, '', data)];
  });
  return plain(words.join('\n'));
}

/** An entry and its corrections are found together or not at all, so that no old wording passes for the standing one. */
function matcher({ search = '', type, exceptType = [], from = -Infinity, to = Infinity, only }: EventsQuery) {
  const terms = plain(search).split(/\s+/).filter(Boolean);
  return (root: RecordedEvent, family: readonly RecordedEvent[]): boolean => {
    const times = family.flatMap((event) =>
      isCorrection(event) ? ((event.data as { occurredAt?: string }).occurredAt ?? []) : event.occurredAt,
    );
    if (type && !family.some((event) => type.includes(event.type))) return false;
    if (exceptType.includes(root.type)) return false;
    if (!times.map(Date.parse).some((at) => from <= at && at <= to)) return false;
    if (only === 'corrected' && family.length === 1) return false;
    if (only === 'late' && Date.parse(root.recordedAt) - Date.parse(root.occurredAt) <= LATE_MS) return false;
    const text = terms.length > 0 ? textOf(root, family) : '';
    return terms.every((term) => text.includes(term));
  };
}

/** The next page of the events that match. */
export async function searchLog(db: EntityManager, log: VesselLog, query: EventsQuery) {
  const { limit, order, type = null, exceptType = [], from = -Infinity, to = Infinity, only } = query;
  const isNewestFirst = order === 'newest-first';
  const matches = matcher(query);
  const items: RecordedEvent[] = [];
  let cursor = query.cursor ?? (isNewestFirst ? log.head + 1 : 0);

  for (let read = 0; read < MAX_ROWS_READ; read += BATCH_ROWS) {
    // The database only narrows. A corrected entry is judged with its family, whatever its own row says.
    const rows = await prepared<{ body: string; corrected: boolean }>(
      db,
      `SELECT body, corrected FROM events e, LATERAL (SELECT root IS NOT NULL OR id IN (
         SELECT root FROM events WHERE vessel = $1 AND root IS NOT NULL) AS corrected) c
       WHERE vessel = $1 AND sequence ${isNewestFirst ? '<' : '>'} $2 AND sequence <= $3
         AND (corrected OR ($4 AND ($5::text[] IS NULL OR type = ANY ($5)) AND type <> ALL ($6::text[])
           AND acts_at BETWEEN $7 AND $8))
       ORDER BY sequence ${isNewestFirst ? 'DESC' : 'ASC'} LIMIT ${BATCH_ROWS}`,
      [log.vessel, cursor, log.head, only !== 'corrected', type, exceptType, timestamp(from), timestamp(to)],
    );
    const events = rows.map(({ body }) => JSON.parse(body) as RecordedEvent);
    const related = await log.families(
      events.filter((_, place) => rows[place]!.corrected).map(({ id }) => id),
    );
    const byId = new Map(related.map((event) => [event.id, event]));
    const rootFor = (event: RecordedEvent) => rootOf(event, (id) => byId.get(id)) ?? event;
    const families = new Map<string, RecordedEvent[]>();
    for (const event of related) {
      const { id } = rootFor(event);
      families.set(id, [...(families.get(id) ?? []), event]);
    }

    for (const event of events) {
      const root = rootFor(event);
      if (matches(root, families.get(root.id) ?? [event])) {
        if (items.length === limit) return { items, next: String(cursor) };
        items.push(event);
      }
      cursor = event.sequence;
    }
    if (rows.length < BATCH_ROWS) return { items, next: null };
  }
  return { items, next: String(cursor) };
}
