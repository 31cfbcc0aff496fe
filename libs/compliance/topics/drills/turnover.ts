import type { Entry, Instant } from '#events';
import { addMonths, type ByName, dayOf, endOf, fold, lookup } from '../../engine/index.js';
import { type Logged, voyage } from '../../ship/index.js';
import { isMusterDrill, type MusterDrill, musterDrills, sameSpelling } from './records.js';

/** Who has yet to take part in one kind of drill. */
interface Newcomers {
  readonly unnamed: number;
  /** Those who have joined since they last did, if ever. */
  readonly named: readonly string[];
  /** For a month after each person's last, aboard now or not: when that month ends. */
  readonly drilledUntil: ByName<Instant>;
  /** How many count as new. */
  readonly joined: number;
  /** Her first departure with more than a quarter of the crew undrilled. Calling elsewhere buys no time. */
  readonly sailed?: Logged;
}

export interface Turnover extends Record<MusterDrill, Newcomers> {
  readonly crew: number;
  /** The last change of crew. */
  readonly entry?: string;
  /** Those known by name to be aboard. */
  readonly aboard: readonly string[];
}

const NOBODY: Newcomers = { unnamed: 0, named: [], drilledUntil: {}, joined: 0 };

export const overAQuarter = (joined: number, crew: number): boolean => joined * 4 > crew;

const namesOf = (list: readonly string[] = []) => new Set(list.map(sameSpelling));
const apartFrom = (names: Iterable<string>, others: Set<string>) =>
  [...names].filter((name) => !others.has(name));

function counted(some: Newcomers, crew: number, at: Instant, departure?: Logged): Newcomers {
  const undrilled = some.named.filter((name) => (lookup(some.drilledUntil, name) ?? -Infinity) <= at);
  const joined = Math.min(crew, some.unnamed + undrilled.length);
  const sailed = overAQuarter(joined, crew) ? (some.sailed ?? departure) : undefined;
  return joined === some.joined && sailed === some.sailed ? some : { ...some, joined, sailed };
}

function changed(last: Turnover, { id, at, data }: Entry<'crew.changed'>, departure?: Logged): Turnover {
  const [joiners, leavers] = [namesOf(data.joiners), namesOf(data.leavers)];
  const unnamed = Math.max(0, data.joined - joiners.size - (data.returning ?? 0));
  const each = musterDrills.map((kind) => {
    const before = last[kind];
    // A name that both leaves and joins is a rank, and its holder is new.
    const known = Object.entries(before.drilledUntil).filter(
      ([name]) => !(joiners.has(name) && leavers.has(name)),
    );
    const after = {
      ...before,
      unnamed: before.unnamed + unnamed,
      named: [...new Set([...apartFrom(before.named, leavers), ...joiners])],
      drilledUntil: Object.fromEntries(known),
    };
    return [kind, counted(after, data.crew, at, departure)] as const;
  });
  const aboard = [
    ...new Set([...apartFrom(last.aboard, leavers), ...joiners, ...namesOf(data.alreadyAboard)]),
  ];
  return { ...last, ...Object.fromEntries(each), crew: data.crew, entry: id, aboard };
}

function drilled(last: Turnover, { at, data: { kind, attended } }: Entry<'drill.held'>): Turnover {
  if (!isMusterDrill(kind)) return last;
  const before = last[kind];
  const present = attended?.length ? namesOf(attended) : new Set(last.aboard);
  if (present.size === 0 && before.unnamed === 0) return last;
  const until = endOf(addMonths(dayOf(at), 1));
  const standing = Object.entries(before.drilledUntil).filter(([, end]) => end > at);
  // Any name on the list may be one of those who joined unnamed.
  const others = apartFrom(present, new Set(before.named)).length;
  const after = {
    ...before,
    unnamed: attended?.length ? Math.max(0, before.unnamed - others) : 0,
    named: apartFrom(before.named, present),
    drilledUntil: Object.fromEntries([...standing, ...[...present].map((name) => [name, until] as const)]),
  };
  return {
    ...last,
    [kind]: counted(after, last.crew, at),
    aboard: [...new Set([...last.aboard, ...present])],
  };
}

export const crewTurnover = fold<Turnover>({
  name: 'crewTurnover',
  initial: { 'abandon-ship': NOBODY, fire: NOBODY, crew: 0, aboard: [] },
  on: {
    'crew.changed': (last, entry, before) => {
      const { departure } = before.read(voyage);
      return changed(
        last,
        entry,
        departure?.at === entry.at ? { at: entry.at, entry: departure.entry } : undefined,
      );
    },
    'drill.held': drilled,
    'voyage.departed': (last, { id, at }) =>
      musterDrills.reduce((all, kind) => {
        const after = counted(all[kind], all.crew, at, { at, entry: id });
        return after === all[kind] ? all : { ...all, [kind]: after };
      }, last),
  },
});
