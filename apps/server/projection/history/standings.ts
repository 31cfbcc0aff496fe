import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { MomentQuery } from '#api';
import type { Standing } from '#compliance';
import { firstPages, VesselLog } from '#event-store';
import type { Instant } from '#events';
import { Clock } from '../../platform/clock.js';
import { Calculations } from '../calculations/calculations.js';
import { StartingPoints } from './starting-points.js';
import { Timelines } from './timelines.js';

/** Few enough that events are served between two batches, and that a batch dies young. */
const VESSELS_AT_ONCE = 20;
const FIRST_PAGE = 500;

export interface ShipStanding {
  readonly vessel: string;
  readonly standing: Standing;
  readonly log: VesselLog;
  /** `-Infinity` if she has none yet. */
  readonly lastEntryAt: Instant;
}

/** How each of many ships stands at a moment: what `VesselHistory.replay` gives, without episodes, in far fewer trips. */
@Injectable()
export class Standings {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly startingPoints: StartingPoints,
    private readonly timelines: Timelines,
    private readonly calculations: Calculations,
  ) {}

  /** In the order given. A vessel that was not registered by `knownAt` is left out. */
  async *of(
    vessels: readonly string[],
    { at = this.clock.now(), knownAt }: MomentQuery = {},
  ): AsyncGenerator<ShipStanding> {
    const batchAt = (index: number) => {
      const reading = this.read(vessels.slice(index, index + VESSELS_AT_ONCE), at, knownAt);
      reading.catch(() => undefined);
      return reading;
    };
    // The database reads the next batches while the rules work on this one.
    const ahead = [batchAt(0), batchAt(VESSELS_AT_ONCE)];
    for (let index = 0; index < vessels.length; index += VESSELS_AT_ONCE) {
      ahead.push(batchAt(index + 2 * VESSELS_AT_ONCE));
      for (const { log, snapshot, page } of await ahead.shift()!) {
        const { vessel } = log;
        const { entries } = page;
        if (!page.last)
          for await (const entry of log.entries({ after: page.until, until: at })) entries.push(entry);
        const standing = await this.calculations.settle(
          this.calculations.worksheetFor(vessel),
          { purpose: 'finding', waitMs: 0 },
          (calculator) => this.timelines.skim(log, snapshot, entries, at, calculator),
        );
        yield { vessel, standing, log, lastEntryAt: entries.at(-1)?.at ?? snapshot?.at ?? -Infinity };
      }
    }
  }

  private async read(vessels: readonly string[], at: Instant, knownAt?: Instant) {
    if (vessels.length === 0) return [];
    const db = this.db.manager;
    const logs = await VesselLog.openAll(db, vessels, knownAt);
    const bearings = await this.startingPoints.find(db, logs, { notAfter: at });
    const snapshots = new Map(bearings.map(({ vessel, start }) => [vessel, start?.snapshot]));
    const stretches = logs.map(({ vessel, head }) => {
      return { vessel, head, after: snapshots.get(vessel)?.at ?? -Infinity, until: at };
    });
    const pages = await firstPages(db, stretches, FIRST_PAGE);
    return logs.map((log, index) => ({ log, snapshot: snapshots.get(log.vessel), page: pages[index]! }));
  }
}
