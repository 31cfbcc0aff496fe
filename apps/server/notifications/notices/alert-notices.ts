import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { AlertChangeKind } from '#api';
import { prepared, VesselLog } from '#event-store';
import { AlertBook } from '../../alerts/alert-book.js';
import { viewOf } from '../../alerts/alert.view.js';
import type { AlertUpdate } from '../../alerts/reconcile.js';
import { Clock } from '../../platform/clock.js';
import { REMINDED_TOPIC } from './notice.js';
import { follows, post, type Subscriber, subscribersOf } from './outbox.js';

/** A program gets every step of an alert. A person gets the one that matters. */
export function changesFor(to: Subscriber, { alert, changes }: AlertUpdate): readonly AlertChangeKind[] {
  const aboutBreach = alert.status === 'breach' || changes.includes('lowered');
  if (!follows(to, alert.topic) || to.severity === 'unacknowledged') return [];
  if (to.severity === 'breach' && !aboutBreach) return [];
  if (to.channel === 'webhook') return changes;

  const news = changes.find((change) => change !== 'acknowledged');
  if (!news || aboutBreach) return news ? [news] : [];
  const reminded = alert.topic === REMINDED_TOPIC && alert.finding.deadline !== null;
  return news === 'raised' && !reminded ? [news] : [];
}

/** Puts each change of an alert in the outbox, in the transaction that makes the change. */
@Injectable()
export class AlertNotices {
  constructor(
    book: AlertBook,
    private readonly clock: Clock,
  ) {
    book.listen((tx, vessel, updates) => this.hear(tx, vessel, updates));
  }

  private async hear(tx: EntityManager, vessel: string, updates: readonly AlertUpdate[]): Promise<void> {
    const subscribers = await subscribersOf(tx, vessel, this.clock.now());
    if (subscribers.length === 0) return;
    const registration = (await (await VesselLog.open(tx, vessel))?.registrations())?.at(-1);
    const vesselName = registration?.type === 'vessel.registered' ? registration.data.name : vessel;
    const postings = subscribers.flatMap((to) =>
      updates.flatMap((update) =>
        changesFor(to, update).map((change) => ({
          to,
          key: randomUUID(),
          notice: {
            type: `alert.${change}` as const,
            vessel,
            vesselName,
            alert: viewOf(update.alert),
            corrections: update.corrections?.slice(),
          },
        })),
      ),
    );
    await post(tx, vessel, postings);
    // A breach starts a time to escalation, and its acknowledgement stops one.
    if (updates.some(({ alert }) => alert.status === 'breach')) {
      await prepared(tx, `UPDATE watches SET look_at = '-infinity' WHERE vessel = $1`, [vessel]);
    }
  }
}
