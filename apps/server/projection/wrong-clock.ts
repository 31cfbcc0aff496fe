import type { DataSource } from 'typeorm';
import { timestamp } from '#event-store';
import type { Instant } from '#events';
import { CLOCK_TOLERANCE_MS } from '../platform/clock.js';

/** Each takes back what was stamped later than `$2`. `$1` is now. */
const REPAIRS = [
  // Events keep their stamps, which are hashed. The next ones get the true time again.
  'UPDATE streams SET recorded_at = $1 WHERE vessel IN (SELECT vessel FROM streams WHERE recorded_at > $2 ORDER BY vessel FOR UPDATE)',
  `UPDATE projections SET assessed_at = $1, rules_version = '' WHERE assessed_at > $2`,
  `UPDATE alerts SET raised_at = least(raised_at, $1), changed_at = $1,
     acknowledged_at = CASE WHEN acknowledged_at > $1 THEN $1 ELSE acknowledged_at END WHERE changed_at > $2`,
  // A reminder that went out early must go again on its day, so its key is set free.
  `UPDATE notices SET superseded = true, key = key || ' early ' || notices.number FROM messages m
   WHERE m.id = message_id AND perishable AND m.created_at > greatest($1::timestamptz, $2)`,
  'UPDATE messages SET created_at = $1, next_attempt_at = $1 WHERE created_at > $2',
  `UPDATE messages SET next_attempt_at = $1 WHERE state = 'pending' AND next_attempt_at > $2::timestamptz + interval '2 days'`,
  `UPDATE subscriptions SET next_daily_at = $1, resume_at = NULL, failure_told_at = NULL
   WHERE next_daily_at > $2::timestamptz + interval '1 day'`,
  `UPDATE watches SET look_at = $1 WHERE look_at > $2::timestamptz + interval '1 day'`,
  'UPDATE ledger_heads SET checked_at = $1 WHERE checked_at > $2',
];

/**
 * Time never runs backwards for a projection or a log, so a clock that was ahead leaves them stuck there.
 * Only a rebuild undoes that, since it takes a person to say which of two times was the wrong one.
 */
export async function takeBackTheFuture(db: DataSource, now: Instant): Promise<void> {
  for (const sql of REPAIRS) await db.query(sql, [timestamp(now), timestamp(now + CLOCK_TOLERANCE_MS)]);
}

/** The latest time in the projections or the logs, if it has not come yet. */
export async function timeAhead(db: DataSource, now: Instant): Promise<Date | null> {
  const [{ at }] = await db.query<[{ at: Date | null }]>(
    `SELECT max(at) AS at FROM (SELECT recorded_at FROM streams UNION ALL SELECT assessed_at FROM projections) t (at)
     WHERE at > $1`,
    [timestamp(now + CLOCK_TOLERANCE_MS)],
  );
  return at;
}
