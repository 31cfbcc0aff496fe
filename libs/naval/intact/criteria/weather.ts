import { RADIANS } from '../../hull/immersion.js';
import type { Afloat, ConditionFigures } from '../afloat.js';
import { type Points, tabulated } from '../interpolation.js';
import {
  atLeast,
  atMost,
  blockCoefficient,
  type IntactCase,
  type IntactShip,
  lacking,
  type Measure,
  soFar,
} from './criterion.js';
import { beforeFlooding } from './righting-levers.js';

export const GRAVITY_M_S2 = 9.81;
const WIND_PA = 504;
const GUST = 1.5;

// IS Code tables A/2.3.4-1 to 4, and B/2.1.4.2.
// prettier-ignore
const X1_BY_BREADTH_OVER_DRAUGHT: Points = [
  [2.4, 1], [2.5, 0.98], [2.6, 0.96], [2.7, 0.95], [2.8, 0.93], [2.9, 0.91],
  [3, 0.9], [3.1, 0.88], [3.2, 0.86], [3.3, 0.84], [3.4, 0.82], [3.5, 0.8],
];
// prettier-ignore
const X2_BY_BLOCK: Points = [[0.45, 0.75], [0.5, 0.82], [0.55, 0.89], [0.6, 0.95], [0.65, 0.97], [0.7, 1]];
// prettier-ignore
const K_BY_KEEL_PERCENT: Points = [[0, 1], [1, 0.98], [1.5, 0.95], [2, 0.88], [2.5, 0.79], [3, 0.74], [3.5, 0.72], [4, 0.7]];
// prettier-ignore
const S_BY_PERIOD: Points = [[6, 0.1], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]];
// prettier-ignore
const FISHING_PA_BY_HEIGHT: Points = [[1, 316], [2, 386], [3, 429], [4, 460], [5, 485], [6, 504]];

/** GM times the square of the rolling period (IS Code A/2.3.4), so that either gives the other. */
export function gmTimesPeriodSquared(breadthM: number, draughtM: number, waterlineLengthM: number): number {
  const c = 0.373 + (0.023 * breadthM) / draughtM - (0.043 * waterlineLengthM) / 100;
  return (2 * c * breadthM) ** 2;
}

/** The angle that waves roll her to windward (IS Code A/2.3.4). With no positive GM she has no period. */
export function rollOf({ ship, booklet }: IntactCase, figures: ConditionFigures) {
  const { breadthM } = ship;
  const { draughtM, waterlineLengthM, kgFluidM, gmM } = figures;
  const periodS =
    gmM > 0 ? Math.sqrt(gmTimesPeriodSquared(breadthM, draughtM, waterlineLengthM) / gmM) : null;
  const keelPercent = (100 * (booklet.bilgeKeelAreaM2 ?? 0)) / (waterlineLengthM * breadthM);
  const k = booklet.bilge === 'sharp' ? 0.7 : tabulated(K_BY_KEEL_PERCENT, keelPercent);
  const x1 = tabulated(X1_BY_BREADTH_OVER_DRAUGHT, breadthM / draughtM);
  const x2 = tabulated(X2_BY_BLOCK, blockCoefficient(figures, breadthM));
  const r = Math.max(0, 0.73 + (0.6 * (kgFluidM - draughtM)) / draughtM);
  const s = tabulated(S_BY_PERIOD, periodS ?? Infinity);
  return { periodS, rollDeg: 109 * k * x1 * x2 * Math.sqrt(r * s) };
}

/** IS Code A/2.3.2. */
export function windLeverM({ windage, draughtM, displacementT }: ConditionFigures, pressurePa: number) {
  if (!windage) return undefined;
  const armM = Math.max(0, windage.centreM - draughtM / 2);
  return (pressurePa * windage.areaM2 * armM) / (1000 * GRAVITY_M_S2 * displacementT);
}

function steadyLeverM({ ship, booklet }: IntactCase, figures: ConditionFigures) {
  const heightM = (figures.windage?.centreM ?? 0) - figures.draughtM;
  const isSmallFishing = ship.kind === 'fishing' && ship.lengthM < 45;
  const usualPa = isSmallFishing ? tabulated(FISHING_PA_BY_HEIGHT, heightM) : WIND_PA;
  return windLeverM(figures, booklet.windPressurePa ?? usualPa);
}

/** The heel at which a wall side dips by a share of its freeboard. */
export const dipDeg = (ship: IntactShip, { draughtM }: ConditionFigures, share = 1): number =>
  Math.atan((2 * share * Math.max(0, ship.depthM - draughtM)) / ship.breadthM) / RADIANS;

export const deckEdgeDeg = (ship: IntactShip, figures: ConditionFigures): number =>
  figures.deckEdgeDeg ?? dipDeg(ship, figures);

export function heelInWind(
  { curve }: Afloat,
  leverM: number | undefined,
  citation: string,
  limitDeg: number,
) {
  if (leverM === undefined) return lacking(atMost(citation, null, limitDeg), 'windage');
  return {
    ...atMost(
      citation,
      curve.heelUnder(() => leverM),
      limitDeg,
    ),
    details: { windLeverM: leverM },
  };
}

/** IS Code A/2.3.1.2. Deck timber keeps the sea off the deck edge (A/3.3.2.4). */
export function steadyHeel(given: IntactCase, afloat: Afloat, timber = false): Measure {
  const leverM = steadyLeverM(given, afloat.figures);
  if (timber) return heelInWind(afloat, leverM, 'IS Code A/3.3.2.4', 16);
  const limitDeg = Math.min(16, 0.8 * deckEdgeDeg(given.ship, afloat.figures));
  return heelInWind(afloat, leverM, 'IS Code A/2.3.1.2', limitDeg);
}

/** Area b over area a (IS Code A/2.3.1.4), with the wind heeling her towards her list. */
export function windAndRolling(given: IntactCase, afloat: Afloat): Measure {
  const { curve, figures } = afloat;
  const { rollDeg, periodS } = rollOf(given, figures);
  const failed = { ...atLeast('IS Code A/2.3.1.4', 0, 1), details: { rollDeg, periodS } };
  const steadyM = steadyLeverM(given, figures);
  if (steadyM === undefined) return lacking(failed, 'windage');

  const gustM = GUST * steadyM;
  const steadyDeg = curve.heelUnder(() => steadyM);
  const gustDeg = curve.heelUnder(() => gustM);
  const lastDeg = beforeFlooding(afloat, 50);
  if (steadyDeg === undefined || gustDeg === undefined) return soFar(failed, curve.lastDeg < lastDeg);
  const fromDeg = steadyDeg - rollDeg;
  if (-fromDeg > curve.lastDeg) return lacking(failed, 'angles');

  const endDeg = Math.min(lastDeg, curve.vanishesUnder(gustDeg, () => gustM) ?? lastDeg);
  const toDeg = Math.max(gustDeg, Math.min(endDeg, curve.lastDeg));
  const overGust = (from: number, to: number) => curve.area(from, to) - gustM * (to - from) * RADIANS;
  const [areaA, areaB] = [-overGust(fromDeg, gustDeg), overGust(gustDeg, toDeg)];
  const details = { rollDeg, periodS, areaA, areaB, gustLeverM: gustM, fromDeg, gustDeg, toDeg };
  return soFar({ ...failed, actual: areaA > 0 ? areaB / areaA : 0, details }, endDeg > curve.lastDeg);
}
