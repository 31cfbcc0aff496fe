import type { EntityManager } from 'typeorm';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import type { Subscription } from '../subscriptions/subscription.entity.js';
import type { AnyNotice } from './notice.js';

export type Subscriber = Pick<
  Subscription,
  'id' | 'channel' | 'topics' | 'severity' | 'cadence' | 'reminderDays' | 'escalateAfterHours'
>;

export interface Posting {
  readonly to: Subscriber;
  /** A subscriber is told each key of a vessel once, whoever tries and however often. */
  readonly key: string;
  readonly notice: AnyNotice;
}

export const follows = ({ topics }: Subscriber, topic: string): boolean => topics?.includes(topic) ?? true;

/** The subscriptions that cover a vessel, and whose owners may still see her. */
export function subscribersOf(db: EntityManager, vessel: string, now: Instant): Promise<Subscriber[]> {
  return prepared<Subscriber>(
    db,
    `SELECT s.id, channel, topics, severity, cadence, reminder_days AS "reminderDays",
       escalate_after_hours AS "escalateAfterHours"
     FROM subscriptions s JOIN callers owner ON owner.id = s.owner_id
     WHERE ended_at IS NULL AND gone_at IS NULL AND owner.expires_at > $2 AND owner.role <> 'officer'
       AND (channel = 'email' OR owner.role = 'administrator')
       AND (s.vessels IS NULL OR $1 = ANY (s.vessels)) AND (owner.vessels IS NULL OR $1 = ANY (owner.vessels))`,
    [vessel, timestamp(now)],
  );
}

/** Call it in the transaction that makes the notices true. */
export async function post(tx: EntityManager, vessel: string, postings: readonly Posting[]): Promise<void> {
  if (postings.length === 0) return;
  const rows = postings.map(({ to, key, notice }) => {
    const escalation = notice.type === 'alert.unacknowledged';
    // An escalation that waited for tomorrow's digest would be none.
    const urgent = escalation || to.cadence === 'immediate';
    const perishable = escalation || notice.type === 'reminder' || notice.type === 'work';
    return { to: to.id, key, notice, urgent, perishable };
  });
  await prepared(
    tx,
    `INSERT INTO notices AS n (vessel, subscription_id, key, notice, urgent, perishable)
     SELECT $1, * FROM json_to_recordset($2) r ("to" uuid, key text, notice json, urgent boolean, perishable boolean)
     ON CONFLICT (vessel, subscription_id, key) DO UPDATE SET superseded = false WHERE n.superseded`,
    [vessel, JSON.stringify(rows)],
  );
}
