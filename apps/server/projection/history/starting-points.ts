import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import type { Snapshot } from '#compliance';
import { prepared, type Timestamp, timestamp } from '#event-store';
import type { Instant } from '#events';
import { Settings } from '../../platform/settings.js';
import { RULES_VERSION } from '../../platform/version.js';
import type { Checkpoint } from '../checkpoint.js';
import type { PastEpisode } from './past.js';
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
export interface Bearings {
  readonly vessel: string;
  readonly head: number;
  /** When she was last projected, by whatever rules. */
  readonly assessedAt: Instant;
  /** Missing if she has no projection, or one made by other rules. */
  readonly checkpoint?: Checkpoint & { readonly reviewAt: Instant };
  /** The earliest ship's time that events not yet projected have changed. */
  readonly staleFrom: Instant;
  readonly start?: StartingPoint;
  /** The episodes that ended before `start`, if asked for. */
  readonly ended: readonly PastEpisode[];
}

interface Row {
  readonly vessel: string;
  readonly head: number;
  readonly assessed_at: Date | null;
  readonly generation: string | null;
  readonly sequence: number;
  readonly gist: string;
  readonly last_entry_at: Timestamp;
  readonly review_at: Timestamp;
  readonly stale_from: Timestamp;
  readonly recent_serves: boolean | null;
  readonly stored_sequence: number;
  readonly stored_body: string | null;
  readonly ended: PastEpisode[] | null;
}

// One statement, so that the snapshot and the episodes before it are of one and the same projection.
// OFFSET 0 keeps each look-up an index probe, however many vessels the planner expects. The subquery hides $4
// from the planner, which would otherwise plan each call anew.
const BEARINGS = `
  SELECT asked.vessel, s.head, p.assessed_at, p.sequence, p.gist, p.last_entry_at, p.review_at, stale_from,
    CASE WHEN p.rules_version = $2 THEN p.generation END AS generation, recent_serves, stored.sequence AS stored_sequence,
    CASE WHEN recent_serves IS NOT TRUE AND p.rules_version = $2 THEN stored.body END AS stored_body,
    CASE WHEN (SELECT $4::boolean) THEN (
      SELECT json_agg(episode) FROM past_episodes
      WHERE vessel = asked.vessel AND until <= CASE WHEN recent_serves THEN recent_at ELSE stored.at END) END AS ended
  FROM json_to_recordset($1) asked (vessel text, head int, recent_at timestamptz, recent_sequence int, recent_generation uuid)
  CROSS JOIN LATERAL (SELECT head FROM streams WHERE vessel = asked.vessel OFFSET 0) s
  LEFT JOIN LATERAL (SELECT * FROM projections WHERE vessel = asked.vessel OFFSET 0) p ON true
  CROSS JOIN LATERAL (
    SELECT CASE WHEN p.sequence < s.head THEN earliest_affected(asked.vessel, p.sequence) ELSE 'infinity' END AS stale_from
    OFFSET 0) news
  LEFT JOIN LATERAL (
    SELECT at, sequence, body FROM snapshots
    WHERE vessel = asked.vessel AND at < stale_from AND at <= $3 AND sequence <= least(asked.head, s.head)
    ORDER BY at DESC LIMIT 1) stored ON true
  CROSS JOIN LATERAL (
    SELECT recent_generation = p.generation AND recent_sequence <= least(asked.head, s.head)
      AND recent_at BETWEEN coalesce(stored.at, '-infinity') AND $3
      AND recent_at < CASE WHEN recent_sequence = p.sequence THEN stale_from
        ELSE earliest_affected(asked.vessel, recent_sequence) END AS recent_serves
    OFFSET 0) memory`;

/** Finds the latest snapshot that no later event has outdated: in memory if it can, else in Postgres. */
@Injectable()
export class StartingPoints {
  private readonly recent: LRUCache<string, StartingPoint>;

  constructor(
    private readonly snapshots: Snapshots,
    { env }: Settings,
  ) {
    this.recent = new LRUCache({ max: env.PLIMSOLL_SHIPS_IN_MEMORY });
  }

  /** Only for what the projection has committed, since a report adds the past episodes stored with it. */
  remember(vessel: string, start: StartingPoint): void {
    this.recent.set(vessel, start);
  }

  /** For folds up to `notAfter`, of each log up to its `head` if one is given. Unknown vessels are left out. */
  async find(
    db: EntityManager,
    logs: readonly { vessel: string; head?: number }[],
    { notAfter = Infinity, withEnded = false } = {},
  ): Promise<Bearings[]> {
    const recents = new Map(logs.map(({ vessel }) => [vessel, this.recent.get(vessel)]));
    const asked = logs.map(({ vessel, head }) => {
      const { snapshot, sequence, generation } = recents.get(vessel) ?? {};
      const at = snapshot && timestamp(snapshot.at);
      return { vessel, head, recent_at: at, recent_sequence: sequence, recent_generation: generation };
    });
    const values = [JSON.stringify(asked), RULES_VERSION, timestamp(notAfter), withEnded];
    const rows = await prepared<Row>(db, BEARINGS, values);
    const bodies = new Map(rows.flatMap((row) => (row.stored_body ? [[row.vessel, row.stored_body]] : [])));
    const stored = await this.snapshots.open(db, bodies);

    return rows.map((row): Bearings => {
      const { vessel, head, generation, gist } = row;
      const assessedAt = Number(row.assessed_at ?? -Infinity);
      if (!generation) return { vessel, head, assessedAt, staleFrom: -Infinity, ended: [] };
      const snapshot = stored.get(vessel);
      const start = row.recent_serves
        ? recents.get(vessel)
        : snapshot && { snapshot, sequence: row.stored_sequence, generation, unsaved: 0 };
      const [lastEntryAt, reviewAt] = [Number(row.last_entry_at), Number(row.review_at)];
      const checkpoint = { sequence: row.sequence, generation, gist, lastEntryAt, reviewAt };
      const ended = (start && row.ended) ?? [];
      return { vessel, head, assessedAt, checkpoint, staleFrom: Number(row.stale_from), start, ended };
    });
  }
}
