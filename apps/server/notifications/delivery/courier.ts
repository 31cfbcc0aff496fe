import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, LessThanOrEqual } from 'typeorm';
import type { Notice } from '#api';
import { prepared, timestamp } from '#event-store';
import { Tokens } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { Jobs, type WorkQueue } from '../../platform/jobs/jobs.js';
import { EmailSender } from '../email/email-sender.js';
import { Subscription } from '../subscriptions/subscription.entity.js';
import { WebhookSender } from '../webhook/webhook-sender.js';
import { Message } from './message.entity.js';
import { Packer } from './packer.js';
import { waitAfter } from './schedule.js';

/** Then it gives other subscriptions a turn. */
const MESSAGES_AT_ONCE = 50;

/** Empties the outbox, a subscription at a time, so that a receiver that is down holds up nobody else. */
@Injectable()
export class Courier {
  private readonly queue: WorkQueue;

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly packer: Packer,
    private readonly email: EmailSender,
    private readonly webhook: WebhookSender,
    jobs: Jobs,
  ) {
    this.queue = jobs.define({
      name: 'delivery',
      concurrency: 3,
      sweepEveryMs: 1000,
      due: () => this.due(),
      run: (id) => this.serve(id),
    });
  }

  private async due(): Promise<string[]> {
    const rows = await prepared<{ id: string }>(
      this.db,
      `SELECT s.id FROM subscriptions s JOIN callers owner ON owner.id = s.owner_id
       WHERE ended_at IS NULL AND owner.expires_at > $1 AND (
         next_daily_at <= $1
         OR EXISTS (SELECT FROM notices WHERE subscription_id = s.id AND message_id IS NULL
           AND (urgent OR s.cadence = 'immediate') OFFSET 0)
         OR (channel = 'webhook' OR $2) AND EXISTS (
           SELECT FROM messages WHERE subscription_id = s.id AND state = 'pending' AND next_attempt_at <= $1 OFFSET 0))`,
      [timestamp(this.clock.now()), this.email.isSetUp],
    );
    return rows.map((row) => row.id);
  }

  private async serve(id: string): Promise<void> {
    const subscription = await this.db.manager.findOneBy(Subscription, { id, endedAt: IsNull() });
    const owner = subscription && (await this.tokens.callerWithId(subscription.ownerId));
    if (!subscription || !owner) return;
    await this.packer.pack(subscription, owner);
    if (subscription.channel === 'email' && !this.email.isSetUp) return;
    for (let sent = 0; sent < MESSAGES_AT_ONCE; sent++) {
      if (!(await this.db.transaction((tx) => this.sendNext(tx, subscription)))) return;
    }
    this.queue.nudge(id);
  }

  /** Holds the message's row while it sends, so that two workers never both do. Says whether to go on. */
  private async sendNext(tx: EntityManager, subscription: Subscription): Promise<boolean> {
    const message = await tx.findOne(Message, {
      where: {
        subscriptionId: subscription.id,
        state: 'pending',
        nextAttemptAt: LessThanOrEqual(this.clock.date()),
      },
      order: { number: 'ASC' },
      lock: { mode: 'for_no_key_update', onLocked: 'skip_locked' },
    });
    if (!message) return false;
    const isEmail = subscription.channel === 'email';
    const rows = await prepared<{ notice: Notice; superseded: boolean; unsure: boolean }>(
      tx,
      `SELECT notice, superseded, perishable AND look_at <= $2 AS unsure
       FROM notices LEFT JOIN watches USING (vessel) WHERE message_id = $1 ORDER BY number`,
      [message.id, timestamp(this.clock.now())],
    );
    // After downtime the watch must first say which of the waiting reminders still matter.
    if (isEmail && rows.some((row) => row.unsure)) return false;
    const notices = rows.filter((row) => !(isEmail && row.superseded)).map((row) => row.notice);
    if (message.type === 'notices' && notices.length === 0) {
      await tx.update(Message, { id: message.id }, { state: 'dropped' });
      return true;
    }

    const error = await (isEmail ? this.email : this.webhook).send({ subscription, message, notices }).then(
      () => null,
      ({ message, code }: NodeJS.ErrnoException) =>
        (message || code || 'Failed')
          .replace(/\p{Cc}/gu, ' ')
          .slice(0, 300)
          .toWellFormed(),
    );
    const now = this.clock.date();
    const failures = message.failures + Number(error !== null);
    const wait = waitAfter(failures);
    await tx.update(
      Message,
      { id: message.id },
      {
        state: error === null ? 'sent' : wait === undefined ? 'dead' : 'pending',
        failures,
        nextAttemptAt: new Date(now.getTime() + (wait ?? 0)),
        attempts: [...message.attempts, { at: now.toISOString(), error }],
      },
    );
    return error === null;
  }
}
