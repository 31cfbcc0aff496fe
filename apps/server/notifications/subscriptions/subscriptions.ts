import { randomBytes, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull } from 'typeorm';
import type { SubscriptionView, Terms } from '#api';
import { HOUR } from '#compliance';
import { AccessLog, type Caller, Tokens } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { Message, newMessage } from './message.entity.js';
import { nextDailyAfter } from './schedule.js';
import { type Channel, REVIVED, Subscription, targetOf } from './subscription.entity.js';
import { defaultTerms, viewOfSubscription } from './subscription.view.js';

const MAX_PER_OWNER = 100;

/** An administrator looks after everybody's. */
const ownedBy = (caller: Caller) => (caller.may('administer') ? {} : { ownerId: caller.id });

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

@Injectable()
export class Subscriptions {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly tokens: Tokens,
    private readonly log: AccessLog,
  ) {}

  async list(channel: Channel, caller: Caller): Promise<SubscriptionView[]> {
    const where = { channel, endedAt: IsNull(), ...ownedBy(caller) };
    const views: SubscriptionView[] = [];
    for (const subscription of await this.db.manager.find(Subscription, {
      where,
      order: { createdAt: 'ASC' },
    })) {
      views.push(
        viewOfSubscription(
          subscription,
          (await this.tokens.callerWithId(subscription.ownerId)) !== undefined,
        ),
      );
    }
    return views;
  }

  async create(
    channel: Channel,
    address: string,
    chosen: Partial<Terms>,
    caller: Caller,
  ): Promise<Subscription> {
    if (
      (await this.db.manager.countBy(Subscription, { ownerId: caller.id, endedAt: IsNull() })) >=
      MAX_PER_OWNER
    ) {
      throw new Problem(409, {
        en: `You may have at most ${MAX_PER_OWNER} subscriptions`,
        zh: `每人最多 ${MAX_PER_OWNER} 个订阅`,
      });
    }
    const subscription = this.db.manager.create(Subscription, {
      id: randomUUID(),
      ownerId: caller.id,
      createdBy: caller.name,
      createdAt: this.clock.date(),
      channel,
      address,
      secret: channel === 'webhook' ? newSecret() : null,
    });
    await this.save(subscription, { ...defaultTerms, ...chosen }, caller);
    await this.log.note(
      'granted',
      caller.name,
      `${channel} subscription ${subscription.id} to ${targetOf(subscription)}`,
    );
    return subscription;
  }

  async change(channel: Channel, id: string, chosen: Partial<Terms>, caller: Caller): Promise<Subscription> {
    return this.save(await this.find(channel, id, caller), chosen, caller);
  }

  /** Gives a webhook's new secret. Until `overlapHours` are over, calls are signed with the last one too. */
  async rotateSecret(id: string, overlapHours: number, caller: Caller): Promise<string> {
    const { secret: oldSecret } = await this.find('webhook', id, caller);
    const [secret, oldSecretUntil] = [newSecret(), new Date(this.clock.now() + overlapHours * HOUR)];
    await this.db.manager.update(Subscription, { id }, { secret, oldSecret, oldSecretUntil });
    await this.log.note('granted', caller.name, `a new secret to webhook subscription ${id}`);
    return secret;
  }

  /** Its delivery log stays. */
  async end(channel: Channel, id: string, caller: Caller): Promise<void> {
    await this.find(channel, id, caller);
    await this.db.transaction(async (tx) => {
      await tx.update(Subscription, { id }, { endedAt: this.clock.date(), secret: null, oldSecret: null });
      await tx.update(Message, { subscriptionId: id, state: 'pending' }, { state: 'dropped' });
    });
    await this.log.note('revoked', caller.name, `${channel} subscription ${id}`);
  }

  /** Returns the id of a test message, which leaves as any other does. */
  async test(channel: Channel, id: string, caller: Caller): Promise<string> {
    await this.find(channel, id, caller);
    const message = newMessage(id, 'test', this.clock.date());
    await this.db.manager.update(Subscription, { id }, REVIVED);
    await this.db.manager.insert(Message, message);
    return message.id;
  }

  private async find(channel: Channel, id: string, caller: Caller): Promise<Subscription> {
    const found = await this.db.manager.findOneBy(Subscription, {
      id,
      channel,
      endedAt: IsNull(),
      ...ownedBy(caller),
    });
    if (!found) throw Problem.notFound(`${channel} subscription ${id}`, `订阅 ${id}`);
    return found;
  }

  private async save(
    subscription: Subscription,
    chosen: Partial<Terms>,
    caller: Caller,
  ): Promise<Subscription> {
    for (const vessel of chosen.vessels ?? []) caller.assertSees(vessel);
    if (chosen.weeklyReportOn && subscription.channel === 'webhook')
      throw Problem.inFields([
        { field: 'weeklyReportOn', message: 'is for email only', messageZh: '仅适用于邮件订阅' },
      ]);
    Object.assign(subscription, chosen);
    subscription.nextDailyAt = new Date(nextDailyAfter(this.clock.now(), subscription.dailyAtHourUtc));
    await this.db.transaction(async (tx) => {
      await tx.save(subscription);
      await lookAgainAtEveryVessel(tx);
    });
    return subscription;
  }
}

/** New terms may make a reminder due at once. */
async function lookAgainAtEveryVessel(tx: EntityManager): Promise<void> {
  await tx.query(
    `UPDATE watches SET look_at = '-infinity' WHERE vessel IN (SELECT vessel FROM watches ORDER BY vessel FOR UPDATE)`,
  );
}
