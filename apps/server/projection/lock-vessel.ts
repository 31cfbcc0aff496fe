import type { EntityManager } from 'typeorm';
import { prepared } from '#event-store';

/** One writer at a time for what is derived from a vessel's log, until the transaction ends. Appends never take it. */
export async function lockVessel(tx: EntityManager, vessel: string): Promise<void> {
  await prepared(tx, `SELECT pg_advisory_xact_lock(hashtextextended('projection ' || $1, 0))`, [vessel]);
}
