import { Command, CommandHandler, EventBus, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource, type EntityManager } from 'typeorm';
import { MAX_BATCH } from '#api';
import { Appender, type Receipt } from '#event-store';
import type { Caller } from '../access/index.js';
import { Clock } from '../platform/clock.js';
import { Problem } from '../platform/http/problem.js';
import { assertAuthority } from './authority/authority.js';
import { inheritedPapers } from './company/inherited-papers.js';
import { parseWithPortHints } from './port-hints.js';

/** Logs events, all or none. Every way into the log comes through here. */
export class RecordEvents extends Command<Receipt[]> {
  constructor(
    readonly events: readonly unknown[],
    readonly caller: Caller,
  ) {
    super();
  }
}

/** A hint to hurry, and no more: whatever must follow an append finds its work in the database. */
export class LogGrew {
  constructor(readonly vessel: string) {}
}

@CommandHandler(RecordEvents)
export class RecordEventsHandler implements ICommandHandler<RecordEvents> {
  private readonly appender: Appender;

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly bus: EventBus,
  ) {
    this.appender = new Appender(db, () => clock.now());
  }

  async execute({ events: inputs, caller }: RecordEvents): Promise<Receipt[]> {
    if (inputs.length === 0)
      throw new Problem(400, { en: 'The batch holds no events', zh: '这一批中没有记录' });
    if (inputs.length > MAX_BATCH)
      throw new Problem(413, {
        en: `A batch may hold at most ${MAX_BATCH} events`,
        zh: `一批最多 ${MAX_BATCH} 条记录`,
      });
    const events = parseWithPortHints(inputs);
    for (const { vessel } of events) caller.assertSees(vessel);

    const vet = (db: EntityManager) => assertAuthority(db, events, caller);
    const inherited = await inheritedPapers(this.db.manager, events, caller, this.clock.now());
    const all = inherited.length > 0 ? [...events, ...inherited] : events;
    const receipts = await this.appender.append({ events: all, recordedBy: caller.name, vet });
    const grown = new Set(receipts.filter((receipt) => !receipt.repeated).map((receipt) => receipt.vessel));
    for (const vessel of grown) this.bus.publish(new LogGrew(vessel));
    return receipts.slice(0, events.length);
  }
}
