import { DataSource } from 'typeorm';
import {
  calculationKey,
  type Calculator,
  type CopyStart,
  DAY,
  isoOf,
  type ShipCopy,
  ShipOnBoard,
} from '#compliance';
import { prepared, type Timestamp, timestamp, type VesselLog } from '#event-store';
import type { Instant, RecordedEvent } from '#events';
import { Clock } from '../../platform/clock.js';
import { Problem } from '../../platform/http/problem.js';
import { type Asked, Handles } from '../../platform/http/routes.js';
import { RULES_VERSION } from '../../platform/version.js';
import { Calculations, LONGEST_WAIT_MS } from '../../projection/calculations/calculations.js';
import { VesselHistory } from '../../projection/history/vessel-history.js';
import { cursorOf, type Held, heldBy } from './cursor.js';

/** So that the first page of her log can be read on board, however old its entries are. */
const LAST_RECORDED = 200;

@Handles('getCopy')
export class GetCopy {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly history: VesselHistory,
    private readonly calculations: Calculations,
  ) {}

  async execute({ vessel, query: { cursor, entries } }: Asked<'getCopy'>) {
    const now = this.clock.now();
    const log = await this.history.log(vessel);
    const held = await heldBy(cursor, log);
    const stamp = { vessel, at: isoOf(now), rulesVersion: RULES_VERSION };
    // A copy that has doubled is begun afresh, so that it never grows with the log.
    if (held && log.head - held.madeAt <= entries && (await this.stillStarts(log, held))) {
      const stored = await log.stored(held.head, entries);
      const events = stored.map(({ body }) => JSON.parse(body) as RecordedEvent);
      const more = { head: log.head, start: null, events, calculations: {} };
      return { ...stamp, ...more, whole: false, cursor: await cursorOf(log, held) };
    }
    const { copy, copied } = await this.wholeCopy(log, entries, now);
    const from = copy.start?.snapshot.at ?? -Infinity;
    return { ...stamp, ...copy, whole: true, cursor: await cursorOf(copied, { from, madeAt: copy.head }) };
  }

  private async stillStarts({ vessel }: VesselLog, { head, from }: Held): Promise<boolean> {
    if (from === -Infinity) return true;
    const sql = 'SELECT earliest_affected($1, $2) AS at';
    const [affected] = await prepared<{ at: Timestamp }>(this.db, sql, [vessel, head]);
    return Number(affected?.at) > from;
  }

  private async wholeCopy(opened: VesselLog, entries: number, now: Instant) {
    const { vessel } = opened;
    const { start, log } = await this.startOf(opened, entries, now);
    const recent = await prepared<{ id: string }>(
      this.db,
      `SELECT id FROM events WHERE vessel = $1 AND acts_at > $2
       UNION SELECT id FROM events WHERE vessel = $1 AND sequence > $3`,
      [vessel, timestamp(start?.snapshot.at ?? -Infinity), log.head - Math.min(entries, LAST_RECORDED)],
    );
    const events = (await log.families(recent.map(({ id }) => id))).sort((a, b) => a.sequence - b.sequence);
    const copy: ShipCopy = { vessel, head: log.head, start, events, calculations: {} };
    return { copy: { ...copy, calculations: await this.heavyWorkFor(copy, now) }, copied: log };
  }

  /** With the log from which it was made, which may have grown meanwhile. */
  private async startOf(
    log: VesselLog,
    entries: number,
    now: Instant,
  ): Promise<{ start: CopyStart | null; log: VesselLog }> {
    const [older] = await prepared<{ acts_at: Date }>(
      this.db,
      `SELECT acts_at FROM events WHERE vessel = $1 AND acts_at IS NOT NULL
       ORDER BY acts_at DESC OFFSET $2 LIMIT 1`,
      [log.vessel, entries],
    );
    if (!older) return { start: null, log };
    const at = Math.min(Number(older.acts_at), now - DAY);
    const replay = await this.history.replay(log.vessel, { at, waitMs: LONGEST_WAIT_MS });
    if (replay.lastEntryAt === undefined) return { start: null, log };
    if (replay.timeline.provisional) {
      const en = 'Her heavy calculations are still running. Ask again shortly.';
      throw new Problem(503, { en, zh: '该船的计算尚未完成，请稍后再试。' }, { retryAfterS: 30 });
    }
    const ended = replay.ended
      .filter(({ breaches }) => breaches.length > 0)
      .map(({ rule, subject, breaches }) => ({ rule, subject, breaches }));
    return { start: { snapshot: replay.timeline.snapshot(), ended }, log: replay.log };
  }

  /** Judges her as she will be judged on board, and notes each result that this takes. */
  private heavyWorkFor(copy: ShipCopy, now: Instant): Promise<ShipCopy['calculations']> {
    const sheet = this.calculations.worksheetFor(copy.vessel);
    return this.calculations.settle(sheet, { purpose: 'finding', waitMs: 0 }, (calculator) => {
      const results: Record<string, unknown> = {};
      const noting: Calculator = (calculation, input) =>
        (results[calculationKey(calculation.name, input)] = calculator(calculation, input));
      // The engine remembers what it worked out for a snapshot that it has seen, and would not ask again.
      const start = copy.start && { ...copy.start, snapshot: { ...copy.start.snapshot } };
      new ShipOnBoard({ ...copy, start }, [], noting).at(now)?.report();
      return results;
    });
  }
}
