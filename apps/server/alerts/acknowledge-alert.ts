import { DataSource } from 'typeorm';
import { Clock } from '../platform/clock.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { lockVessel } from '../projection/lock-vessel.js';
import { AlertBook } from './alert-book.js';
import { findAlert, GetAlert } from './get-alert.js';
import type { AlertRow } from './reconcile.js';

/** Says "I have seen this". An alert that is over can be acknowledged too, to record what was done. */
@Handles('acknowledgeAlert')
export class AcknowledgeAlert {
  constructor(
    private readonly db: DataSource,
    private readonly book: AlertBook,
    private readonly clock: Clock,
    private readonly alert: GetAlert,
  ) {}

  async execute({ id, caller, body }: Asked<'acknowledgeAlert'>) {
    const note = body?.note ?? null;
    await this.db.transaction(async (tx) => {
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
    return this.alert.execute({ id, caller });
  }
}
