import type { DataOf, Entry, Instant } from '#events';
import { DAY, derived, fold, lookup, steady, type View } from '../../../engine/index.js';
import { beforeRecord } from '../../../ship/index.js';
import { answersTo, bandOf, isOfKind, kindOf } from './kinds.js';
import { added, blended, type Parcel, type Parcels, setTo, successorsOf, toKg } from './parcels.js';
import { service, services } from './service.js';

export interface Stock {
  readonly parcels: Parcels;
  /** When consumption or a sounding was last reported. */
  readonly reckonedAt?: Instant;
}

type Quantity = DataOf<'fuel.consumed'>;

const BUNKERS_LAST = 120 * DAY;

/** The parcels that a quantity is of, in the order that they are taken to be burnt: the one in use, then the oldest. */
function ofKind(
  parcels: Parcels,
  { fuelType, grade, consumer }: Quantity,
  { read }: View,
): [string, Parcel][] {
  const inUse = (consumer ? read(services)[consumer] : read(service)).inUse?.bdn;
  const all = Object.entries(parcels).sort(
    ([a, first], [b, second]) => Number(b === inUse) - Number(a === inUse) || first.since - second.since,
  );
  if (!fuelType && !grade) {
    const fed = inUse === undefined ? [] : [inUse, ...successorsOf(parcels, inUse)];
    return all.filter(([name]) => fed.includes(name));
  }
  const exact = all.filter(([, parcel]) => isOfKind(parcel, { fuelType, grade }));
  if (exact.some(([, { remainingT }]) => remainingT > 0)) return exact;
  return all.filter(([, parcel]) => answersTo(parcel, { fuelType, grade }));
}

/** The parcels that a quantity may have come from. Books run out before tanks do, so failing any, the latest. */
export function drawnOn(before: View, quantity: Quantity): string[] {
  const { parcels } = before.read(stock);
  const { bdn } = quantity;
  if (bdn !== undefined) {
    const sharing = successorsOf(parcels, bdn).filter((name) => lookup(parcels, name)?.sharesNote === bdn);
    const named = [bdn, ...sharing].filter((name) => isOfKind(lookup(parcels, name) ?? {}, quantity));
    return named.length > 0 ? named : [bdn];
  }
  const all = ofKind(parcels, quantity, before);
  const left = all.filter(([, { remainingT }]) => remainingT > 0);
  const latest = all.filter(([, { longAgo }]) => !longAgo).sort(([, a], [, b]) => b.since - a.since);
  return (left.length > 0 ? left : latest.slice(0, 1)).map(([name]) => name);
}

/** How much less a sounding finds than the books hold. */
export function shortfallT(before: View, quantity: Quantity): number {
  const { parcels } = before.read(stock);
  const heldT = drawnOn(before, quantity).reduce(
    (sum, name) => sum + (lookup(parcels, name)?.remainingT ?? 0),
    0,
  );
  return toKg(heldT - quantity.massT);
}

function consumed(parcels: Parcels, quantity: Quantity, before: View): Parcels {
  let leftT = quantity.massT;
  return drawnOn(before, quantity).reduce((all, name) => {
    const takenT = Math.min(leftT, lookup(all, name)?.remainingT ?? 0);
    leftT -= takenT;
    return takenT > 0 ? setTo(all, name, ({ remainingT }) => remainingT - takenT) : all;
  }, parcels);
}

/** A shortfall counts as consumed. A surplus goes to the parcel being burnt, or else the newest. */
function sounded(parcels: Parcels, quantity: Quantity, before: View): Parcels {
  const shortT = shortfallT(before, quantity);
  if (shortT >= 0) return consumed(parcels, { ...quantity, massT: shortT }, before);
  const name = drawnOn(before, quantity)[0] ?? ofKind(parcels, quantity, before).at(-1)?.[0];
  return name === undefined ? parcels : setTo(parcels, name, ({ remainingT }) => remainingT - shortT);
}

/**
 * What a delivery is kept under. A number given again corrects its note, unless it is plainly another fuel
 * under the same note, which must not turn the first into itself.
 */
export function nameOf({ data }: Entry<'fuel.delivered'>, { read }: View): string {
  const first = lookup(read(stock).parcels, data.bdn);
  if (!first?.remainingT) return data.bdn;
  const second = { ...kindOf(data), notePercent: data.sulphurPercent };
  const differ = <Value>(a?: Value, b?: Value) => a !== undefined && b !== undefined && a !== b;
  const otherType = differ(first.fuelType, second.fuelType);
  if (!otherType && !(differ(bandOf(first), bandOf(second)) && first.deliveredT !== data.massT))
    return data.bdn;
  return `${data.bdn}/${((otherType ? second.fuelType : bandOf(second)) ?? '').toUpperCase()}`;
}

function delivered(parcels: Parcels, entry: Entry<'fuel.delivered'>, before: View): Parcels {
  const { id, at, data } = entry;
  const name = nameOf(entry, before);
  const longAgo = beforeRecord(before, at + BUNKERS_LAST);
  return added(parcels, name, {
    ...kindOf(data),
    remainingT: longAgo ? 0 : data.massT,
    notePercent: data.sulphurPercent,
    deliveredT: data.massT,
    since: at,
    entry: id,
    ...(longAgo && { longAgo }),
    ...(name !== data.bdn && { sharesNote: data.bdn }),
  });
}

const withParcels = (last: Stock, parcels: Parcels): Stock =>
  parcels === last.parcels ? last : { ...last, parcels };

export const stock = fold<Stock>({
  name: 'fuel-stock',
  initial: { parcels: {} },
  on: {
    'fuel.delivered': (last, entry, before) => withParcels(last, delivered(last.parcels, entry, before)),
    'fuel.blended': (last, { id, at, data }) => withParcels(last, blended(last.parcels, data, id, at)),
    'fuel.consumed': ({ parcels }, { at, data }, before) => ({
      parcels: consumed(parcels, data, before),
      reckonedAt: at,
    }),
    'fuel.sounded': ({ parcels }, { at, data }, before) => ({
      parcels: sounded(parcels, data, before),
      reckonedAt: at,
    }),
    'fuel.debunkered': (last, { data: { bdn, massT } }) =>
      withParcels(
        last,
        setTo(last.parcels, bdn, ({ remainingT }) => remainingT - (massT ?? remainingT)),
      ),
    'fuel.exhausted': (last, { data }) =>
      withParcels(
        last,
        setTo(last.parcels, data.bdn, () => 0),
      ),
  },
});

/** The stock without its quantities, so that a day's consumption does not wake every rule on fuel. */
const makeUp = steady(({ read }) =>
  Object.entries(read(stock).parcels)
    .sort(([a, first], [b, second]) => first.since - second.since || (a < b ? -1 : 1))
    .map(
      ([name, { remainingT, entry, shares }]) => [name, { onBoard: remainingT > 0, entry, shares }] as const,
    ),
);

export type Holding = Pick<Parcel, 'entry' | 'shares'> & { readonly onBoard: boolean };

/** The parcels that she has or lately had, oldest first. */
export const holdings = derived(({ read }): ReadonlyMap<string, Holding> => new Map(read(makeUp)));

/** The deliveries of which some fuel is left, by itself or in a blend. */
export const deliveriesOnBoard = derived(
  ({ read }): ReadonlySet<string> =>
    new Set(
      [...read(holdings)].flatMap(([name, { onBoard, shares = {} }]) =>
        onBoard ? [name, ...Object.keys(shares)] : [],
      ),
    ),
);
