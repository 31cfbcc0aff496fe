import { type Context, FormatError, type Place } from '../reading.js';

export type Figures = Record<string, unknown>;

const LENGTHWISE = ['lcbM', 'lcfM', 'lcgM', 'aftMarkM', 'forwardMarkM'];

/** x from the aft perpendicular, from x as the booklet has it. */
const ORIGINS = {
  aft: (xM: number) => xM,
  midships: (xM: number, lbpM: number) => lbpM / 2 + xM,
  'midships-aft': (xM: number, lbpM: number) => lbpM / 2 - xM,
  forward: (xM: number, lbpM: number) => lbpM - xM,
};

/** Turns the booklet's axes into ours, and refuses those that the figures themselves contradict. */
export function inShipsAxes(particulars: Figures, tables: Map<string, Figures[]>, context: Context): void {
  const { origin, trim } = context.options;
  const { lbpM } = particulars;
  if (typeof lbpM !== 'number') return;
  const parts = Object.values(particulars).filter((value): value is Figures => typeof value === 'object');
  for (const figures of [...parts, ...[...tables.values()].flat()]) {
    for (const name of LENGTHWISE.filter((each) => origin && each in figures)) {
      figures[name] = Number(ORIGINS[origin!](Number(figures[name]), lbpM).toPrecision(15));
    }
    if (trim === 'stern' && 'trimM' in figures) figures.trimM = 0 - Number(figures.trimM);
  }

  const rows = (tables.get('hydrostatics') ?? []) as { trimM: number; draughtM: number; lcbM: number }[];
  if (rows.length === 0) return;
  const middle = rows.map(({ lcbM }) => lcbM).sort((a, b) => a - b)[rows.length >> 1]!;
  if (Math.abs(middle / lbpM - 0.5) > 0.25) {
    throw new FormatError(
      `The booklet's LCB would be ${middle.toFixed(1)} m from the aft perpendicular of a ${lbpM} m ship. Say where x is measured from: --origin aft, midships (forward positive), midships-aft or forward.`,
      'origin',
    );
  }
  if (!origin)
    context.note('x is taken from the aft perpendicular, forward positive. If it is not, give --origin.');

  // A ship that trims by the head has her buoyancy further forward.
  const byDraught = rows.toSorted((a, b) => a.draughtM - b.draughtM || a.trimM - b.trimM);
  const agreement = byDraught.reduce((sum, row, at) => {
    const before = byDraught[at - 1];
    return (
      sum +
      (before?.draughtM === row.draughtM && before.trimM !== row.trimM
        ? Math.sign(row.lcbM - before.lcbM)
        : 0)
    );
  }, 0);
  if (agreement < 0) {
    throw new FormatError(
      `The booklet's LCB would move aft as she trims by the head. Give --trim ${trim === 'stern' ? 'head' : 'stern'}, or check --origin.`,
      'trim',
    );
  }
  const trimmed = [...tables.values()].flat().some(({ trimM }) => trimM);
  if (agreement === 0 && trimmed && !trim) {
    throw new FormatError(
      'The booklet does not show which trim is positive. Give --trim head or stern.',
      'trim',
    );
  }
}

/** Cross curves are often tabled by draught. The log has them by displacement. */
export function withDisplacements(
  curves: Figures[],
  hydrostatics: Figures[],
  placeOf: (row: Figures) => Place | undefined,
) {
  const byTrim = new Map<unknown, { draughtM: number; displacementT: number }[]>();
  for (const row of hydrostatics.toSorted((a, b) => Number(a.draughtM) - Number(b.draughtM))) {
    (byTrim.get(row.trimM) ?? byTrim.set(row.trimM, []).get(row.trimM)!).push(row as never);
  }
  for (const row of curves) {
    const draughtM = Number(row.draughtM);
    delete row.draughtM;
    if (row.displacementT !== undefined) continue;
    const table = byTrim.get(row.trimM) ?? [];
    const at = table.findIndex((each) => each.draughtM >= draughtM);
    const [below, above] = [table[at - 1], table[at]];
    if (above?.draughtM === draughtM) row.displacementT = above.displacementT;
    else if (below && above) {
      const share = (draughtM - below.draughtM) / (above.draughtM - below.draughtM);
      row.displacementT = Number(
        (below.displacementT + share * (above.displacementT - below.displacementT)).toFixed(3),
      );
    } else {
      throw new FormatError(
        `the hydrostatics do not reach draught ${draughtM} m at trim ${String(row.trimM)} m`,
        undefined,
        placeOf(row),
      );
    }
  }
}
