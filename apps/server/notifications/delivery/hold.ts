import type { DataSource, EntityManager } from 'typeorm';
import { prepared } from '#event-store';

/** While it stands, messages are made and wait, and none leaves or uses up an attempt. */
export interface Hold {
  readonly since: Date;
  readonly reason: string;
}

type Db = DataSource | EntityManager;

/** As an SQL condition. */
export const HELD = 'EXISTS (SELECT FROM delivery_hold)';

/** Call it in the transaction that makes the hold needful. It needs no running server. */
export async function holdDeliveries(db: Db, { since, reason }: Hold): Promise<void> {
  await prepared(
    db,
    'INSERT INTO delivery_hold (since, reason) VALUES ($1, $2) ON CONFLICT (held) DO UPDATE SET reason = $2',
    [since.toISOString(), reason],
  );
}

/** Gives the hold that it ended, if there was one. */
export async function releaseDeliveries(db: Db): Promise<Hold | undefined> {
  return (await prepared<Hold>(db, 'DELETE FROM delivery_hold RETURNING since, reason'))[0];
}

export async function currentHold(db: Db): Promise<Hold | undefined> {
  return (await prepared<Hold>(db, 'SELECT since, reason FROM delivery_hold'))[0];
}
