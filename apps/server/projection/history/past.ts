import type { EntityManager } from 'typeorm';
import type { Episode } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';

export type PastEpisode = Pick<Episode, 'rule' | 'subject' | 'breaches'>;

/** A snapshot holds only what is open, so the breaches that ended before it are kept beside it. */
export async function savePastEpisodes(tx: EntityManager, vessel: string, ended: readonly Episode[]) {
  const breached = ended.filter((episode) => episode.breaches.length > 0);
  if (breached.length === 0) return;
  await prepared(tx, 'INSERT INTO past_episodes SELECT $1, * FROM unnest($2::timestamptz[], $3::json[])', [
    vessel,
    breached.map(({ until }) => timestamp(until ?? Infinity)),
    breached.map(({ rule, subject, breaches }) => JSON.stringify({ rule, subject, breaches })),
  ]);
}

/** Drops the snapshots that late events have outdated, and the episodes that a pass will find again. */
export async function forgetOutdated(
  tx: EntityManager,
  vessel: string,
  staleFrom: Instant,
  passFrom: Instant,
) {
  await prepared(
    tx,
    `WITH snapshots AS (DELETE FROM snapshots WHERE vessel = $1 AND at >= $2),
       parts AS (DELETE FROM snapshot_parts WHERE vessel = $1 AND $2 = '-infinity'::timestamptz)
     DELETE FROM past_episodes WHERE vessel = $1 AND until > $3`,
    [vessel, timestamp(staleFrom), timestamp(passFrom)],
  );
}
