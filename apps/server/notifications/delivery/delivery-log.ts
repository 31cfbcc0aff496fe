import { Injectable } from '@nestjs/common';
import { DataSource, In } from 'typeorm';
import type { DeliveriesQuery, DeliveryView, Page } from '#api';
import type { Caller } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { pageOf } from '../../platform/http/pages.js';
import { Problem } from '../../platform/http/problem.js';
import { EmailSender } from '../email/email-sender.js';
import { REVIVED, Subscription } from '../subscriptions/subscription.entity.js';
import { currentHold } from './hold.js';
import { Message } from '../subscriptions/message.entity.js';

type Delivery = Message & { subscription: Subscription };

@Injectable()
export class DeliveryLog {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly email: EmailSender,
  ) {}

  async list({ cursor, limit, ...filter }: DeliveriesQuery, caller: Caller): Promise<Page<DeliveryView>> {
    const query = this.seenBy(caller)
      .orderBy('message.number', 'DESC')
      .limit(limit + 1);
    if (Object.keys(filter).length > 0) query.andWhere(filter);
    if (cursor !== undefined) query.andWhere('message.number < :cursor', { cursor });
    const rows = (await query.getMany()) as Delivery[];
    const held = !!(await currentHold(this.db));
    return pageOf(
      rows,
      limit,
      (row) => row.number,
      (row) => this.viewOf(row, held),
    );
  }

  async get(id: string, caller: Caller): Promise<DeliveryView> {
    return this.viewOf(await this.find(id, caller), !!(await currentHold(this.db)));
  }

  async retry(id: string, caller: Caller): Promise<DeliveryView> {
    const { state, subscription } = await this.find(id, caller);
    if (subscription.endedAt)
      throw new Problem(409, { en: 'Its subscription has ended', zh: '其订阅已终止' });
    const fresh = { state: 'pending', failures: 0, nextAttemptAt: this.clock.date() } as const;
    const { affected } = await this.db.manager.update(Message, { id, state: In(['dead', 'pending']) }, fresh);
    if (!affected)
      throw new Problem(409, {
        en: `Only a dead or pending message can be retried, and this one is ${state}`,
        zh: `只有已放弃或待发送的消息可以重试，而此消息的状态为 ${state}`,
      });
    await this.db.manager.update(Subscription, { id: subscription.id }, REVIVED);
    return this.get(id, caller);
  }

  private async find(id: string, caller: Caller): Promise<Delivery> {
    const found = await this.seenBy(caller).andWhere({ id }).getOne();
    if (!found) throw Problem.notFound(`delivery ${id}`, `发送记录 ${id}`);
    return found as Delivery;
  }

  private seenBy(caller: Caller) {
    const query = this.db
      .createQueryBuilder(Message, 'message')
      .innerJoinAndMapOne(
        'message.subscription',
        Subscription,
        'subscription',
        'subscription.id = message.subscriptionId',
      );
    if (!caller.may('administer')) query.andWhere('subscription.ownerId = :owner', { owner: caller.id });
    return query;
  }

  private viewOf(
    { id, subscriptionId, subscription, type, vessel, state, createdAt, nextAttemptAt, attempts }: Delivery,
    held: boolean,
  ): DeliveryView {
    const pending = state === 'pending';
    const lacksSmtp = subscription.channel === 'email' && !this.email.isSetUp;
    const waitingFor = !pending ? null : lacksSmtp ? 'smtp' : held ? 'release' : null;
    const nextAt = new Date(Math.max(Number(nextAttemptAt), Number(subscription.resumeAt)));
    return {
      id,
      subscriptionId,
      channel: subscription.channel,
      to: subscription.address,
      type,
      vessel,
      state,
      waitingFor,
      createdAt: createdAt.toISOString(),
      nextAttemptAt: pending && !waitingFor ? nextAt.toISOString() : null,
      attempts,
    };
  }
}
