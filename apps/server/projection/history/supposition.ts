import type { EntityManager } from 'typeorm';
import { priorLogFor, type VesselLog } from '#event-store';
import { admit, entriesOf, type Entry, inShipsTime, type Instant, type NewEvent } from '#events';

/** Events that did not happen, laid over a log without storing them. */
export class Supposition {
  static readonly none = new Supposition([], []);

  /** The earliest ship's time that it changes. */
  readonly from: Instant;
  private readonly replacedIds: ReadonlySet<string>;

  private constructor(
    replaced: readonly Entry[],
    private readonly supposed: readonly Entry[],
  ) {
    this.replacedIds = new Set(replaced.map((entry) => entry.id));
    this.from = [...replaced, ...supposed].reduce(
      (earliest, entry) => Math.min(earliest, entry.type === 'vessel.registered' ? -Infinity : entry.at),
      Infinity,
    );
  }

  /** Refuses what recording would refuse, except that the future is allowed. */
  static async of(db: EntityManager, log: VesselLog, events: readonly NewEvent[]): Promise<Supposition> {
    if (events.length === 0) return Supposition.none;
    const admissions = admit(events, await priorLogFor(db, events)).filter(({ repeated }) => !repeated);
    const added = admissions.map(({ event }, index) => ({ ...event, sequence: log.head + index + 1 }));
    const corrected = await log.families(admissions.flatMap(({ root }) => root ?? []));
    return new Supposition(entriesOf(corrected), entriesOf([...corrected, ...added]));
  }

  /** The log's entries in (`after`, `until`], as they would be. */
  over(entries: Entry[], after: Instant, until: Instant): Entry[] {
    if (this.from > until) return entries;
    return [
      ...entries.filter((entry) => !this.replacedIds.has(entry.id)),
      ...this.supposed.filter((entry) => entry.at > after && entry.at <= until),
    ].sort(inShipsTime);
  }
}
