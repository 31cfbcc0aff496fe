import { EventsHandler, type IEventHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { prepared, timestamp } from '#event-store';
import { CalculationFinished } from './calculations/calculation-work.js';
import { Clock } from '../platform/clock.js';
import { Jobs, type WorkQueue } from '../platform/jobs/jobs.js';
import { LogGrew } from '../log/record-events.js';
import { RULES_VERSION } from '../platform/version.js';
import { BATCH, Projector } from './projector.js';
import { Release } from './release.js';

/** Runs the projector for each vessel that has new events, a deadline that has come, a result that it awaited, or a projection by other rules. */
@EventsHandler(LogGrew, CalculationFinished)
export class ProjectionWork implements IEventHandler<LogGrew | CalculationFinished> {
  private readonly queue: WorkQueue;

  constructor(jobs: Jobs, projector: Projector, db: DataSource, clock: Clock) {
    const release = new Release(db);
    this.queue = jobs.define({
      name: 'projection',
      concurrency: BATCH.size,
      gathers: true,
      sweepEveryMs: 1000,
      run: async (vessel) => release.isCurrent && projector.project(vessel),
      due: async () => {
        if (!(await release.checkIn())) return [];
        // Rebuilds go a few at a time, so that they never stand between an event and its alert.
        const rows = await prepared<{ vessel: string }>(
          db,
          `(SELECT vessel FROM streams s LEFT JOIN projections p USING (vessel)
            WHERE s.head > coalesce(p.sequence, 0) OR p.review_at <= $1 ORDER BY p.assessed_at NULLS FIRST LIMIT 1000)
           UNION ALL (SELECT vessel FROM projections p WHERE awaits <> '{}' AND cardinality(awaits) > (
             SELECT count(*) FROM calculations c WHERE c.vessel = p.vessel AND hash = ANY (awaits) AND finished_at IS NULL))
           UNION ALL (SELECT vessel FROM projections WHERE rules_version <> $2 ORDER BY assessed_at LIMIT 8)`,
          [timestamp(clock.now()), RULES_VERSION],
        );
        return rows.map((row) => row.vessel).filter((vessel) => !projector.hasInHand(vessel));
      },
    });
  }

  handle({ vessel }: LogGrew | CalculationFinished): void {
    this.queue.nudge(vessel);
  }
}
