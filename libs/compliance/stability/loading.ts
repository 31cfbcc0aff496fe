import type { DataOf, Entry, Instant } from '#events';
import { SEA_WATER_T_M3, type TankFilling, totalMass, weighTank, type WeightItem } from '#naval';
import { type ByName, fold, type View, without } from '../engine/index.js';
import { approvedBooklet } from './booklet.js';

type WholeLoading = DataOf<'loading.recorded'>;

/** An entry that took away what the record does not show on board. */
export interface Shortfall {
  readonly entry: string;
  readonly name: string;
  readonly of: 'unlisted-cargo' | 'cargo' | 'liquid';
  /** Tonnes of cargo, or cubic metres of liquid. */
  readonly amount: number;
}

export interface PresentLoading {
  /** The last whole loading, carried forward through everything since. */
  readonly data: WholeLoading;
  readonly recordedBy: string;
  readonly changedAt: Instant;
  /** The latest entries that changed it, last last. */
  readonly changes: readonly string[];
  /** When each tank sounded since the whole loading was last read. */
  readonly soundedAt: ByName<Instant>;
  readonly recordedAt: Instant;
  readonly shortfalls: readonly Shortfall[];
}

const KEPT = 10;

/** Tallies and gauges differ by this share without anybody being wrong. */
const TALLY = 0.005;

export const evidenceOf = (loading: PresentLoading): string[] => [loading.recordedBy, ...loading.changes];

function changed(
  state: PresentLoading,
  entry: Entry,
  data: Partial<WholeLoading>,
  short?: Omit<Shortfall, 'entry'>,
) {
  return {
    ...state,
    data: { ...state.data, ...data },
    changedAt: entry.at,
    changes: [...state.changes, entry.id].slice(-KEPT),
    shortfalls: short ? withShortfall(state.shortfalls, { ...short, entry: entry.id }) : state.shortfalls,
  };
}

/** Keeps the list short without ever dropping the last of a kind. */
function withShortfall(known: readonly Shortfall[], short: Shortfall): readonly Shortfall[] {
  const others = known.filter(({ name, of }) => name !== short.name || of !== short.of);
  return others.filter(({ of }) => of === short.of).length < KEPT ? [...others, short] : others;
}

const isSameParcel = (a: WeightItem, b: WeightItem) =>
  a.name === b.name && (b.cargoKind === undefined || a.cargoKind === b.cargoKind);

function loadCargo(state: PresentLoading, entry: Entry<'cargo.loaded'>): PresentLoading {
  const { weights } = state.data;
  const added = entry.data;
  const index = weights.findIndex((item) => isSameParcel(item, added));
  const held = weights[index];
  if (!held) return changed(state, entry, { weights: [...weights, added] });
  // A surface or a grain moment belongs to the level in the space: a new figure replaces the old, and grain needs one.
  const { grainMomentM4: stale, ...parcel } = held;
  const { freeSurfaceTm, ...mass } = totalMass([held, added]);
  return changed(state, entry, { weights: weights.with(index, { ...parcel, ...added, ...mass }) });
}

function dischargeCargo(state: PresentLoading, entry: Entry<'cargo.discharged'>): PresentLoading {
  const { name, massT, grainMomentM4, ...centre } = entry.data;
  const parcels = state.data.weights.filter((item) => item.name === name);
  const others = state.data.weights.filter((item) => item.name !== name);
  if (parcels.length === 0)
    return changed(state, entry, {}, { name, of: 'unlisted-cargo', amount: massT ?? 0 });

  const held = totalMass(parcels);
  const shortT = (massT ?? held.massT) - held.massT;
  if (shortT > -1e-6) {
    const short = shortT > TALLY * held.massT ? { name, of: 'cargo' as const, amount: shortT } : undefined;
    return changed(state, entry, { weights: others }, short);
  }
  const left = totalMass([held, { ...held, ...centre, massT: -massT!, freeSurfaceTm: 0 }]);
  // A part-discharged hold shifts far more than a full one, so its old grain moment no longer holds.
  const { grainMomentM4: stale, ...parcel } = parcels.find((item) => item.cargoKind) ?? parcels[0]!;
  const rest = { ...parcel, ...left, ...(grainMomentM4 !== undefined && { grainMomentM4 }) };
  return changed(state, entry, { weights: [...others, rest] });
}

