import { type Segment, split } from './clip.js';
import { normalOf } from './mesh.js';
import type { Solid } from './solid.js';

export const stepsBetween = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => from + ((to - from) * step) / count);

/** The least and greatest y (1) or z (2) at which a plane outline passes x. */
function spanAt(outline: readonly Segment[], xM: number, axis: 1 | 2): [number, number] | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const [a, b] of outline) {
    if ((a[0] - xM) * (b[0] - xM) > 0 || a[0] === b[0]) continue;
    const value = a[axis] + ((b[axis] - a[axis]) * (xM - a[0])) / (b[0] - a[0]);
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return least <= most ? [least, most] : undefined;
}

/** How far the shell stands out from the centreline at a level waterline: 1 is starboard, −1 port. */
export function halfBreadthsAt(hull: Solid, draughtM: number): (xM: number, side: 1 | -1) => number {
  const waterline = split(hull.facets, 2, draughtM, 'below').cuts;
  return (xM, side) => side * (spanAt(waterline, xM, 1)?.[side > 0 ? 1 : 0] ?? 0);
}

/** The hull's edges where a transverse plane cuts it. */
export const sectionAt = (hull: Solid, xM: number): Segment[] => split(hull.facets, 0, xM, 'below').cuts;

/** The hull seen from the side, as a polygon of [x, z]. */
export function profileOf(hull: Solid, stations = 80): [number, number][] {
  const edges = hull.facets.flatMap(([a, b, c]): Segment[] => [
    [a, b],
    [b, c],
    [c, a],
  ]);
  const spans = stepsBetween(hull.bounds[0] + 1e-6, hull.bounds[1] - 1e-6, stations).flatMap((xM) => {
    const span = spanAt(edges, xM, 2);
    return span ? [{ xM, span }] : [];
  });
  const line = (end: 0 | 1) => spans.map(({ xM, span }): [number, number] => [xM, span[end]]);
  return [...line(0), ...line(1).reverse()];
}

/** What stands above the hull and catches the wind, with its centre above the baseline. */
export interface LateralArea {
  readonly areaM2: number;
  readonly centreM: number;
}

/** The side area above a level waterline. */
export function windageAt(hull: Solid, draughtM: number, superstructure?: LateralArea): LateralArea {
  let areaM2 = superstructure?.areaM2 ?? 0;
  let moment = areaM2 * (superstructure?.centreM ?? 0);
  for (const facet of split(hull.facets, 2, draughtM, 'above').kept) {
    const seen = Math.max(0, normalOf(facet)[1] / 2);
    areaM2 += seen;
    moment += (seen * (facet[0][2] + facet[1][2] + facet[2][2])) / 3;
  }
  return { areaM2, centreM: areaM2 > 0 ? moment / areaM2 : draughtM };
}
