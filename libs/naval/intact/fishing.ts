import type { MainDimensions } from './booklet.js';
import { tabulated } from './interpolation.js';

/** IS Code B/2.1.5.1, with the ratios that lie outside the range for which it was made. */
export function leastFishingGm(
  { lengthM, breadthM, depthM }: MainDimensions,
  superstructureM: number,
  freeboardM: number,
) {
  const [f, s, b] = [freeboardM / breadthM, superstructureM / lengthM, breadthM / depthM];
  const isOutside = { 'f/B': f < 0.02 || f > 0.2, 'ls/L': s >= 0.6, 'B/D': b < 1.75 || b > 2.15 };
  return {
    gmM: 0.53 + 2 * breadthM * (0.075 - 0.37 * f + 0.82 * f ** 2 - 0.014 * b - 0.032 * s),
    outside: Object.entries(isOutside).flatMap(([ratio, is]) => (is ? ratio : [])),
  };
}

/** The Code gives a small fishing vessel's figures at 12 m and at 24 m of length. */
// prettier-ignore
export const byFishingLength = (lengthM: number, at12: number, at24: number): number =>
  tabulated([[12, at12], [24, at24]], lengthM);

const SHARE_BY_DECK = { 'working-deck': 1, 'worked-superstructure': 0.75, 'superstructure-deck': 0.5 };

/** B/7.8.3: on each side of one well. */
export function freeingPortsM2(
  shipLengthM: number,
  well: { lengthM: number; bulwarkM: number; onDeck?: keyof typeof SHARE_BY_DECK },
): number {
  const lengthM = Math.min(well.lengthM, 0.7 * shipLengthM);
  const offUsualM = well.bulwarkM - Math.min(Math.max(well.bulwarkM, 0.9), 1.2);
  const perMetreM2 = byFishingLength(shipLengthM, 0.035, 0.07) + 0.04 * offUsualM;
  return SHARE_BY_DECK[well.onDeck ?? 'working-deck'] * Math.max(0, perMetreM2) * lengthM;
}
