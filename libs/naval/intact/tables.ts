import type { AngleRow, Booklet, Windage } from './booklet.js';
import { columnsOf, rowsOf } from './columns.js';
import { along, groupsOf, lerp, longestRise, oncePer, type Span, spanOf } from './interpolation.js';

/** A table stands for trims this share of the length either side of its own (SOLAS II-1/5-1.3). */
export const TRIM_REACH = 0.005;

/** Lets a condition that sits exactly on a table's end count as within it. */
export const ROUNDING = 1e-6;

/** Whether tables that end `offM` short of a trim stand for it. */
export function reachesTrim({ lbpM, approvedTrims }: Booklet, trimM: number, offM: number): boolean {
  if (Math.abs(offM) <= TRIM_REACH * lbpM + ROUNDING) return true;
  return (
    !!approvedTrims &&
    trimM >= approvedTrims.leastTrimM - ROUNDING &&
    trimM <= approvedTrims.greatestTrimM + ROUNDING
  );
}

export interface TrimTable<Row> {
  readonly trimM: number;
  readonly rows: readonly Row[];
}

export function byTrim<Row extends { trimM: number }>(rows: readonly Row[], order: (row: Row) => number) {
  return [...groupsOf(rows, (row) => row.trimM)]
    .map(([trimM, group]): TrimTable<Row> => ({ trimM, rows: group.sort((a, b) => order(a) - order(b)) }))
    .sort((a, b) => a.trimM - b.trimM);
}

export const draughtOf = (row: { draughtM: number }): number => row.draughtM;
export const displacementOf = (row: { displacementT: number }): number => row.displacementT;
export const trimOf = (row: { trimM: number }): number => row.trimM;

type LongTable = 'hydrostatics' | 'crossCurves' | 'floodingAngles' | 'deckEdgeAngles';
export type Compact<Given extends Booklet> = Omit<Given, LongTable> & Pick<Booklet, LongTable>;

/** The same booklet with its long tables by column, for keeping. */
export function compact<Given extends Booklet>(booklet: Given): Compact<Given> {
  const { hydrostatics, crossCurves, floodingAngles, deckEdgeAngles } = booklet;
  return {
    ...booklet,
    hydrostatics: columnsOf(rowsOf(hydrostatics)),
    crossCurves: { ...crossCurves, rows: columnsOf(rowsOf(crossCurves.rows)) },
    floodingAngles: floodingAngles && columnsOf(rowsOf(floodingAngles)),
    deckEdgeAngles: deckEdgeAngles && columnsOf(rowsOf(deckEdgeAngles)),
  };
}

/** The booklet's tables, sorted for reading. Rows that break a rising column are left out. */
export const tablesOf = oncePer((booklet: Booklet) => {
  const written = {
    hydrostatics: rowsOf(booklet.hydrostatics),
    crossCurves: rowsOf(booklet.crossCurves.rows),
  };
  return {
    written,
    hydrostatics: byTrim(written.hydrostatics, draughtOf).map(({ trimM, rows }) => ({
      trimM,
      rows: longestRise(rows, displacementOf),
    })),
    crossCurves: byTrim(written.crossCurves, displacementOf),
    flooding: [...groupsOf(rowsOf(booklet.floodingAngles), (row) => row.opening)].map(([opening, rows]) => ({
      opening,
      tables: byTrim(rows, draughtOf),
    })),
    deckEdge: byTrim(rowsOf(booklet.deckEdgeAngles), draughtOf),
    windage: (booklet.windage ?? []).toSorted((a, b) => a.draughtM - b.draughtM),
  };
});

/** Where a value falls in each trim's table, for those that reach it. */
export function spansAt<Row>(tables: readonly TrimTable<Row>[], key: (row: Row) => number, value: number) {
  return tables
    .map(({ trimM, rows }) => ({ trimM, span: spanOf(rows, key, value) }))
    .filter(({ span }) => Math.abs(span.beyond) <= ROUNDING);
}

/** KN at each of the booklet's angles, or which way the condition lies outside the cross curves. */
export function leversAt(booklet: Booklet, seaDisplacementT: number, trimM: number, anyTrim = false) {
  const spans = spansAt(tablesOf(booklet).crossCurves, displacementOf, seaDisplacementT);
  if (spans.length === 0) return 'displacement';
  const trims = spanOf(spans, trimOf, trimM);
  if (!anyTrim && !reachesTrim(booklet, trimM, trims.beyond)) return 'trim';
  return booklet.crossCurves.anglesDeg.map((_, index) =>
    along(trims, ({ span }) => along(span, (row) => row.knM[index]!)),
  );
}

function angleAlong(span: Span<AngleRow>): number {
  const held = along(span, (row) => row.angleDeg);
  const { from, to, beyond } = span;
  if (beyond === 0 || to.draughtM === from.draughtM) return held;
  // Past its ends a table is carried on only where that lowers the angle.
  const carried = held + (beyond * (to.angleDeg - from.angleDeg)) / (to.draughtM - from.draughtM);
  return Math.min(held, carried);
}

export function angleAt(tables: readonly TrimTable<AngleRow>[], draughtM: number, trimM: number) {
  if (tables.length === 0) return undefined;
  const trims = spanOf(tables, trimOf, trimM);
  const angleDeg = along(trims, ({ rows }) => angleAlong(spanOf(rows, draughtOf, draughtM)));
  return Math.max(0, angleDeg);
}

/** The first opening to go under, and when. */
export function floodingAt(booklet: Booklet, draughtM: number, trimM: number) {
  const { flooding } = tablesOf(booklet);
  // A table may list each opening at every draught, or at each draught only the one that floods first.
  const reaching = flooding.filter(({ tables }) => spansAt(tables, draughtOf, draughtM).length > 0);
  return (reaching.length > 0 ? reaching : flooding)
    .map(({ opening, tables }) => ({ opening, angleDeg: angleAt(tables, draughtM, trimM)! }))
    .sort((a, b) => a.angleDeg - b.angleDeg)[0];
}

/** The windage after she has risen by `riseM`, baring a strip of her side down to `draughtM`. */
export function windageRisen(windage: Windage, lbpM: number, draughtM: number, riseM: number): Windage {
  if (riseM <= 0) return windage;
  const areaM2 = windage.areaM2 + lbpM * riseM;
  return { areaM2, centreM: lerp(draughtM + riseM / 2, windage.centreM, windage.areaM2 / areaM2) };
}

export function windageAt(booklet: Booklet, draughtM: number): Windage | undefined {
  const rows = tablesOf(booklet).windage;
  if (rows.length === 0) return undefined;
  const span = spanOf(rows, draughtOf, draughtM);
  const held = { areaM2: along(span, (row) => row.areaM2), centreM: along(span, (row) => row.centreM) };
  return windageRisen(held, booklet.lbpM, draughtM, -span.beyond);
}
