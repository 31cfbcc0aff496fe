import { createHash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Episode, Snapshot, Timeline } from '#compliance';
import { prepared, timestamp, VesselLog } from '#event-store';
import type { Instant } from '#events';
import { Calculations } from './calculations/calculations.js';
import { Clock } from '../platform/clock.js';
import { Snapshots } from './history/snapshots.js';
import { type StartingPoint, StartingPoints } from './history/starting-points.js';
import { Timelines } from './history/timelines.js';
import { advanceCheckpoint, saveCheckpoint } from './checkpoint.js';
import { lockVessel } from './lock-vessel.js';
import { ENTRIES_APART, snapshotSpans } from './snapshot-spans.js';

/** What one run of the projector found. */
export interface Pass {
  /** The transaction that holds the vessel's checkpoint. */
  readonly tx: EntityManager;
  readonly vessel: string;
  /** Stands at now. */
  readonly timeline: Timeline;
  /** Nothing up to and including this instant has changed since the last pass. */
  readonly from: Instant;
  /** Every episode that is open, or ended after `from`. */
  readonly episodes: readonly Episode[];
  readonly afterCommit: (action: () => void) => void;
}

/** Keeps rows of its own in step with a vessel's findings. */
export interface Follower {
  /** What its rows depend on besides the episodes that end. While none of that changes, it is not called. */
  heeds(timeline: Timeline): unknown;
  follow(pass: Pass): Promise<void>;
}

