import type { DataSource } from 'typeorm';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import { HELD } from './hold.js';

const CLAIM_ENDS = `now() + interval '10 seconds'`;
const RENEW_EVERY_MS = 3000;

/** As an SQL condition on a message `m` of a subscription `s`, at the time `$1`. */
export const MAY_LEAVE = `m.state = 'pending' AND m.next_attempt_at <= $1 AND coalesce(m.claimed_until <= now(), true)
  AND coalesce(s.resume_at <= $1, true) AND NOT ${HELD}`;

/**
 * Runs `send` on a subscription's next message, which no other worker takes meanwhile. A row lock would hold a
 * connection for as long as a receiver keeps silent. A killed worker's claim runs out by itself.
 */
export async function withNextMessage(
  db: DataSource,
  subscriptionId: string,
  now: Instant,
  send: (id: string) => Promise<boolean>,
): Promise<boolean> {
  const [claimed] = await prepared<{ id: string }>(
    db,
    `UPDATE messages SET claimed_until = ${CLAIM_ENDS} WHERE id = (
       SELECT m.id FROM messages m JOIN subscriptions s ON s.id = m.subscription_id
       WHERE m.subscription_id = $2 AND ${MAY_LEAVE} ORDER BY m.number LIMIT 1 FOR NO KEY UPDATE OF m SKIP LOCKED)
     RETURNING id`,
    [timestamp(now), subscriptionId],
  );
  if (!claimed) return false;
  const claimUntil = (end: string) =>
    prepared(db, `UPDATE messages SET claimed_until = ${end} WHERE id = $1 AND claimed_until IS NOT NULL`, [
      claimed.id,
    ]).catch(() => undefined);
  const renewing = setInterval(() => void claimUntil(CLAIM_ENDS), RENEW_EVERY_MS);
  let settled = false;
  try {
    return (settled = await send(claimed.id));
  } finally {
    clearInterval(renewing);
    if (!settled) await claimUntil('NULL');
  }
}
