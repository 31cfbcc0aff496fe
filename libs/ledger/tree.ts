import { hash as digest } from 'node:crypto';

export const HASH_BYTES = 32;

const [LEAF, NODE] = [Buffer.of(0), Buffer.of(1)];

/** By way of text, since a digest that is asked for as bytes takes twice the time. */
const sha256 = (...parts: Uint8Array[]): Buffer =>
  Buffer.from(digest('sha256', Buffer.concat(parts), 'binary'), 'binary');

/** The hashes of RFC 6962, 2.1. */
export const leafHash = (text: string | Uint8Array): Buffer =>
  sha256(LEAF, typeof text === 'string' ? Buffer.from(text) : text);
const nodeHash = (left: Buffer, right: Buffer): Buffer => sha256(NODE, left, right);

/** Leaves from `start` up to but not including `end`, counted from 0. */
export type Span = readonly [start: number, end: number];

/** The largest power of two below `size`, where a tree divides. Bit operators would stop at 2^31. */
function split(size: number): number {
  let left = 1;
  while (left * 2 < size) left *= 2;
  return left;
}

/** The complete subtrees that make up a span, largest first. */
export function subtreesOf([start, end]: Span): Span[] {
  if (start === end) return [];
  const middle = start + split(end - start + 1);
  return [[start, middle], ...subtreesOf([middle, end])];
}

/** The root over the hashes of `subtreesOf` a span. */
export const joinSubtrees = (hashes: readonly Buffer[]): Buffer =>
  hashes.length === 0 ? sha256() : hashes.reduceRight((right, left) => nodeHash(left, right));

/** A growing tree that keeps only its right edge. */
export class Frontier {
  constructor(
    public size = 0,
    readonly edge: Buffer[] = [],
  ) {}

  /** `completed` hears of each subtree of two leaves or more that this leaf completes. */
  add(leaf: Buffer, completed?: (span: Span, hash: Buffer) => void): void {
    let hash = leaf;
    this.size += 1;
    for (let width = 2; this.size % width === 0; width *= 2) {
      hash = nodeHash(this.edge.pop()!, hash);
      completed?.([this.size - width, this.size], hash);
    }
    this.edge.push(hash);
  }

  get root(): Buffer {
    return joinSubtrees(this.edge);
  }
}

/** The spans whose roots prove that a leaf is in the tree (RFC 6962, 2.1.1). */
export function inclusionPath(index: number, [start, end]: Span): Span[] {
  if (end - start <= 1) return [];
  const middle = start + split(end - start);
  return index < middle
    ? [...inclusionPath(index, [start, middle]), [middle, end]]
    : [...inclusionPath(index, [middle, end]), [start, middle]];
}

/** The spans whose roots prove that the tree grew from its first `from` leaves, one or more (2.1.2). */
export function consistencyPath(from: number, [start, end]: Span): Span[] {
  if (from === end) return start === 0 ? [] : [[start, end]];
  const middle = start + split(end - start);
  return from <= middle
    ? [...consistencyPath(from, [start, middle]), [middle, end]]
    : [...consistencyPath(from, [middle, end]), [start, middle]];
}
