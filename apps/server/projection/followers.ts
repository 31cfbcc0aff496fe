import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Derived, Episode, Snapshot, Timeline } from '#compliance';
import type { Instant } from '#events';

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
  /** A value that `heeds` reads and no rule does, and that is worth remembering from pass to pass. */
  readonly restsOn?: Derived<unknown>;
  follow(pass: Pass): Promise<void>;
}

@Injectable()
export class Followers {
  private readonly all: Follower[] = [];

  add(follower: Follower): void {
    this.all.push(follower);
  }

  /** The snapshot that the next pass starts from. It remembers only what has been worked out by then. */
  snapshotOf(timeline: Timeline): Snapshot {
    for (const { restsOn } of this.all) if (restsOn) timeline.tryRead(restsOn);
    return timeline.snapshot();
  }

  async tell(pass: Pass): Promise<void> {
    for (const follower of this.all) await follower.follow(pass);
  }

  /**
   * A hash of all that a pass would write about the time after an entry, but for the summary.
   * Empty where no hash can vouch for that: an episode has ended since, or heavy work is missing.
   */
  gistOf(timeline: Timeline, ended: readonly Episode[], lastEntryAt: Instant): string {
    if (timeline.provisional || ended.some(({ until }) => (until ?? Infinity) > lastEntryAt)) return '';
    return hash('sha1', JSON.stringify(this.all.map((follower) => follower.heeds(timeline))), 'base64');
  }
}
