import type { EntityManager } from 'typeorm';
import { entriesOf, type Entry, type EntryType, type Instant, type RecordedEvent } from '#events';
import { type EntryPage, firstPages } from './pages.js';
import { familiesOf } from './prior-log.js';
import { prepared, timestamp } from './sql.js';

export interface StoredEvent {
  readonly sequence: number;
  /** The canonical text, exactly as hashed. */
  readonly body: string;
  readonly leafHash: Buffer;
}

export interface EntryFilter {
  /** Exclusive. */
  readonly after?: Instant;
  /** Inclusive. */
  readonly until?: Instant;
  readonly types?: readonly EntryType[];
}

const PAGE_ROWS = 2000;

/** One vessel's log up to a sequence. That can never change, so reading it needs no transaction. */
export class VesselLog {
  constructor(
    private readonly db: EntityManager,
    readonly vessel: string,
    readonly head: number,
  ) {}

  /** The log as it stands, or stood at `knownAt`. Nothing if the vessel was not registered. */
  static async open(db: EntityManager, vessel: string, knownAt = Infinity): Promise<VesselLog | undefined> {
    return (await VesselLog.openAll(db, [vessel], knownAt))[0];
  }

  /** The same for many vessels, in one trip and in their order. Those not registered are left out. */
  static async openAll(db: EntityManager, vessels: readonly string[], knownAt = Infinity) {
    const rows = await prepared<{ vessel: string; sequence: number }>(
      db,
      `SELECT asked.vessel, sequence FROM json_array_elements_text($1) WITH ORDINALITY asked (vessel, place), LATERAL (
         SELECT sequence FROM events WHERE vessel = asked.vessel AND recorded_at <= $2 ORDER BY sequence DESC LIMIT 1
       ) last ORDER BY place`,
      [JSON.stringify(vessels), timestamp(knownAt)],
    );
    return rows.map(({ vessel, sequence }) => new VesselLog(db, vessel, sequence));
  }

  /** Up to `limit` events after a sequence, as stored. */
  stored(after: number, limit: number): Promise<StoredEvent[]> {
    return prepared(
      this.db,
      `SELECT sequence, body, leaf_hash AS "leafHash" FROM events
       WHERE vessel = $1 AND sequence > $2 AND sequence <= $3 ORDER BY sequence`,
      [this.vessel, after, Math.min(after + limit, this.head)],
    );
  }

  /** These events, with their original entries and every correction of those. */
  async families(ids: readonly string[]): Promise<RecordedEvent[]> {
    const events = await familiesOf(
      this.db,
      ids.map((id) => ({ vessel: this.vessel, id })),
    );
    return events.filter((event) => event.sequence <= this.head);
  }

  /** Her registrations, in ship's time. */
  async registrations(): Promise<Entry[]> {
    const rows = await prepared<{ id: string }>(
      this.db,
      `SELECT id FROM events WHERE vessel = $1 AND type = 'vessel.registered'`,
      [this.vessel],
    );
    return entriesOf(await this.families(rows.map((row) => row.id)));
  }

  /** Corrected entries in ship's time, without ever holding the whole log. One instant is never split. */
  async *pages(filter: EntryFilter = {}): AsyncGenerator<EntryPage> {
    let reading = this.page(filter);
    for (;;) {
      const page = await reading;
      if (page.last) return void (yield page);
      // The database reads the next page while the caller folds this one.
      reading = this.page({ ...filter, after: page.until });
      reading.catch(() => undefined);
      yield page;
    }
  }

  async *entries(filter?: EntryFilter): AsyncGenerator<Entry> {
    for await (const page of this.pages(filter)) yield* page.entries;
  }

  private async page({ after = -Infinity, until = Infinity, types }: EntryFilter): Promise<EntryPage> {
    const { db, vessel, head } = this;
    const [page] = await firstPages(db, [{ vessel, head, after, until }], PAGE_ROWS, types);
    return page!;
  }
}
