import { clamp } from './subdivision.js';

// Regulation 7-1.1.1, in its own symbols.
const J_MAX = 10 / 33;
const J_KN = 5 / 33;
const P_K = 11 / 12;
const L_MAX_M = 60;
const L_STAR_M = 260;
const B_0 = 2 * (P_K / J_KN - (1 - P_K) / (J_MAX - J_KN));

/** The density of damage length: two straight lines that meet at jK and end at jM. */
function lengthDensity(lsM: number) {
  const basisM = Math.min(lsM, L_STAR_M);
  const m = Math.min(J_MAX, L_MAX_M / basisM);
  const k = m / 2 + (1 - Math.sqrt(1 + (1 - 2 * P_K) * B_0 * m + (B_0 * m) ** 2 / 4)) / B_0;
  const [jM, jK] = [(m * basisM) / lsM, (k * basisM) / lsM];
  const b11 = (4 * (1 - P_K)) / ((jM - jK) * jK) - (2 * P_K) / jK ** 2;
  const b12 = lsM <= L_STAR_M ? B_0 : 2 * (P_K / jK - (1 - P_K) / (jM - jK));
  const b21 = (-2 * (1 - P_K)) / (jM - jK) ** 2;
  return { jM, jK, b11, b12, b21, b22: -b21 * jM };
}

/** p · r: the chance that a damage lies wholly between x1 and x2, from the aft terminal, and within b of the shell. */
function chanceWithin(lsM: number, breadthM: number, x1M: number, x2M: number, bM: number): number {
  if (x2M <= x1M) return 0;
  const { jM, jK, b11, b12, b21, b22 } = lengthDensity(lsM);
  const j = (x2M - x1M) / lsM;
  const jN = Math.min(j, jM);
  const inner =
    j <= jK
      ? (j ** 2 * (b11 * j + 3 * b12)) / 6
      : (-b11 * jK ** 3) / 3 +
        ((b11 * j - b12) * jK ** 2) / 2 +
        b12 * j * jK -
        (b21 * (jN ** 3 - jK ** 3)) / 3 +
        ((b21 * j - b22) * (jN ** 2 - jK ** 2)) / 2 +
        b22 * j * (jN - jK);

  const jB = bM / (15 * breadthM);
  const j0 = Math.min(j, jB);
  const c = 12 * jB * (-45 * jB + 4);
  const g1 = (b11 * jB ** 2) / 2 + b12 * jB;
  const g2 = (-b11 * j0 ** 3) / 3 + ((b11 * j - b12) * j0 ** 2) / 2 + b12 * j * j0;

  const terminals = +(x1M <= 0) + +(x2M >= lsM);
  const p = [inner, (inner + j) / 2, 1][terminals]!;
  const g = [g2, (g2 + g1 * j) / 2, g1][terminals]!;
  return p - (1 - c) * (p - g);
}

/**
 * The chance that a damage opens exactly these zones, and reaches no deeper than b (reg. 7-1.1).
 * `limitsM` are the limits of those zones alone, measured from the aft terminal. Only the first and last two count.
 */
export function chanceOfZones(lsM: number, breadthM: number, limitsM: readonly number[], bM: number): number {
  const within = (aft: number, fore: number) =>
    chanceWithin(lsM, breadthM, limitsM[aft]!, limitsM.at(-1 - fore)!, bM);
  return within(0, 0) - within(0, 1) - within(1, 0) + within(1, 1);
}

export const HIGHEST_DAMAGE_ABOVE_WATER_M = 12.5;

/** v: the chance that a damage ends below a height (reg. 7-2.6.1.1). */
export function chanceBelow(heightM: number, draughtM: number): number {
  const aboveM = heightM - draughtM;
  return clamp(aboveM <= 7.8 ? (0.8 * aboveM) / 7.8 : 0.8 + (0.2 * (aboveM - 7.8)) / 4.7, 0, 1);
}
