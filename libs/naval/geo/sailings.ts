// Sailings on the navigator's sphere, where a minute of arc is a nautical mile. Within 0.6% of the ellipsoid.

export interface Point {
  readonly lat: number;
  readonly lon: number;
}

export interface Sailing {
  readonly distanceNm: (from: Point, to: Point) => number;
  /** The point at a fraction of the distance. */
  readonly between: (from: Point, to: Point, fraction: number) => Point;
}

const RAD = Math.PI / 180;
const NM_PER_DEG = 60;

/** The same angle, from −180° to 180°. */
export const wrapDeg = (angleDeg: number): number =>
  Math.abs(angleDeg) <= 180 ? angleDeg : angleDeg - 360 * Math.round(angleDeg / 360);

/** In degrees. A pole has none, so stop just short of it. */
const meridionalParts = (lat: number) =>
  Math.atanh(Math.sin(Math.max(-89.999, Math.min(89.999, lat)) * RAD)) / RAD;

/** Degrees of arc made good eastward for each degree of longitude, on a rhumb line between two latitudes. */
function departureFactor(fromLat: number, toLat: number): number {
  // Over a short run the middle latitude is as good, and much quicker.
  if (Math.abs(toLat - fromLat) < 0.5) return Math.cos(((fromLat + toLat) / 2) * RAD);
  return (toLat - fromLat) / (meridionalParts(toLat) - meridionalParts(fromLat));
}

/** A distance resolved northward and eastward, along a rhumb line. */
export interface Run {
  readonly northNm: number;
  readonly eastNm: number;
}

export const runBetween = (from: Point, to: Point): Run => ({
  northNm: (to.lat - from.lat) * NM_PER_DEG,
  eastNm: wrapDeg(to.lon - from.lon) * departureFactor(from.lat, to.lat) * NM_PER_DEG,
});

export const runOnCourse = (courseDeg: number, distanceNm: number): Run => ({
  northNm: distanceNm * Math.cos(courseDeg * RAD),
  eastNm: distanceNm * Math.sin(courseDeg * RAD),
});

export const lengthNm = ({ northNm, eastNm }: Run): number => Math.sqrt(northNm ** 2 + eastNm ** 2);

/** Dead reckoning: where a run, taken `times` over, ends. */
export function afterRun(from: Point, { northNm, eastNm }: Run, times = 1): Point {
  const lat = Math.max(-90, Math.min(90, from.lat + (northNm * times) / NM_PER_DEG));
  return { lat, lon: wrapDeg(from.lon + (eastNm * times) / NM_PER_DEG / departureFactor(from.lat, lat)) };
}

export const rhumbLine: Sailing = {
  distanceNm: (from, to) => lengthNm(runBetween(from, to)),
  between: (from, to, fraction) => afterRun(from, runBetween(from, to), fraction),
};

function arcRad(from: Point, to: Point): number {
  const haversine = (angleDeg: number) => Math.sin((angleDeg * RAD) / 2) ** 2;
  const scale = Math.cos(from.lat * RAD) * Math.cos(to.lat * RAD);
  const sum = haversine(to.lat - from.lat) + scale * haversine(to.lon - from.lon);
  return 2 * Math.asin(Math.sqrt(Math.min(1, sum)));
}

export const greatCircle: Sailing = {
  distanceNm: (from, to) => (arcRad(from, to) / RAD) * NM_PER_DEG,
  between(from, to, fraction) {
    const arc = arcRad(from, to);
    if (arc === 0) return from;
    const mixed = (part: (lat: number, lon: number) => number) =>
      Math.sin((1 - fraction) * arc) * part(from.lat * RAD, from.lon * RAD) +
      Math.sin(fraction * arc) * part(to.lat * RAD, to.lon * RAD);
    const x = mixed((lat, lon) => Math.cos(lat) * Math.cos(lon));
    const y = mixed((lat, lon) => Math.cos(lat) * Math.sin(lon));
    const z = mixed((lat) => Math.sin(lat));
    return { lat: Math.atan2(z, Math.hypot(x, y)) / RAD, lon: Math.atan2(y, x) / RAD };
  },
};
