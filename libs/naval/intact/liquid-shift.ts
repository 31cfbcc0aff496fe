import { RADIANS } from '../hull/immersion.js';
import type { BookletTank } from './booklet.js';
import { along, type Points, spanOf, tabulated } from './interpolation.js';

type ShiftMoments = NonNullable<BookletTank['shiftMoments']>;

const sortedRows = new WeakMap<ShiftMoments, ShiftMoments['rows']>();

/**
 * By angle, the inertia that would give the liquid's real heeling moment: that moment over sin φ (IS Code B/3.1.9.1).
 * Nothing where the table does not reach this volume.
 */
export function shiftInertias(moments: ShiftMoments, volumeM3: number, withinM3: number): Points | undefined {
  const rows = sortedRows.get(moments) ?? moments.rows.toSorted((a, b) => a.volumeM3 - b.volumeM3);
  sortedRows.set(moments, rows);
  const span = spanOf(rows, (row) => row.volumeM3, volumeM3);
  if (Math.abs(span.beyond) > withinM3) return undefined;
  return moments.anglesDeg.flatMap((angleDeg, index) =>
    angleDeg > 0
      ? [[angleDeg, along(span, (row) => row.momentsM4[index]!) / Math.sin(angleDeg * RADIANS)] as const]
      : [],
  );
}

/** A tank's heeling moment in t·m. Past the table's last angle it goes on as a free surface would, which errs safely. */
export const shiftMomentTm = (inertias: Points, densityTM3: number, angleDeg: number): number =>
  densityTM3 * tabulated(inertias, angleDeg) * Math.sin(angleDeg * RADIANS);
