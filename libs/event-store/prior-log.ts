import type { EntityManager } from 'typeorm';
import { eventKey, idOf, isCorrection, type NewEvent, type PriorLog, type RecordedEvent } from '#events';
import { prepared } from './sql.js';

export interface StoredPriorLog extends PriorLog {
  find(vessel: string, id: string): RecordedEvent | undefined;
}

/** The named events, each with its original entry and every correction of that entry. */
export async function familiesOf(
  db: EntityManager,
  names: readonly { vessel: string; id: string }[],
): Promise<RecordedEvent[]> {
  if (names.length === 0) return [];
  // OFFSET 0 keeps each look-up an index probe, whatever the planner believes of a young table.
  const rows = await prepared<{ body: string }>(
    db,
    `WITH roots AS (
       SELECT DISTINCT e.vessel, coalesce(e.root, e.id) AS id
       FROM unnest($1::text[], $2::text[]) named (vessel, id),
         LATERAL (SELECT * FROM events WHERE vessel = named.vessel AND id = named.id OFFSET 0) e
     )
     SELECT body FROM roots, LATERAL (
       SELECT body FROM events WHERE vessel = roots.vessel AND id = roots.id
       UNION ALL SELECT body FROM events WHERE vessel = roots.vessel AND root = roots.id OFFSET 0) family`,
    [names.map((name) => name.vessel), names.map((name) => name.id)],
  );
  return rows.map((row) => JSON.parse(row.body) as RecordedEvent);
}

/** As much of the log as admitting these events can ask about. */
export async function priorLogFor(db: EntityManager, events: readonly NewEvent[]): Promise<StoredPriorLog> {
  const names = events.flatMap((event) => [
    { vessel: event.vessel, id: idOf(event) },
    ...(isCorrection(event) ? [{ vessel: event.vessel, id: event.data.target }] : []),
  ]);
  const known = new Map(
    (await familiesOf(db, names)).map((event) => [eventKey(event.vessel, event.id), event]),
  );
  const streams = await prepared<{ vessel: string }>(
    db,
    'SELECT vessel FROM streams WHERE vessel = ANY ($1) AND head > 0',
    [[...new Set(events.map((event) => event.vessel))]],
  );
  const registered = new Set(streams.map((stream) => stream.vessel));
  return {
    isRegistered: (vessel) => registered.has(vessel),
    find: (vessel, id) => known.get(eventKey(vessel, id)),
  };
}
