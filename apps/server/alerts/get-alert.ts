import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource, type EntityManager } from 'typeorm';
import type { Caller } from '../access/index.js';
import { Problem } from '../platform/http/problem.js';
import { Alert, AlertChange } from './alert.entity.js';
import { type AlertDetail, detailOf } from './alert.view.js';

export class GetAlert extends Query<AlertDetail> {
  constructor(
    readonly id: string,
    readonly caller: Caller,
  ) {
    super();
  }
}

export async function findAlert(db: EntityManager, id: string, caller: Caller): Promise<Alert> {
  const alert = await db.findOneBy(Alert, { id });
  if (!alert || !caller.sees(alert.vessel)) throw Problem.notFound(`alert ${id}`);
  return alert;
}

@QueryHandler(GetAlert)
export class GetAlertHandler implements IQueryHandler<GetAlert> {
  constructor(private readonly db: DataSource) {}

  async execute({ id, caller }: GetAlert): Promise<AlertDetail> {
    const alert = await findAlert(this.db.manager, id, caller);
    const where = { vessel: alert.vessel, alertId: id };
    return detailOf(alert, await this.db.manager.find(AlertChange, { where, order: { number: 'ASC' } }));
  }
}
