import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type EntryPage, firstPages } from '#event-store';
import type { Instant } from '#events';
import { Clock } from '../platform/clock.js';
import { Calculations } from './calculations/calculations.js';
import { advanceCheckpoints, type Checkpoint, type Reached } from './checkpoint.js';
import { Followers } from './followers.js';
import { type StartingPoint, StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { ENTRIES_APART } from './snapshot-spans.js';

/** A vessel whose news all comes after what has been projected. */
interface Candidate {
  readonly vessel: string;
  readonly head: number;
  readonly checkpoint: Checkpoint;
  readonly start: StartingPoint;
  readonly after: Instant;
  readonly until: Instant;
}

/**
 * Most events change nothing but the summary. For those no transaction and no lock is needed, and three statements
 * serve any number of vessels: one for their checkpoints, one for their entries and one conditional UPDATE.
 */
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

  /** Returns the vessels that are now up to date. For the others it has written nothing: they take a full pass. */
  async run(vessels: readonly string[]): Promise<Set<string>> {
    const db = this.db.manager;
    const done = new Set<string>();
    const candidates: Candidate[] = [];
    const logs = vessels.map((vessel) => ({ vessel }));
    for (const bearings of await this.startingPoints.find(db, logs)) {
      const { vessel, head, checkpoint, start, staleFrom, assessedAt } = bearings;
      if (!checkpoint?.gist) continue;
      const now = Math.max(this.clock.now(), assessedAt);
      if (checkpoint.sequence === head && checkpoint.reviewAt > now) done.add(vessel);
      else if (start && staleFrom > checkpoint.lastEntryAt)
        candidates.push({ vessel, head, checkpoint, start, after: start.snapshot.at, until: now });
    }

    const pages = await firstPages(db, candidates, ENTRIES_APART.recent);
    const advances = candidates.flatMap((candidate, index) => this.fold(candidate, pages[index]!) ?? []);
    const moved = await advanceCheckpoints(db, advances);
    for (const { to, start } of advances) {
      if (!moved.has(to.vessel)) continue;
      this.startingPoints.remember(to.vessel, start);
      done.add(to.vessel);
    }
    return done;
  }

  private fold({ vessel, head, checkpoint, start, until }: Candidate, { entries, last }: EntryPage) {
    const unsaved = start.unsaved + entries.length;
    const snapshotIsDue = !last || unsaved >= ENTRIES_APART.recent;
    if (snapshotIsDue) return undefined;

    const { calculator } = this.calculations.worksheetFor(vessel);
    const timeline = this.timelines.resume(vessel, start.snapshot, calculator);
    const snapshot = this.followers.snapshotOf(timeline.apply(entries));
    const ended = timeline.advanceTo(until).takeEndedEpisodes();
    const { generation, gist, lastEntryAt } = checkpoint;
    if (this.followers.gistOf(timeline, ended, lastEntryAt) !== gist) return undefined;

    const to: Reached = { vessel, timeline, sequence: head, generation, gist, lastEntryAt: snapshot.at };
    return { from: checkpoint, to, start: { snapshot, unsaved, sequence: head, generation } };
  }
}
