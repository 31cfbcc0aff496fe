import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Caller } from '../access/index.js';
import { Clock } from '../platform/clock.js';
import { lockVessel } from '../projection/lock-vessel.js';
import { AlertBook } from './alert-book.js';
import { findAlert } from './get-alert.js';
import type { AlertRow } from './reconcile.js';

/** Says "I have seen this". An alert that is over can be acknowledged too, to record what was done. */
export class AcknowledgeAlert extends Command<void> {
  constructor(
    readonly id: string,
    readonly caller: Caller,
    readonly note: string | null,
  ) {
    super();
  }
}

@CommandHandler(AcknowledgeAlert)
export class AcknowledgeAlertHandler implements ICommandHandler<AcknowledgeAlert> {
  constructor(
    private readonly db: DataSource,
    private readonly book: AlertBook,
    private readonly clock: Clock,
  ) {}

  execute({ id, caller, note }: AcknowledgeAlert): Promise<void> {
    return this.db.transaction(async (tx) => {
      const { vessel } = await findAlert(tx, id, caller);
      await lockVessel(tx, vessel);
      const before = await findAlert(tx, id, caller);
      if (before.acknowledgedBy === caller.name && before.note === note) return;

      const now = this.clock.date();
      const state = before.state === 'raised' || before.state === 'escalated' ? 'acknowledged' : before.state;
      const alert: AlertRow = {
        ...before,
        state,
        changedAt: now,
        acknowledgedAt: now,
        acknowledgedBy: caller.name,
        note,
      };
      await this.book.write(tx, vessel, [{ alert, changes: ['acknowledged'] }], { actor: caller.name, note });
    });
  }
}
