import {
  draughtsOf,
  floatAt,
  type Floating,
  type Load,
  loadAt,
  SEA_WATER_T_M3,
  waterplaneAt,
} from '../hull/flotation.js';
import { GeometryError } from '../hull/mesh.js';
import { windageAt } from '../hull/outline.js';
import { Solid } from '../hull/solid.js';
import {
  conditionSetsOf,
  type DesignCondition,
  type DesignConditions,
  marksOf,
  type SubdividedShip,
  type Subdivision,
  timberConditionsOf,
} from './subdivision.js';

/** A ship as she is loaded today. `kgM` allows for free surfaces. */
export interface ActualLoading {
  readonly displacementT: number;
  readonly lcgM: number;
  readonly tcgM: number;
  readonly kgM: number;
  readonly waterDensityTM3?: number;
}

/** The ship before the damage. */
export interface IntactFigures {
  readonly draughtM: number;
  readonly trimM: number;
  readonly kgM: number;
  readonly gmM: number;
  readonly displacementT: number;
}

export interface InitialCondition {
  readonly load: Load;
  readonly upright: Floating;
  readonly figures: IntactFigures;
}

export function initialCondition(
  hull: Solid,
  subdivision: Subdivision,
  given: DesignCondition | ActualLoading,
): InitialCondition {
  const marks = marksOf(subdivision);
  const { kgM } = given;
  const isActual = 'displacementT' in given;
  const drawn = isActual ? subdivision.conditions.deepest : given;
  const plane = waterplaneAt(marks, drawn.draughtM, drawn.trimM);
  const densityTM3 = (isActual && given.waterDensityTM3) || SEA_WATER_T_M3;
  const load: Load = isActual
    ? { volumeM3: given.displacementT / densityTM3, gravity: [given.lcgM, given.tcgM, kgM] }
    : loadAt(hull, plane, kgM);
  const floats = load.volumeM3 > 0 && load.volumeM3 < hull.volumeM3 * (1 - 1e-9);
  const upright = floats && floatAt(hull, load, 0, plane);
  if (!upright) {
    const what = isActual
      ? `with a displacement of ${given.displacementT.toFixed(0)} t`
      : `at ${given.draughtM} m`;
    throw new GeometryError(
      `The intact hull, which reaches from z = ${hull.bounds[4]} to ${hull.bounds[5]} m, does not float ${what}`,
    );
  }
  const displacementT = load.volumeM3 * densityTM3;
  return { load, upright, figures: { ...draughtsOf(marks, upright), kgM, gmM: upright.gmM, displacementT } };
}

/** The greatest of the moments of passengers, wind and survival craft (reg. 7-2.4.1). */
export function heelingMomentTm(
  { ship, subdivision }: SubdividedShip,
  hull: Solid,
  draughtM: number,
): number {
  const { areaM2, centreM } = windageAt(hull, draughtM, subdivision.superstructure);
  return Math.max(
    0.075 * ship.passengers * 0.45 * ship.breadthM,
    (120 * areaM2 * (centreM - draughtM / 2)) / 9806,
    subdivision.survivalCraftMomentTm ?? 0,
  );
}

export interface LimitGmCurve {
  readonly trimM: number;
  readonly trimToleranceM: number;
  readonly timber?: boolean;
  /** Ascending, to be read linearly. */
  readonly points: readonly { readonly draughtM: number; readonly gmM: number }[];
}

/** The index holds only for a ship at least as stiff as in the conditions it was worked for (reg. 5-1.4). */
export function limitGmCurves(subdivision: Subdivision, hull = Solid.of(subdivision.hull)): LimitGmCurve[] {
  return conditionSetsOf(subdivision).map((set) => limitGmCurve(subdivision, hull, set));
}

export function timberLimitGm(subdivision: Subdivision): LimitGmCurve[] {
  if (!subdivision.deckTimber) return [];
  const set = timberConditionsOf(subdivision, subdivision.deckTimber);
  return [{ ...limitGmCurve(subdivision, Solid.of(subdivision.hull), set), timber: true }];
}

function limitGmCurve(
  subdivision: Subdivision,
  hull: Solid,
  { light, partial, deepest }: DesignConditions,
): LimitGmCurve {
  return {
    trimM: deepest.trimM ?? 0,
    trimToleranceM: 0.005 * subdivision.subdivisionLengthM,
    points: [light, partial, deepest].map((condition) => ({
      draughtM: condition.draughtM,
      gmM: initialCondition(hull, subdivision, condition).figures.gmM,
    })),
  };
}
