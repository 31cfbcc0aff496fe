import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { timestamp } from '#event-store';
import { fields } from '#events';
import type { Caller } from '../access/index.js';
import { momentQuery, type Page, pageOf, pageQuery } from '../platform/http/schemas.js';
import { Alert, alertStates, openStates } from './alert.entity.js';
import { alertStatus, type AlertView, viewOf } from './alert.view.js';

const stateFilters = {
  open: `alert.state IN (${openStates.map((state) => `'${state}'`).join(', ')})`,
  // A breach that was over before we heard of it still has to be seen by somebody.
  unseen: `alert.acknowledgedAt IS NULL AND
    (alert.state IN ('raised', 'escalated') OR (alert.state = 'resolved' AND alert.status = 'breach'))`,
};

export const alertsQuery = pageQuery.extend({
  vessel: fields.vesselId.optional(),
  state: z
    .enum([...alertStates, 'open', 'unseen'])
    .optional()
    .describe('open: not resolved or withdrawn. unseen: open or a past breach, and not acknowledged'),
  status: alertStatus.optional(),
  topic: fields.name.optional(),
  rule: fields.name.optional(),
  at: momentQuery.shape.at.describe("Only those whose episode was running at this ship's time"),
  knownAt: momentQuery.shape.knownAt.describe('Only those raised by this time'),
});
export type AlertsQuery = z.infer<typeof alertsQuery>;

export class ListAlerts extends Query<Page<AlertView>> {
  constructor(
    readonly caller: Caller,
    readonly filter: AlertsQuery,
  ) {
    super();
  }
}

@QueryHandler(ListAlerts)
export class ListAlertsHandler implements IQueryHandler<ListAlerts> {
  constructor(private readonly db: DataSource) {}

  async execute({ caller: { vessels }, filter }: ListAlerts): Promise<Page<AlertView>> {
    const { cursor, limit, state, at, knownAt } = filter;
    const query = this.db
      .createQueryBuilder(Alert, 'alert')
      .orderBy('alert.number', 'DESC')
      .limit(limit + 1);
    if (vessels) query.andWhere('alert.vessel = ANY (:vessels)', { vessels });
    if (cursor !== undefined) query.andWhere('alert.number < :cursor', { cursor });
    for (const column of ['vessel', 'status', 'topic', 'rule'] as const) {
      if (filter[column] !== undefined) query.andWhere({ [column]: filter[column] });
    }
    if (state)
      query.andWhere(state === 'open' || state === 'unseen' ? `(${stateFilters[state]})` : { state });
    if (at !== undefined) {
      query.andWhere(`alert.since <= :at AND coalesce(alert.until, 'infinity') > :at`, { at: timestamp(at) });
    }
    if (knownAt !== undefined) query.andWhere('alert.raisedAt <= :knownAt', { knownAt: timestamp(knownAt) });
    return pageOf(await query.getMany(), limit, (alert) => alert.number, viewOf);
  }
}
