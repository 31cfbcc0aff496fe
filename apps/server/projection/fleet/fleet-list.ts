import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { MAX_PAGE, type MomentQuery, type Page, type VesselSummary } from '#api';
import { MINUTE } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Caller } from '../../access/index.js';
import { Clock } from '../../platform/clock.js';
import { pageOf } from '../../platform/http/pages.js';
import { VesselHistory } from '../history/vessel-history.js';
import { emptySummary, summaryOf } from './summary.js';

/** A summary that has been behind for longer than this can no longer vouch for the ship. */
const TRUSTED_FOR = MINUTE;

/** Summaries worked out on the spot in one request, for vessels that no worker has reached yet. */
const MAX_ON_THE_SPOT = 20;

const isPresent = ({ at, knownAt }: MomentQuery) => at === undefined && knownAt === undefined;

const worstFirst = (a: VesselSummary, b: VesselSummary) =>
  Number(a.status === null) - Number(b.status === null) ||
  b.counts.breach - a.counts.breach ||
  b.counts.due - a.counts.due ||
  Number(a.status === 'ok') - Number(b.status === 'ok') ||
  b.counts.unknown - a.counts.unknown ||
  (a.name < b.name ? -1 : Number(a.name > b.name));

/** A caller's vessels, worst first. */
@Injectable()
export class FleetList {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
  ) {}

  async of(caller: Caller, moment: MomentQuery = {}): Promise<VesselSummary[]> {
    const items = isPresent(moment)
      ? await this.projected(caller.vessels)
      : await this.replayed(await this.history.vessels(caller, moment.knownAt), moment);
    return items.sort(worstFirst);
  }

  /** By vessel number: in an order that moves, a ship that got worse between two pages would be on neither. */
  async page(
    caller: Caller,
    moment: MomentQuery,
    after = '',
    limit = MAX_PAGE,
  ): Promise<Page<VesselSummary>> {
    const left = (await this.history.vessels(caller, moment.knownAt))
      .filter((vessel) => vessel > after)
      .sort();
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
    let onTheSpot = 0;
    for (const { vessel, summary, behind_since: behindSince } of rows) {
      if (summary && !behindSince) summaries.push(summary);
      else if ((small || !summary) && onTheSpot++ < MAX_ON_THE_SPOT)
        summaries.push(await this.summarise(vessel, {}));
      else summaries.push(overdue(summary ?? emptySummary(vessel), now - Number(behindSince)));
    }
    return summaries;
  }

  private async replayed(vessels: readonly string[], moment: MomentQuery): Promise<VesselSummary[]> {
    const summaries: VesselSummary[] = [];
    for (const vessel of vessels) summaries.push(await this.summarise(vessel, moment));
    return summaries;
  }

  private async summarise(vessel: string, moment: MomentQuery): Promise<VesselSummary> {
    const { timeline, lastEntryAt } = await this.history.replay(vessel, moment);
    return summaryOf(vessel, timeline, lastEntryAt);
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
