import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import type { Booklet, HydrostaticRow } from './booklet.js';
import { along, alongIfGiven, longestRise, type Span, spanOf } from './interpolation.js';
import { displacementOf, draughtOf, reachesTrim, spansAt, tablesOf, trimOf } from './tables.js';

/** Her hydrostatics as she floats, in sea water. */
export interface Upright extends HydrostaticRow {
  readonly tpcTCm: number;
}

/** A condition that the booklet does not reach. Whatever is worked out there is only indicative. */
export interface BeyondTables {
  readonly beyond: 'displacement' | 'trim' | 'draught';
  readonly value: number;
}

/** What she would displace in sea water at the same waterline. */
export const inSeaWater = (displacementT: number, waterDensityTM3: number): number =>
  (displacementT * SEA_WATER_T_M3) / waterDensityTM3;

function blend<Row extends HydrostaticRow>(span: Span<Row>, tpcTCm: number): Upright {
  return {
    trimM: along(span, trimOf),
    draughtM: along(span, draughtOf),
    displacementT: along(span, displacementOf),
    lcbM: along(span, (row) => row.lcbM),
    lcfM: along(span, (row) => row.lcfM),
    kmtM: along(span, (row) => row.kmtM),
    mctTmCm: along(span, (row) => row.mctTmCm),
    vcbM: alongIfGiven(span, (row) => row.vcbM),
    waterlineLengthM: alongIfGiven(span, (row) => row.waterlineLengthM),
    tpcTCm,
  };
}

/** One row for each tabulated trim that reaches the value. */
function rowsAt(booklet: Booklet, key: (row: HydrostaticRow) => number, value: number): Upright[] {
  return spansAt(tablesOf(booklet).hydrostatics, key, value).flatMap(({ span }) => {
    const { from, to } = span;
    const sinkageCm = 100 * (to.draughtM - from.draughtM);
    return sinkageCm > 0 ? blend(span, (to.displacementT - from.displacementT) / sinkageCm) : [];
  });
}

const between = (span: Span<Upright>) =>
  blend(
    span,
    along(span, (row) => row.tpcTCm),
  );

/** The centre of buoyancy moves forward as she trims by the head. A table that says otherwise is another trim's. */
const inOrder = (rows: Upright[]) =>
  rows.some((row, index) => row.lcbM < (rows[index - 1]?.lcbM ?? -Infinity) - 0.01)
    ? longestRise(rows, (row) => row.lcbM)
    : rows;

/** How far the waterline amidships sinks as she trims about her centre of flotation. */
const sinkageM = (booklet: Booklet, row: Upright, extraTrimM: number) =>
  extraTrimM * (0.5 - row.lcfM / booklet.lbpM);

/** Finds the waterline at which buoyancy equals her weight and acts under it. */
export function floatUpright(
  booklet: Booklet,
  seaDisplacementT: number,
  lcgM: number,
  anyTrim = false,
): Upright | BeyondTables {
  const rows = inOrder(rowsAt(booklet, displacementOf, seaDisplacementT));
  if (rows.length === 0) return { beyond: 'displacement', value: seaDisplacementT };

  const next = rows.findIndex((row, index) => index > 0 && rows[index - 1]!.lcbM <= lcgM && lcgM < row.lcbM);
  if (next > 0) return between(spanOf(rows.slice(next - 1, next + 1), (row) => row.lcbM, lcgM));

  const end = lcgM < rows[0]!.lcbM ? rows[0]! : rows.at(-1)!;
  const extraTrimM = lcgM === end.lcbM ? 0 : (seaDisplacementT * (lcgM - end.lcbM)) / (100 * end.mctTmCm);
  const trimM = end.trimM + extraTrimM;
  if (!anyTrim && !reachesTrim(booklet, trimM, extraTrimM)) return { beyond: 'trim', value: trimM };
  return { ...end, trimM, lcbM: lcgM, draughtM: end.draughtM + sinkageM(booklet, end, extraTrimM) };
}

/** The other way round: what she displaces, and where, at a waterline that has been read. */
export function uprightAt(booklet: Booklet, draughtM: number, trimM: number): Upright | BeyondTables {
  const rows = rowsAt(booklet, draughtOf, draughtM);
  if (rows.length === 0) return { beyond: 'draught', value: draughtM };
  const span = spanOf(rows, trimOf, trimM);
  if (!reachesTrim(booklet, trimM, span.beyond)) return { beyond: 'trim', value: trimM };
  const row = between(span);
  const displacementT = row.displacementT - 100 * row.tpcTCm * sinkageM(booklet, row, span.beyond);
  return { ...row, trimM, displacementT, lcbM: row.lcbM + (100 * row.mctTmCm * span.beyond) / displacementT };
}

/** The draught at `xM` forward of the aft perpendicular. */
export const draughtAt = (
  booklet: Pick<Booklet, 'lbpM'>,
  at: { draughtM: number; trimM: number },
  xM: number,
): number => at.draughtM + at.trimM * (xM / booklet.lbpM - 0.5);
