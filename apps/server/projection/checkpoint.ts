import type { EntityManager } from 'typeorm';
import type { Timeline } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import { RULES_VERSION } from '../platform/version.js';
import { summaryOf } from './fleet/summary.js';

/** How far a vessel has been projected: her row in `projections`. */
export interface Checkpoint {
  readonly sequence: number;
  readonly generation: string;
  /** A hash of what the followers were last told. Empty where only a full pass can come next. */
  readonly gist: string;
  readonly lastEntryAt: Instant;
}

/** A checkpoint, with the timeline that it was taken from. */
export interface Reached extends Checkpoint {
  readonly vessel: string;
  readonly timeline: Timeline;
}

const rowOf = ({ vessel, timeline, sequence, generation, gist, lastEntryAt }: Reached) => ({
  vessel,
  sequence,
  generation,
  gist,
  last_entry_at: timestamp(lastEntryAt),
  assessed_at: timestamp(timeline.now),
  review_at: timestamp(timeline.nextReviewAt ?? Infinity),
  // As text, since Postgres would refuse to look inside JSON that holds half a surrogate pair.
  summary: JSON.stringify(summaryOf(vessel, timeline, lastEntryAt)),
});

const ROWS = `json_to_recordset($1) r (vessel text, sequence int, generation uuid, gist text, last_entry_at timestamptz,
  assessed_at timestamptz, review_at timestamptz, summary text, sequence_before int)`;

/** An event may be dated up to a day ahead, and takes effect only then. */
const REVIEW_AT =
  'least(r.review_at, (SELECT min(acts_at) FROM events WHERE vessel = r.vessel AND acts_at > r.assessed_at))';

/** `awaits` names the heavy calculations that the pass went without. */
export async function saveCheckpoint(
  tx: EntityManager,
  reached: Reached,
  awaits: readonly string[],
): Promise<void> {
  await prepared(
    tx,
    `INSERT INTO projections
       (vessel, sequence, generation, gist, last_entry_at, assessed_at, review_at, summary, rules_version, awaits)
     SELECT vessel, sequence, generation, gist, last_entry_at, assessed_at, ${REVIEW_AT}, summary::json, $2, $3 FROM ${ROWS}
     ON CONFLICT (vessel) DO UPDATE
     SET (sequence, generation, gist, last_entry_at, assessed_at, review_at, summary, rules_version, awaits) =
       (excluded.sequence, excluded.generation, excluded.gist, excluded.last_entry_at, excluded.assessed_at,
        excluded.review_at, excluded.summary, $2, $3)`,
    [JSON.stringify([rowOf(reached)]), RULES_VERSION, awaits],
  );
}

/**
 * Moves on each checkpoint that no other pass has moved or holds, and returns those vessels.
 * It does not wait for the disk: lost in a crash, it is simply done again.
 */
export async function advanceCheckpoints(
  db: EntityManager,
  advances: readonly { from: Checkpoint; to: Reached }[],
): Promise<Set<string>> {
  if (advances.length === 0) return new Set();
  const rows = advances.map(({ from, to }) => Object.assign(rowOf(to), { sequence_before: from.sequence }));
  const moved = await prepared<{ vessel: string }>(
    db,
    `UPDATE projections p SET (sequence, last_entry_at, assessed_at, review_at, summary) =
       (r.sequence, r.last_entry_at, r.assessed_at, ${REVIEW_AT}, r.summary::json)
     FROM ${ROWS}, LATERAL (
       SELECT vessel FROM projections WHERE vessel = r.vessel AND generation = r.generation AND gist = r.gist
         AND sequence = r.sequence_before AND assessed_at <= r.assessed_at FOR UPDATE SKIP LOCKED) unmoved
     WHERE p.vessel = unmoved.vessel
     RETURNING p.vessel, set_config('synchronous_commit', 'off', true)`,
    [JSON.stringify(rows)],
  );
  return new Set(moved.map(({ vessel }) => vessel));
}
