import type { EntityManager } from 'typeorm';
import type { CorrectionView } from '#api';
import { prepared } from '#event-store';
import type { RecordedEvent } from '#events';
import { endOf, periodsOf } from './periods.js';
import type { AlertRow, AlertUpdate } from './reconcile.js';

/** An import can bring hundreds at once; the log has the rest. */
const MOST_NAMED = 10;

/** A correction may be recorded while the pass that raises an alert is still under way. */
const PASS_MS = 60_000;

/** What became of the breach that people were told of. One that `ended` may simply have been put right. */
function fateOf(before: AlertRow, after: AlertRow): 'taken back' | 'ended' | undefined {
  if (before.status !== 'breach') return undefined;
  const left = after.state === 'withdrawn' ? [] : periodsOf(after);
  const told = periodsOf(before);
  const stands = ({ since, until }: (typeof told)[number]) =>
    left.some((period) => period.since <= since && endOf(period) >= (until ?? since));
  if (!told.every(stands)) return 'taken back';
  return told.at(-1)?.until === null && left.at(-1)?.until !== null ? 'ended' : undefined;
}

/** Adds to each update that takes away a breach, or part of one, the corrections that did it. */
export async function withCorrections(
  tx: EntityManager,
  vessel: string,
  alerts: readonly AlertRow[],
  updates: readonly AlertUpdate[],
  now: Date,
): Promise<AlertUpdate[]> {
  const byId = new Map(alerts.map((alert) => [alert.id, alert]));
  let made: CorrectionView[] | undefined;
  const told: AlertUpdate[] = [];
  for (const update of updates) {
    const { alert, changes } = update;
    const before = byId.get(alert.id);
    const fate = before && fateOf(before, alert);
    const since = fate ? (made ??= await correctionsInPass(tx, vessel)) : [];
    // After a restore the whole log is new to the projector, and to nobody else.
    const news = since.filter(({ at }) => Date.parse(at) >= Number(before?.raisedAt) - PASS_MS);
    const evidence = new Set([...(before?.finding.evidence ?? []), ...alert.finding.evidence]);
    const cited = news.filter(({ entry }) => evidence.has(entry.id));
    // Her tonnage or her departure is seldom cited, yet amending it can remove a breach.
    const corrections = (cited.length > 0 || fate === 'ended' ? cited : news).slice(-MOST_NAMED);
    if (corrections.length === 0) told.push(update);
    else if (changes.length > 0) told.push({ ...update, corrections });
    else told.push({ alert: { ...alert, changedAt: now }, changes: ['corrected'], corrections });
  }
  return told;
}

/** Those that the vessel's checkpoint has not yet reached. */
async function correctionsInPass(tx: EntityManager, vessel: string): Promise<CorrectionView[]> {
  const rows = await prepared<{ correction: string; original: string }>(
    tx,
    `SELECT c.body AS correction, e.body AS original
     FROM events c JOIN events e ON e.vessel = c.vessel AND e.id = c.root
     WHERE c.vessel = $1 AND c.root IS NOT NULL AND e.type NOT IN ('entry.verified', 'attachment.added')
       AND c.sequence > coalesce((SELECT sequence FROM projections WHERE vessel = $1), 0)
     ORDER BY c.sequence`,
    [vessel],
  );
  return rows.map((row) => {
    const made = JSON.parse(row.correction) as RecordedEvent<'entry.amended' | 'entry.voided'>;
    const { id, type, occurredAt, recordedBy } = JSON.parse(row.original) as RecordedEvent;
    return {
      id: made.id,
      type: made.type,
      by: made.recordedBy,
      at: made.recordedAt,
      reason: made.data.reason,
      ofCorrection: made.data.target !== id,
      entry: { id, type, occurredAt, recordedBy },
    };
  });
}

/** For the alert's history. */
export const signatureOf = (corrections: readonly CorrectionView[]) => ({
  actor: [...new Set(corrections.map(({ by }) => by))].join(', '),
  note: [...new Set(corrections.map(({ reason }) => reason))].join('; '),
});
