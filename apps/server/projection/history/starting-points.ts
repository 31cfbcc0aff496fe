import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import type { Snapshot } from '#compliance';
import { prepared, type Timestamp, timestamp } from '#event-store';
import type { Instant } from '#events';
import { RULES_VERSION } from '../../platform/version.js';
import { Snapshots } from './snapshots.js';

/** A snapshot, and what it takes to tell whether it still holds. */
export interface StartingPoint {
  readonly snapshot: Snapshot;
  /** The head of the log from which it was made. */
  readonly sequence: number;
  /** Changes with each rebuild of the vessel's projection. */
  readonly generation: string;
  /** How many entries it is ahead of the last snapshot in Postgres. */
  readonly unsaved: number;
}

/** Where a vessel's log and her projection stand. */
export interface Standing {
  readonly head: number;
  /** Missing if she has no projection, or one made by other rules. */
  readonly generation?: string;
  readonly assessedAt: Instant;
  /** The projector's hash of what its last pass wrote. */
  readonly gist: string;
  /** The earliest ship's time that events not yet projected have changed. */
  readonly staleFrom: Instant;
  readonly start?: StartingPoint;
}

const VESSELS_IN_MEMORY = 2000;

/** Finds the latest snapshot that no later event has outdated: in memory if it can, else in Postgres. */
@Injectable()
export class StartingPoints {
  private readonly recent = new LRUCache<string, StartingPoint>({ max: VESSELS_IN_MEMORY });

  constructor(private readonly snapshots: Snapshots) {}

  /** Only for what the projection has committed, since a report adds the past episodes stored with it. */
  remember(vessel: string, start: StartingPoint): void {
    this.recent.set(vessel, start);
  }

  /** For a fold up to `notAfter` of the log up to `sequence`. */
  async find(
    tx: EntityManager,
    vessel: string,
    notAfter: Instant,
    sequence = 2 ** 31 - 1,
  ): Promise<Standing> {
    const recent = this.recent.get(vessel);
    const [row] = await prepared<{
      head: number;
      gist: string | null;
      generation: string | null;
      assessed_at: Date | null;
      stale_from: Timestamp;
      recent_stale_from: Timestamp;
      stored_at: Date | null;
      stored_sequence: number;
    }>(
      tx,
      `SELECT s.head, p.gist, p.assessed_at, stale_from, stored.at AS stored_at, stored.sequence AS stored_sequence,
         CASE WHEN p.rules_version = $2 THEN p.generation END AS generation,
         CASE WHEN $3 = p.sequence THEN stale_from ELSE earliest_affected($1, coalesce($3, s.head)) END AS recent_stale_from
       FROM streams s
       LEFT JOIN projections p USING (vessel)
       CROSS JOIN earliest_affected($1, coalesce(p.sequence, s.head)) stale_from
       LEFT JOIN LATERAL (
         SELECT at, sequence FROM snapshots
         WHERE vessel = $1 AND at < stale_from AND at <= $4 AND sequence <= $5 ORDER BY at DESC LIMIT 1
       ) stored ON true
       WHERE s.vessel = $1`,
      [vessel, RULES_VERSION, recent?.sequence, timestamp(notAfter), sequence],
    );
    const standing = {
      head: row?.head ?? 0,
      gist: row?.gist ?? '',
      assessedAt: Number(row?.assessed_at ?? -Infinity),
    };
    if (!row?.generation) return { ...standing, staleFrom: -Infinity };

    const { generation } = row;
    const storedAt = Number(row.stored_at ?? -Infinity);
    const recentHolds =
      recent?.generation === generation && recent.snapshot.at < Number(row.recent_stale_from);
    let start: StartingPoint | undefined;
    if (
      recentHolds &&
      recent.sequence <= Math.min(sequence, row.head) &&
      recent.snapshot.at <= notAfter &&
      recent.snapshot.at >= storedAt
    ) {
      start = recent;
    } else if (row.stored_at) {
      const snapshot = await this.snapshots.load(tx, vessel, storedAt);
      start = { snapshot, sequence: row.stored_sequence, generation, unsaved: 0 };
      if (!recentHolds || recent.snapshot.at < storedAt) this.remember(vessel, start);
    }
    return { ...standing, generation, staleFrom: Number(row.stale_from), start };
  }
}
