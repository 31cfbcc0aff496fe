import type { DataOf, EventType } from './catalogue/index.js';

/** Milliseconds since 1970, UTC. */
export type Instant = number;

type Typed<Type extends EventType> = { [T in Type]: { readonly type: T; readonly data: DataOf<T> } }[Type];

/** An event as a ship sends it. */
export type NewEvent<Type extends EventType = EventType> = Typed<Type> & {
  readonly id?: string;
  readonly vessel: string;
  readonly occurredAt: string;
};

/** An event with its place in a vessel's log. */
export type LoggedEvent<Type extends EventType = EventType> = NewEvent<Type> & {
  readonly id: string;
  readonly sequence: number;
};

/** An event as the server keeps and hashes it. */
export type RecordedEvent<Type extends EventType = EventType> = LoggedEvent<Type> & {
  readonly recordedAt: string;
  readonly recordedBy: string;
  readonly schemaVersion: number;
};

export type CorrectionType = 'entry.amended' | 'entry.voided';
export type EntryType = Exclude<EventType, CorrectionType>;

/** What happened, once every correction is applied. Rules see only entries. */
export type Entry<Type extends EntryType = EntryType> = Typed<Type> & {
  readonly id: string;
  readonly sequence: number;
  readonly at: Instant;
  /** How far her clocks were ahead of UTC, as `occurredAt` gave it. Left out for UTC itself. */
  readonly offsetMinutes?: number;
};

export function isCorrection<Event extends { type: EventType }>(
  event: Event,
): event is Event & Typed<CorrectionType> {
  return event.type === 'entry.amended' || event.type === 'entry.voided';
}
