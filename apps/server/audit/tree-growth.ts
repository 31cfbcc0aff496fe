import type { EntityManager } from 'typeorm';
import { prepared } from '#event-store';
import { Frontier, HASH_BYTES, joinSubtrees, LedgerFault } from '#ledger';
import { STORED_WIDTH, StoredTree } from './stored-tree.js';

/** A step holds up requests and alerts for a few milliseconds at most. */
const A_STEP = { trees: 200, leaves: 2048 };

/** A tree that has `size` leaves, as far as is known, and a log that has `head` events. */
export interface Behind {
  readonly vessel: string;
  readonly size: number;
  readonly head: number;
}

interface Row extends Behind {
  readonly root: Buffer | null;
  readonly edge: Buffer | null;
  /** Those from `size` to `head`, end to end. */
  readonly leaves: Buffer | null;
}

/** Takes in at least the first `head` leaves of one log. */
export async function growTree(db: EntityManager, vessel: string, head: number): Promise<void> {
  const tree = new StoredTree(db, vessel);
  for (let { size } = await tree.head(); size < head; { size } = await tree.head()) {
    const fault = (await growTrees(db, [{ vessel, size, head }])).get(vessel);
    if (fault) throw fault;
  }
}

/** Grows many trees in each trip to the database, and gives the faults that stopped any. */
export async function growTrees(db: EntityManager, trees: readonly Behind[]) {
  const faults = new Map<string, LedgerFault>();
  for (const step of stepsFor(trees)) {
    const sound = step.filter(({ vessel }) => !faults.has(vessel));
    const grown = [];
    for (const row of await read(db, sound)) {
      try {
        grown.push(await grow(db, row));
      } catch (error) {
        if (!(error instanceof LedgerFault)) throw error;
        faults.set(row.vessel, error);
      }
    }
    if (grown.length > 0) await save(db, grown);
  }
  return faults;
}

/** A long way behind, a tree takes several steps. */
function* stepsFor(trees: readonly Behind[]): Generator<Behind[]> {
  let step: Behind[] = [];
  let room = A_STEP.leaves;
  for (const { vessel, size: first, head: last } of trees) {
    for (let size = first; size < last;) {
      const head = Math.min(last, size + room);
      step.push({ vessel, size, head });
      room -= head - size;
      size = head;
      if (room > 0 && step.length < A_STEP.trees) continue;
      yield step;
      [step, room] = [[], A_STEP.leaves];
    }
  }
  if (step.length > 0) yield step;
}

/** Leaves out a tree that another process has grown meanwhile. */
const read = (db: EntityManager, step: readonly Behind[]) =>
  prepared<Row>(
    db,
    `SELECT t.*, root, edge, (
       SELECT string_agg(leaf_hash, '' ORDER BY sequence) FROM events
       WHERE vessel = t.vessel AND sequence > t.size AND sequence <= t.head) AS leaves
     FROM unnest($1::text[], $2::integer[], $3::integer[]) t (vessel, size, head)
     LEFT JOIN ledger_heads h ON h.vessel = t.vessel WHERE coalesce(h.size, 0) = t.size`,
    [step.map(({ vessel }) => vessel), step.map(({ size }) => size), step.map(({ head }) => head)],
  );

const hashesIn = (bytes: Buffer | null): Buffer[] =>
  Array.from({ length: (bytes?.length ?? 0) / HASH_BYTES }, (_, n) =>
    bytes!.subarray(n * HASH_BYTES, (n + 1) * HASH_BYTES),
  );

/** The edge that was kept is only a short cut, trusted for as long as it gives the root. */
async function frontierOf(db: EntityManager, { vessel, size, root, edge }: Row): Promise<Frontier> {
  if (!root) return new Frontier();
  const kept = hashesIn(edge);
  if (joinSubtrees(kept).equals(root)) return new Frontier(size, kept);
  const tree = new Frontier(size, await new StoredTree(db, vessel).subtrees([0, size]));
  if (!tree.root.equals(root)) throw new LedgerFault('The stored tree no longer gives its own root');
  return tree;
}

async function grow(db: EntityManager, row: Row) {
  const { vessel, size: was, head: size, leaves } = row;
  const tree = await frontierOf(db, row);
  if (leaves?.length !== (size - was) * HASH_BYTES)
    throw new LedgerFault(`Some of events ${was + 1} to ${size} are missing`);
  const nodes: { start: number; width: number; hash: string }[] = [];
  for (const leaf of hashesIn(leaves))
    tree.add(leaf, ([start, end], hash) => {
      if (end - start >= STORED_WIDTH) nodes.push({ start, width: end - start, hash: hash.toString('hex') });
    });
  const [root, edge] = [tree.root, Buffer.concat(tree.edge)].map((bytes) => bytes.toString('hex'));
  return { vessel, size, root, edge, nodes };
}

/** It needs no lock: two that grow one tree at once work out the same nodes, and the longer head stands. */
async function save(db: EntityManager, grown: readonly Awaited<ReturnType<typeof grow>>[]): Promise<void> {
  const nodes = grown.flatMap(({ vessel, nodes }) => nodes.map((node) => ({ vessel, ...node })));
  const heads = grown.map(({ nodes: _, ...head }) => head);
  await prepared(
    db,
    `WITH nodes AS (
       INSERT INTO ledger_nodes SELECT vessel, start, width, decode(hash, 'hex')
       FROM json_to_recordset($2) n (vessel text, start integer, width integer, hash text) ON CONFLICT DO NOTHING)
     INSERT INTO ledger_heads AS h (vessel, size, root, edge)
     SELECT vessel, size, decode(root, 'hex'), decode(edge, 'hex')
     FROM json_to_recordset($1) t (vessel text, size integer, root text, edge text) ORDER BY vessel COLLATE "C"
     ON CONFLICT (vessel) DO UPDATE SET (size, root, edge) = (excluded.size, excluded.root, excluded.edge)
     WHERE h.size < excluded.size`,
    [JSON.stringify(heads), JSON.stringify(nodes)],
  );
}
