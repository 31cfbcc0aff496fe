import { HOUR } from '#compliance';
import { catalogue, type EventType, labelOf } from '#events';
import { type Dossier, LATE_AFTER_HOURS } from '../dossier.js';

const LONGEST_DETAIL = 500;

export const time = (at: string | number): string =>
  new Date(at).toISOString().slice(0, 16).replace('T', ' ');
export const label = (term: string, within?: string): string => labelOf(term, within)?.en ?? term;
export const titleOf = (type: EventType): string => catalogue[type].title.en;

function spelled(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelled).join('; ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(
      ([key, each]) => `${label(key)}: ${key === 'certificate' ? label(String(each), key) : spelled(each)}`,
    )
    .join(', ');
}

/** An event's data in words. */
export function details(data: object): string {
  const text = spelled(data);
  return text.length > LONGEST_DETAIL
    ? `${text.slice(0, LONGEST_DETAIL).toWellFormed()}... (see events.jsonl)`
    : text;
}

/** An entry's line in events.jsonl, and whatever bears on its weight as evidence. */
export function provenance({ events, annotations }: Dossier, id: string): string {
  const event = events.get(id);
  if (!event) return '';
  const hours = (Date.parse(event.recordedAt) - Date.parse(event.occurredAt)) / HOUR;
  const { verified, attachments } = annotations.on(event);
  return [
    `#${event.sequence}`,
    hours > LATE_AFTER_HOURS && `LATE ${Math.floor(hours / 24)} d`,
    annotations.isCorrected(id) && 'CORRECTED',
    verified && 'verified',
    attachments.length > 0 && 'scan',
  ]
    .filter(Boolean)
    .join(', ');
}
