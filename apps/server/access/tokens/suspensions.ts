import { DataSource, type EntityManager } from 'typeorm';
import type { SuspensionView } from '#api';
import { prepared } from '#event-store';
import { onePage } from '../../platform/http/pages.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { AccessLog } from '../log/access-log.js';

/** Every secret that lets its bearer in. */
const SECRETS = `(
  SELECT id, kind, name, created_by AS "createdBy" FROM tokens WHERE kind <> 'session' AND revoked_at IS NULL
  UNION ALL SELECT id, 'calendar-feed', name, created_by FROM calendar_feeds) secrets`;

/**
 * A backup cannot know what was revoked after it, so nothing in it lets anybody in until an administrator says so.
 * What a token owns, such as a webhook, is not suspended with it. Gives how many there are.
 */
export async function suspendSecrets(tx: EntityManager): Promise<number> {
  await tx.query(`INSERT INTO suspensions SELECT id FROM ${SECRETS} ON CONFLICT DO NOTHING`);
  return (await suspensionsIn(tx)).filter(({ kind }) => kind !== 'setting').length;
}

const suspensionsIn = (db: EntityManager) =>
  prepared<SuspensionView>(db, `SELECT * FROM ${SECRETS} JOIN suspensions USING (id) ORDER BY kind, name`);

@Handles('listSuspensions')
export class ListSuspensions {
  constructor(private readonly db: DataSource) {}

  async execute() {
    return onePage(await suspensionsIn(this.db.manager));
  }
}

@Handles('reinstate')
export class Reinstate {
  constructor(
    private readonly db: DataSource,
    private readonly log: AccessLog,
  ) {}

  async execute({ body: { ids }, caller, request }: Asked<'reinstate'>) {
    const reinstated = await prepared<SuspensionView>(
      this.db,
      `DELETE FROM suspensions s USING ${SECRETS} WHERE s.id = secrets.id AND s.id = ANY ($1) RETURNING secrets.*`,
      [ids],
    );
    for (const { kind, name, id } of reinstated)
      await this.log.note(
        'granted',
        caller.name,
        `${kind} ${name} (${id}): reinstated after a restore`,
        request.ip,
      );
    return { reinstated: reinstated.length };
  }
}
