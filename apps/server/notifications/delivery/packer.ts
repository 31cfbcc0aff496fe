import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Digest } from '#api';
import { prepared } from '#event-store';
import type { Caller } from '../../access/index.js';
import { Ledger } from '../../audit/ledger.js';
import { Clock } from '../../platform/clock.js';
import { FleetList } from '../../projection/fleet/fleet-list.js';
import { readerOf, Subscription } from '../subscriptions/subscription.entity.js';
import { Message, newMessage } from '../subscriptions/message.entity.js';
import { nextDailyAfter, weekdayCame } from '../subscriptions/schedule.js';

const NOTICES_AT_ONCE = 1000;

interface Unposted {
  readonly vessel: string;
  readonly key: string;
}

/** Packs a subscription's notices into messages: one each for a webhook, one a vessel for email, or a digest. */
@Injectable()
export class Packer {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly fleet: FleetList,
    private readonly ledger: Ledger,
  ) {}

  async pack(subscription: Subscription, owner: Caller): Promise<void> {
    const { id, channel, cadence, nextDailyAt, dailyAtHourUtc } = subscription;
    const now = this.clock.date();
    // Every webhook gets a digest, so that a copy of each checkpoint exists elsewhere.
    const daily = nextDailyAt <= now;
    const digest =
      daily && (cadence === 'daily' || channel === 'webhook')
        ? await this.digestFor(subscription, owner)
        : null;

    await this.db.transaction(async (tx) => {
      const locked = await tx.findOneOrFail(Subscription, {
        where: { id },
        lock: { mode: 'for_no_key_update' },
      });
      const urgent = await prepared<Unposted>(
        tx,
        `SELECT vessel, key FROM notices WHERE subscription_id = $1 AND message_id IS NULL AND (urgent OR $2)
         ORDER BY number LIMIT ${NOTICES_AT_ONCE}`,
        [id, cadence === 'immediate'],
      );
      const parcels = new Map<unknown, Unposted[]>();
      for (const notice of urgent) {
        const parcel = channel === 'email' ? notice.vessel : notice;
        parcels.set(parcel, [...(parcels.get(parcel) ?? []), notice]);
      }
      for (const notices of parcels.values()) await this.enclose(tx, newMessage(id, 'notices', now), notices);

      // Another worker may have made today's already.
      if (!daily || locked.nextDailyAt > now) return;
      await tx.update(
        Subscription,
        { id },
        { nextDailyAt: new Date(nextDailyAfter(now.getTime(), dailyAtHourUtc)) },
      );
      if (weekdayCame(locked.weeklyReportOn, locked.nextDailyAt.getTime(), now.getTime())) {
        // A report is made as it leaves, so one that still waits would only repeat this one.
        await tx.update(
          Message,
          { subscriptionId: id, type: 'report', state: 'pending' },
          { state: 'dropped' },
        );
        await tx.insert(Message, newMessage(id, 'report', now));
      }
      if (!digest) return;
      const message = { ...newMessage(id, 'digest', now), digest };
      await tx.save(Message, message);
      const sql =
        'UPDATE notices SET message_id = $2 WHERE subscription_id = $1 AND message_id IS NULL AND NOT urgent';
      await prepared(tx, sql, [id, message.id]);
    });
  }

  private async enclose(
    tx: EntityManager,
    message: ReturnType<typeof newMessage>,
    notices: readonly Unposted[],
  ) {
    const vessel = notices[0]?.vessel;
    await tx.insert(Message, { ...message, vessel });
    await prepared(
      tx,
      'UPDATE notices SET message_id = $1 WHERE vessel = $2 AND subscription_id = $3 AND key = ANY ($4)',
      [message.id, vessel, message.subscriptionId, notices.map(({ key }) => key)],
    );
  }

  private async digestFor(subscription: Subscription, owner: Caller): Promise<Digest> {
    const items = await this.fleet.of(readerOf(subscription, owner));
    const vessels: Digest['vessels'][number][] = [];
    for (const { vessel, name, status, counts } of items) {
      // A log that cannot be signed has an alert of its own, and must not hold up the others' news.
      const checkpoint = await this.ledger.latest(vessel).catch(() => null);
      vessels.push({ vessel, name, status, counts, checkpoint });
    }
    return { vessels };
  }
}
