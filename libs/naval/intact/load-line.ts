import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { ApprovedLimits, LoadLineZone, SubdivisionLoadLine } from './booklet.js';
import type { WorkedLoading } from './condition.js';
import type { IntactCase, LimitCase } from './criteria/criterion.js';
import { floatUpright, inSeaWater } from './floating.js';
import { carriesDeckTimber } from './loading.js';
import { tablesOf } from './tables.js';

export interface LoadLineCheck {
  readonly mark: LoadLineZone | SubdivisionLoadLine;
  readonly timber: boolean;
  readonly draughtM: number;
  /** The mark's draught, with the allowance for the water that she is in. */
  readonly limitM: number;
  readonly allowanceM: number;
  /** She is heavier than the tables go: `draughtM` is their deepest, and she floats deeper still. */
  readonly atLeast: boolean;
  /** Beyond the tables: how far out the draught may be. */
  readonly doubtM?: number;
}

const assigned = (booklet: ApprovedLimits, mark: LoadLineCheck['mark'], timber = false) =>
  booklet.loadLines?.find((line) => line.mark === mark && (line.timber ?? false) === timber)?.draughtM;

/** As assigned, or else as Load Lines regulations 40 and 45 derive it from the summer mark. */
export function markDraughtM(
  booklet: ApprovedLimits,
  lengthM: number,
  zone: LoadLineZone,
  timber: boolean,
): number {
  const summerM = assigned(booklet, 'summer', timber) ?? booklet.summerDraughtM;
  const usualM = {
    summer: () => summerM,
    tropical: () => summerM + summerM / 48,
    winter: () => summerM - summerM / (timber ? 36 : 48),
    'winter-north-atlantic': () =>
      timber
        ? markDraughtM(booklet, lengthM, zone, false)
        : markDraughtM(booklet, lengthM, 'winter', false) - (lengthM <= 100 ? 0.05 : 0),
  };
  return assigned(booklet, zone, timber) ?? usualM[zone]();
}

/** The shallower of the zone's mark and the subdivision load line in use (SOLAS II-1/18.6 and 18.7). */
export function markInForce({ booklet, ship, loading }: LimitCase) {
  const timber = carriesDeckTimber(loading) && assigned(booklet, 'summer', true) !== undefined;
  const { loadLineZone = 'summer', subdivisionLoadLine = 'P1' } = loading;
  const zoneM = markDraughtM(booklet, ship.lengthM, loadLineZone, timber);
  const subdivisionM = assigned(booklet, subdivisionLoadLine) ?? assigned(booklet, 'P1') ?? Infinity;
  return subdivisionM < zoneM
    ? { mark: subdivisionLoadLine, timber: false, markM: subdivisionM }
    : { mark: loadLineZone, timber, markM: zoneM };
}

/** Nothing where her draught cannot be told. */
export function checkLoadLine(given: IntactCase, worked: WorkedLoading): LoadLineCheck | undefined {
  const { booklet, loading } = given;
  const { markM, ...mark } = markInForce(given);
  const { massT, lcgM } = worked.total;
  const figures = (worked.afloat ?? worked.indicative)?.figures;
  if (figures) {
    const { draughtM, tpcTCm, waterDensityTM3 } = figures;
    // The allowance is what she will rise on reaching the sea (Load Lines article 12).
    const atSea = floatUpright(booklet, massT, lcgM, true);
    const allowanceM =
      'beyond' in atSea
        ? (massT * (1 - waterDensityTM3 / SEA_WATER_T_M3)) / (100 * tpcTCm)
        : draughtM - atSea.draughtM;
    return {
      ...mark,
      draughtM,
      limitM: markM + allowanceM,
      allowanceM,
      atLeast: false,
      doubtM: worked.indicative?.draughtDoubtM,
    };
  }

  const deepest = tablesOf(booklet).hydrostatics.map((table) => table.rows.at(-1)!);
  const leastT = Math.min(massT, inSeaWater(massT, loading.waterDensityTM3 ?? SEA_WATER_T_M3));
  if (!deepest.every((row) => row.displacementT < leastT && row.draughtM >= markM)) return undefined;
  const draughtM = Math.min(...deepest.map((row) => row.draughtM));
  return { ...mark, draughtM, limitM: markM, allowanceM: 0, atLeast: true };
}

export const isOverloaded = (check: LoadLineCheck): boolean =>
  // Marks are cut to the millimetre.
  check.atLeast || check.draughtM > check.limitM + 0.0005 + (check.doubtM ?? 0);
