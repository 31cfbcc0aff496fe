import { boundsOf, split } from '../hull/clip.js';
import { type Arrangement, reaches, TOLERANCE_M } from './arrangement.js';
import { ascending, clamp, forwardPerpendicularOf } from './subdivision.js';

/** Distances run aft from the forward perpendicular, or from the point of regulation 12.2 on a bulb. */
export interface CollisionBulkhead {
  readonly complies: boolean;
  /** Null where no bulkhead crosses the ship. */
  readonly xM: number | null;
  readonly distanceM: number | null;
  readonly leastM: number;
  readonly mostM: number;
}

/** Regulation 12.1 to 12.3, judged from the rooms that reach below the deepest waterline. */
export function collisionBulkhead(arrangement: Arrangement): CollisionBulkhead {
  const { ship, subdivision, hull } = arrangement;
  const { draughtM } = subdivision.conditions.deepest;
  const perpendicularM = forwardPerpendicularOf(arrangement);
  const bulbM = boundsOf(split(hull.facets, 2, draughtM, 'below').kept)[1] - perpendicularM;
  const referenceM = perpendicularM + clamp(bulbM / 2, 0, Math.min(0.015 * ship.lengthM, 3));
  const leastM = Math.min(0.05 * ship.lengthM, 10);
  const mostM = Math.max(0.08 * ship.lengthM, 0.05 * ship.lengthM + 3);

  const wet = arrangement.parts.filter((part) => reaches(part, 2, -Infinity, draughtM));
  /** No room runs from abaft one place to forward of the other. A bulkhead may be stepped between them. */
  const divided = (aftM: number, foreM: number) => {
    const abaft = new Set(wet.filter((part) => reaches(part, 0, -Infinity, aftM)).map(({ room }) => room));
    const ahead = wet.filter((part) => reaches(part, 0, foreM, Infinity));
    return abaft.size > 0 && !ahead.some(({ room }) => abaft.has(room));
  };
  const [aftM, foreM] = [referenceM - mostM, referenceM - leastM];
  const ends = ascending(wet.flatMap(({ box }) => [box[0], box[1]]))
    .slice(1, -1)
    .reverse();
  const inPlace = ends.find((xM) => xM >= aftM - TOLERANCE_M && xM <= foreM + TOLERANCE_M);
  const complies = inPlace !== undefined && divided(aftM, foreM);
  const xM = (complies ? inPlace : ends.find((endM) => divided(endM, endM))) ?? null;
  return { complies, xM, distanceM: xM === null ? null : referenceM - xM, leastM, mostM };
}
