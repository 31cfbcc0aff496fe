import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { MomentQuery } from '#api';
import { type Calculator, type Report, reportOf, type Timeline } from '#compliance';
import { prepared, timestamp, type VesselLog } from '#event-store';
import type { EntryType, Instant, NewEvent } from '#events';
import type { Caller } from '../../access/index.js';
import { openLog } from '../../log/open-log.js';
import { Clock } from '../../platform/clock.js';
import { Calculations } from '../calculations/calculations.js';
import type { PastEpisode } from './past.js';
import { StartingPoints } from './starting-points.js';
import { Supposition } from './supposition.js';
import { Timelines } from './timelines.js';

export interface Moment {
  /** Default: now. */
  readonly at?: Instant;
  readonly knownAt?: Instant;
  /** Parsed events to suppose, as a what-if. */
  readonly supposing?: readonly NewEvent[];
  /** How long to wait for heavy work. Without it, its findings are `unknown` and `timeline.provisional` is set. */
  readonly waitMs?: number;
}

export interface Replay {
  /** Stands at the moment: read any source with `timeline.view.read`. */
  readonly timeline: Timeline;
  readonly log: VesselLog;
  readonly lastEntryAt?: Instant;
  /** The episodes that were over by the moment. */
  readonly ended: readonly PastEpisode[];
  report(): Report;
}

/** Answers for any moment from the log itself. Snapshots only shorten the way, so no answer waits for a worker. */
@Injectable()
export class VesselHistory {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly startingPoints: StartingPoints,
    private readonly timelines: Timelines,
    private readonly calculations: Calculations,
  ) {}

  /** Her entries up to a moment, for the books that list what happened. `replay` gives how she stands at it. */
  async extract(vessel: string, { at = this.clock.now(), knownAt }: MomentQuery) {
    const log = await this.log(vessel, knownAt);
    const entries = (filter: { types?: readonly EntryType[]; after?: Instant }) =>
      log.entries({ ...filter, until: at });
    return { at, entries };
  }

  /** 404 if she is unknown. */
  log(vessel: string, knownAt?: Instant): Promise<VesselLog> {
    return openLog(this.db.manager, vessel, knownAt);
  }

  /** The caller's vessels that were registered by `knownAt`, by number. */
  async vessels(
    caller: Caller,
    knownAt?: Instant,
    page?: { after: string; limit: number },
  ): Promise<string[]> {
    const rows = await prepared<{ vessel: string }>(
      this.db,
      `SELECT vessel FROM streams s WHERE vessel > $3 AND ($1::text[] IS NULL OR vessel = ANY ($1))
         AND (recorded_at <= $2 OR (SELECT recorded_at FROM events WHERE vessel = s.vessel AND sequence = 1) <= $2)
       ORDER BY vessel LIMIT $4`,
      [caller.vessels, timestamp(knownAt ?? Infinity), page?.after ?? '', page?.limit],
    );
    return rows.map((row) => row.vessel);
  }

  /** The one reading of a ship at a moment, behind every view. */
  async replay(
    vessel: string,
    { at = this.clock.now(), knownAt, supposing = [], waitMs = 0 }: Moment = {},
  ): Promise<Replay> {
    const log = await this.log(vessel, knownAt);
    const supposition = await Supposition.of(this.db.manager, log, supposing);
    return this.calculations.settle(
      this.calculations.worksheetFor(vessel),
      { purpose: supposing.length > 0 ? 'question' : 'finding', waitMs },
      (calculator) => this.fold(log, supposition, at, calculator),
    );
  }

  private async fold(
    log: VesselLog,
    supposition: Supposition,
    at: Instant,
    calculator: Calculator,
  ): Promise<Replay> {
    const { vessel } = log;
    const { snapshot, ended } = await this.startFor(log, Math.min(at, supposition.from - 1));

    const timeline = await this.timelines.open(log, snapshot, calculator, async () =>
      supposition
        .over(await log.registrations(), -Infinity, Infinity)
        .filter(({ type }) => type === 'vessel.registered'),
    );
    let after = timeline.now;
    for await (const { entries, until } of log.pages({ after, until: at })) {
      timeline.apply(supposition.over(entries, after, until));
      after = until;
    }
    const lastEntryAt = timeline.now > -Infinity ? timeline.now : undefined;
    const episodes = [...ended, ...timeline.advanceTo(at).takeEndedEpisodes()];
    return {
      timeline,
      log,
      lastEntryAt,
      ended: episodes,
      report: () => reportOf(vessel, timeline, episodes),
    };
  }

  private async startFor(log: VesselLog, notAfter: Instant) {
    const [bearings] = await this.startingPoints.find(this.db.manager, [log], { notAfter, withEnded: true });
    const { head, checkpoint, start, ended = [] } = bearings ?? {};
    // A process that projects nothing would otherwise read her from Postgres for every question.
    const isLatest = head === log.head && checkpoint && notAfter >= checkpoint.lastEntryAt;
    if (start && isLatest) this.startingPoints.remember(log.vessel, start);
    return { snapshot: start?.snapshot, ended };
  }
}
