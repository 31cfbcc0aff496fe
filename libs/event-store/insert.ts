import type { EntityManager } from 'typeorm';
import { type Admission, canonicalText, type Instant } from '#events';
import { prepared, timestamp } from './sql.js';

export interface Insertion {
  readonly admission: Admission;
  readonly recordedBy: string;
}

/**
 * Numbers, hashes and stores events in one statement, holding each vessel's row in `streams` meanwhile.
 * It fails whole, on a null sequence, if a vessel is unregistered or her log's clock would run backwards.
 */
const INSERT = `
  WITH locked AS (
    SELECT vessel FROM streams WHERE vessel = ANY ($1) AND recorded_at <= $3 ORDER BY vessel FOR UPDATE
  ), grown AS (
    UPDATE streams s SET head = s.head + ($2::int[])[array_position($1, s.vessel)], recorded_at = $3
    FROM locked WHERE s.vessel = locked.vessel
    RETURNING s.vessel, s.head
  ), stored AS (
    INSERT INTO events (vessel, sequence, id, type, root, acts_at, recorded_at, body, leaf_hash)
    SELECT vessel, sequence, id, type, root, acts_at, $3, body, sha256('\\x00'::bytea || convert_to(body, 'UTF8'))
    FROM (
      SELECT f[1] AS vessel, head - f[2]::int AS sequence, f[3] AS id, f[4] AS type,
        nullif(f[5], '') AS root, 'epoch'::timestamptz + nullif(f[6], '')::bigint * interval '1 ms' AS acts_at,
        f[7] || head - f[2]::int || ',"type":"' || f[4] || '","vessel":"' || f[1] || '"}' AS body
      FROM (SELECT string_to_array(line, E'\\t') AS f FROM string_to_table($4, E'\\n') line OFFSET 0) lines
      LEFT JOIN grown ON grown.vessel = f[1] OFFSET 0
    ) numbered
  )
  SELECT vessel, head FROM grown`;

/** Returns each event's sequence. */
export async function insertEvents(
  db: EntityManager,
  insertions: readonly Insertion[],
  recordedAt: Instant,
): Promise<number[]> {
  const recorded = timestamp(recordedAt);
  const counts = new Map<string, number>();
  const places = insertions.map(({ admission: { event } }) => {
    const place = (counts.get(event.vessel) ?? 0) + 1;
    counts.set(event.vessel, place);
    return { vessel: event.vessel, place };
  });
  const behindHead = places.map(({ vessel, place }) => (counts.get(vessel) ?? 0) - place);

  // Neither JSON text nor a name can hold a tab or a line break, and Postgres splits these faster than arrays.
  const lines = insertions.map(({ admission, recordedBy }, index) => {
    const { event, root = '', actsAt = '' } = admission;
    const text = textBeforeSequence(admission, recorded, recordedBy);
    return `${event.vessel}\t${behindHead[index]}\t${event.id}\t${event.type}\t${root}\t${actsAt}\t${text}`;
  });
  const rows = await prepared<{ vessel: string; head: number }>(db, INSERT, [
    [...counts.keys()],
    [...counts.values()],
    recorded,
    lines.join('\n'),
  ]);
  const heads = new Map(rows.map(({ vessel, head }) => [vessel, head]));
  return places.map(({ vessel }, index) => (heads.get(vessel) ?? 0) - (behindHead[index] ?? 0));
}

/** The canonical text up to the one value that only the database knows. Keys are in RFC 8785's order. */
function textBeforeSequence(
  { event, schemaVersion }: Admission,
  recordedAt: string,
  recordedBy: string,
): string {
  return (
    `{"data":${canonicalText(event.data)},"id":${JSON.stringify(event.id)},"occurredAt":"${event.occurredAt}",` +
    `"recordedAt":"${recordedAt}","recordedBy":${JSON.stringify(recordedBy)},` +
    `"schemaVersion":${schemaVersion},"sequence":`
  );
}
