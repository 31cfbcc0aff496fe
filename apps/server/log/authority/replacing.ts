import type { EntityManager } from 'typeorm';
import { prepared, type VesselLog } from '#event-store';
import { canonicalText, entriesOf, type EventType, type NewEvent, type RecordedEvent, rootOf } from '#events';

/** Entries that stand until the next of their kind, with the field that says what each is of, if there may be several. */
const standing: Partial<Record<EventType, string | null>> = {
  'door.registered': 'door',
  'door-sensor.registered': 'sensor',
  'engine.registered': 'engine',
  'incinerator.registered': 'incinerator',
  'ods.equipment-registered': 'equipment',
  'ferry.limits-approved': 'deck',
  'voc.arrangements-recorded': null,
  'booklet.approved': null,
  'stability-limits.approved': null,
  'subdivision.approved': null,
};

export const mayReplace = (type: EventType): boolean => type in standing;

function subjectOf({ type, data }: { type: EventType; data: object }): string {
  const field = standing[type];
  const name = field && (data as Record<string, string | undefined>)[field];
  return `${type} ${name?.trim().toLowerCase() ?? ''}`;
}

/**
 * Registering a door again as another kind does all that amending it would, so it takes the same authority.
 * Gives each entry that these events would replace, with its corrections.
 */
export async function replacedBy(
  db: EntityManager,
  log: VesselLog,
  sent: readonly NewEvent[],
): Promise<RecordedEvent[][]> {
  const events = sent.filter(({ type }) => mayReplace(type));
  if (events.length === 0) return [];
  const sql = 'SELECT id FROM events WHERE vessel = $1 AND type = ANY ($2)';
  const rows = await prepared<{ id: string }>(db, sql, [
    log.vessel,
    [...new Set(events.map(({ type }) => type))],
  ]);
  const logged = await log.families(rows.map(({ id }) => id));
  const byId = new Map(logged.map((event) => [event.id, event]));
  const entries = entriesOf(logged);
  const latest = new Map(entries.map((entry) => [subjectOf(entry), canonicalText(entry.data)]));
  const changed = new Set(
    events.filter((event) => latest.get(subjectOf(event)) !== canonicalText(event.data)).map(subjectOf),
  );
  return entries
    .filter((entry) => changed.has(subjectOf(entry)))
    .map((entry) => logged.filter((event) => rootOf(event, (id) => byId.get(id))?.id === entry.id));
}
