import type { Instant, Words } from '#events';
import { Clock, CLOCK_TOLERANCE_MS } from './clock.js';
import type { Database } from './database/database.js';
import { unusable } from './database/suitability.js';
import { Problem } from './http/problem.js';
import { StartupError } from './startup-error.js';

const CHECK_EVERY_MS = 30_000;
const CHECK_IN_DOUBT_EVERY_MS = 500;

/**
 * The system's clock, for as long as it agrees with the database's. A wrong time would be written into logs for
 * good. The database's time is carried forward on the monotonic timer, so a jump is caught at its first reading.
 */
export class CheckedClock extends Clock {
  /** The database's time, less the monotonic timer's. */
  private offsetMs = 0;
  private checkedAt = -Infinity;

  private constructor(private readonly database: Database) {
    super();
  }

  static async against(database: Database): Promise<CheckedClock> {
    const clock = new CheckedClock(database);
    await clock.check().catch((error) => Promise.reject(unusable(error)));
    const fault = clock.faultAt(Date.now());
    if (fault) throw new StartupError(fault.en);
    return clock;
  }

  override now(): Instant {
    const now = Date.now();
    const fault = this.faultAt(now);
    // In doubt it asks soon: the timer stands still while a machine sleeps, and the fault may be the database's.
    if (performance.now() - this.checkedAt > (fault ? CHECK_IN_DOUBT_EVERY_MS : CHECK_EVERY_MS))
      this.check().catch(() => undefined);
    if (fault) throw new Problem(503, fault, { retryAfterS: 2 });
    return now;
  }

  private async check(): Promise<void> {
    this.checkedAt = performance.now();
    const [row] = await this.database.probe<{ now: Date }>('SELECT clock_timestamp() AS now');
    this.offsetMs = Number(row?.now) - performance.now();
  }

  private faultAt(now: Instant): Words | undefined {
    const theirs = performance.now() + this.offsetMs;
    if (Math.abs(now - theirs) <= CLOCK_TOLERANCE_MS) return undefined;
    const [here, there] = [now, theirs].map((instant) => new Date(instant).toISOString());
    return {
      en: `The server's clock says ${here} and the database's says ${there}. Plimsoll does not run until the wrong one is set right.`,
      zh: `服务器时钟为 ${here}，数据库时钟为 ${there}。校准有误的时钟后 Plimsoll 才能运行。`,
    };
  }
}
