import type { Source } from './sources.js';

/** By slot, the derived values that have read a source directly, for any ship. */
const readers: number[][] = [];
const beginnings: Reads[] = [];

const NONE: readonly number[] = [];

export const readersOf = (slot: number): readonly number[] => readers[slot] ?? NONE;

/**
 * The sources that one computation read, in order. A rule has only so many ways through it, and a fleet takes them
 * again and again, so each list is made once and serves every ship.
 */
export class Reads {
  private readonly longer: Reads[] = [];

  /** What the derived value in a slot has read as it begins. */
  static noneBy(reader: number): Reads {
    return (beginnings[reader] ??= new Reads(reader, [], []));
  }

  private constructor(
    private readonly reader: number,
    readonly sources: readonly Source<unknown>[],
    readonly slots: readonly number[],
  ) {}

  and(source: Source<unknown>): Reads {
    const { reader, sources, slots, longer } = this;
    for (const reads of longer) if (reads.sources[sources.length] === source) return reads;
    if (slots.includes(source.slot)) return this;
    const known = (readers[source.slot] ??= []);
    if (!known.includes(reader)) known.push(reader);
    const reads = new Reads(reader, sources.concat(source), slots.concat(source.slot));
    longer.push(reads);
    return reads;
  }
}
