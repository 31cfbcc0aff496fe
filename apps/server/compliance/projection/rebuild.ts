import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { Projector } from './projector.js';

/** While one vessel is folded, the database reads or writes another. */
const AT_ONCE = 3;

/** Makes every projection again from the log, a vessel at a time, beside a running server or without one. */
export class RebuildProjections extends Command<{ vessels: number; events: number }> {}

@CommandHandler(RebuildProjections)
export class RebuildProjectionsHandler implements ICommandHandler<RebuildProjections> {
  constructor(
    private readonly db: DataSource,
    private readonly projector: Projector,
  ) {}

  async execute(): Promise<{ vessels: number; events: number }> {
    const streams = await this.db.query<{ vessel: string }[]>('SELECT vessel FROM streams ORDER BY vessel');
    const remaining = streams.values();
    let events = 0;
    const work = async () => {
      for (const { vessel } of remaining) {
        const length = await this.projector.project(vessel, { afresh: true });
        events += length;
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return { vessels: streams.length, events };
  }
}
