import type { Entry, Instant } from '#events';
import { calculateNow } from './calculate-now.js';
import { endOf, startOf } from './dates.js';
import { FOLD_BITS, type Rulebook } from './rulebook.js';
import type { Calculation, Calculator, Derived, Fold, Source, View } from './sources.js';

/** Stands in for the state or value of a source that threw, so that only its own readers fail. */
export interface Failure {
  readonly $failure: string;
}

export const isFailure = (value: unknown): value is Failure =>
  typeof value === 'object' && value !== null && typeof (value as Failure).$failure === 'string';

/** A derived value, and how to tell whether it still holds. */
export interface Memo {
  readonly value: unknown;
  readonly reads: readonly Source<unknown>[];
  /** What each of those gave. */
  readonly seen: readonly unknown[];
  /** The next instant that the computation itself asked about. */
  readonly ownUntil: Instant;
  /** The same, counting everything that it read. */
  readonly until: Instant;
  /** A bit for each fold that it rests on. Folds may share a bit, which costs only a closer look. */
  readonly foldBits: number;
}

export type Memos = (Memo | undefined)[];

export interface Host {
  /** Left out, heavy calculations run on the spot. */
  readonly calculator?: Calculator;
  /** Told of a rule or fold that threw. Its findings are `unknown` either way. */
  readonly onFailure?: (error: unknown) => void;
}

/** Holds one ship's state at one instant, and works out derived values no more often than they can change. */
export class Evaluator {
  /** Only moves forward. */
  now: Instant;
  /** For readers whose answer is not remembered. */
  readonly view: View;
  /** Heavy work that the host has not finished. What was worked out without it holds only for the time being. */
  readonly awaited = new Set<Calculation<never, unknown>>();
  private readonly states: unknown[] = [];
  /** How many entries have been applied: now, when each fold bit last changed, and when each memo last held. */
  private applied = 0;
  private readonly changedAfter = new Array<number>(FOLD_BITS).fill(0);
  private readonly heldAfter: number[] = [];

  constructor(
    private readonly rulebook: Rulebook,
    private readonly host: Host,
    from: { at: Instant; states: Readonly<Record<string, unknown>> },
    readonly memos: Memos = [],
  ) {
    this.now = from.at;
    for (const { slot, name, initial } of rulebook.folds) {
      this.states[slot] = Object.hasOwn(from.states, name) ? from.states[name] : initial;
    }
    this.view = this.viewNoting({ reads: [], seen: [], until: Infinity }, false);
  }

  /** The states that entries have changed, by fold. */
  statesByName(): Record<string, unknown> {
    const changed = this.rulebook.folds.filter((fold) => this.states[fold.slot] !== fold.initial);
    return Object.fromEntries(changed.map((fold) => [fold.name, this.states[fold.slot]]));
  }

  /** Evolves every fold from the state before the entry. Returns the bits of those that changed. */
  apply(entry: Entry): number {
    const folds = this.rulebook.foldsFor(entry.type);
    const evolved = folds.map((fold) => this.evolve(fold, entry));
    let changed = 0;
    this.applied++;
    folds.forEach((fold, index) => {
      if (evolved[index] === this.states[fold.slot]) return;
      const bit = this.rulebook.bitOf(fold);
      changed |= bit;
      this.changedAfter[placeOf(bit)] = this.applied;
      this.states[fold.slot] = evolved[index];
    });
    return changed;
  }

  /** The source's memo, brought up to date. */
  refresh(source: Derived<unknown>): Memo {
    const memo = this.memos[source.slot];
    if (memo && memo.until > this.now && this.isUntouched(memo, this.heldAfter[source.slot])) return memo;
    this.heldAfter[source.slot] = this.applied;
    const holds = memo && memo.ownUntil > this.now && this.readsTheSame(memo);
    const { value, reads, seen, ownUntil } = holds ? memo : this.compute(source);
    let until = ownUntil;
    let foldBits = 0;
    for (const read of reads) {
      const inner = read.kind === 'derived' ? this.memos[read.slot] : undefined;
      until = Math.min(until, inner?.until ?? Infinity);
      foldBits |= read.kind === 'fold' ? this.rulebook.bitOf(read) : (inner?.foldBits ?? 0);
    }
    if (holds && until === memo.until && foldBits === memo.foldBits) return memo;
    return (this.memos[source.slot] = { value, reads, seen, ownUntil, until, foldBits });
  }

  private readsTheSame({ reads, seen }: Memo): boolean {
    return reads.every((read, index) => this.peek(read) === seen[index]);
  }

  /** Spares a rule that reads many others from walking through all that they read. */
  private isUntouched({ foldBits }: Memo, heldAfter: number | undefined): boolean {
    if (heldAfter === undefined) return false;
    if (heldAfter === this.applied) return true;
    for (let bits = foldBits; bits !== 0; bits &= bits - 1) {
      if ((this.changedAfter[placeOf(bits & -bits)] ?? 0) > heldAfter) return false;
    }
    return true;
  }

  private evolve(fold: Fold<unknown>, entry: Entry): unknown {
    const state = this.states[fold.slot];
    if (isFailure(state)) return state;
    try {
      return fold.evolverFor(entry.type)?.(state as never, entry, this.view);
    } catch (error) {
      return this.failure(error, `entry ${entry.id}: `);
    }
  }

  private compute(source: Derived<unknown>): Pick<Memo, 'value' | 'reads' | 'seen' | 'ownUntil'> {
    const notes: Notes = { reads: [], seen: [], until: Infinity };
    let value: unknown;
    try {
      value = source.compute(this.viewNoting(notes, true));
    } catch (error) {
      value = this.failure(error);
    }
    // A copy has none of the spare room of an array that has grown, and a server keeps these for every ship.
    return { value, reads: notes.reads.slice(), seen: notes.seen.slice(), ownUntil: notes.until };
  }

  private failure(error: unknown, place = ''): Failure {
    if (error instanceof FailedRead) return error.failure;
    this.host.onFailure?.(error);
    return { $failure: place + (error instanceof Error ? error.message : String(error)) };
  }

  private peek(source: Source<unknown>): unknown {
    if (source.kind === 'derived') return this.refresh(source).value;
    if (!(source.slot in this.states)) throw new Error(`No topic lists the fold ${source.name}`);
    return this.states[source.slot];
  }

  private viewNoting(notes: Notes, noteReads: boolean): View {
    const reached = (instant: Instant) => {
      if (instant <= this.now) return true;
      if (Number.isNaN(instant)) throw new Error('A rule asked about a time that is not a number');
      notes.until = Math.min(notes.until, instant);
      return false;
    };
    return {
      read: <Value>(source: Source<Value>) => {
        const value = this.peek(source);
        if (noteReads && !notes.reads.includes(source)) {
          notes.reads.push(source);
          notes.seen.push(value);
        }
        if (isFailure(value)) throw new FailedRead(value);
        return value as Value;
      },
      reached,
      begun: (day) => reached(startOf(day)),
      passed: (day) => reached(endOf(day)),
      year: () => {
        const year = new Date(this.now).getUTCFullYear();
        reached(Date.UTC(year + 1, 0));
        return year;
      },
      result: (calculation, input) => {
        const output = (this.host.calculator ?? calculateNow)(calculation, input);
        if (output === undefined) this.awaited.add(calculation);
        return output;
      },
    };
  }
}

const placeOf = (bit: number) => 31 - Math.clz32(bit);

interface Notes {
  readonly reads: Source<unknown>[];
  readonly seen: unknown[];
  until: Instant;
}

class FailedRead extends Error {
  constructor(readonly failure: Failure) {
    super(failure.$failure);
  }
}
