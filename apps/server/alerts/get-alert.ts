import { DataSource, type EntityManager } from 'typeorm';
import type { Caller } from '../access/index.js';
import { Problem } from '../platform/http/problem.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { Alert, AlertChange } from './alert.entity.js';
import { detailOf } from './alert.view.js';

/** A shared link is told who acknowledged an alert and when, but not what they wrote. */
export const shownTo = <Row extends { note: string | null }>(caller: Caller, row: Row): Row =>
  caller.isShown('notes') ? row : { ...row, note: null };

export async function findAlert(db: EntityManager, id: string, caller: Caller): Promise<Alert> {
  const alert = await db.findOneBy(Alert, { id });
  if (!alert || !caller.sees(alert.vessel)) throw Problem.notFound(`alert ${id}`, `警报 ${id}`);
  return alert;
}

@Handles('getAlert')
export class GetAlert {
  constructor(private readonly db: DataSource) {}

  async execute({ id, caller }: Pick<Asked<'getAlert'>, 'id' | 'caller'>) {
    const alert = await findAlert(this.db.manager, id, caller);
    const where = { vessel: alert.vessel, alertId: id };
    const changes = await this.db.manager.find(AlertChange, { where, order: { number: 'ASC' } });
    return detailOf(
      shownTo(caller, alert),
      changes.map((change) => (change.change === 'acknowledged' ? shownTo(caller, change) : change)),
    );
  }
}
