import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Episode, Snapshot, Timeline } from '#compliance';
import { prepared, timestamp, VesselLog } from '#event-store';
import type { Instant } from '#events';
import { Calculations } from '../../calculations/calculations.js';
import { Clock } from '../../clock.js';
import { RULES_VERSION } from '../../version.js';
import { summaryOf } from '../fleet/summary.js';
import { Snapshots } from '../snapshots.js';
import { type StartingPoint, StartingPoints } from '../starting-points.js';
import { Timelines } from '../timelines.js';
import { lockVessel } from './lock-vessel.js';
import { snapshotSpans } from './snapshot-spans.js';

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

/** Writes its own rows in the pass's transaction. It may return an instant at which it wants another pass. */
export type Follower = (pass: Pass) => Promise<Instant | void>;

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
    const committed: (() => void)[] = [];
    const head = await this.db.transaction((tx) =>
      this.pass(tx, vessel, afresh, (action) => void committed.push(action)),
    );
    for (const action of committed) action();
    return head;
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
    let reviewAt = timeline.nextReviewAt ?? Infinity;
    for (const follower of this.followers) reviewAt = Math.min(reviewAt, (await follower(pass)) ?? Infinity);

    // An event may be dated up to a day ahead, and takes effect only then.
    await prepared(
      tx,
      `INSERT INTO projections (vessel, sequence, generation, rules_version, assessed_at, review_at, summary, awaits)
       VALUES ($1, $2, $3, $4, $5, least($6, (SELECT min(acts_at) FROM events WHERE vessel = $1 AND acts_at > $5)), $7, $8)
       ON CONFLICT (vessel) DO UPDATE SET (sequence, generation, rules_version, assessed_at, review_at, summary, awaits) =
         ($2, $3, $4, $5, excluded.review_at, $7, $8)`,
      [
        vessel,
        log.head,
        generation,
        RULES_VERSION,
        timestamp(now),
        timestamp(reviewAt),
        JSON.stringify(summaryOf(vessel, timeline, latest?.snapshot.at)),
        [...sheet.missing.keys()],
      ],
    );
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
