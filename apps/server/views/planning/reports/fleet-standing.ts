import { Injectable } from '@nestjs/common';
import type { Instant } from '#events';
import type { Caller } from '../../../access/index.js';
import { summaryOf } from '../../../projection/fleet/summary.js';
import { Standings } from '../../../projection/history/standings.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { vesselsAsked } from '../../vessels-asked.js';
import { WorkBook } from '../work/work-book.js';
import { openViewsOf } from '../work/work.view.js';
import { type Standing, standingOf } from './standing.js';

const count = ({ troubles }: Standing, status: string) =>
  troubles.filter((each) => each.status === status).length;

const worstFirst = (a: Standing, b: Standing) =>
  count(b, 'breach') - count(a, 'breach') ||
  count(b, 'due') - count(a, 'due') ||
  count(b, 'unknown') - count(a, 'unknown') ||
  a.summary.name.localeCompare(b.summary.name);

/** Reads each ship from her log, so that a report never waits for a worker. */
@Injectable()
export class FleetStanding {
  constructor(
    private readonly history: VesselHistory,
    private readonly standings: Standings,
    private readonly book: WorkBook,
  ) {}

  /** Worst first, without those that have left the fleet. */
  async of(caller: Caller, at: Instant, only?: string): Promise<Standing[]> {
    const fleet: Standing[] = [];
    const vessels = await vesselsAsked(this.history, caller, { vessel: only });
    const works = await this.book.onEach(vessels, 'booked');
    for await (const { vessel, standing, lastEntryAt } of this.standings.of(vessels, { at })) {
      const summary = summaryOf(vessel, standing, lastEntryAt);
      if (summary.status === null) continue;
      fleet.push(standingOf(summary, standing, openViewsOf(works.get(vessel) ?? [], standing)));
    }
    return fleet.sort(worstFirst);
  }
}
