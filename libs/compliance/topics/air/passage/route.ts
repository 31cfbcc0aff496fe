import type { DataOf, Instant } from '#events';
import { type GeoPoint, greatCircle, rhumbLine, wrapDeg } from '#naval';
import { HOUR } from '../../../engine/index.js';
import type { Atlas, Waters } from '../areas/atlas.js';

export type PassagePlan = DataOf<'passage.planned'>;

/** A point of a route, with when she is there and how far she has come. */
export interface Mark extends GeoPoint {
  readonly at: Instant;
  readonly distanceNm: number;
}

/** Marks lie close enough for the line between two to be straight on any chart. */
export const MARK_SPACING_NM = 30;

/** A plan's track. Times decide where they are given, and speeds beyond the last of them. */
export function marksOf({ waypoints, speedKn, sailing }: PassagePlan, filedAt: Instant): Mark[] {
  const { distanceNm, between } = sailing === 'great-circle' ? greatCircle : rhumbLine;
  let runNm = 0;
  const stops = waypoints.map((waypoint, index) => ({
    waypoint,
    distanceNm: (runNm += distanceNm(waypoints[index - 1] ?? waypoint, waypoint)),
  }));
  const marks: Mark[] = [];
  stops.forEach(({ waypoint, distanceNm: toNm }, index) => {
    const { lat, lon } = waypoint;
    const from = marks.at(-1);
    if (!from) {
      marks.push({ lat, lon, at: waypoint.at ? Date.parse(waypoint.at) : filedAt, distanceNm: 0 });
      return;
    }
    const legNm = toNm - from.distanceNm;
    const legSpeedKn = waypoint.speedKn ?? speedKn ?? NaN;
    const timed = stops.slice(index).find((stop) => stop.waypoint.at);
    const share = timed === stops[index] ? 1 : legNm / ((timed?.distanceNm ?? 0) - from.distanceNm || 1);
    const duration = timed?.waypoint.at
      ? (Date.parse(timed.waypoint.at) - from.at) * share
      : (legNm / legSpeedKn) * HOUR;
    const pieces = Math.max(1, Math.ceil(legNm / MARK_SPACING_NM));
    for (let piece = 1; piece <= pieces; piece++) {
      const fraction = piece / pieces;
      marks.push({
        ...(piece === pieces ? { lat, lon } : between(from, waypoint, fraction)),
        at: Math.round(from.at + duration * fraction),
        distanceNm: from.distanceNm + legNm * fraction,
      });
    }
  });
  return marks;
}

export const markBetween = (from: Mark, to: Mark, fraction: number): Mark => ({
  lat: from.lat + (to.lat - from.lat) * fraction,
  lon: wrapDeg(from.lon + wrapDeg(to.lon - from.lon) * fraction),
  at: Math.round(from.at + (to.at - from.at) * fraction),
  distanceNm: from.distanceNm + (to.distanceNm - from.distanceNm) * fraction,
});

/** Part of a route that lies in the same waters throughout. */
export interface Stretch {
  readonly waters: Waters;
  readonly from: Mark;
  readonly to: Mark;
}

/** Where two areas share a boundary, their edges are crossed this close together. */
const SAME_CROSSING = 1e-6;

const MAX_STRETCHES = 1000;

export class TangledRoute extends Error {
  constructor() {
    super(
      `The route crosses more than ${MAX_STRETCHES} boundaries: split it, or simplify the imported areas`,
    );
  }
}

/** Cuts a route at every boundary that it crosses. */
export function stretchesOf(atlas: Atlas, marks: readonly Mark[]): Stretch[] {
  const stretches: Stretch[] = [];
  marks.forEach((end, index) => {
    const start = marks[index - 1];
    if (!start) return;
    let done = 0;
    for (const fraction of [...atlas.crossings(start, end), 1]) {
      if (fraction - done < SAME_CROSSING) continue;
      const middle = markBetween(start, end, (done + fraction) / 2);
      const waters = atlas.watersAt(middle.lat, middle.lon);
      const continued = stretches.at(-1)?.waters === waters ? stretches.pop() : undefined;
      const from = continued?.from ?? markBetween(start, end, done);
      stretches.push({ waters, from, to: markBetween(start, end, fraction) });
      done = fraction;
      if (stretches.length > MAX_STRETCHES) throw new TangledRoute();
    }
  });
  return stretches;
}

export const delayed = (stretches: readonly Stretch[], delay: number): readonly Stretch[] =>
  stretches.map(({ waters, from, to }) => ({
    waters,
    from: { ...from, at: from.at + delay },
    to: { ...to, at: to.at + delay },
  }));
