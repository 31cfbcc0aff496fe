import { clamp, type DamageShip, judgedAsPassengerShip } from './subdivision.js';

/** The lever and range that earn the whole of s, and the heels between which it falls to nothing. */
export interface Targets {
  readonly gzM: number;
  readonly rangeDeg: number;
  readonly easyHeelDeg: number;
  readonly heelDeg: number;
}

/** Regulation 7-2.3. The 2020 text asks more of a ro-ro passenger ship when a ro-ro space is damaged. */
export function finalTargets(ship: DamageShip, opensRoRoSpace: boolean): Targets {
  const stricter = opensRoRoSpace && ship.kind === 'ro-ro-passenger' && ship.edition === 2020;
  return {
    ...(stricter ? { gzM: 0.2, rangeDeg: 20 } : { gzM: 0.12, rangeDeg: 16 }),
    ...(judgedAsPassengerShip(ship) ? { easyHeelDeg: 7, heelDeg: 15 } : { easyHeelDeg: 25, heelDeg: 30 }),
  };
}

/** Regulation 7-2.2. Under the 2009 text a cargo ship's intermediate stages are not judged. */
export function intermediateTargets(ship: DamageShip): Targets | undefined {
  if (!judgedAsPassengerShip(ship) && ship.edition === 2009) return undefined;
  const heelDeg = judgedAsPassengerShip(ship) ? 15 : 30;
  return { gzM: 0.05, rangeDeg: 7, easyHeelDeg: heelDeg, heelDeg };
}

export function sFactor(
  curve: { heelDeg: number; gzMaxM: number; rangeDeg: number },
  targets: Targets,
): number {
  const { heelDeg, easyHeelDeg } = targets;
  const k =
    curve.heelDeg <= easyHeelDeg
      ? 1
      : Math.sqrt(clamp((heelDeg - curve.heelDeg) / (heelDeg - easyHeelDeg), 0, 1));
  return (
    k * (clamp(curve.gzMaxM / targets.gzM, 0, 1) * clamp(curve.rangeDeg / targets.rangeDeg, 0, 1)) ** 0.25
  );
}

/** Regulation 7-2.4 keeps this much of the lever in hand against the heeling moment. */
export const MOMENT_MARGIN_M = 0.04;

/** `heelingLeverM` is the heeling moment over the intact displacement. */
export const sMoment = (gzMaxM: number, heelingLeverM: number): number =>
  clamp((gzMaxM - MOMENT_MARGIN_M) / heelingLeverM || 0, 0, 1);
