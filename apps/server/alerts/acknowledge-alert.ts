import { DataSource, In, IsNull } from 'typeorm';
import { Clock } from '../platform/clock.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { lockVessel } from '../projection/lock-vessel.js';
import { AlertBook } from './alert-book.js';
import { Alert } from './alert.entity.js';
import { findAlert, GetAlert } from './get-alert.js';
import type { AlertRow } from './reconcile.js';

function acknowledged(before: AlertRow, by: string, note: string | null, now: Date): AlertRow {
  const state = before.state === 'raised' || before.state === 'escalated' ? 'acknowledged' : before.state;
  return { ...before, state, changedAt: now, acknowledgedAt: now, acknowledgedBy: by, note };
}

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

      const alert = acknowledged(before, caller.name, note, this.clock.date());
      await this.book.write(tx, vessel, [{ alert, changes: ['acknowledged'] }], { actor: caller.name, note });
    });
    return this.alert.execute({ id, caller });
  }
}

@Handles('acknowledgeAlerts')
export class AcknowledgeAlerts {
  constructor(
    private readonly db: DataSource,
    private readonly book: AlertBook,
    private readonly clock: Clock,
  ) {}

  execute({ caller, body }: Asked<'acknowledgeAlerts'>) {
    const note = body.note ?? null;
    return this.db.transaction(async (tx) => {
      const idsOf = new Map<string, Set<string>>();
      for (const asked of body.ids) {
        const { vessel, id } = await findAlert(tx, asked, caller);
        idsOf.set(vessel, (idsOf.get(vessel) ?? new Set<string>()).add(id));
      }
      // Every lock first, and in one order, so that two such requests cannot wait for each other.
      for (const vessel of [...idsOf.keys()].sort()) await lockVessel(tx, vessel);
      let count = 0;
      for (const [vessel, ids] of idsOf) {
        const unseen = await tx.findBy(Alert, { id: In([...ids]), acknowledgedAt: IsNull() });
        const changes = unseen.map((before) => ({
          alert: acknowledged(before, caller.name, note, this.clock.date()),
          changes: ['acknowledged' as const],
        }));
        await this.book.write(tx, vessel, changes, { actor: caller.name, note });
        count += changes.length;
      }
      return { acknowledged: count };
    });
  }
}
