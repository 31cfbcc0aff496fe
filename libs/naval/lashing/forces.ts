/** The forces on a vehicle: China's domestic rules 2020, part 9, chapter 5, appendix, and CSS Code annex 13. */

import { type HighSpeedCraft, highSpeedForces } from './high-speed.js';
import type { LashingForces, Level, StowedVehicle } from './vehicle.js';

export type { LashingForces, StowedVehicle };

export type RoRoClass = 1 | 2 | 3;

export interface CarryingShip {
  /** Between perpendiculars. */
  readonly lengthM: number;
  readonly breadthM: number;
  readonly speedKn: number;
  readonly gmM: number;
  /** Left out, the CSS Code applies: no relief for fair weather, and sea sloshing as well as wind. */
  readonly roRoClass?: RoRoClass;
  /** With it, the tables are not used. */
  readonly highSpeed?: HighSpeedCraft;
}

export interface SeaForecast {
  readonly beaufort?: number;
  readonly waveHeightM?: number;
}

/** Why the tables give no answer. */
export type OutsideLashingTables =
  | 'ship-length'
  | 'too-stiff'
  | 'stowage-position'
  | 'no-forecast'
  | 'wind-above-class'
  | 'no-wave-height'
  | 'no-vcg';

// Table 5(1), in m/s², at x/L from 0.1 to 0.9.
const transverse: Record<Level, readonly number[]> = {
  'deck-high': [7.1, 6.9, 6.8, 6.7, 6.7, 6.8, 6.9, 7.1, 7.4],
  'deck-low': [6.5, 6.3, 6.1, 6.1, 6.1, 6.1, 6.3, 6.5, 6.7],
  'tween-deck': [5.9, 5.6, 5.5, 5.4, 5.4, 5.4, 5.6, 5.9, 6.2],
  'lower-hold': [5.5, 5.3, 5.1, 5.0, 5.0, 5.1, 5.3, 5.5, 5.9],
};
/** The two texts differ in one cell: the tween deck at 0.6 L. */
const transverseByCss = { ...transverse, 'tween-deck': transverse['tween-deck'].with(5, 5.5) };
const longitudinal = { 'deck-high': 3.8, 'deck-low': 2.9, 'tween-deck': 2.0, 'lower-hold': 1.5 };
const vertical = [7.6, 6.2, 5.0, 4.3, 4.3, 5.0, 6.2, 7.6, 9.2];

// Table 5(2).
const lengthsM = [50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200];
const k1BySpeedKn: Partial<Record<number, readonly number[]>> = {
  9: [1.2, 1.09, 1.0, 0.92, 0.85, 0.79, 0.7, 0.63, 0.57, 0.53, 0.49],
  12: [1.34, 1.22, 1.12, 1.03, 0.96, 0.9, 0.79, 0.72, 0.65, 0.6, 0.56],
  15: [1.49, 1.36, 1.24, 1.15, 1.07, 1.0, 0.89, 0.8, 0.73, 0.68, 0.63],
  18: [1.64, 1.49, 1.37, 1.27, 1.18, 1.1, 0.98, 0.89, 0.82, 0.76, 0.71],
  21: [1.78, 1.62, 1.49, 1.38, 1.29, 1.21, 1.08, 0.98, 0.9, 0.83, 0.78],
  24: [1.93, 1.76, 1.62, 1.5, 1.4, 1.31, 1.17, 1.07, 0.98, 0.91, 0.85],
};

// Table 5(3), at B/GM from 7 to 13.
const k2ByLevel: Record<Level, readonly number[]> = {
  'deck-high': [1.56, 1.4, 1.27, 1.19, 1.11, 1.05, 1],
  'deck-low': [1.42, 1.3, 1.21, 1.14, 1.09, 1.04, 1],
  'tween-deck': [1.26, 1.19, 1.14, 1.09, 1.06, 1.03, 1],
  'lower-hold': [1.15, 1.12, 1.09, 1.06, 1.04, 1.02, 1],
};

