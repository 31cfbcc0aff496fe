import type { DataOf, Instant } from '#events';
import { type ByName, lookup } from '../../../engine/index.js';
import { bandOf, type Kind } from './kinds.js';

/** The fuel of one delivery, or a blend. */
export interface Parcel extends Kind {
  readonly remainingT: number;
  /** As its note gives them. */
  readonly notePercent?: number;
  readonly deliveredT?: number;
  /** The number of the note that it shares with an earlier parcel. */
  readonly sharesNote?: string;
  /** Delivered so long before her record starts that it is taken as burnt, unless a sounding finds it. */
  readonly longAgo?: boolean;
  /** When it came on board or was mixed. */
  readonly since: Instant;
  readonly entry: string;
  /** For a blend, each delivery's share of its mass. */
  readonly shares?: ByName<number>;
}

export type Parcels = ByName<Parcel>;

/** Emptied parcels are remembered for a while, as a sounding may yet find fuel that the books had spent. */
const EMPTIES_KEPT = 20;

export const toKg = (massT: number) => Math.round(massT * 1000) / 1000;

export function setTo(parcels: Parcels, name: string, remainingT: (parcel: Parcel) => number): Parcels {
  const parcel = lookup(parcels, name);
  if (!parcel) return parcels;
  return { ...parcels, [name]: { ...parcel, remainingT: Math.max(0, toKg(remainingT(parcel))) } };
}

export function added(parcels: Parcels, name: string, parcel: Parcel): Parcels {
  const newestFirst = Object.entries(parcels).sort(([, a], [, b]) => b.since - a.since);
  let empties = 0;
  const kept = newestFirst.filter(([, { remainingT }]) => remainingT > 0 || ++empties <= EMPTIES_KEPT);
  return { ...Object.fromEntries(kept), [name]: parcel };
}

/** The other parcels that a name may mean: those under the same note or, once it has run out, the next of its kind. */
export function successorsOf(parcels: Parcels, name: string): string[] {
  const own = lookup(parcels, name);
  const follows = (other: Parcel) =>
    own?.remainingT === 0 && !own.longAgo && other.fuelType === own.fuelType && bandOf(other) === bandOf(own);
  return Object.keys(parcels).filter((each) => {
    const other = parcels[each]!;
    return other.remainingT > 0 && (other.sharesNote === name || follows(other));
  });
}

export function blended(
  parcels: Parcels,
  { blend, parts }: DataOf<'fuel.blended'>,
  entry: string,
  since: Instant,
) {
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
  const { fuelType, grade } = lookup(parcels, largest.bdn) ?? {};
  const parcel = {
    remainingT: toKg(totalT),
    fuelType,
    grade,
    since,
    entry,
    shares: Object.fromEntries(shares),
  };
  return added(drawn, blend, parcel);
}
