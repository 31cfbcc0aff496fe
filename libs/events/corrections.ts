import { MAX_CORRECTION_DEPTH } from './admit.js';
import { type CorrectionType, type Entry, isCorrection, type LoggedEvent, type NewEvent } from './event.js';
import { upcast } from './upcast.js';

type Correction = LoggedEvent<CorrectionType>;
type Versioned = LoggedEvent & { schemaVersion?: number };

const inOrderMade = (a: LoggedEvent, b: LoggedEvent) =>
  Date.parse(a.occurredAt) - Date.parse(b.occurredAt) || a.sequence - b.sequence;

export const inShipsTime = (a: Entry, b: Entry): number => a.at - b.at || a.sequence - b.sequence;

function offsetOf(time: string): number {
  if (time.endsWith('Z')) return 0;
  const minutes = Number(time.slice(-5, -3)) * 60 + Number(time.slice(-2));
  return time.at(-6) === '-' ? -minutes : minutes;
}

/** Applies a log's amendments and voids. A correction can itself be amended or voided. */
export class Corrections {
  private readonly byTarget = new Map<string, Correction[]>();

  /** Takes any event, and keeps those that are corrections. */
  note(event: LoggedEvent): void {
    if (!isCorrection(event)) return;
    const others = this.byTarget.get(event.data.target);
    if (others) others.push(event);
    else this.byTarget.set(event.data.target, [event]);
  }

  /** The entry that an event leaves: none if it is void, or is only a correction of another. */
  entryOf(event: LoggedEvent): Entry | undefined {
    const standing = isCorrection(event) ? undefined : this.corrected(event);
    if (!standing) return undefined;
    const { id, sequence, type, data, occurredAt } = upcast(standing);
    const entry = { id, sequence, type, data, at: Date.parse(occurredAt) } as Entry;
    const offsetMinutes = offsetOf(occurredAt);
    return offsetMinutes ? { ...entry, offsetMinutes } : entry;
  }

  private corrected<Event extends Versioned>(event: Event): Event | undefined {
    const corrections = this.byTarget.get(event.id);
    if (!corrections) return event;
    const standing = corrections.flatMap((correction) => this.corrected(correction) ?? []).sort(inOrderMade);
    let result = event;
    for (const correction of standing) {
      if (correction.type === 'entry.voided') return undefined;
      const { data, occurredAt = result.occurredAt } = correction.data;
      const { schemaVersion } = correction as Versioned;
      result = { ...result, occurredAt, ...(data && { data, schemaVersion }) };
    }
    return result;
  }
}

/** One vessel's log as it stands after its corrections, in ship's time. */
export function entriesOf(events: readonly LoggedEvent[]): Entry[] {
  const corrections = new Corrections();
  for (const event of events) corrections.note(event);
  const entries: Entry[] = [];
  for (const event of events) {
    const entry = corrections.entryOf(event);
    if (entry) entries.push(entry);
  }
  return entries.sort(inShipsTime);
}

/** The original entry, however many corrections lie between. Nothing if a target cannot be found. */
export function rootOf<Event extends NewEvent>(
  event: Event,
  find: (id: string) => Event | undefined,
): Event | undefined {
  let root: Event | undefined = event;
  for (let depth = 0; root && isCorrection(root); depth++)
    root = depth < MAX_CORRECTION_DEPTH ? find(root.data.target) : undefined;
  return root;
}
