import type { EntityManager } from 'typeorm';
import { prepared } from '#event-store';
import { Frontier, joinSubtrees, LedgerFault, type Span, subtreesOf } from '#ledger';

/** Narrower subtrees are cheaper to work out than to keep. */
export const STORED_WIDTH = 64;
const BATCH_LEAVES = 4096;

export interface TreeHead {
  readonly size: number;
  readonly root: Buffer;
}

/** One vessel's Merkle tree. It grows behind the log, so that appends never wait for it. */
export class StoredTree {
  constructor(
    private readonly db: EntityManager,
    private readonly vessel: string,
  ) {}

  async head(): Promise<TreeHead> {
    const sql = 'SELECT size, root FROM ledger_heads WHERE vessel = $1';
    const [head] = await prepared<TreeHead>(this.db, sql, [this.vessel]);
    return head ?? { size: 0, root: joinSubtrees([]) };
  }

  async rootOf(span: Span): Promise<Buffer> {
    return joinSubtrees(await this.subtrees(span));
  }

  /** Takes in at least the first `size` leaves. */
  async growTo(size: number): Promise<void> {
    while ((await this.head()).size < size)
      await this.db.transaction((tx) => new StoredTree(tx, this.vessel).growOnce(size));
  }

  private async growOnce(size: number): Promise<void> {
    const { db, vessel } = this;
    await prepared(db, `SELECT pg_advisory_xact_lock(hashtextextended('ledger ' || $1, 0))`, [vessel]);
    const head = await this.head();
    if (head.size >= size) return;
    const tree = new Frontier(head.size, await this.subtrees([0, head.size]));
    if (!tree.root.equals(head.root)) throw new LedgerFault('The stored tree no longer gives its own root');

    const nodes: { start: number; width: number; hash: string }[] = [];
    for (const leaf of await this.leaves([head.size, Math.min(size, head.size + BATCH_LEAVES)]))
      tree.add(leaf, ([start, end], hash) => {
        if (end - start >= STORED_WIDTH)
          nodes.push({ start, width: end - start, hash: hash.toString('hex') });
      });
    await prepared(
      db,
      `WITH nodes AS (
         INSERT INTO ledger_nodes SELECT $1, start, width, decode(hash, 'hex')
         FROM json_to_recordset($4) n (start integer, width integer, hash text))
       INSERT INTO ledger_heads (vessel, size, root) VALUES ($1, $2, $3)
       ON CONFLICT (vessel) DO UPDATE SET size = $2, root = $3`,
      [vessel, tree.size, tree.root, JSON.stringify(nodes)],
    );
  }

  private async subtrees(span: Span): Promise<Buffer[]> {
    const hashes = [];
    for (const subtree of subtreesOf(span)) hashes.push(await this.subtree(subtree));
    return hashes;
  }

  private async subtree([start, end]: Span): Promise<Buffer> {
    if (end - start < STORED_WIDTH) {
      const tree = new Frontier();
      for (const leaf of await this.leaves([start, end])) tree.add(leaf);
      return tree.root;
    }
    const sql = 'SELECT hash FROM ledger_nodes WHERE vessel = $1 AND start = $2 AND width = $3';
    const [node] = await prepared<{ hash: Buffer }>(this.db, sql, [this.vessel, start, end - start]);
    if (!node) throw new LedgerFault(`The tree has lost its node for events ${start + 1} to ${end}`);
    return node.hash;
  }

  private async leaves([start, end]: Span): Promise<Buffer[]> {
    const rows = await prepared<{ leaf_hash: Buffer }>(
      this.db,
      'SELECT leaf_hash FROM events WHERE vessel = $1 AND sequence > $2 AND sequence <= $3 ORDER BY sequence',
      [this.vessel, start, end],
    );
    if (rows.length < end - start) throw new LedgerFault(`Some of events ${start + 1} to ${end} are missing`);
    return rows.map((row) => row.leaf_hash);
  }
}
