import type { Instant } from '#events';

/** Clocks that differ by more than this are not drifting: one is wrong. */
export const CLOCK_TOLERANCE_MS = 5 * 60_000;

/** The server's only source of the time, so that tests can run years in seconds. */
export class Clock {
  now(): Instant {
    return Date.now();
  }

  date(): Date {
    return new Date(this.now());
  }
}
