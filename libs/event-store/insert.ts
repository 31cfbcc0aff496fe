import type { EntityManager } from 'typeorm';
import { type Admission, canonicalText, type Instant } from '#events';
import { prepared, timestamp } from './sql.js';

export interface Insertion {
  readonly admission: Admission;
  readonly recordedBy: string;
}

/** A column travels as lines, which Postgres splits faster than it reads an array. No value can hold a line break. */
const lines = (parameter: string) => `unnest(string_to_array(${parameter}, E'\\n', ''))`;

/**
 * Numbers, hashes and stores events in one statement, holding each vessel's row in `streams` meanwhile.
 * It fails whole, on a null sequence, if a vessel is unregistered or her log's clock would run backwards.
 */
const INSERT = `
  WITH locked AS (
    SELECT vessel, ($2::int[])[array_position($1::text[], vessel)] AS added
    FROM streams WHERE vessel = ANY ($1) AND recorded_at <= $3 ORDER BY vessel FOR UPDATE
  ), grown AS (
    UPDATE streams s SET head = s.head + added, recorded_at = $3 FROM locked WHERE s.vessel = locked.vessel
    RETURNING s.vessel, s.head - added AS before
  ), sent AS (
    SELECT ${lines('$4')} AS vessel, ${lines('$5')}::int AS place, ${lines('$6')} AS id, ${lines('$7')} AS type,
      ${lines('$8')} AS root, ${lines('$9')}::bigint AS acts_at_ms, ${lines('$10')} AS opening
  ), numbered AS (
    SELECT vessel, before + place AS sequence, id, type, root, acts_at_ms,
      opening || ((before + place)::text || ',"type":"' || type || '","vessel":"' || vessel || '"}') AS body
    FROM sent LEFT JOIN grown USING (vessel) OFFSET 0
  ), stored AS (
    INSERT INTO events (vessel, sequence, id, type, root, acts_at, recorded_at, body, leaf_hash)
    SELECT vessel, sequence, id, type, root, 'epoch'::timestamptz + acts_at_ms * interval '1 ms', $3,
      body, sha256('\\x00'::bytea || convert_to(body, 'UTF8'))
    FROM numbered
  )
  SELECT vessel, before FROM grown`;

/** Returns each event's sequence. */
export async function insertEvents(
  db: EntityManager,
  insertions: readonly Insertion[],
  recordedAt: Instant,
): Promise<number[]> {
  const recorded = timestamp(recordedAt);
  const admissions = insertions.map(({ admission }) => admission);
  const vessels = admissions.map(({ event }) => event.vessel);
  const counts = new Map<string, number>();
  const places = vessels.map((vessel) => {
    const place = (counts.get(vessel) ?? 0) + 1;
    counts.set(vessel, place);
    return place;
  });
  const columns = [
    vessels,
    places,
    admissions.map(({ event }) => event.id),
    admissions.map(({ event }) => event.type),
    admissions.map(({ root }) => root),
    admissions.map(({ actsAt }) => actsAt),
    insertions.map((insertion) => textBeforeSequence(insertion, recorded)),
  ].map((column) => column.join('\n'));

  const rows = await prepared<{ vessel: string; before: number }>(db, INSERT, [
    [...counts.keys()],
    [...counts.values()],
    recorded,
    ...columns,
  ]);
  const heads = new Map(rows.map(({ vessel, before }) => [vessel, before]));
  return vessels.map((vessel, index) => heads.get(vessel)! + places[index]!);
}

/** The canonical text up to the one value that only the database knows. Keys are in RFC 8785's order. */
function textBeforeSequence({ admission, recordedBy }: Insertion, recordedAt: string): string {
  const { event, schemaVersion } = admission;
  return (
    `{"data":${canonicalText(event.data)},"id":${JSON.stringify(event.id)},"occurredAt":"${event.occurredAt}",` +
    `"recordedAt":"${recordedAt}","recordedBy":${JSON.stringify(recordedBy)},` +
    `"schemaVersion":${schemaVersion},"sequence":`
  );
}
