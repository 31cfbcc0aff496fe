import type { EntityManager } from 'typeorm';
import type { Annotation } from '#api';
import { prepared, type VesselLog } from '#event-store';
import { entriesOf, type Entry, type RecordedEvent } from '#events';

/** What has been added to a log's events: the master's verifications, and scans. */
export class Annotations {
  readonly attachments: Entry<'attachment.added'>[];
  private readonly runs: { from: number; to: number; made: RecordedEvent }[];

  private constructor(
    events: readonly RecordedEvent[],
    private readonly lastCorrections: ReadonlyMap<string, number>,
  ) {
    const entries = entriesOf(events);
    const bySequence = new Map(events.map((event) => [event.sequence, event]));
    this.attachments = entries.filter((entry) => entry.type === 'attachment.added');
    this.runs = entries
      .filter((entry) => entry.type === 'entry.verified')
      .sort((a, b) => a.sequence - b.sequence)
      .map(({ sequence, data: { fromSequence, toSequence = fromSequence } }) => ({
        from: fromSequence,
        // Nobody can verify what has not been written yet.
        to: Math.min(toSequence, sequence - 1),
        made: bySequence.get(sequence)!,
      }));
  }

  static async of(db: EntityManager, log: VesselLog): Promise<Annotations> {
    const ids = await prepared<{ id: string }>(
      db,
      `SELECT id FROM events WHERE vessel = $1 AND type IN ('entry.verified', 'attachment.added')`,
      [log.vessel],
    );
    const corrected = await prepared<{ root: string; last: number }>(
      db,
      `SELECT root, max(sequence) AS last FROM events
       WHERE vessel = $1 AND root IS NOT NULL AND sequence <= $2 GROUP BY root`,
      [log.vessel, log.head],
    );
    const events = await log.families(ids.map(({ id }) => id));
    return new Annotations(events, new Map(corrected.map(({ root, last }) => [root, last])));
  }

  isCorrected(id: string): boolean {
    return this.lastCorrections.has(id);
  }

  on({ id, sequence }: { id: string; sequence: number }): Annotation {
    const correction = this.lastCorrections.get(id) ?? 0;
    const covering = (number: number, after = 0) =>
      this.runs.find(({ from, to, made }) => from <= number && number <= to && made.sequence > after)?.made;
    const first = covering(sequence);
    const standing = first && (covering(sequence, correction) ?? covering(correction));
    return {
      sequence,
      id,
      verified: standing ? { by: standing.recordedBy, at: standing.recordedAt } : null,
      correctedSince: first !== undefined && !standing,
      attachments: this.attachments
        .filter(({ data }) => data.target === id)
        .map(({ id: entry, data: { fileName, sha256 } }) => ({ entry, name: fileName, sha256 })),
    };
  }
}
