import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { Clock } from '../platform/clock.js';
import { Database } from '../platform/database/database.js';
import { Projector } from './projector.js';
import { takeBackTheFuture } from './wrong-clock.js';

/** While one vessel is folded, the database reads or writes another. */
const AT_ONCE = 2;

/** A thread takes a second or two to start, which a small log does not repay. */
const EVENTS_A_THREAD = 100_000;
const MAX_THREADS = 4;

/** Makes every projection again from the log, a vessel at a time, beside a running server or without one. */
export class RebuildProjections extends Command<{ vessels: number; events: number }> {}

/** Returns how many events it went through. */
export async function rebuildEach(projector: Projector, vessels: readonly string[]): Promise<number> {
  const remaining = vessels.values();
  let events = 0;
  const work = async () => {
    for (const vessel of remaining) {
      const length = await projector.rebuild(vessel);
      events += length;
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return events;
}

@CommandHandler(RebuildProjections)
export class RebuildProjectionsHandler implements ICommandHandler<RebuildProjections> {
  constructor(
    private readonly db: DataSource,
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly projector: Projector,
  ) {}

  async execute(): Promise<{ vessels: number; events: number }> {
    await takeBackTheFuture(this.db, this.clock.now());
    const streams = await this.db.query<{ vessel: string; head: number }[]>(
      'SELECT vessel, head FROM streams ORDER BY head DESC',
    );
    const vessels = streams.map(({ vessel }) => vessel);
    const size = streams.reduce((sum, { head }) => sum + head, 0);
    const threads = Math.min(
      MAX_THREADS,
      availableParallelism(),
      vessels.length,
      Math.floor(size / EVENTS_A_THREAD),
    );
    if (threads < 2) return { vessels: vessels.length, events: await rebuildEach(this.projector, vessels) };

    const shares = Array.from({ length: threads }, (_, thread) =>
      this.inThread(vessels.filter((_, n) => n % threads === thread)),
    );
    return {
      vessels: vessels.length,
      events: (await Promise.all(shares)).reduce((sum, events) => sum + events),
    };
  }

  private async inThread(vessels: readonly string[]): Promise<number> {
    const worker = new Worker(new URL('../rebuild-thread.js', import.meta.url), {
      workerData: vessels,
      env: { ...process.env, DATABASE_URL: this.database.url },
      // Nearly all that a fold makes dies young, and is cheapest collected there.
      resourceLimits: { maxYoungGenerationSizeMb: 192 },
    });
    const [events] = (await once(worker, 'message')) as [number];
    return events;
  }
}
