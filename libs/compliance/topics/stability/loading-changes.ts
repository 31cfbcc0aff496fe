import type { DataOf, Entry, Instant } from '#events';
import {
  isReadByTrim,
  SEA_WATER_T_M3,
  type TankFilling,
  totalMass,
  weighTank,
  type WeightItem,
  workLoading,
} from '#naval';
import { type ByName, type View, without } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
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

export function changed(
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

/** Where parcels lie together. */
function spanning(parcels: readonly WeightItem[]) {
  if (parcels.every(({ fromM }) => fromM === undefined)) return {};
  return {
    fromM: Math.min(...parcels.map(({ fromM, lcgM }) => fromM ?? lcgM)),
    toM: Math.max(...parcels.map(({ toM, lcgM }) => toM ?? lcgM)),
  };
}

/** Cargo that is named after a hold of the loading only changes the mass in it: the table gives the rest. */
function workHold(
  state: PresentLoading,
  entry: Entry,
  name: string,
  addedT: number,
): PresentLoading | undefined {
  const held = state.data.holds?.find(({ hold }) => hold === name);
  if (!held) return undefined;
  const leftT = held.massT + addedT;
  const holds = state.data.holds!.map((one) => (one === held ? { ...one, massT: Math.max(0, leftT) } : one));
  const isShort = Number.isFinite(leftT) && -leftT > TALLY * held.massT;
  return changed(state, entry, { holds }, isShort ? { name, of: 'cargo', amount: -leftT } : undefined);
}

export function loadCargo(state: PresentLoading, entry: Entry<'cargo.loaded'>): PresentLoading {
  const { weights } = state.data;
  const added = entry.data;
  const intoHold = workHold(state, entry, added.name, added.massT);
  if (intoHold) return intoHold;
  const index = weights.findIndex((item) => isSameParcel(item, added));
  const held = weights[index];
  if (!held) return changed(state, entry, { weights: [...weights, added] });
  // A surface or a grain moment belongs to the level in the space: a new figure replaces the old, and grain needs one.
  const { grainMomentM4: stale, ...parcel } = held;
  const { freeSurfaceTm, ...mass } = totalMass([held, added]);
  const pipeVoidM3 = (held.pipeVoidM3 ?? 0) + (added.pipeVoidM3 ?? 0);
  const whole = { ...mass, ...spanning([held, added]), ...(pipeVoidM3 > 0 && { pipeVoidM3 }) };
  return changed(state, entry, {
    weights: weights.with(index, { ...parcel, ...added, ...whole }),
  });
}

export function dischargeCargo(state: PresentLoading, entry: Entry<'cargo.discharged'>): PresentLoading {
  const { name, massT, grainMomentM4, ...centre } = entry.data;
  const fromHold = workHold(state, entry, name, -(massT ?? Infinity));
  if (fromHold) return fromHold;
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
  const rest = {
    ...parcel,
    ...left,
    ...spanning(parcels),
    ...(parcel.pipeVoidM3 && { pipeVoidM3: (parcel.pipeVoidM3 * left.massT) / parcel.massT }),
    ...(grainMomentM4 !== undefined && { grainMomentM4 }),
  };
  return changed(state, entry, { weights: [...others, rest] });
}

const fillingOf = (state: PresentLoading, tank: string): TankFilling =>
  state.data.tanks?.find((filling) => filling.tank === tank) ?? { tank, volumeM3: 0 };

function withFillings({ data: { tanks = [] } }: PresentLoading, fillings: readonly TankFilling[]) {
  const replaced = tanks.map((old) => fillings.find(({ tank }) => tank === old.tank) ?? old);
  return { tanks: [...replaced, ...fillings.filter((filling) => !replaced.includes(filling))] };
}

export function soundTank(state: PresentLoading, entry: Entry<'tank.sounded'>): PresentLoading {
  const { tank, densityTM3 = fillingOf(state, tank).densityTM3 } = entry.data;
  const filling = { ...entry.data, ...(densityTM3 !== undefined && { densityTM3 }) };
  return {
    ...changed(state, entry, withFillings(state, [filling])),
    soundedAt: { ...without(state.soundedAt, tank), [tank]: entry.at },
    shortfalls: state.shortfalls.filter(({ name, of }) => of !== 'liquid' || name !== tank),
  };
}

export function moveBallast(
  state: PresentLoading,
  entry: Entry<'ballast.moved'>,
  before: View,
): PresentLoading {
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

/** Before her trim changes, each sounding keeps the trim at which it was taken. */
export function withTrimsKept(state: PresentLoading, { read }: View): PresentLoading {
  const booklet = read(approvedBooklet)?.data;
  const isLoose = (filling: TankFilling) => filling.trimM === undefined && isReadByTrim(booklet!, filling);
  if (!booklet || !state.data.tanks?.some(isLoose)) return state;
  const { afloat, indicative } = workLoading(booklet, read(particulars), state.data);
  const trimM = (afloat ?? indicative)?.figures.trimM;
  if (trimM === undefined) return state;
  const tanks = state.data.tanks.map((filling) => (isLoose(filling) ? { ...filling, trimM } : filling));
  return { ...state, data: { ...state.data, tanks } };
}
