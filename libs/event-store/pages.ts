import type { EntityManager } from 'typeorm';
import { entriesOf, type Entry, type EntryType, type Instant, type RecordedEvent } from '#events';
import { familiesOf } from './prior-log.js';
import { prepared, timestamp } from './sql.js';

/** A stretch of ship's time in one vessel's log, as that stood at a sequence. */
export interface Stretch {
  readonly vessel: string;
  readonly head: number;
  /** Exclusive. */
  readonly after: Instant;
  /** Inclusive. */
  readonly until: Instant;
}

/** Every entry later than the page before and not later than `until`, in ship's time. */
export interface EntryPage {
  readonly entries: Entry[];
  readonly until: Instant;
  readonly last: boolean;
}

interface Row {
  readonly place: number;
  /** One text for the whole page costs the driver far less than a row for each event. */
  readonly bodies: string | null;
  readonly count: number;
  readonly reaches: Date | null;
  /** The ids of the events that are corrections, or have some. */
  readonly corrected: string[] | null;
}

// An amendment that moves its entry into the stretch stands in it too, and so leads us to that entry.
const PAGES = `
  SELECT place, page.*
  FROM json_to_recordset($1) s (place int, vessel text, head int, after timestamptz, until timestamptz),
  LATERAL (
    SELECT string_agg(body, ',') AS bodies, count(*)::int AS count, max(acts_at) AS reaches,
      array_agg(id) FILTER (WHERE corrected) AS corrected
    FROM (
      SELECT id, acts_at, body,
        CASE WHEN (SELECT true FROM events WHERE vessel = s.vessel AND root IS NOT NULL ORDER BY root LIMIT 1)
        THEN root IS NOT NULL OR EXISTS (SELECT FROM events c WHERE c.vessel = e.vessel AND c.root = e.id OFFSET 0)
        END AS corrected
      FROM events e
      WHERE vessel = s.vessel AND acts_at > s.after AND acts_at <= s.until AND sequence + 0 <= s.head
        AND ($3::text[] IS NULL OR type = ANY ($3) OR root IS NOT NULL)
      ORDER BY acts_at FETCH FIRST ($2::int) ROWS WITH TIES) found) page`;

/** The first page of each stretch, in one trip. A page holds about `size` events, and never splits an instant. */
export async function firstPages(
  db: EntityManager,
  stretches: readonly Stretch[],
  size: number,
  types?: readonly EntryType[],
): Promise<EntryPage[]> {
  if (stretches.length === 0) return [];
  const asked = stretches.map(({ vessel, head, after, until }, place) => {
    return { place, vessel, head, after: timestamp(after), until: timestamp(until) };
  });
  const pages = new Array<EntryPage>(stretches.length);
  for (const row of await prepared<Row>(db, PAGES, [JSON.stringify(asked), size, types ?? null])) {
    const stretch = stretches[row.place]!;
    const last = row.count < size;
    const until = last ? stretch.until : Number(row.reaches);
    const entries = entriesOf(await eventsOf(db, stretch, row)).filter(
      ({ at, type }) => at > stretch.after && at <= until && (types?.includes(type) ?? true),
    );
    pages[row.place] = { entries, until, last };
  }
  return pages;
}

async function eventsOf(db: EntityManager, { vessel, head }: Stretch, { bodies, corrected }: Row) {
  const events = JSON.parse(`[${bodies ?? ''}]`) as RecordedEvent[];
  if (!corrected) return events;
  const inFamilies = new Set(corrected);
  const families = await familiesOf(
    db,
    corrected.map((id) => ({ vessel, id })),
  );
  return [
    ...events.filter(({ id }) => !inFamilies.has(id)),
    ...families.filter(({ sequence }) => sequence <= head),
  ];
}
