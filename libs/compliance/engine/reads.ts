import type { Derived, Source } from './sources.js';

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
  private readonly common: { readonly value: unknown }[] = [];

  /** What the derived value in a slot has read as it begins. */
  static noneBy(reader: number): Reads {
    return (beginnings[reader] ??= new Reads(reader, [], []));
  }

  private constructor(
    private readonly reader: number,
    readonly slots: readonly number[],
    /** Those among them that are not folds. */
    readonly derived: readonly Derived<unknown>[],
    private readonly last?: Source<unknown>,
  ) {}

  and(source: Source<unknown>): Reads {
    const { reader, slots, derived, longer } = this;
    for (const reads of longer) if (reads.last === source) return reads;
    if (slots.includes(source.slot)) return this;
    const known = (readers[source.slot] ??= []);
    if (!known.includes(reader)) known.push(reader);
    const reads = new Reads(
      reader,
      slots.concat(source.slot),
      source.kind === 'fold' ? derived : derived.concat(source),
      source,
    );
    longer.push(reads);
    return reads;
  }

  /** The first memo with these reads that had the same value, for the few values that need no more than one. */
  sharing<Memo extends { readonly value: unknown }>(memo: Memo): Memo {
    const first = this.common.find(({ value }) => value === memo.value);
    if (!first) this.common.push(memo);
    return (first as Memo | undefined) ?? memo;
  }
}
