import { LoadCurve, ramp } from './load-curve.js';

/** The immersed area of each station, both sides together, at each draught. */
export interface Bonjean {
  readonly draughtsM: readonly number[];
  readonly stations: readonly { readonly xM: number; readonly areasM2: readonly number[] }[];
}

export interface Balanced {
  readonly buoyancy: LoadCurve;
  /** At `middleM`. */
  readonly draughtM: number;
}

/** Linear in draught. Below the table it runs down to nothing, and above it her sides go on as they were. */
function areaAt(draughtsM: readonly number[], areasM2: readonly number[], draughtM: number): number {
  let [low, high] = [0, draughtsM.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (draughtsM[middle]! <= draughtM) low = middle;
    else high = middle;
  }
  const share = (draughtM - draughtsM[low]!) / (draughtsM[high]! - draughtsM[low]!);
  return Math.max(0, areasM2[low]! + share * (areasM2[high]! - areasM2[low]!));
}

const NUDGE_M = 0.001;
const CLOSED = 1e-9;

/** Sinks and trims her until the areas carry this mass at this centre. Nothing, if no waterline does. */
export function balance(
  { draughtsM, stations }: Bonjean,
  load: { readonly massT: number; readonly momentTm: number; readonly densityTM3: number },
  start: { readonly middleM: number; readonly draughtM: number },
): Balanced | undefined {
  const lengthM = stations.at(-1)!.xM - stations[0]!.xM;
  const liftAt = (draughtM: number, trimM: number) =>
    stations.map(
      ({ xM, areasM2 }) =>
        load.densityTM3 * areaAt(draughtsM, areasM2, draughtM + (trimM * (xM - start.middleM)) / lengthM),
    );
  const excessAt = (draughtM: number, trimM: number): [number, number] => {
    const tPerM = liftAt(draughtM, trimM);
    let [massT, momentTm] = [-load.massT, -load.momentTm];
    for (let index = 1; index < stations.length; index++) {
      const a = stations[index - 1]!.xM, b = stations[index]!.xM, p = tPerM[index - 1]!, q = tPerM[index]!; // prettier-ignore
      massT += ((b - a) * (p + q)) / 2;
      momentTm += ((b - a) * (p * (2 * a + b) + q * (a + 2 * b))) / 6;
    }
    return [massT, momentTm];
  };

  let [draughtM, trimM] = [start.draughtM, 0];
  for (let turn = 0; turn < 30; turn++) {
    const [massT, momentTm] = excessAt(draughtM, trimM);
    if (Math.abs(massT) + Math.abs(momentTm) / lengthM <= CLOSED * load.massT) {
      const tPerM = liftAt(draughtM, trimM);
      const ramps = stations.slice(1).flatMap(({ xM }, index) => {
        const fromM = stations[index]!.xM;
        return xM > fromM ? ramp(fromM, xM, tPerM[index]!, tPerM[index + 1]!) : [];
      });
      return { buoyancy: new LoadCurve(ramps), draughtM };
    }
    const [sunkT, sunkTm] = excessAt(draughtM + NUDGE_M, trimM);
    const [trimmedT, trimmedTm] = excessAt(draughtM, trimM + NUDGE_M);
    const [a, b, c, d] = [sunkT - massT, trimmedT - massT, sunkTm - momentTm, trimmedTm - momentTm];
    draughtM -= (NUDGE_M * (d * massT - b * momentTm)) / (a * d - b * c);
    trimM -= (NUDGE_M * (a * momentTm - c * massT)) / (a * d - b * c);
  }
  return undefined;
}
