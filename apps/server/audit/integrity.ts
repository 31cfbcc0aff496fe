import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { DataSource, IsNull } from 'typeorm';
import { prepared, timestamp } from '#event-store';
import { Frontier, leafHash, LedgerFault, type Span } from '#ledger';
import { AlertBook } from '../alerts/alert-book.js';
import { Alert } from '../alerts/alert.entity.js';
import { Clock } from '../platform/clock.js';
import { lockVessel } from '../projection/lock-vessel.js';
import { Jobs } from '../platform/jobs/jobs.js';
import { StoredRows } from './stored-rows.js';
import { STORED_WIDTH, StoredTree } from './stored-tree.js';

const RULE = 'ledger.integrity';
const SWEEP_EVERY_MS = 10_000;
const PAGE_EVENTS = 500;

/** Checked within a day of `$1`, either way: a date far ahead must not put the next check off. */
const FRESH = `coalesce(checked_at > $1::timestamptz - interval '24 h' AND checked_at < $1::timestamptz + interval '24 h', false)`;

/** Grows each tree behind its log, and daily hashes the whole log again to see that the two still agree. */
@Injectable()
export class Integrity {
  constructor(
    private readonly db: DataSource,
    private readonly clock: Clock,
    private readonly alerts: AlertBook,
    jobs: Jobs,
  ) {
    jobs.define({
      name: 'ledger',
      concurrency: 1,
      sweepEveryMs: SWEEP_EVERY_MS,
      due: () => this.due(),
      run: (vessel) => this.tend(vessel),
    });
  }

  /** For after a rebuild, which trusts the columns that this checks. */
  async checkSoon(): Promise<void> {
    await this.db.query('UPDATE ledger_heads SET checked_at = NULL');
  }

  private async due(): Promise<string[]> {
    const rows = await prepared<{ vessel: string }>(
      this.db,
      `SELECT vessel FROM streams s FULL JOIN ledger_heads h USING (vessel)
       WHERE s.head > coalesce(h.size, 0) OR NOT ${FRESH} AND greatest(s.head, h.size) > 0`,
      [timestamp(this.clock.now())],
    );
    return rows.map((row) => row.vessel);
  }

  private async tend(vessel: string): Promise<void> {
    const [state] = await prepared<{ head: number; fresh: boolean }>(
      this.db,
      `SELECT coalesce(head, 0) AS head, ${FRESH} AS fresh
       FROM streams FULL JOIN ledger_heads USING (vessel) WHERE vessel = $2`,
      [timestamp(this.clock.now()), vessel],
    );
    if (!state) return;
    const tree = new StoredTree(this.db.manager, vessel);
    try {
      await tree.growTo(state.head);
      if (state.fresh) return;
      await this.compare(vessel, tree);
      await this.conclude(vessel);
    } catch (error) {
      if (!(error instanceof LedgerFault)) throw error;
      await this.conclude(vessel, error.message);
    }
  }

  private async compare(vessel: string, stored: StoredTree): Promise<void> {
    const head = await stored.head();
    const rows = new StoredRows(this.db.manager, vessel);
    const tree = new Frontier();
    while (tree.size < head.size) {
      const nodes: [Span, Buffer][] = [];
      const page = await rows.between(tree.size, Math.min(tree.size + PAGE_EVENTS, head.size));
      if (page.length === 0) throw new LedgerFault(`Event ${tree.size + 1} is missing`);
      for (const event of page) {
        if (event.sequence !== tree.size + 1) throw new LedgerFault(`Event ${tree.size + 1} is missing`);
        if (!leafHash(event.body).equals(event.leafHash))
          throw new LedgerFault(`Event ${event.sequence} was changed`);
        await rows.checkColumns(event);
        tree.add(
          event.leafHash,
          (span, hash) => span[1] - span[0] >= STORED_WIDTH && nodes.push([span, hash]),
        );
      }
      for (const [span, hash] of nodes)
        if (!hash.equals(await stored.rootOf(span)))
          throw new LedgerFault(`Events ${span[0] + 1} to ${span[1]} do not match the tree`);
    }
    if (!tree.root.equals(head.root)) throw new LedgerFault('The latest events do not match the tree');
    await rows.checkHead(head.size);
    await rows.checkScans();
  }

  /** One alert stands for as long as there is a fault. */
  private conclude(vessel: string, fault?: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockVessel(tx, vessel);
      const now = this.clock.date();
      await prepared(tx, 'UPDATE ledger_heads SET checked_at = $2 WHERE vessel = $1', [vessel, now]);
      const open = await tx.findOneBy(Alert, { vessel, rule: RULE, until: IsNull() });
      if (fault && !open)
        await this.alerts.write(tx, vessel, [{ alert: alertFor(vessel, fault, now), changes: ['raised'] }]);
      if (open && !fault)
        await this.alerts.write(tx, vessel, [
          { alert: { ...open, state: 'resolved', until: now, changedAt: now }, changes: ['resolved'] },
        ]);
    });
  }
}

const alertFor = (vessel: string, fault: string, now: Date): Omit<Alert, 'number'> => ({
  id: randomUUID(),
  vessel,
  origin: 'system',
  topic: 'ledger',
  rule: RULE,
  subject: null,
  status: 'breach',
  state: 'raised',
  since: now,
  until: null,
  breachSince: now,
  finding: {
    citation: 'RFC 6962, 2.1',
    message: `The stored log no longer matches its tree. ${fault}. Find out who has had access to the database, and restore the log from a backup.`,
    messageZh: '存储的日志与其哈希树不再一致。请查明谁访问过数据库，并从备份恢复日志。',
    values: { fault },
    evidence: [],
    actions: [],
    deadline: null,
  },
  raisedAt: now,
  changedAt: now,
  acknowledgedAt: null,
  acknowledgedBy: null,
  note: null,
});
