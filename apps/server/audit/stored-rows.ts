import type { EntityManager } from 'typeorm';
import { prepared, type StoredEvent } from '#event-store';
import { isCorrection, MAX_CORRECTION_DEPTH, type RecordedEvent } from '#events';
import { LedgerFault } from '#ledger';

type Row = StoredEvent & {
  id: string;
  type: string;
  root: string | null;
  acts_at: number | null;
  recorded_at: number;
};

/**
 * The hashes cover only an event's text, yet events are found by the columns beside it. One that is changed hides an
 * event as well as deleting it would, so each is worked out again from the text.
 */
export class StoredRows {
  constructor(
    private readonly db: EntityManager,
    private readonly vessel: string,
  ) {}

  between(after: number, last: number): Promise<Row[]> {
    return prepared<Row>(
      this.db,
      `SELECT sequence, body, leaf_hash AS "leafHash", id, type, root,
         (extract(epoch FROM acts_at) * 1000)::float8 AS acts_at,
         (extract(epoch FROM recorded_at) * 1000)::float8 AS recorded_at
       FROM events WHERE vessel = $1 AND sequence > $2 AND sequence <= $3 ORDER BY sequence`,
      [this.vessel, after, last],
    );
  }

  async checkColumns(row: Row): Promise<void> {
    const event = eventIn(row);
    const { vessel, sequence, id, type, recordedAt } = event;
    const place = isCorrection(event)
      ? await this.placeOfCorrection(event)
      : { root: null, acts_at: Date.parse(event.occurredAt) };
    const derived = { vessel, sequence, id, type, recorded_at: Date.parse(recordedAt), ...place };
    for (const column of Object.keys(derived) as (keyof typeof derived)[]) {
      if ((column === 'vessel' ? this.vessel : row[column]) !== derived[column])
        throw new LedgerFault(`The column ${column} of event ${row.sequence} was changed`);
    }
  }

  /** Readers stop at the head that `streams` gives, and must find neither more nor fewer than that. */
  async checkHead(treeSize: number): Promise<void> {
    const [row] = await prepared<{ head: number; events: number }>(
      this.db,
      `SELECT coalesce((SELECT head FROM streams WHERE vessel = $1), 0) AS head, count(*)::integer AS events
       FROM events WHERE vessel = $1`,
      [this.vessel],
    );
    const { head, events } = row!;
    if (head !== events || head < treeSize)
      throw new LedgerFault(`The log has ${events} events, but its head stands at ${head}`);
  }

  async checkScans(): Promise<void> {
    const sql = `SELECT sha256 FROM attachments WHERE vessel = $1 AND encode(sha256(content), 'hex') <> sha256 LIMIT 1`;
    const [changed] = await prepared<{ sha256: string }>(this.db, sql, [this.vessel]);
    if (changed) throw new LedgerFault(`The scan ${changed.sha256} was changed`);
  }

  /** Its original entry, and the time to which it moves that, if it does. */
  private async placeOfCorrection(correction: RecordedEvent<'entry.amended' | 'entry.voided'>) {
    type Change = { data?: Change; occurredAt?: string } | undefined;
    let change = correction.data as Change;
    let { target } = correction.data;
    for (let depth = 0; depth < MAX_CORRECTION_DEPTH; depth++) {
      const sql = 'SELECT sequence, body FROM events WHERE vessel = $1 AND id = $2';
      const [row] = await prepared<Row>(this.db, sql, [this.vessel, target]);
      if (!row) break;
      const event = eventIn(row);
      if (!isCorrection(event))
        return { root: event.id, acts_at: change?.occurredAt ? Date.parse(change.occurredAt) : null };
      [change, target] = [change?.data, event.data.target];
    }
    throw new LedgerFault(`The entry that event ${correction.sequence} corrects cannot be found`);
  }
}

function eventIn({ body, sequence }: Row): RecordedEvent {
  try {
    const event = JSON.parse(body) as RecordedEvent;
    if (event.data) return event;
  } catch {
    // Reported below.
  }
  throw new LedgerFault(`Event ${sequence} was changed`);
}
