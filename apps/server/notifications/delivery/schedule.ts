import { DAY, HOUR, MINUTE } from '#compliance';
import type { Instant } from '#events';

/** The waits between attempts: a little over three days in all, which outlasts a weekend. */
const BACKOFF = [
  5000,
  30_000,
  2 * MINUTE,
  10 * MINUTE,
  30 * MINUTE,
  HOUR,
  3 * HOUR,
  8 * HOUR,
  16 * HOUR,
  DAY,
  DAY,
];

/** Nothing once it is time to give up. */
export const waitAfter = (failures: number): number | undefined => BACKOFF[failures - 1];

export function nextDailyAfter(now: Instant, hourUtc: number): Instant {
  const today = now - (now % DAY) + hourUtc * HOUR;
  return today > now ? today : today + DAY;
}
