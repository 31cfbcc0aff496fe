import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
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
import { type Behind, growTree, growTrees } from './tree-growth.js';

const RULE = 'ledger.integrity';
const SWEEP_EVERY_MS = 10_000;
const PAGE_EVENTS = 200;
/** After each page. A check has all day, and must leave the processor to events and their alerts. */
const REST_MS = 100;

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
      name: 'ledger-growth',
      concurrency: 1,
      sweepEveryMs: SWEEP_EVERY_MS,
      due: async () => ((await this.behind(1)).length > 0 ? ['fleet'] : []),
      run: () => this.grow(),
    });
    jobs.define({
      name: 'ledger',
      concurrency: 1,
      sweepEveryMs: SWEEP_EVERY_MS,
      due: () => this.unchecked(),
      run: (vessel) => this.check(vessel),
    });
  }

  /** For after a rebuild, which trusts the columns that this checks. */
  async checkSoon(): Promise<void> {
    // In the order in which growth locks them.
    await this.db.query(`UPDATE ledger_heads SET checked_at = NULL
      WHERE vessel IN (SELECT vessel FROM ledger_heads ORDER BY vessel FOR UPDATE)`);
  }

  private behind(limit?: number): Promise<Behind[]> {
    return prepared<Behind>(
      this.db,
      `SELECT vessel, coalesce(size, 0) AS size, head FROM streams LEFT JOIN ledger_heads USING (vessel)
       WHERE head > coalesce(size, 0) ORDER BY vessel LIMIT $1`,
      [limit],
    );
  }

  private async grow(): Promise<void> {
    const faults = await growTrees(this.db.manager, await this.behind());
    for (const [vessel, { message }] of faults) await this.conclude(vessel, message);
  }

  /** No more than can be checked before the next sweep. */
  private async unchecked(): Promise<string[]> {
    const rows = await prepared<{ vessel: string }>(
      this.db,
      `SELECT vessel FROM streams s FULL JOIN ledger_heads h USING (vessel)
       WHERE NOT ${FRESH} AND greatest(s.head, h.size) > 0 ORDER BY checked_at NULLS FIRST, vessel LIMIT $2`,
      [timestamp(this.clock.now()), SWEEP_EVERY_MS / REST_MS],
    );
    return rows.map((row) => row.vessel);
  }

  private async check(vessel: string): Promise<void> {
    const [state] = await prepared<{ head: number; fresh: boolean }>(
      this.db,
      `SELECT coalesce(head, 0) AS head, ${FRESH} AS fresh
       FROM streams FULL JOIN ledger_heads USING (vessel) WHERE vessel = $2`,
      [timestamp(this.clock.now()), vessel],
    );
    if (!state || state.fresh) return;
    try {
      await growTree(this.db.manager, vessel, state.head);
      await this.compare(vessel);
      await this.conclude(vessel);
    } catch (error) {
      if (!(error instanceof LedgerFault)) throw error;
      await this.conclude(vessel, error.message);
    }
  }

  private async compare(vessel: string): Promise<void> {
    const stored = new StoredTree(this.db.manager, vessel);
    const head = await stored.head();
    const rows = new StoredRows(this.db.manager, vessel);
    const tree = new Frontier();
    while (tree.size < head.size) {
      await stored.checkNodes(await hashPage(rows, tree, Math.min(tree.size + PAGE_EVENTS, head.size)));
      await sleep(REST_MS);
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

/** Adds the events up to `last` to the tree, checking each. Gives the nodes among them that should be stored. */
async function hashPage(rows: StoredRows, tree: Frontier, last: number): Promise<[Span, Buffer][]> {
  const nodes: [Span, Buffer][] = [];
  const page = await rows.between(tree.size, last);
  if (page.length === 0) throw new LedgerFault(`Event ${tree.size + 1} is missing`);
  for (const event of page) {
    if (event.sequence !== tree.size + 1) throw new LedgerFault(`Event ${tree.size + 1} is missing`);
    if (!leafHash(event.body).equals(event.leafHash))
      throw new LedgerFault(`Event ${event.sequence} was changed`);
    await rows.checkColumns(event);
    tree.add(event.leafHash, (span, hash) => span[1] - span[0] >= STORED_WIDTH && nodes.push([span, hash]));
  }
  return nodes;
}
