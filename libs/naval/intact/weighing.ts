import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import { RADIANS } from '../hull/immersion.js';
import type { Booklet, PointMass } from './booklet.js';
import { type BeyondTables, uprightAt } from './floating.js';
import { sumOf } from './interpolation.js';
import { totalMass, type WeightItem } from './loading.js';

/** Read at the booklet's marks or, where it gives none, at the perpendiculars. */
export interface DraughtReadings {
  readonly draughtAftM: number;
  readonly draughtMidshipsM?: number;
  readonly draughtForwardM: number;
  readonly waterDensityTM3?: number;
}

/** Weighs a ship by her draughts. A reading amidships allows for hog or sag, by the mean of means. */
export function weighByDraughts(booklet: Booklet, readings: DraughtReadings) {
  const { draughtAftM, draughtForwardM, waterDensityTM3 = SEA_WATER_T_M3 } = readings;
  const { aftMarkM = 0, forwardMarkM = booklet.lbpM } = booklet.draughtMarks ?? {};
  const slope = (draughtForwardM - draughtAftM) / (forwardMarkM - aftMarkM);
  const byEndsM = draughtAftM + slope * (booklet.lbpM / 2 - aftMarkM);
  const midshipsM = readings.draughtMidshipsM ?? byEndsM;
  const upright = uprightAt(booklet, (byEndsM + 3 * midshipsM) / 4, slope * booklet.lbpM);
  if ('beyond' in upright) return upright;
  return { ...upright, midshipsM, displacementT: (upright.displacementT * waterDensityTM3) / SEA_WATER_T_M3 };
}

export interface LightshipAdjustments {
  readonly deductions?: readonly WeightItem[];
  readonly additions?: readonly WeightItem[];
}

export function adjusted(
  mass: PointMass,
  { deductions = [], additions = [] }: LightshipAdjustments,
): PointMass {
  const { freeSurfaceTm, ...total } = totalMass([
    mass,
    ...additions,
    ...deductions.map((item) => ({ ...item, massT: -item.massT })),
  ]);
  return total;
}

/** A lightweight survey gives mass and LCG; the other centres stay as approved. */
export function reduceSurvey(
  booklet: Booklet,
  survey: DraughtReadings & LightshipAdjustments,
): PointMass | BeyondTables {
  const afloat = weighByDraughts(booklet, survey);
  if ('beyond' in afloat) return afloat;
  const { massT, lcgM } = adjusted(
    { ...booklet.lightship, massT: afloat.displacementT, lcgM: afloat.lcbM },
    survey,
  );
  return { ...booklet.lightship, massT, lcgM };
}

export interface IncliningReadings extends DraughtReadings, LightshipAdjustments {
  readonly initialListDeg?: number;
  readonly pendulumLengthsM: readonly number[];
  readonly shifts: readonly { massT: number; distanceM: number; deflectionsM: readonly number[] }[];
}

export type IncliningFlaw = 'no-slope' | 'heel' | 'pendulums' | 'shifts' | 'initial-list' | 'scatter';

/** A reading further than this share of the greatest from the line is not on it. */
const SCATTER = 0.05;

/** Fits a line through heeling moment against the tangent of heel (IS Code B/8). */
export function reduceInclining(booklet: Booklet, test: IncliningReadings) {
  const afloat = weighByDraughts(booklet, test);
  if ('beyond' in afloat) return afloat;
  const { pendulumLengthsM, shifts, initialListDeg = 0, deductions = [] } = test;
  let momentTm = 0;
  const points = [{ massT: 0, distanceM: 0, deflectionsM: pendulumLengthsM.map(() => 0) }, ...shifts].flatMap(
    (shift) => {
      momentTm += shift.massT * shift.distanceM;
      return shift.deflectionsM.map((deflectionM, index) => ({
        x: momentTm,
        y: deflectionM / pendulumLengthsM[index]!,
      }));
    },
  );
  const [meanX, meanY] = [
    sumOf(points, ({ x }) => x) / points.length,
    sumOf(points, ({ y }) => y) / points.length,
  ];
  const slope =
    sumOf(points, ({ x, y }) => (x - meanX) * (y - meanY)) / sumOf(points, ({ x }) => (x - meanX) ** 2);
  if (!(slope > 0)) return { flaws: ['no-slope'] as IncliningFlaw[] };

  const tangents = points.map(({ y }) => y);
  const reaches = [Math.max(...tangents), -Math.min(...tangents)];
  const flawed: Partial<Record<IncliningFlaw, boolean>> = {
    heel: reaches.some((reach) => reach < Math.tan(RADIANS) || reach > Math.tan(4 * RADIANS)),
    pendulums: pendulumLengthsM.length < 2,
    shifts: shifts.length < 6,
    'initial-list': Math.abs(initialListDeg) > 0.5,
    scatter: points.some(
      ({ x, y }) => Math.abs(y - meanY - slope * (x - meanX)) > SCATTER * Math.max(...reaches),
    ),
  };
  const { displacementT: massT, lcbM: lcgM, kmtM } = afloat;
  const gmM = 1 / (slope * massT);
  const vcgM = kmtM - gmM - totalMass(deductions).freeSurfaceTm / massT;
  return {
    gmM,
    lightship: adjusted({ massT, lcgM, tcgM: gmM * Math.tan(initialListDeg * RADIANS), vcgM }, test),
    flaws: (Object.keys(flawed) as IncliningFlaw[]).filter((flaw) => flawed[flaw]),
  };
}
