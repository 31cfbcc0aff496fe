import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { VesselLog } from '#event-store';
import { Clock } from '../platform/clock.js';
import { Calculations } from './calculations/calculations.js';
import { advanceCheckpoint } from './checkpoint.js';
import { Followers } from './followers.js';
import { StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { ENTRIES_APART } from './snapshot-spans.js';

/** Most events change nothing but the summary. For those one conditional UPDATE does, with no transaction and no lock. */
@Injectable()
export class QuietPass {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly startingPoints: StartingPoints,
    private readonly timelines: Timelines,
    private readonly calculations: Calculations,
    private readonly followers: Followers,
  ) {}

  /** Returns the length of the log; or nothing, having written nothing, if it takes a full pass. */
  async attempt(vessel: string): Promise<number | undefined> {
    const db = this.db.manager;
    const { head, start, gist, assessedAt } = await this.startingPoints.find(db, vessel, Infinity);
    if (!start) return undefined;
    const now = Math.max(this.clock.now(), assessedAt);
    const log = new VesselLog(db, vessel, head);
    const { entries } = await log.page({ after: start.snapshot.at, until: now });
    const unsaved = start.unsaved + entries.length;
    const snapshotIsDue = unsaved >= ENTRIES_APART.recent;
    if (snapshotIsDue) return undefined;

    const { calculator } = this.calculations.worksheetFor(vessel);
    const timeline = await this.timelines.open(log, start.snapshot, calculator);
    const snapshot = timeline.apply(entries).snapshot();
    const ended = timeline.advanceTo(now).takeEndedEpisodes();
    const gistAfter = this.followers.gistOf(timeline, ended);
    if (timeline.provisional || ended.length > 0 || gistAfter(start.snapshot.at) !== gist) return undefined;

    const { generation } = start;
    const checkpoint = { head, generation, gist: gistAfter(snapshot.at), lastEntryAt: snapshot.at };
    if (!(await advanceCheckpoint(db, vessel, timeline, checkpoint, gist))) return undefined;
    this.startingPoints.remember(vessel, { snapshot, unsaved, sequence: head, generation });
    return head;
  }
}
