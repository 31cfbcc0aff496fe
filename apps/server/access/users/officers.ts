import type { EntityManager } from 'typeorm';
import { prepared, type Timestamp } from '#event-store';
import type { Instant } from '#events';

/** Each name in the log that is an officer's, even one disabled or revoked, and when it last held a higher rank. */
export async function officersSince(db: EntityManager): Promise<Map<string, Instant>> {
  const rows = await prepared<{ name: string; since: Timestamp }>(
    db,
    `SELECT username AS name, coalesce(senior_until, '-infinity') AS since FROM users WHERE role = 'officer'
     UNION ALL SELECT 'token:' || name || ':' || left(id::text, 8), '-infinity' FROM tokens
     WHERE role = 'officer' AND kind = 'machine'`,
  );
  return new Map(rows.map(({ name, since }) => [name, Number(since)]));
}
