import { Injectable } from '@nestjs/common';
import type { Instant } from '#events';
import type { Caller } from '../../../access/index.js';
import { summaryOf } from '../../../projection/fleet/summary.js';
import { VesselHistory } from '../../../projection/history/vessel-history.js';
import { WorkBook } from '../work/work-book.js';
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
    private readonly book: WorkBook,
  ) {}

  /** Worst first, without those that have left the fleet. */
  async of(caller: Caller, at: Instant, only?: string): Promise<Standing[]> {
    const fleet: Standing[] = [];
    for (const vessel of only ? [only] : await this.history.vessels(caller)) {
      const { timeline, lastEntryAt } = await this.history.replay(vessel, { at });
      const summary = summaryOf(vessel, timeline, lastEntryAt);
      if (summary.status === null) continue;
      fleet.push(standingOf(summary, timeline, await this.book.openOn(vessel, timeline)));
    }
    return fleet.sort(worstFirst);
  }
}
