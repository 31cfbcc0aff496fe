import type { EntityManager } from 'typeorm';
import type { RestoreView } from '#api';
import { prepared } from '#event-store';
import { readSuccession } from '#ledger';

/** Newest first. A restore always changes the key, and its record is that key's succession. */
export async function restoresIn(db: EntityManager): Promise<RestoreView[]> {
  const sql = 'SELECT succession FROM signing_keys WHERE succession IS NOT NULL ORDER BY number DESC';
  return (await prepared<{ succession: string }>(db, sql))
    .map(({ succession }) => readSuccession(succession))
    .flatMap(({ at, backupMadeAt, note }) => (backupMadeAt ? { at, backupMadeAt, note } : []));
}
