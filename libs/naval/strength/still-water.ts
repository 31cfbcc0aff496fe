import { balance, type Bonjean } from './buoyancy.js';
import { LoadCurve, spread, type SpreadMass } from './load-curve.js';

const GRAVITY_M_S2 = 9.81;

/** Shear is weight less buoyancy abaft the section. A hogging moment is positive. */
export interface HullLoad {
  readonly xM: number;
  readonly shearKn: number;
  readonly momentKnM: number;
}

/** What does not change with the loading. */
export interface Girder {
  /** With its stations from aft to forward. */
  readonly bonjean: Bonjean;
  readonly lightship: LoadCurve;
}

export const girderOf = (bonjean: Bonjean, lightship: readonly SpreadMass[]): Girder => ({
  bonjean: { ...bonjean, stations: bonjean.stations.toSorted((a, b) => a.xM - b.xM) },
  lightship: new LoadCurve(lightship.flatMap(spread)),
});

export interface StillWater {
  readonly at: (xM: number) => HullLoad;
  /** Where the deadweight begins, ends or jumps, and so where the shear force turns sharply. */
  readonly cornersM: readonly number[];
  /** At which the Bonjean areas float her. */
  readonly draughtM: number;
}

/** Her shear force and bending moment in still water. Nothing, if the Bonjean areas cannot float her. */
export function stillWater(
  { bonjean, lightship }: Girder,
  masses: readonly SpreadMass[],
  water: { readonly densityTM3: number; readonly middleM: number; readonly draughtM: number },
): StillWater | undefined {
  const deadweight = new LoadCurve(masses.flatMap(spread));
  const load = {
    massT: lightship.massT + deadweight.massT,
    momentTm: lightship.momentTm + deadweight.momentTm,
    densityTM3: water.densityTM3,
  };
  const balanced = balance(bonjean, load, water);
  if (!balanced) return undefined;
  const at = (xM: number) => {
    const own = lightship.abaft(xM), borne = deadweight.abaft(xM), lift = balanced.buoyancy.abaft(xM); // prettier-ignore
    return {
      xM,
      shearKn: GRAVITY_M_S2 * (own.massT + borne.massT - lift.massT),
      momentKnM: GRAVITY_M_S2 * (own.momentTm + borne.momentTm - lift.momentTm),
    };
  };
  return { at, cornersM: deadweight.cornersM, draughtM: balanced.draughtM };
}
