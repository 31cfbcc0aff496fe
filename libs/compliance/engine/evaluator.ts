import type { Entry, Instant } from '#events';
import { calculateNow } from './calculate-now.js';
import { endOf, startOf } from './dates.js';
import { noteReader, readersOf } from './readers.js';
import type { Listener, Rulebook } from './rulebook.js';
import {
  type Calculation,
  type Calculator,
  type Derived,
  slotCount,
  type Source,
  type View,
} from './sources.js';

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
  /** By slot: nothing that the memo rests on has changed since it was last checked. */
  private readonly checked = new Array<boolean>(slotCount()).fill(false);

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

  /** Evolves every fold from the state before the entry. */
  apply(entry: Entry): void {
    const listeners = this.rulebook.listenersTo(entry.type);
    const evolved = listeners.map((listener) => this.evolve(listener, entry));
    listeners.forEach(({ slot }, index) => {
      if (evolved[index] === this.states[slot]) return;
      this.states[slot] = evolved[index];
      this.doubtReadersOf(slot);
    });
  }

  /** The source's memo, brought up to date. */
  refresh(source: Derived<unknown>): Memo {
    const memo = this.memos[source.slot];
    return memo && this.checked[source.slot] && memo.until > this.now ? memo : this.check(source, memo);
  }

  private check(source: Derived<unknown>, memo: Memo | undefined): Memo {
    this.checked[source.slot] = true;
    const until = memo && memo.ownUntil > this.now ? this.holdsUntil(memo) : undefined;
    if (memo && until === memo.until) return memo;
    return (this.memos[source.slot] =
      memo && until !== undefined ? { ...memo, until } : this.compute(source, memo));
  }

  /** Gives nothing if one of its reads has changed. They are tried in order, as a later may depend on an earlier. */
  private holdsUntil({ reads, seen, ownUntil }: Memo): Instant | undefined {
    let until = ownUntil;
    for (let index = 0; index < reads.length; index++) {
      const read = reads[index]!;
      const inner = read.kind === 'derived' ? this.refresh(read) : undefined;
      if ((inner ? inner.value : this.states[read.slot]) !== seen[index]) return undefined;
      if (inner && inner.until < until) until = inner.until;
    }
    return until;
  }

  /** Stops at a memo that is in doubt already, since its own readers then are too. */
  private doubtReadersOf(slot: number): void {
    for (const reader of readersOf(slot)) {
      if (!this.checked[reader]) continue;
      this.checked[reader] = false;
      this.doubtReadersOf(reader);
    }
  }

  private evolve({ slot, evolve }: Listener, entry: Entry): unknown {
    const state = this.states[slot];
    if (isFailure(state)) return state;
    try {
      return evolve(state as never, entry, this.view);
    } catch (error) {
      return this.failure(error, `entry ${entry.id}: `);
    }
  }

  private compute(source: Derived<unknown>, last: Memo | undefined): Memo {
    const notes: Notes = { reads: [], seen: [], until: Infinity };
    let value: unknown;
    try {
      value = source.compute(this.viewNoting(notes, true));
    } catch (error) {
      value = this.failure(error);
    }
    let { until } = notes;
    notes.reads.forEach((read, index) => {
      if (read !== last?.reads[index]) noteReader(read.slot, source.slot);
      if (read.kind === 'derived') until = Math.min(until, this.memos[read.slot]!.until);
    });
    // A copy has none of the spare room of an array that has grown, and a server keeps these for every ship.
    return { value, reads: notes.reads.slice(), seen: notes.seen.slice(), ownUntil: notes.until, until };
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