/** Table 5(4). `k3` is by class; `waves` means by the height of the waves. */
export const windBands = [
  { upToBeaufort: 4, pressureKpa: 0.1, k3: { 1: 0.75, 2: 'waves', 3: 'waves' } },
  { upToBeaufort: 6, pressureKpa: 0.2, k3: { 1: 0.75, 2: 0.6, 3: 'waves' } },
  { upToBeaufort: 8, pressureKpa: 0.4, k3: { 1: 0.9, 2: 0.7, 3: 'waves' } },
  { upToBeaufort: 12, pressureKpa: 1, k3: { 1: 1, 2: undefined, 3: 'waves' } },
] as const;

const SLOSHING = { pressureKpa: 1, upToM: 2 };
const ROUNDING = 1e-9;

/** Reads a row between its columns, which are numbered from 0. */
function along(row: readonly number[], column: number): number {
  const left = Math.max(0, Math.min(Math.floor(column), row.length - 2));
  const [a = NaN, b = NaN] = row.slice(left, left + 2);
  return a + (b - a) * (column - left);
}

const k1Of = ({ lengthM, speedKn }: CarryingShip) =>
  k1BySpeedKn[speedKn]?.[lengthsM.indexOf(lengthM)] ??
  (0.345 * speedKn) / Math.sqrt(lengthM) + (58.62 * lengthM - 1034.5) / lengthM ** 2;

function weatherOn(
  { roRoClass }: CarryingShip,
  vehicle: StowedVehicle,
  { beaufort, waveHeightM }: SeaForecast,
) {
  if (!roRoClass) {
    const wetShare = Math.min(1, SLOSHING.upToM / (vehicle.heightM ?? SLOSHING.upToM));
    return { k3: 1, pressureKpa: 1 + SLOSHING.pressureKpa * wetShare };
  }
  if (beaufort === undefined) return 'no-forecast';
  const { pressureKpa, k3: byClass } =
    windBands.find((band) => beaufort <= band.upToBeaufort) ?? windBands[3];
  const k3 = byClass[roRoClass];
  if (k3 === undefined) return 'wind-above-class';
  if (k3 !== 'waves') return { k3, pressureKpa };
  return waveHeightM === undefined
    ? 'no-wave-height'
    : { k3: Math.min(0.5, 0.3 + 0.1 * waveHeightM), pressureKpa };
}

export function lashingForces(
  ship: CarryingShip,
  vehicle: StowedVehicle,
  forecast: SeaForecast,
): LashingForces | OutsideLashingTables {
  if (ship.highSpeed) return highSpeedForces(ship.lengthM, ship.highSpeed, vehicle);
  const { massT, level } = vehicle;
  const station = (10 * vehicle.xM) / ship.lengthM - 1;
  const breadthOverGm = ship.gmM > 0 ? Math.min(13, ship.breadthM / ship.gmM) : 13;
  if (ship.lengthM < 50 || ship.lengthM > 300) return 'ship-length';
  if (breadthOverGm < 7 - ROUNDING) return 'too-stiff';
  if (station < -ROUNDING || station > 8 + ROUNDING) return 'stowage-position';
  const weather = weatherOn(ship, vehicle, forecast);
  if (typeof weather === 'string') return weather;

  const { k3, pressureKpa } = weather;
  const scaledT = massT * k1Of(ship) * k3;
  // The printed formula for Fx has k2 too, but its definition and its table are for the transverse force alone.
  const k2 = along(k2ByLevel[level], breadthOverGm - 7);
  const ay = along((ship.roRoClass ? transverse : transverseByCss)[level], station);
  return {
    fxKn: scaledT * longitudinal[level] + vehicle.frontAreaM2 * pressureKpa,
    fyKn: scaledT * ay * k2 + vehicle.sideAreaM2 * pressureKpa,
    fzKn: scaledT * along(vertical, station),
  };
}
