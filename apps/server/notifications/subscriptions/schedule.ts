import { type Weekday, weekdays } from '#api';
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

/** Up to this much is added, lest all that failed together should come back together. */
const JITTER = 0.2;

/** Nothing once it is time to give up. */
export function waitAfter(failures: number, atLeastMs = 0): number | undefined {
  const waitMs = BACKOFF[failures - 1];
  return waitMs && Math.max(atLeastMs, Math.round(waitMs * (1 + JITTER * Math.random())));
}

export function nextDailyAfter(now: Instant, hourUtc: number): Instant {
  const today = now - (now % DAY) + hourUtc * HOUR;
  return today > now ? today : today + DAY;
}

/** Whether one of the daily hours from `firstAt` to now fell on the weekday, so that downtime loses no report. */
export function weekdayCame(weekday: Weekday | null, firstAt: Instant, now: Instant): boolean {
  if (!weekday) return false;
  const daysOn = (weekdays.indexOf(weekday) + 1 - new Date(firstAt).getUTCDay() + 7) % 7;
  return firstAt + daysOn * DAY <= now;
}
