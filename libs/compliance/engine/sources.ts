import type { Entry, EntryType, Instant } from '#events';
import type { Day } from './dates.js';

/**
 * All that a rule can see: state, and time by comparison only. The engine notes what each rule reads and
 * which instants it asks about, so it knows when the answer may change without the rule having to say.
 */
export interface View {
  readonly read: <Value>(source: Source<Value>) => Value;
  /** Is it `instant` yet? */
  readonly reached: (instant: Instant) => boolean;
  /** Has `day` begun? */
  readonly begun: (day: Day) => boolean;
  /** Is `day` over? */
  readonly passed: (day: Day) => boolean;
  /** For limits that recur with the seasons. */
  readonly year: () => number;
  /** The result of heavy work, or undefined while the host is still on it. */
  readonly result: <Input, Output>(
    calculation: Calculation<Input, Output>,
    input: Input,
  ) => Output | undefined;
}

/** Returns the same state when nothing changes, and never alters it. `before` is the ship before the entry. */
type Evolve<State, Type extends EntryType> = (state: State, entry: Entry<Type>, before: View) => State;

interface FoldDefinition<State> {
  readonly name: string;
  /** State is plain JSON, because snapshots store it, and does not grow with the length of the log. */
  readonly initial: State;
  readonly on?: { readonly [Type in EntryType]?: Evolve<State, Type> };
  /** For every type that `on` leaves out. */
  readonly otherwise?: Evolve<State, EntryType>;
}

export interface Fold<State> {
  readonly kind: 'fold';
  readonly slot: number;
  readonly name: string;
  readonly initial: State;
  readonly evolverFor: (type: EntryType) => ((state: never, entry: Entry, before: View) => State) | undefined;
}

export interface Derived<Value> {
  readonly kind: 'derived';
  readonly slot: number;
  readonly compute: (view: View) => Value;
  readonly isSteady: boolean;
}

export type Source<Value> = Fold<Value> | Derived<Value>;

/** Numbers in, numbers out, but too slow to run between two events. Input and output are plain JSON. */
export interface Calculation<Input, Output> {
  readonly name: string;
  run(input: Input, onProgress?: (fraction: number) => void): Output;
}

export type Calculator = View['result'];

/** Each source has a slot in the evaluator's arrays, which is much quicker than a map. */
let slots = 0;

export const slotCount = (): number => slots;

/** A slice of a ship's state, evolved from her entries in ship's time. */
export function fold<State>({ name, initial, on, otherwise }: FoldDefinition<State>): Fold<State> {
  const evolverFor = (type: EntryType) => (on?.[type] as Evolve<State, EntryType> | undefined) ?? otherwise;
  return { kind: 'fold', slot: slots++, name, initial, evolverFor };
}

/**
 * A value worked out from other sources, and again only when one of them changes or an instant that it asked
 * about arrives. If it comes out identical (`===`), its own readers are spared.
 */
export function derived<Value>(compute: (view: View) => Value): Derived<Value> {
  return { kind: 'derived', slot: slots++, compute, isSteady: false };
}

/** A derived value of plain data that often comes out the same. Then the last one stands, and its readers are spared. */
export function steady<Value>(compute: (view: View) => Value): Derived<Value> {
  return { kind: 'derived', slot: slots++, compute, isSteady: true };
}