const fillingOf = (state: PresentLoading, tank: string): TankFilling =>
  state.data.tanks?.find((filling) => filling.tank === tank) ?? { tank, volumeM3: 0 };

function withFillings({ data: { tanks = [] } }: PresentLoading, fillings: readonly TankFilling[]) {
  const replaced = tanks.map((old) => fillings.find(({ tank }) => tank === old.tank) ?? old);
  return { tanks: [...replaced, ...fillings.filter((filling) => !replaced.includes(filling))] };
}

function soundTank(state: PresentLoading, entry: Entry<'tank.sounded'>): PresentLoading {
  const { tank, densityTM3 = fillingOf(state, tank).densityTM3 } = entry.data;
  const filling = { ...entry.data, ...(densityTM3 !== undefined && { densityTM3 }) };
  return {
    ...changed(state, entry, withFillings(state, [filling])),
    soundedAt: { ...without(state.soundedAt, tank), [tank]: entry.at },
    shortfalls: state.shortfalls.filter(({ name, of }) => of !== 'liquid' || name !== tank),
  };
}

function moveBallast(state: PresentLoading, entry: Entry<'ballast.moved'>, before: View): PresentLoading {
  const { fromTank, toTank, volumeM3 } = entry.data;
  const booklet = before.read(approvedBooklet)?.data;
  const contentsOf = (tank: string | undefined) => {
    const load = tank !== undefined && booklet && weighTank(booklet, fillingOf(state, tank));
    return load && 'massT' in load ? load : undefined;
  };
  const [from, to] = [contentsOf(fromTank), contentsOf(toTank)];
  const outsideTM3 = state.data.waterDensityTM3 ?? SEA_WATER_T_M3;
  const densityTM3 = entry.data.densityTM3 ?? (from?.volumeM3 ? from.densityTM3 : outsideTM3);

  // A tank that could not be weighed before the move is left with no reading, and so stays unknown.
  const fillings: TankFilling[] = [];
  if (fromTank !== undefined) {
    const left = from && { volumeM3: Math.max(0, from.volumeM3 - volumeM3), densityTM3: from.densityTM3 };
    fillings.push({ tank: fromTank, ...left });
  }
  if (toTank !== undefined) {
    const mixed = to && {
      volumeM3: to.volumeM3 + volumeM3,
      densityTM3: (to.massT + volumeM3 * densityTM3) / (to.volumeM3 + volumeM3),
    };
    fillings.push({ tank: toTank, ...mixed });
  }
  const isShort = from && volumeM3 - from.volumeM3 > TALLY * from.capacityM3;
  const short = isShort
    ? { name: from.tank, of: 'liquid' as const, amount: volumeM3 - from.volumeM3 }
    : undefined;
  return changed(state, entry, withFillings(state, fillings), short);
}

/** What is on board. A change tells nothing until a whole loading has been recorded. */
export const presentLoading = fold<PresentLoading | null>({
  name: 'stability.loading',
  initial: null,
  on: {
    'loading.recorded': (_, { id, at, data }) => ({
      data,
      recordedBy: id,
      recordedAt: at,
      changedAt: at,
      changes: [],
      soundedAt: {},
      shortfalls: [],
    }),
    'cargo.loaded': (state, entry) => state && loadCargo(state, entry),
    'cargo.discharged': (state, entry) => state && dischargeCargo(state, entry),
    'tank.sounded': (state, entry) => state && soundTank(state, entry),
    'ballast.moved': (state, entry, before) => state && moveBallast(state, entry, before),
    'waters.entered': (state, entry) => state && changed(state, entry, entry.data),
  },
});
