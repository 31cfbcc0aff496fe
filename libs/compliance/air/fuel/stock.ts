import type { DataOf, FuelType, Instant } from '#events';
import { type ByName, derived, fold, lookup, type View } from '../../engine/index.js';
import { service } from './service.js';

/** The fuel of one delivery, or a blend. */
export interface Parcel {
  readonly remainingT: number;
  readonly fuelType?: FuelType;
  /** When it came on board or was mixed. */
  readonly since: Instant;
  readonly entry: string;
  /** For a blend, each delivery's share of its mass. */
  readonly shares?: ByName<number>;
}

export interface Stock {
  readonly parcels: ByName<Parcel>;
  /** When consumption or a sounding was last reported. */
  readonly reckonedAt?: Instant;
}

type Quantity = DataOf<'fuel.consumed'>;
type Parcels = Stock['parcels'];

/** Emptied parcels are remembered for a while, as a sounding may yet find fuel that the books had spent. */
const EMPTIES_KEPT = 20;

const toKg = (massT: number) => Math.round(massT * 1000) / 1000;

function setTo(parcels: Parcels, name: string, remainingT: (parcel: Parcel) => number): Parcels {
  const parcel = lookup(parcels, name);
  if (!parcel) return parcels;
  return { ...parcels, [name]: { ...parcel, remainingT: Math.max(0, toKg(remainingT(parcel))) } };
}

function added(parcels: Parcels, name: string, parcel: Parcel): Parcels {
  const newestFirst = Object.entries(parcels).sort(([, a], [, b]) => b.since - a.since);
  let empties = 0;
  const kept = newestFirst.filter(([, { remainingT }]) => remainingT > 0 || ++empties <= EMPTIES_KEPT);
  return { ...Object.fromEntries(kept), [name]: parcel };
}

/** The parcels of a type in the order that they are taken to be burnt: the one in use, then the oldest. */
function ofType(parcels: Parcels, fuelType: FuelType | undefined, { read }: View): [string, Parcel][] {
  const inUse = read(service).inUse?.bdn;
  return Object.entries(parcels)
    .filter(([name, parcel]) => (fuelType ? parcel.fuelType === fuelType : name === inUse))
    .sort(
      ([a, first], [b, second]) => Number(b === inUse) - Number(a === inUse) || first.since - second.since,
    );
}

function consumed(parcels: Parcels, { bdn, fuelType, massT }: Quantity, before: View): Parcels {
  if (bdn !== undefined) return setTo(parcels, bdn, ({ remainingT }) => remainingT - massT);
  let leftT = massT;
  return ofType(parcels, fuelType, before).reduce((all, [name, { remainingT }]) => {
    const takenT = Math.min(leftT, remainingT);
    leftT -= takenT;
    return takenT > 0 ? setTo(all, name, () => remainingT - takenT) : all;
  }, parcels);
}

/** A shortfall in a type counts as consumed. A surplus goes to the parcel being burnt, or else the newest. */
function sounded(parcels: Parcels, { bdn, fuelType, massT }: Quantity, before: View): Parcels {
  if (bdn !== undefined) return setTo(parcels, bdn, () => massT);
  const all = ofType(parcels, fuelType, before);
  const shortT = all.reduce((sum, [, { remainingT }]) => sum + remainingT, 0) - massT;
  if (shortT >= 0) return consumed(parcels, { fuelType, massT: shortT }, before);
  const inUse = before.read(service).inUse?.bdn;
  const [name] = all.find(([name, { remainingT }]) => remainingT > 0 || name === inUse) ?? all.at(-1) ?? [];
  return name === undefined ? parcels : setTo(parcels, name, ({ remainingT }) => remainingT - shortT);
}

function blended(parcels: Parcels, { blend, parts }: DataOf<'fuel.blended'>, entry: string, since: Instant) {
  const drawn = parts.reduce(
    (all, { bdn, massT }) => setTo(all, bdn, ({ remainingT }) => remainingT - massT),
    parcels,
  );
  // Whatever already goes by the blend's name is mixed in as well.
  const mixed = [...parts, { bdn: blend, massT: lookup(drawn, blend)?.remainingT ?? 0 }].filter(
    ({ massT }) => massT > 0,
  );
  const totalT = mixed.reduce((sum, { massT }) => sum + massT, 0);
  const shares = new Map<string, number>();
  for (const { bdn, massT } of mixed) {
    for (const [source, share] of Object.entries(lookup(parcels, bdn)?.shares ?? { [bdn]: 1 })) {
      shares.set(source, (shares.get(source) ?? 0) + (share * massT) / totalT);
    }
  }
  const largest = mixed.reduce((a, b) => (b.massT > a.massT ? b : a));
  const { fuelType } = lookup(parcels, largest.bdn) ?? {};
  const parcel = { remainingT: toKg(totalT), fuelType, since, entry, shares: Object.fromEntries(shares) };
  return added(drawn, blend, parcel);
}

const withParcels = (last: Stock, parcels: Parcels): Stock =>
  parcels === last.parcels ? last : { ...last, parcels };

export const stock = fold<Stock>({
  name: 'fuel-stock',
  initial: { parcels: {} },
  on: {
    'fuel.delivered': (last, { id, at, data: { bdn, massT, fuelType } }) =>
      withParcels(last, added(last.parcels, bdn, { remainingT: massT, fuelType, since: at, entry: id })),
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

/** The stock without its quantities, as text, so that a day's consumption does not wake every rule on fuel. */
const makeUp = derived(({ read }) =>
  JSON.stringify(
    Object.entries(read(stock).parcels)
      .sort(([a, first], [b, second]) => first.since - second.since || (a < b ? -1 : 1))
      .map(([name, { remainingT, entry, shares }]) => [name, { onBoard: remainingT > 0, entry, shares }]),
  ),
);

export type Holding = Pick<Parcel, 'entry' | 'shares'> & { readonly onBoard: boolean };

/** The parcels that she has or lately had, oldest first. */
export const holdings = derived(
  ({ read }): ReadonlyMap<string, Holding> => new Map(JSON.parse(read(makeUp)) as [string, Holding][]),
);

/** The deliveries of which some fuel is left, by itself or in a blend. */
export const deliveriesOnBoard = derived(
  ({ read }): ReadonlySet<string> =>
    new Set(
      [...read(holdings)].flatMap(([name, { onBoard, shares = {} }]) =>
        onBoard ? [name, ...Object.keys(shares)] : [],
      ),
    ),
);
