import { availableParallelism } from 'node:os';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { EventBus } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { DAY, HOUR, MINUTE } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { Clock } from '../../platform/clock.js';
import { Jobs, type WorkQueue } from '../../platform/jobs/jobs.js';
import { RULES_VERSION } from '../../platform/version.js';
import { inThread, type ThreadOrder } from './in-thread.js';

/** Findings and people's questions queue apart, so that neither stands behind the other. */
export type Purpose = 'finding' | 'question';

/** A hint to hurry, for whatever waits on the vessel's calculations. */
export class CalculationFinished {
  constructor(readonly vessel: string) {}
}

const TIME_LIMIT_MINUTES = 30;
const PROGRESS_EVERY_MS = 500;
const ANSWERS_KEPT_FOR = 7 * DAY;

/** Works off the rows of `calculations`, each on a thread, and clears out those that are no longer wanted. */
@Injectable()
export class CalculationWork implements OnModuleDestroy {
  private readonly logger = new Logger('Calculations');
  private readonly queues: Record<Purpose, WorkQueue>;
  private readonly stop = new AbortController();
  readonly stopping = this.stop.signal;

  constructor(
    jobs: Jobs,
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly events: EventBus,
  ) {
    const define = (purpose: Purpose, concurrency: number) =>
      jobs.define({
        name: `calculation-${purpose}`,
        concurrency,
        sweepEveryMs: 2000,
        due: () => this.unfinished(purpose),
        run: (key) => this.run(...(key.split('/') as [string, string])),
      });
    // One core is left to the event loop.
    const spareCores = Math.min(4, Math.max(1, availableParallelism() - 1));
    this.queues = { finding: define('finding', spareCores), question: define('question', 2) };
    jobs.define({
      name: 'calculation-expiry',
      concurrency: 1,
      sweepEveryMs: HOUR,
      due: () => Promise.resolve(['all']),
      run: () => this.expire(),
    });
  }

  nudge(purpose: Purpose, vessel: string, hash: string): void {
    this.queues[purpose].nudge(`${vessel}/${hash}`);
  }

  onModuleDestroy(): void {
    this.stop.abort();
  }

  private async unfinished(purpose: Purpose): Promise<string[]> {
    const rows = await prepared<{ key: string }>(
      this.db,
      `SELECT vessel || '/' || hash AS key FROM calculations
       WHERE finished_at IS NULL AND purpose = $1 AND rules_version = $2 ORDER BY ordered_at LIMIT 100`,
      [purpose, RULES_VERSION],
    );
    return rows.map((row) => row.key);
  }

  private async run(vessel: string, hash: string): Promise<void> {
    const row = 'vessel = $1 AND hash = $2 AND finished_at IS NULL';
    const [order] = await prepared<ThreadOrder>(
      this.db,
      `SELECT name, input FROM calculations WHERE ${row} AND rules_version = $3`,
      [vessel, hash, RULES_VERSION],
    );
    if (!order) return;

    let notedAt = 0;
    const noteProgress = (fraction: number) => {
      if (performance.now() - notedAt < PROGRESS_EVERY_MS) return;
      notedAt = performance.now();
      prepared(this.db, `UPDATE calculations SET progress = $3 WHERE ${row}`, [vessel, hash, fraction]).catch(
        () => undefined,
      );
    };
    const overdue = AbortSignal.timeout(TIME_LIMIT_MINUTES * MINUTE);
    let output: string | undefined;
    let failure: string | undefined;
    try {
      output = await inThread(order, noteProgress, AbortSignal.any([this.stopping, overdue]));
    } catch (error) {
      // The row stays unfinished, so the next process takes it up.
      if (this.stopping.aborted) return;
      failure = overdue.aborted ? `it took over ${TIME_LIMIT_MINUTES} minutes` : (error as Error).message;
      this.logger.error(`${order.name} failed for ${vessel}: ${failure}`, (error as Error).stack);
    }
    await prepared(
      this.db,
      `UPDATE calculations SET (input, progress, output, failure, finished_at) = (NULL, 1, $3, $4, $5) WHERE ${row}`,
      [vessel, hash, output, failure, timestamp(this.clock.now())],
    );
    this.events.publish(new CalculationFinished(vessel));
  }

  /** Another version's rows get a day's grace, since both versions may run during an upgrade. */
  private async expire(): Promise<void> {
    const now = this.clock.now();
    await prepared(
      this.db,
      `DELETE FROM calculations
       WHERE (rules_version <> $1 AND ordered_at < $2) OR (purpose = 'question' AND finished_at < $3)`,
      [RULES_VERSION, timestamp(now - DAY), timestamp(now - ANSWERS_KEPT_FOR)],
    );
  }
}
