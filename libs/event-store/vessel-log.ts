import type { EntityManager } from 'typeorm';
import { entriesOf, type Entry, type EntryType, type Instant, type RecordedEvent } from '#events';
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

/** Every entry later than the page before and not later than `until`, in ship's time. */
export interface EntryPage {
  readonly entries: Entry[];
  readonly until: Instant;
  readonly last: boolean;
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
    const [last] = await prepared<{ sequence: number }>(
      db,
      'SELECT sequence FROM events WHERE vessel = $1 AND recorded_at <= $2 ORDER BY sequence DESC LIMIT 1',
      [vessel, timestamp(knownAt)],
    );
    return last && new VesselLog(db, vessel, last.sequence);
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

  /** The first of `pages`. */
  async page({ after = -Infinity, until = Infinity, types }: EntryFilter): Promise<EntryPage> {
    // An amendment that moves its entry into the window stands in it too, and so leads us to that entry.
    const rows = await prepared<{ body: string; corrected: boolean }>(
      this.db,
      `SELECT body, root IS NOT NULL OR EXISTS (
         SELECT FROM events c WHERE c.vessel = e.vessel AND c.root = e.id OFFSET 0) AS corrected
       FROM events e
       WHERE vessel = $1 AND acts_at > $2 AND acts_at <= $3 AND sequence + 0 <= $4
         AND ($5::text[] IS NULL OR type = ANY ($5) OR root IS NOT NULL)
       ORDER BY acts_at FETCH FIRST ${PAGE_ROWS} ROWS WITH TIES`,
      [this.vessel, timestamp(after), timestamp(until), this.head, types ?? null],
    );
    const events = rows.map((row) => JSON.parse(row.body) as RecordedEvent);
    const final = events.at(-1);
    const last = rows.length < PAGE_ROWS || !final;
    const end = last ? until : await this.actsAt(final.sequence);

    const corrected = events.filter((_, index) => rows[index]?.corrected);
    const plain = corrected.length > 0 ? events.filter((_, index) => !rows[index]?.corrected) : events;
    const entries = entriesOf([
      ...plain,
      ...(await this.families(corrected.map((event) => event.id))),
    ]).filter((entry) => entry.at > after && entry.at <= end && (types?.includes(entry.type) ?? true));
    return { entries, until: end, last };
  }

  private async actsAt(sequence: number): Promise<Instant> {
    const sql = 'SELECT acts_at FROM events WHERE vessel = $1 AND sequence = $2';
    const [row] = await prepared<{ acts_at: Date }>(this.db, sql, [this.vessel, sequence]);
    return Number(row?.acts_at);
  }
}
