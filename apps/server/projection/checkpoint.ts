import type { EntityManager } from 'typeorm';
import type { Timeline } from '#compliance';
import { prepared, timestamp } from '#event-store';
import type { Instant } from '#events';
import { RULES_VERSION } from '../platform/version.js';
import { summaryOf } from './fleet/summary.js';

/** How far a vessel has been projected: her row in `projections`. */
interface Checkpoint {
  readonly head: number;
  readonly generation: string;
  readonly gist: string;
  readonly lastEntryAt?: Instant;
}

/** An event may be dated up to a day ahead, and takes effect only then. */
const REVIEW_AT = 'least($6, (SELECT min(acts_at) FROM events WHERE vessel = $1 AND acts_at > $5))';

const valuesOf = (
  vessel: string,
  timeline: Timeline,
  { head, generation, gist, lastEntryAt }: Checkpoint,
) => [
  vessel,
  head,
  generation,
  gist,
  timestamp(timeline.now),
  timestamp(timeline.nextReviewAt ?? Infinity),
  JSON.stringify(summaryOf(vessel, timeline, lastEntryAt)),
];

/** `awaits` names the heavy calculations that the pass went without. */
export async function saveCheckpoint(
  tx: EntityManager,
  vessel: string,
  timeline: Timeline,
  checkpoint: Checkpoint,
  awaits: readonly string[],
): Promise<void> {
  await prepared(
    tx,
    `INSERT INTO projections (vessel, sequence, generation, gist, assessed_at, review_at, summary, rules_version, awaits)
     VALUES ($1, $2, $3, $4, $5, ${REVIEW_AT}, $7, $8, $9)
     ON CONFLICT (vessel) DO UPDATE SET (sequence, generation, gist, assessed_at, review_at, summary, rules_version, awaits) =
       ($2, $3, $4, $5, excluded.review_at, $7, $8, $9)`,
    [...valuesOf(vessel, timeline, checkpoint), RULES_VERSION, awaits],
  );
}

/** Only if no other pass has come between. It does not wait for the disk: lost in a crash, it is simply done again. */
export async function advanceCheckpoint(
  db: EntityManager,
  vessel: string,
  timeline: Timeline,
  checkpoint: Checkpoint,
  gistBefore: string,
): Promise<boolean> {
  const rows = await prepared(
    db,
    `UPDATE projections SET (sequence, gist, assessed_at, review_at, summary) = ($2, $4, $5, ${REVIEW_AT}, $7)
     WHERE vessel = $1 AND generation = $3 AND gist = $8 AND sequence <= $2 AND assessed_at <= $5
     RETURNING set_config('synchronous_commit', 'off', true)`,
    [...valuesOf(vessel, timeline, checkpoint), gistBefore],
  );
  return rows.length > 0;
}