/** Brings one vessel's projection up to her log and up to now. Running it twice, or in two places, does no harm. */
@Injectable()
export class Projector {
  private readonly followers: Follower[] = [];

  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly startingPoints: StartingPoints,
    private readonly snapshots: Snapshots,
    private readonly timelines: Timelines,
    private readonly calculations: Calculations,
  ) {}

  follow(follower: Follower): void {
    this.followers.push(follower);
  }

  /**
   * `afresh` forgets the projection and makes it from the first event. Readers see the old one until the new
   * one commits. Returns the length of the log.
   */
  async project(vessel: string, { afresh = false } = {}): Promise<number> {
    const quietly = afresh ? undefined : await this.passQuietly(vessel);
    if (quietly) return quietly;
    const committed: (() => void)[] = [];
    const head = await this.db.transaction((tx) =>
      this.pass(tx, vessel, afresh, (action) => void committed.push(action)),
    );
    for (const action of committed) action();
    return head;
  }

  /**
   * Most events change nothing but the summary. For those one conditional UPDATE does, with no transaction and
   * no lock. Returns nothing, having written nothing, if there is more to do.
   */
  private async passQuietly(vessel: string): Promise<number | undefined> {
    const { head, start, gist, assessedAt } = await this.startingPoints.find(
      this.db.manager,
      vessel,
      Infinity,
    );
    if (!start) return undefined;
    const now = Math.max(this.clock.now(), assessedAt);
    const log = new VesselLog(this.db.manager, vessel, head);
    const { entries } = await log.page({ after: start.snapshot.at, until: now });
    const unsaved = start.unsaved + entries.length;
    if (unsaved >= ENTRIES_APART.recent) return undefined;

    const { calculator } = this.calculations.worksheetFor(vessel);
    const timeline = await this.timelines.open(vessel, start.snapshot, calculator, () => log.registrations());
    const snapshot = timeline.apply(entries).snapshot();
    const ended = timeline.advanceTo(now).takeEndedEpisodes();
    const gistAfter = this.gistOf(timeline, ended);
    if (timeline.provisional || ended.length > 0 || gistAfter(start.snapshot.at) !== gist) return undefined;

    const standing = {
      head,
      generation: start.generation,
      gist: gistAfter(snapshot.at),
      lastEntryAt: snapshot.at,
    };
    if (!(await advanceCheckpoint(this.db.manager, vessel, timeline, standing, gist))) return undefined;
    this.startingPoints.remember(vessel, { snapshot, unsaved, sequence: head, generation: start.generation });
    return head;
  }

  /** A hash of all that a pass writes, but for the summary, about the time after an instant. */
  private gistOf(timeline: Timeline, ended: readonly Episode[]): (after: Instant) => string {
    const heeded = JSON.stringify(this.followers.map((follower) => follower.heeds(timeline)));
    return (after) => {
      const endedSince = ended.filter(({ until }) => (until ?? Infinity) > after).length;
      return createHash('sha1').update(`${after} ${endedSince} ${heeded}`).digest('base64');
    };
  }

  private async pass(tx: EntityManager, vessel: string, afresh: boolean, afterCommit: Pass['afterCommit']) {
    await lockVessel(tx, vessel);
    const standing = await this.startingPoints.find(tx, vessel, Infinity);
    if (standing.head === 0) return 0;
    const kept = afresh ? undefined : standing.generation;
    const start = kept ? standing.start : undefined;
    const generation = kept ?? randomUUID();
    const from = start?.snapshot.at ?? -Infinity;
    // A worker whose clock lags must not take back what another has seen happen.
    const now = Math.max(this.clock.now(), standing.assessedAt);

    await prepared(
      tx,
      `WITH snapshots AS (DELETE FROM snapshots WHERE vessel = $1 AND at >= $2),
         parts AS (DELETE FROM snapshot_parts WHERE vessel = $1 AND $2 = '-infinity'::timestamptz)
       DELETE FROM past_episodes WHERE vessel = $1 AND until > $3`,
      [vessel, timestamp(kept ? standing.staleFrom : -Infinity), timestamp(from)],
    );
    const log = new VesselLog(tx, vessel, standing.head);
    const sheet = this.calculations.worksheetFor(vessel);
    if (!start) await this.calculations.recall(tx, sheet);
    let timeline: Timeline;
    let latest: Awaited<ReturnType<Projector['fold']>>;
    do {
      timeline = await this.timelines.open(vessel, start?.snapshot, sheet.calculator, () =>
        log.registrations(),
      );
      latest = await this.fold(tx, log, timeline, now, start);
    } while (await this.calculations.collect(tx, sheet));
    // With no snapshot past a missing result, the pass that follows its arrival starts from before it.
    if (timeline.provisional) afterCommit(await this.calculations.order(tx, sheet, 'finding'));
    else if (latest)
      afterCommit(() => this.startingPoints.remember(vessel, { ...latest, sequence: log.head, generation }));

    const ended = timeline.advanceTo(now).takeEndedEpisodes();
    await this.savePastEpisodes(tx, vessel, ended);
    const pass = { tx, vessel, timeline, from, episodes: [...ended, ...timeline.openEpisodes], afterCommit };
    for (const follower of this.followers) await follower.follow(pass);

    const lastEntryAt = latest?.snapshot.at;
    const gist = timeline.provisional ? '' : this.gistOf(timeline, ended)(lastEntryAt ?? -Infinity);
    await saveCheckpoint(tx, vessel, timeline, { head: log.head, generation, gist, lastEntryAt }, [
      ...sheet.missing.keys(),
    ]);
    return log.head;
  }

  /** Applies the entries up to now, saving snapshots on the way. Returns the one after the last entry. */
  private async fold(
    tx: EntityManager,
    log: VesselLog,
    timeline: Timeline,
    now: Instant,
    start?: StartingPoint,
  ) {
    let unsaved = start?.unsaved ?? 0;
    for await (const page of log.pages({ after: timeline.now, until: now })) {
      const snapshots: Snapshot[] = [];
      for (const { entries, endsInSnapshot } of snapshotSpans(page, unsaved)) {
        timeline.apply(entries);
        unsaved = endsInSnapshot ? 0 : unsaved + entries.length;
        if (endsInSnapshot && !timeline.provisional) snapshots.push(timeline.snapshot());
      }
      await this.snapshots.save(tx, log.vessel, log.head, snapshots);
    }
    return timeline.now > -Infinity ? { snapshot: timeline.snapshot(), unsaved } : undefined;
  }

  private async savePastEpisodes(
    tx: EntityManager,
    vessel: string,
    ended: readonly Episode[],
  ): Promise<void> {
    const breached = ended.filter((episode) => episode.breaches.length > 0);
    if (breached.length === 0) return;
    await prepared(tx, 'INSERT INTO past_episodes SELECT $1, * FROM unnest($2::timestamptz[], $3::json[])', [
      vessel,
      breached.map(({ until }) => timestamp(until ?? Infinity)),
      breached.map(({ rule, subject, breaches }) => JSON.stringify({ rule, subject, breaches })),
    ]);
  }
}
