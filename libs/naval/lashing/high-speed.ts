/** High-speed ro-ro passenger craft: China's domestic rules 2020, part 9, chapter 5, appendix, 5(8). */

import type { LashingForces, StowedVehicle } from './vehicle.js';

const G = 9.81;
const KNOT_M_S = 1852 / 3600;
const SEA_WATER_T_M3 = 1.025;

/** Table 5(8)1. */
const waveRelief = { unrestricted: 0, offshore: 0.1, coastal: 0.2, sheltered: 0.4 };

export interface HighSpeedCraft {
  readonly form: 'monohull' | 'catamaran' | 'hovercraft';
  readonly maxSpeedKn: number;
  readonly verticalMS2: number;
  readonly seaArea: keyof typeof waveRelief;
  /** At 70% of her greatest speed. */
  readonly waveHeightM?: number;
  /** Above the baseline: half her depth, or a catamaran's waterline. */
  readonly rollAxisM: number;
}

export const isHighSpeed = (speedKn: number, displacementT: number): boolean =>
  speedKn * KNOT_M_S >= 3.7 * (displacementT / SEA_WATER_T_M3) ** 0.1667;

export function highSpeedForces(
  lengthM: number,
  craft: HighSpeedCraft,
  { massT, vcgM }: StowedVehicle,
): LashingForces | 'no-vcg' {
  if (craft.form === 'hovercraft') {
    // Table 5(8)2: the accelerations of a collision.
    const threeGKn = 3 * G * massT;
    return { fxKn: 2 * threeGKn, fxAftKn: threeGKn, fyKn: threeGKn, fzKn: threeGKn, safetyFactor: 1 };
  }
  if (vcgM === undefined) return 'no-vcg';
  const speedRatio = Math.min(4, craft.maxSpeedKn / Math.sqrt(lengthM));
  const waveM = (lengthM <= 100 ? 0.08 * lengthM : 6 + 0.02 * lengthM) * (1 - waveRelief[craft.seaArea]);
  const rollPeriodS = Math.sqrt(lengthM) / (1.05 + 0.175 * speedRatio);
  const rollRad = (1.57 * Math.max(craft.waveHeightM ?? 0, 0.6 * waveM)) / lengthM;
  const aboveAxisM = vcgM - craft.rollAxisM;
  const ax = 2.5 * (waveM / lengthM) * (0.85 + 0.25 * speedRatio) ** 2 * G;
  const ay =
    (6.28 / rollPeriodS) ** 2 * rollRad * Math.abs(aboveAxisM) + (aboveAxisM > 0 ? G * Math.sin(rollRad) : 0);
  return { fxKn: massT * ax, fyKn: massT * ay, fzKn: massT * craft.verticalMS2 };
}
