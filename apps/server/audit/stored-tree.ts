import type { EntityManager } from 'typeorm';
import { prepared } from '#event-store';
import { Frontier, joinSubtrees, LedgerFault, type Span, subtreesOf } from '#ledger';

/** Narrower subtrees are cheaper to work out than to keep. */
export const STORED_WIDTH = 64;

export interface TreeHead {
  readonly size: number;
  readonly root: Buffer;
}

const lostNode = ([start, end]: Span) =>
  new LedgerFault(`The tree has lost its node for events ${start + 1} to ${end}`);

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

  /** Throws unless each of these wide subtrees is stored with that hash. */
  async checkNodes(nodes: readonly (readonly [Span, Buffer])[]): Promise<void> {
    if (nodes.length === 0) return;
    const stored = await prepared<{ hash: Buffer | null }>(
      this.db,
      `SELECT (SELECT hash FROM ledger_nodes WHERE vessel = $1 AND start = n.start AND width = n.width)
       FROM unnest($2::integer[], $3::integer[]) WITH ORDINALITY n (start, width, place) ORDER BY place`,
      [this.vessel, nodes.map(([[start]]) => start), nodes.map(([[start, end]]) => end - start)],
    );
    nodes.forEach(([span, hash], place) => {
      const kept = stored[place]?.hash;
      if (!kept) throw lostNode(span);
      if (!kept.equals(hash))
        throw new LedgerFault(`Events ${span[0] + 1} to ${span[1]} do not match the tree`);
    });
  }

  async subtrees(span: Span): Promise<Buffer[]> {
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
    if (!node) throw lostNode([start, end]);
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
