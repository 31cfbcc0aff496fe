import type { EntityManager } from 'typeorm';
import type { Annotation } from '#api';
import { prepared, type VesselLog } from '#event-store';
import { entriesOf, type Entry, type RecordedEvent, rootOf } from '#events';

interface Run {
  readonly from: number;
  readonly to: number;
  /** Says who put their name to it, and when. */
  readonly made: RecordedEvent;
}

/**
 * The verifications that stand, earliest first. What a correction added to one stands under the name and time of
 * that correction.
 */
function runsIn(events: readonly RecordedEvent[]): Run[] {
  const byId = new Map(events.map((event) => [event.id, event]));
  const families = new Map<RecordedEvent, RecordedEvent[]>();
  for (const event of events.toSorted((a, b) => a.sequence - b.sequence)) {
    const root = rootOf(event, (id) => byId.get(id));
    if (root?.type === 'entry.verified') families.set(root, [...(families.get(root) ?? []), event]);
  }
  const spanIn = (family: readonly RecordedEvent[]) => {
    const [entry] = entriesOf(family) as Entry<'entry.verified'>[];
    return entry && { from: entry.data.fromSequence, to: entry.data.toSequence ?? entry.data.fromSequence };
  };
  const runs = [...families].flatMap(([root, family]) => {
    const standing = spanIn(family);
    return family.flatMap((made, index) => {
      const then = spanIn(family.slice(0, index + 1));
      if (!standing || !then) return [];
      // Nobody can verify what has not been written yet.
      const to = Math.min(then.to, standing.to, root.sequence - 1);
      // Nor does amending a verification sign again for entries that have been corrected since.
      return { from: Math.max(then.from, standing.from), to, made: { ...made, sequence: root.sequence } };
    });
  });
  return runs.sort((a, b) => a.made.sequence - b.made.sequence);
}

/** What has been added to a log's events: the master's verifications, and scans. */
export class Annotations {
  readonly attachments: Entry<'attachment.added'>[];
  private readonly runs: Run[];

  private constructor(
    events: readonly RecordedEvent[],
    private readonly lastCorrections: ReadonlyMap<string, number>,
  ) {
    const entries = entriesOf(events);
    this.attachments = entries.filter((entry) => entry.type === 'attachment.added');
    this.runs = runsIn(events);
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

  /** Whether the master's name is on this event, even if it has been corrected since. */
  isSigned(sequence: number): boolean {
    return this.runs.some(({ from, to }) => from <= sequence && sequence <= to);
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
