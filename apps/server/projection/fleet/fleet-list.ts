import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { MAX_PAGE, type MomentQuery, type Page, type VesselSummary, worstShipFirst } from '#api';
import { MINUTE } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Caller } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { pageOf } from '../../platform/http/pages.js';
import { Standings } from '../history/standings.js';
import { VesselHistory } from '../history/vessel-history.js';
import { emptySummary, summaryOf } from './summary.js';

/** A summary that has been behind for longer than this can no longer vouch for the ship. */
const TRUSTED_FOR = MINUTE;

/** Summaries worked out on the spot in one request, for vessels that no worker has reached yet. */
const MAX_ON_THE_SPOT = 20;

const isPresent = ({ at, knownAt }: MomentQuery) => at === undefined && knownAt === undefined;

/** A caller's vessels, worst first. */
@Injectable()
export class FleetList {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly standings: Standings,
  ) {}

  async of(caller: Caller, moment: MomentQuery = {}): Promise<VesselSummary[]> {
    const items = isPresent(moment)
      ? await this.projected(caller.vessels)
      : await this.replayed(await this.history.vessels(caller, moment.knownAt), moment);
    return items.sort(worstShipFirst);
  }

  /** By vessel number: in an order that moves, a ship that got worse between two pages would be on neither. */
  async page(
    caller: Caller,
    moment: MomentQuery,
    after = '',
    limit = MAX_PAGE,
  ): Promise<Page<VesselSummary>> {
    const left = await this.history.vessels(caller, moment.knownAt, { after, limit: limit + 1 });
    const { items: vessels, next } = pageOf(left, limit, String, String);
    const items = await (isPresent(moment) ? this.projected(vessels) : this.replayed(vessels, moment));
    return { items: items.sort((a, b) => (a.vessel < b.vessel ? -1 : 1)), next };
  }

  private async projected(vessels: Caller['vessels']): Promise<VesselSummary[]> {
    const now = this.clock.now();
    const rows = await prepared<{ vessel: string; summary: VesselSummary | null; behind_since: Date | null }>(
      this.db,
      `SELECT vessel, summary, least(
         CASE WHEN review_at <= $2 THEN review_at END,
         CASE WHEN head > coalesce(p.sequence, 0) THEN (
           SELECT recorded_at FROM events e WHERE e.vessel = s.vessel AND e.sequence = coalesce(p.sequence, 0) + 1)
         END) AS behind_since
       FROM streams s LEFT JOIN projections p USING (vessel) WHERE $1::text[] IS NULL OR vessel = ANY ($1)`,
      [vessels, timestamp(now)],
    );
    // In a small fleet, whoever has just recorded something should see it.
    const small = rows.length <= MAX_ON_THE_SPOT;
    const summaries: VesselSummary[] = [];
    const onTheSpot: string[] = [];
    for (const { vessel, summary, behind_since: behindSince } of rows) {
      if (summary && !behindSince) summaries.push(summary);
      else if ((small || !summary) && onTheSpot.length < MAX_ON_THE_SPOT) onTheSpot.push(vessel);
      else summaries.push(overdue(summary ?? emptySummary(vessel), now - Number(behindSince)));
    }
    return summaries.concat(await this.replayed(onTheSpot, {}));
  }

  private async replayed(vessels: readonly string[], moment: MomentQuery): Promise<VesselSummary[]> {
    const summaries: VesselSummary[] = [];
    for await (const { vessel, standing, lastEntryAt } of this.standings.of(vessels, moment))
      summaries.push(summaryOf(vessel, standing, lastEntryAt));
    return summaries;
  }
}

function overdue(summary: VesselSummary, behindMs: number): VesselSummary {
  if (behindMs <= TRUSTED_FOR) return { ...summary, pending: true };
  const doubted = <Status>(status: Status) => (status === 'ok' ? 'unknown' : status);
  const topics = Object.fromEntries(
    Object.entries(summary.topics).map(([id, status]) => [id, doubted(status)]),
  );
  return { ...summary, status: doubted(summary.status), topics, pending: true };
}
