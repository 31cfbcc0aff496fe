import { Injectable } from '@nestjs/common';
import { DataSource, IsNull } from 'typeorm';
import { prepared, timestamp } from '#event-store';
import { type Caller, Tokens } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { Jobs, type WorkQueue } from '../../platform/jobs/jobs.js';
import { EmailSender } from '../email/email-sender.js';
import { type Channel, Subscription } from '../subscriptions/subscription.entity.js';
import { WebhookSender } from '../webhook/webhook-sender.js';
import { Attempts } from './attempts.js';
import { MAY_LEAVE, withNextMessage } from './claim.js';
import { Message } from '../subscriptions/message.entity.js';
import { Packer } from './packer.js';
import type { AnyNotice } from '../notices/notice.js';
import { Setback } from '../notices/setback.js';

/** Then it gives other subscriptions a turn. */
const MESSAGES_AT_ONCE = 50;

/** All email goes through one server, which would not welcome many at once. Each webhook has its own. */
const SUBSCRIPTIONS_AT_ONCE: Record<Channel, number> = { email: 3, webhook: 50 };

/** A notice that was posted before findings had actions, or alerts their periods, leaves in today's shape. */
const current = (notice: AnyNotice): AnyNotice =>
  notice.type === 'work'
    ? notice
    : notice.type === 'reminder'
      ? { ...notice, reminder: Object.assign({ actions: [] }, notice.reminder) }
      : { ...notice, alert: Object.assign({ actions: [], breaches: [] }, notice.alert) };

/** Empties the outbox, each channel and subscription apart, so that a receiver that is down holds up nobody else. */
@Injectable()
export class Courier {
  private readonly queues: Record<Channel, WorkQueue>;

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly packer: Packer,
    private readonly attempts: Attempts,
    private readonly email: EmailSender,
    private readonly webhook: WebhookSender,
    jobs: Jobs,
  ) {
    const define = (channel: Channel) =>
      jobs.define({
        name: `delivery-${channel}`,
        concurrency: SUBSCRIPTIONS_AT_ONCE[channel],
        waitsOnOthers: true,
        sweepEveryMs: 1000,
        due: () => this.due(channel),
        run: (id) => this.serve(id),
      });
    this.queues = { email: define('email'), webhook: define('webhook') };
  }

  private canSend(channel: Channel): boolean {
    return channel === 'webhook' || this.email.isSetUp;
  }

  private async due(channel: Channel): Promise<string[]> {
    const rows = await prepared<{ id: string }>(
      this.db,
      `SELECT s.id FROM subscriptions s JOIN callers owner ON owner.id = s.owner_id
       WHERE channel = $2 AND ended_at IS NULL AND gone_at IS NULL AND owner.expires_at > $1 AND (
         next_daily_at <= $1
         OR EXISTS (SELECT FROM notices WHERE subscription_id = s.id AND message_id IS NULL
           AND (urgent OR s.cadence = 'immediate') OFFSET 0)
         OR $3 AND EXISTS (SELECT FROM messages m WHERE subscription_id = s.id AND ${MAY_LEAVE} OFFSET 0))`,
      [timestamp(this.clock.now()), channel, this.canSend(channel)],
    );
    return rows.map((row) => row.id);
  }

  private async serve(id: string): Promise<void> {
    const subscription = await this.db.manager.findOneBy(Subscription, {
      id,
      endedAt: IsNull(),
      goneAt: IsNull(),
    });
    const owner = subscription && (await this.tokens.callerWithId(subscription.ownerId));
    if (!subscription || !owner) return;
    await this.packer.pack(subscription, owner);
    if (!this.canSend(subscription.channel)) return;
    const send = (messageId: string) => this.send(subscription, owner, messageId);
    for (let sent = 0; sent < MESSAGES_AT_ONCE; sent++) {
      if (!(await withNextMessage(this.db, id, this.clock.now(), send))) return;
    }
    this.queues[subscription.channel].nudge(id);
  }

  /** Says whether the message is done with, and so whether to go on. */
  private async send(subscription: Subscription, owner: Caller, id: string): Promise<boolean> {
    const message = await this.db.manager.findOneByOrFail(Message, { id });
    const isEmail = subscription.channel === 'email';
    const rows = await prepared<{ notice: AnyNotice; superseded: boolean; unsure: boolean }>(
      this.db,
      `SELECT notice, superseded, perishable AND look_at <= $2 AS unsure
       FROM notices LEFT JOIN watches USING (vessel) WHERE message_id = $1 ORDER BY number`,
      [id, timestamp(this.clock.now())],
    );
    // After downtime the watch must first say which of the waiting reminders still matter.
    if (isEmail && rows.some((row) => row.unsure)) return false;
    // A message may have waited for days, so it carries only what its owner may see as it leaves.
    const notices = rows
      .filter((row) => !(isEmail && row.superseded) && owner.sees(row.notice.vessel))
      .map((row) => current(row.notice));
    message.digest &&= { vessels: message.digest.vessels.filter(({ vessel }) => owner.sees(vessel)) };
    const mayHear = message.type === 'test' || owner.may(isEmail ? 'share' : 'administer');
    if (!mayHear || (message.type === 'notices' && notices.length === 0)) {
      await this.db.manager.update(Message, { id }, { state: 'dropped' });
      return true;
    }

    const letter = { subscription, owner, message, notices };
    const setback = await (isEmail ? this.email : this.webhook).send(letter).then(
      () => undefined,
      (error: Error) => Setback.from(error),
    );
    await this.attempts.note(letter, setback);
    return !setback;
  }
}
