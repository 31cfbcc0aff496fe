import type { Instant } from '#events';

/** The server's only source of the time, so that tests can run years in seconds. */
export class Clock {
  now(): Instant {
    return Date.now();
  }

  date(): Date {
    return new Date(this.now());
  }
}
