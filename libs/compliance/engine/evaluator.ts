import type { Entry, Instant } from '#events';
import { isAlike } from './alike.js';
import { calculateNow } from './calculate-now.js';
import { endOf, startOf } from './dates.js';
import { FailedRead, Failure } from './failure.js';
import { readersOf, Reads } from './reads.js';
import type { Listener, Rulebook } from './rulebook.js';
import type { Calculation, Calculator, Derived, Source, View } from './sources.js';

/** A derived value, and how to tell whether it still holds. */
export interface Memo {
  readonly value: unknown;
  readonly reads: Reads;
  /** The next instant that the computation itself asked about. */
  readonly ownUntil: Instant;
  /** The same, counting everything that it read. */
  readonly until: Instant;
}

/** All that is known of a ship, by slot: the state of each fold, and the memo of each derived value asked for. */
export type Cells = unknown[];

export interface Host {
  /** Left out, heavy calculations run on the spot. */
  readonly calculator?: Calculator;
  /** Told of a rule or fold that threw. Its findings are `unknown` either way. */
  readonly onFailure?: (error: unknown) => void;
}

/** A memo is outdated once something that it read has changed, and doubted while something that it read may have. */
const [SURE, DOUBTED, OUTDATED] = [0, 1, 2];

/** Holds one ship's state at one instant, and works out derived values no more often than they can change. */
export class Evaluator {
  /** Heavy work that the host has not finished. What was worked out without it holds only for the time being. */
  readonly awaited = new Set<Calculation<never, unknown>>();
  private readonly marks: number[];
  /** What the computation under way has read and asked about. There is none while a fold or the host reads. */
  private notes: { reads: Reads; ownUntil: Instant; until: Instant } | undefined;

  readonly view: View = {
    read: <Value>(source: Source<Value>) => this.read(source) as Value,
    reached: (instant) => this.reached(instant),
    begun: (day) => this.reached(startOf(day)),
    passed: (day) => this.reached(endOf(day)),
    year: () => {
      const year = new Date(this.now).getUTCFullYear();
      this.reached(Date.UTC(year + 1, 0));
      return year;
    },
    result: (calculation, input) => {
      const output = (this.host.calculator ?? calculateNow)(calculation, input);
      if (output === undefined) this.awaited.add(calculation);
      return output;
    },
  };

  constructor(
    private readonly rulebook: Rulebook,
    private readonly host: Host,
    /** Only moves forward. */
    public now: Instant,
    private readonly cells: Cells,
    /** Told of each memo as it falls into doubt. */
    private readonly onDoubt: (slot: number) => void,
  ) {
    this.marks = new Array<number>(cells.length).fill(SURE);
  }

  /** A copy for another evaluator to start from, without the memos in doubt. */
  sureCells(): Cells {
    const { marks } = this;
    const cells = this.cells.slice();
    for (let slot = 0; slot < marks.length; slot++) if (marks[slot]) cells[slot] = undefined;
    return cells;
  }

  /** Evolves every fold from the state before the entry. */
  apply(entry: Entry): void {
    const changes: { slot: number; state: unknown }[] = [];
    for (const listener of this.rulebook.listenersTo(entry.type)) {
      const state = this.evolve(listener, entry);
      if (state !== this.cells[listener.slot]) changes.push({ slot: listener.slot, state });
    }
    for (const { slot, state } of changes) {
      this.cells[slot] = state;
      this.markReadersOf(slot, OUTDATED);
    }
  }

  /** The source's memo, brought up to date. */
  refresh(source: Derived<unknown>): Memo {
    const { slot } = source;
    const last = this.cells[slot] as Memo | undefined;
    if (last && !this.marks[slot] && last.until > this.now) return last;
    const memo = (last && this.confirmed(slot, last)) ?? this.compute(source, last);
    this.cells[slot] = memo;
    if (last && memo.value !== last.value) this.markReadersOf(slot, OUTDATED);
    this.marks[slot] = SURE;
    return memo;
  }

  /** Gives nothing if one of its reads has changed. They are tried in order, as a later may depend on an earlier. */
  private confirmed(slot: number, memo: Memo): Memo | undefined {
    const { value, reads, ownUntil } = memo;
    if (ownUntil <= this.now || this.marks[slot] === OUTDATED) return undefined;
    let until = ownUntil;
    for (const source of reads.derived) {
      until = Math.min(until, this.refresh(source).until);
      if (this.marks[slot] === OUTDATED) return undefined;
    }
    return until === memo.until ? memo : { value, reads, ownUntil, until };
  }

  /** Doubt spreads no further from a memo that was marked already, since its own readers then are too. */
  private markReadersOf(slot: number, mark: number): void {
    for (const reader of readersOf(slot)) {
      const was = this.marks[reader] ?? SURE;
      if (was >= mark || !(this.cells[reader] as Memo | undefined)?.reads.slots.includes(slot)) continue;
      this.marks[reader] = mark;
      if (was !== SURE) continue;
      this.onDoubt(reader);
      this.markReadersOf(reader, DOUBTED);
    }
  }

  private evolve({ slot, evolve }: Listener, entry: Entry): unknown {
    const state = this.cells[slot];
    if (state instanceof Failure) return state;
    try {
      return evolve(state as never, entry, this.view);
    } catch (error) {
      return this.failure(error, `entry ${entry.id}: `);
    }
  }

  private compute(source: Derived<unknown>, last: Memo | undefined): Memo {
    const outer = this.notes;
    const memo = {
      value: undefined as unknown,
      reads: Reads.noneBy(source.slot),
      ownUntil: Infinity,
      until: Infinity,
    };
    this.notes = memo;
    try {
      memo.value = source.compute(this.view);
    } catch (error) {
      memo.value = this.failure(error);
    } finally {
      this.notes = outer;
    }
    if (source.isSteady && last && isAlike(memo.value, last.value)) memo.value = last.value;
    return memo;
  }

  private failure(error: unknown, place = ''): Failure {
    if (error instanceof FailedRead) return error.failure;
    this.host.onFailure?.(error);
    return new Failure(place + (error instanceof Error ? error.message : String(error)));
  }

  private read(source: Source<unknown>): unknown {
    const { notes } = this;
    let value: unknown;
    if (source.kind === 'fold') {
      value = this.cells[source.slot];
      if (value === undefined && !(source.slot in this.cells))
        throw new Error(`No topic lists the fold ${source.name}`);
    } else {
      const memo = this.refresh(source);
      if (notes && memo.until < notes.until) notes.until = memo.until;
      value = memo.value;
    }
    if (notes) notes.reads = notes.reads.and(source);
    if (value instanceof Failure) throw new FailedRead(value);
    return value;
  }

  private reached(instant: Instant): boolean {
    if (instant <= this.now) return true;
    if (Number.isNaN(instant)) throw new Error('A rule asked about a time that is not a number');
    const { notes } = this;
    if (notes && instant < notes.ownUntil) notes.ownUntil = instant;
    if (notes && instant < notes.until) notes.until = instant;
    return false;
  }
}
