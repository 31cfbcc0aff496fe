import type { Instant, NewEvent } from '#events';
import { isoOf } from '../cells/times.js';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** What has no date holds from the day of import. A route holds from this minute, as it may replace this morning's. */
export function dated<Event extends NewEvent>(event: Event, now: Instant): Event {
  const step = event.type === 'passage.planned' ? MINUTE_MS : DAY_MS;
  return { ...event, occurredAt: isoOf(now - (now % step)) };
}
