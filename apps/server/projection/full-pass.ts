import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Snapshot, Timeline } from '#compliance';
import { VesselLog } from '#event-store';
import type { Instant } from '#events';
import { Clock } from '../platform/clock.js';
import { Calculations } from './calculations/calculations.js';
import { saveCheckpoint } from './checkpoint.js';
import { Followers, type Pass } from './followers.js';
import { forgetOutdated, savePastEpisodes } from './history/past.js';
import { Snapshots } from './history/snapshots.js';
import { type StartingPoint, StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { lockVessel } from './lock-vessel.js';
import { snapshotSpans } from './snapshot-spans.js';

/** Writes a vessel's snapshots, episodes, alerts and checkpoint, under her lock and in one transaction. */
@Injectable()
export class FullPass {
  constructor(
    private readonly clock: Clock,
    private readonly startingPoints: StartingPoints,
    private readonly timelines: Timelines,
    private readonly calculations: Calculations,
    private readonly followers: Followers,
    private readonly snapshots: Snapshots,
  ) {}

  /** Returns the length of the log. */
  async run(
    { tx, vessel, afterCommit }: Pick<Pass, 'tx' | 'vessel' | 'afterCommit'>,
    afresh: boolean,
  ): Promise<number> {
    await lockVessel(tx, vessel);
    const [bearings] = await this.startingPoints.find(tx, [{ vessel }]);
    if (!bearings?.head) return 0;
    const { head, assessedAt } = bearings;
    const kept = !afresh && bearings.checkpoint ? bearings : undefined;
    const generation = kept?.checkpoint?.generation ?? randomUUID();
    const from = kept?.start?.snapshot.at ?? -Infinity;
    // A worker whose clock lags must not take back what another has seen happen.
    const now = Math.max(this.clock.now(), assessedAt);
    await forgetOutdated(tx, vessel, kept?.staleFrom ?? -Infinity, from);

    const { timeline, latest, sheet } = await this.replay(
      tx,
      new VesselLog(tx, vessel, head),
      now,
      kept?.start,
    );
    // With no snapshot past a missing result, the pass that follows its arrival starts from before it.
    if (timeline.provisional) afterCommit(await this.calculations.order(tx, sheet, 'finding'));
    else if (latest)
      afterCommit(() => this.startingPoints.remember(vessel, { ...latest, sequence: head, generation }));

    const ended = timeline.advanceTo(now).takeEndedEpisodes();
    const episodes = [...ended, ...timeline.openEpisodes];
    await savePastEpisodes(tx, vessel, ended);
    await this.followers.tell({ tx, vessel, timeline, from, episodes, afterCommit });

    const lastEntryAt = latest?.snapshot.at ?? -Infinity;
    const gist = this.followers.gistOf(timeline, ended, lastEntryAt);
    const awaits = [...sheet.missing.keys()];
    await saveCheckpoint(tx, { vessel, timeline, sequence: head, generation, gist, lastEntryAt }, awaits);
    return head;
  }

  /** Folds again for as long as that turns up heavy work whose results are already stored. */
  private async replay(tx: EntityManager, log: VesselLog, now: Instant, start?: StartingPoint) {
    const sheet = this.calculations.worksheetFor(log.vessel);
    if (!start) await this.calculations.recall(tx, sheet);
    for (;;) {
      const timeline = await this.timelines.open(log, start?.snapshot, sheet.calculator);
      const latest = await this.fold(tx, log, timeline, now, start?.unsaved ?? 0);
      if (!(await this.calculations.collect(tx, sheet))) return { timeline, latest, sheet };
    }
  }

  /** Applies the entries up to now, saving snapshots on the way. Returns the one after the last entry. */
  private async fold(tx: EntityManager, log: VesselLog, timeline: Timeline, now: Instant, unsaved: number) {
    for await (const page of log.pages({ after: timeline.now, until: now })) {
      const snapshots: Snapshot[] = [];
      for (const { entries, endsInSnapshot } of snapshotSpans(page, unsaved)) {
        timeline.apply(entries);
        unsaved = endsInSnapshot ? 0 : unsaved + entries.length;
        if (endsInSnapshot && !timeline.provisional) snapshots.push(timeline.snapshot());
      }
      await this.snapshots.save(tx, log.vessel, log.head, snapshots);
    }
    return timeline.now > -Infinity ? { snapshot: this.followers.snapshotOf(timeline), unsaved } : undefined;
  }
}
