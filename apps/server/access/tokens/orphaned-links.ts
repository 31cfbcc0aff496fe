import type { EntityManager } from 'typeorm';
import { holders } from '#api';
import { prepared } from '#event-store';

/** An inspector's link lasts only while its maker could make it again. Call it in the transaction that takes a right away. */
export async function revokeOrphanedLinks(tx: EntityManager, now: Date, actor: string): Promise<void> {
  await prepared(
    tx,
    `WITH revoked AS (
       UPDATE tokens link SET revoked_at = $1
       WHERE kind = 'inspector-link' AND revoked_at IS NULL AND expires_at > $1 AND NOT EXISTS (
         SELECT FROM callers maker WHERE maker.name = link.created_by AND maker.role = ANY ($2)
           AND (maker.vessels IS NULL OR maker.vessels @> link.vessels))
       RETURNING id, name, created_by)
     INSERT INTO access_log (at, action, actor, detail)
     SELECT $1, 'revoked', $3, format('inspector-link %s (%s), as %s may no longer share it', name, id, created_by)
     FROM revoked`,
    [now.toISOString(), holders.share, actor],
  );
}
