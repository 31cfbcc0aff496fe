import { DataSource } from 'typeorm';
import { openStates } from '#api';
import { timestamp } from '#event-store';
import { pageOf } from '../platform/http/pages.js';
import { type Asked, Handles } from '../platform/http/routes.js';
import { Alert } from './alert.entity.js';
import { viewOf } from './alert.view.js';
import { shownTo } from './get-alert.js';

const stateFilters = {
  open: `alert.state IN (${openStates.map((state) => `'${state}'`).join(', ')})`,
  // A breach that was over before we heard of it still has to be seen by somebody.
  unseen: `alert.acknowledgedAt IS NULL AND
    (alert.state IN ('raised', 'escalated') OR (alert.state = 'resolved' AND alert.status = 'breach'))`,
};

@Handles('listAlerts')
export class ListAlerts {
  constructor(private readonly db: DataSource) {}

  async execute({ caller, query: filter }: Asked<'listAlerts'>) {
    const { vessels } = caller;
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
    return pageOf(
      await query.getMany(),
      limit,
      (alert) => alert.number,
      (alert) => viewOf(shownTo(caller, alert)),
    );
  }
}
