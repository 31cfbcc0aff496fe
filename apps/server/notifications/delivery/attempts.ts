import { Injectable, Logger } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { DeliveryFailure } from '#api';
import { DAY, MINUTE } from '#compliance';
import { prepared, timestamp } from '#event-store';
import { Clock } from '../../platform/clock.js';
import { Subscription, targetOf } from '../subscriptions/subscription.entity.js';
import type { Letter } from '../notices/letter.js';
import { Message, newMessage } from '../subscriptions/message.entity.js';
import { waitAfter } from '../subscriptions/schedule.js';
import type { Setback } from '../notices/setback.js';

/** For a receiver that is overloaded and does not say for how long. */
const LONGEST_GUESSED_PAUSE_MS = 5 * MINUTE;

/** Notes how each attempt ended, and what follows from it. */
@Injectable()
export class Attempts {
  private readonly logger = new Logger('Delivery');

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
  ) {}

  async note({ message, subscription }: Letter, setback?: Setback): Promise<void> {
    const now = this.clock.date();
    const after = (waitMs: number) => new Date(now.getTime() + waitMs);
    const attempts = [...message.attempts, { at: now.toISOString(), error: setback?.message ?? null }];
    if (!setback)
      return void (await this.db.manager.update(Message, message.id, { state: 'sent', attempts }));

    const { never, busy, retryAfterMs } = setback.asking;
    const failures = message.failures + 1;
    const waitMs = never ? undefined : waitAfter(failures, retryAfterMs);
    await this.db.transaction(async (tx) => {
      // The subscription first, as when it is ended, so that the two cannot deadlock.
      await tx.findOne(Subscription, { where: { id: subscription.id }, lock: { mode: 'for_no_key_update' } });
      const state = waitMs === undefined ? 'dead' : 'pending';
      const outcome = { state, failures, attempts, nextAttemptAt: after(waitMs ?? 0) } as const;
      const { affected } = await tx.update(Message, { id: message.id, state: 'pending' }, outcome);
      if (!affected) return;
      if (never === 'again') {
        await tx.update(Subscription, subscription.id, { goneAt: now, failureToldAt: null });
        await tx.update(Message, { subscriptionId: subscription.id, state: 'pending' }, { state: 'dead' });
      } else if (busy || retryAfterMs !== undefined) {
        const pauseMs = retryAfterMs ?? Math.min(waitMs ?? 0, LONGEST_GUESSED_PAUSE_MS);
        await tx.update(Subscription, subscription.id, { resumeAt: after(pauseMs) });
      }
      if (state === 'pending') return;
      this.logger.warn(
        `Gave up on message ${message.id} of subscription ${subscription.id}: ${setback.message}`,
      );
      // Whoever sends a test is watching, and news of failures must not breed more.
      if (message.type === 'test' || message.type === 'failure') return;
      await tellOthers(tx, now, {
        deliveryId: message.id,
        subscriptionId: subscription.id,
        channel: subscription.channel,
        to: targetOf(subscription),
        error: setback.message,
        gone: never === 'again',
      });
    });
  }
}

/** Through its owner's other subscriptions and the administrators', at most once a day. */
async function tellOthers(tx: EntityManager, now: Date, failure: DeliveryFailure): Promise<void> {
  const others = await prepared<{ id: string }>(
    tx,
    `WITH failing AS (
       UPDATE subscriptions SET failure_told_at = $2 WHERE id = $1 AND coalesce(failure_told_at <= $3, true)
       RETURNING owner_id, address)
     SELECT DISTINCT ON (s.address) s.id FROM failing, subscriptions s JOIN callers owner ON owner.id = s.owner_id
     WHERE s.address <> failing.address AND ended_at IS NULL AND gone_at IS NULL AND owner.expires_at > $2
       AND (owner.role = 'administrator' OR s.owner_id = failing.owner_id AND channel = 'email')`,
    [failure.subscriptionId, timestamp(now.getTime()), timestamp(now.getTime() - DAY)],
  );
  for (const { id } of others) await tx.insert(Message, { ...newMessage(id, 'failure', now), failure });
}
