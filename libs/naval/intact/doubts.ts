import { RADIANS } from '../hull/immersion.js';
import type { Booklet, CrossCurveRow, HydrostaticRow } from './booklet.js';
import { along, longestRise, oncePer, spanOf } from './interpolation.js';
import { byTrim, displacementOf, draughtOf, tablesOf, type TrimTable } from './tables.js';
import { bottomUp, volumeOf } from './tank-tables.js';

/** A figure that is well formed but cannot be right. `row` is its path in the booklet's data. */
export type BookletDoubt = { readonly row: string } & (
  | {
      readonly kind: 'displacement';
      readonly trimM: number;
      readonly draughtM: number;
      readonly displacementT: number;
    }
  | {
      readonly kind: 'tank-volume';
      readonly tank: string;
      readonly volumeM3: number;
      readonly soundingM?: number;
    }
  | {
      readonly kind: 'repeated-trim';
      readonly table: 'hydrostatics' | 'crossCurves';
      readonly trimM: number;
      readonly sameAsTrimM: number;
      readonly rows: number;
    }
  | {
      readonly kind: 'small-angle';
      readonly trimM: number;
      readonly displacementT: number;
      readonly angleDeg: number;
      readonly knM: number;
      readonly fromKmM: number;
    }
);

/** Few rows are ever in doubt, so their places are looked up only then. */
const pathsOf =
  <Row>(table: string, rows: readonly Row[]) =>
  (row: Row) =>
    `${table}[${rows.indexOf(row)}]`;

function breaking<Row>(rows: readonly Row[], key: (row: Row) => number): Row[] {
  const rise = longestRise(rows, key);
  if (rise.length === rows.length) return [];
  const rising = new Set(rise);
  return rows.filter((row) => !rising.has(row));
}

function displacements(hydrostatics: readonly HydrostaticRow[]): BookletDoubt[] {
  const pathOf = pathsOf('hydrostatics', hydrostatics);
  return byTrim(hydrostatics, draughtOf)
    .flatMap(({ rows }) => breaking(rows, displacementOf))
    .map((row) => ({
      kind: 'displacement',
      row: pathOf(row),
      trimM: row.trimM,
      draughtM: row.draughtM,
      displacementT: row.displacementT,
    }));
}

export function doubtsInTanks({ tanks = [] }: Pick<Booklet, 'tanks'>): BookletDoubt[] {
  return tanks.flatMap(({ tank, rows }, index) => {
    const pathOf = pathsOf(`tanks[${index}].rows`, rows);
    // A sounding pipe runs on past empty and past full, so a volume may repeat.
    const changing = bottomUp(rows).filter((row, at, all) => row.volumeM3 !== all[at - 1]?.volumeM3);
    return breaking(changing, volumeOf).map(
      (row) =>
        ({
          kind: 'tank-volume',
          row: pathOf(row),
          tank,
          volumeM3: row.volumeM3,
          soundingM: row.soundingM,
        }) as const,
    );
  });
}

/** Trims closer than this share of the length may truly round to the same figures. */
const DISTINCT_TRIM = 0.0025;

/** Trims whose rows nearly all agree; a copy may have a few columns of its own filled in, or more rows. */
function repeats<Row>(
  table: 'hydrostatics' | 'crossCurves',
  tables: readonly TrimTable<Row>[],
  pathOf: (row: Row) => string,
  lbpM: number,
  figuresOf: (row: Row) => readonly number[],
) {
  return tables.flatMap(({ trimM, rows }, index): BookletDoubt[] => {
    for (const other of tables.slice(0, index).reverse()) {
      // A hull that is the same at both ends has the same levers at opposite trims.
      const isMirror = other.trimM === -trimM && figuresOf(rows[0]!).length > 1;
      if (trimM - other.trimM < DISTINCT_TRIM * lbpM || isMirror) continue;
      const shared = rows.slice(0, other.rows.length);
      const alike = shared.filter((row, at) => {
        const [figures, others] = [figuresOf(row), figuresOf(other.rows[at]!)];
        return figures.filter((figure, column) => figure === others[column]).length >= 0.7 * figures.length;
      });
      if (alike.length < Math.max(2, 0.8 * shared.length)) continue;
      const row = pathOf(alike[0]!);
      return [{ kind: 'repeated-trim', table, row, trimM, sameAsTrimM: other.trimM, rows: alike.length }];
    }
    return [];
  });
}

/** At up to 5°, KN is KM sin φ to within this share, and a table's rounding. */
const SMALL_ANGLE = { mostDeg: 5, share: 0.03, roundingM: 0.005 };

function smallAngles(booklet: Booklet, pathOf: (row: CrossCurveRow) => string): BookletDoubt[] {
  const { anglesDeg } = booklet.crossCurves;
  const column = anglesDeg.findIndex((angleDeg) => angleDeg > 0);
  const angleDeg = anglesDeg[column]!;
  if (angleDeg > SMALL_ANGLE.mostDeg) return [];
  const { hydrostatics, written } = tablesOf(booklet);
  const tables = new Map(hydrostatics.map((table) => [table.trimM, table.rows]));
  return written.crossCurves.flatMap((row): BookletDoubt[] => {
    const { trimM, displacementT } = row;
    const table = tables.get(trimM);
    const span = table && spanOf(table, displacementOf, displacementT);
    if (span?.beyond !== 0) return [];
    const [knM, fromKmM] = [row.knM[column]!, along(span, (at) => at.kmtM) * Math.sin(angleDeg * RADIANS)];
    if (Math.abs(knM - fromKmM) <= SMALL_ANGLE.share * fromKmM + SMALL_ANGLE.roundingM) return [];
    return [{ kind: 'small-angle', row: pathOf(row), trimM, displacementT, angleDeg, knM, fromKmM }];
  });
}

export const doubtsInBooklet = oncePer((booklet: Booklet): BookletDoubt[] => {
  const { hydrostatics, crossCurves, written } = tablesOf(booklet);
  const leverPathOf = pathsOf('crossCurves.rows', written.crossCurves);
  return [
    ...displacements(written.hydrostatics),
    ...doubtsInTanks(booklet),
    ...repeats(
      'hydrostatics',
      hydrostatics,
      pathsOf('hydrostatics', written.hydrostatics),
      booklet.lbpM,
      (row) => [row.lcbM],
    ),
    ...repeats('crossCurves', crossCurves, leverPathOf, booklet.lbpM, (row) => row.knM),
    ...smallAngles(booklet, leverPathOf),
  ];
});
