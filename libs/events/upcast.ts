import { catalogue, type EventType, isEventType } from './catalogue/index.js';
import type { EventDefinition } from './definition.js';

type Upcasting = Partial<Record<string, Pick<EventDefinition, 'upcasters'>>>;

export const schemaVersionOf = (type: EventType): number => (catalogue[type].upcasters?.length ?? 0) + 1;

/** Brings stored data up to today's shape. An amendment is stored with the schema version of its root. */
export function upcast<Event extends { type: string; data: object; schemaVersion?: number }>(
  event: Event,
  definitions: Upcasting = catalogue,
): Event {
  const steps = isEventType(event.type) ? (definitions[event.type]?.upcasters ?? []) : [];
  const version = event.schemaVersion ?? steps.length + 1;
  if (version > steps.length) return event;
  const data = steps.slice(version - 1).reduce((older, step) => step(older as never), event.data);
  return { ...event, data, schemaVersion: steps.length + 1 };
}
