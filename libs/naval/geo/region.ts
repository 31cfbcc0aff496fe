import { type Point, wrapDeg } from './sailings.js';

/** `[lon, lat]` corners, as in GeoJSON. The last need not repeat the first. */
export type Ring = readonly (readonly number[])[];
/** An outline, then its holes. */
export type Polygon = readonly Ring[];

interface Edge {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

interface Box {
  readonly south: number;
  readonly north: number;
  readonly west: number;
  readonly east: number;
}

const MAX_BANDS = 256;

/**
 * Part of the earth's surface, boundary included. Edges are straight in longitude and latitude and take the
 * short way round, so a polygon may be cut at the date line or drawn across it.
 */
export class Region {
  private readonly parts: readonly Part[];

  constructor(polygons: readonly Polygon[]) {
    this.parts = polygons.map((polygon) => new Part(polygon));
  }

  contains(lat: number, lon: number): boolean {
    for (const part of this.parts) if (part.contains(lat, lon)) return true;
    return false;
  }

  /** False only if all of the box, sides included, is inside or all of it outside. */
  mayCut(box: Box): boolean {
    return this.parts.some((part) => part.mayCut(box));
  }

  /** Adds to `fractions` how far along a short straight line, from 0 to 1, it meets the boundary. */
  addCrossings(from: Point, to: Point, fractions: number[]): void {
    for (const part of this.parts) part.addCrossings(from, to, fractions);
  }
}

/** One polygon, with its edges sorted into bands of latitude so that a question looks at only a few. */
class Part {
  private readonly west: number = Infinity;
  private readonly east: number = -Infinity;
  private readonly south: number = Infinity;
  private readonly north: number = -Infinity;
  private readonly bandsPerDeg: number;
  private readonly bands: Edge[][];

  constructor([outline = [], ...holes]: Polygon) {
    const edges = edgesOf(outline, outline[0]?.[0] ?? 0);
    for (const { x1, y1 } of edges) {
      this.west = Math.min(this.west, x1);
      this.east = Math.max(this.east, x1);
      this.south = Math.min(this.south, y1);
      this.north = Math.max(this.north, y1);
    }
    const all = edges.concat(holes.flatMap((hole) => edgesOf(hole, (this.west + this.east) / 2)));
    this.bands = Array.from({ length: Math.min(all.length, MAX_BANDS) }, () => []);
    this.bandsPerDeg = this.bands.length / Math.max(this.north - this.south, 1e-9);
    for (const edge of all) {
      const last = this.bandOf(Math.max(edge.y1, edge.y2));
      for (let band = this.bandOf(Math.min(edge.y1, edge.y2)); band <= last; band++) {
        this.bands[band]?.push(edge);
      }
    }
  }

  contains(lat: number, lon: number): boolean {
    if (lat < this.south || lat > this.north) return false;
    const x = lon + this.firstTurnFor(lon);
    if (x > this.east) return false;
    let inside = false;
    for (const { x1, y1, x2, y2 } of this.bands[this.bandOf(lat)] ?? []) {
      if ((y1 < lat && y2 < lat) || (y1 > lat && y2 > lat)) continue;
      const side = (x2 - x1) * (lat - y1) - (y2 - y1) * (x - x1);
      if (side === 0 && x >= Math.min(x1, x2) && x <= Math.max(x1, x2)) return true;
      if (y1 > lat !== y2 > lat && side > 0 === y2 > y1) inside = !inside;
    }
    return inside;
  }

  mayCut({ south, north, ...sides }: Box): boolean {
    if (north < this.south || south > this.north) return false;
    const turn = this.firstTurnFor(sides.east);
    const [west, east] = [sides.west + turn, sides.east + turn];
    if (west > this.east) return false;
    if (south <= this.south || north >= this.north || west <= this.west || east >= this.east) return true;
    const meets = ({ x1, y1, x2, y2 }: Edge) =>
      Math.max(x1, x2) >= west &&
      Math.min(x1, x2) <= east &&
      Math.max(y1, y2) >= south &&
      Math.min(y1, y2) <= north;
    return this.bands.slice(this.bandOf(south), this.bandOf(north) + 1).some((band) => band.some(meets));
  }

  addCrossings(from: Point, to: Point, fractions: number[]): void {
    const south = Math.min(from.lat, to.lat);
    const north = Math.max(from.lat, to.lat);
    if (north < this.south || south > this.north) return;
    const dx = wrapDeg(to.lon - from.lon);
    const dy = to.lat - from.lat;
    const [firstBand, lastBand] = [this.bandOf(south), this.bandOf(north)];
    const first = from.lon + this.firstTurnFor(from.lon + Math.max(dx, 0));
    for (let x = first; x + Math.min(dx, 0) <= this.east; x += 360) {
      const west = x + Math.min(dx, 0);
      const east = x + Math.max(dx, 0);
      for (let band = firstBand; band <= lastBand; band++) {
        for (const { x1, y1, x2, y2 } of this.bands[band] ?? []) {
          if ((x1 < west && x2 < west) || (x1 > east && x2 > east)) continue;
          // An edge that spans several bands is taken in the first.
          if (band > firstBand && this.bandOf(Math.min(y1, y2)) < band) continue;
          const cross = dx * (y2 - y1) - dy * (x2 - x1);
          const along = ((x1 - x) * (y2 - y1) - (y1 - from.lat) * (x2 - x1)) / cross;
          const onEdge = ((x1 - x) * dy - (y1 - from.lat) * dx) / cross;
          if (along >= 0 && along <= 1 && onEdge >= 0 && onEdge <= 1) fractions.push(along);
        }
      }
    }
  }

  /** The whole turns that bring a longitude to the western limit or just east of it. */
  private firstTurnFor(lon: number): number {
    return Math.ceil((this.west - lon) / 360) * 360;
  }

  private bandOf(lat: number): number {
    return Math.max(0, Math.min(this.bands.length - 1, Math.floor((lat - this.south) * this.bandsPerDeg)));
  }
}

/** A ring's edges, with longitudes that run on past the date line, starting within half a turn of `nearLon`. */
function edgesOf(ring: Ring, nearLon: number): Edge[] {
  const corners: [x: number, y: number][] = [];
  let lastLon = nearLon;
  let turns = 0;
  for (const [index, [lon = 0, lat = 0]] of [...ring, ...ring.slice(0, 1)].entries()) {
    const step = lon - lastLon;
    // An edge of one whole turn that then follows the date line is the rim of a cap or belt, and goes the long way.
    const isRim = index > 0 && Math.abs(step) === 360 && (ring[index + 1] ?? ring[1])?.[0] === lon;
    if (Math.abs(step) > 180 && !isRim) turns -= Math.round(step / 360);
    corners.push([lon + 360 * turns, lat]);
    lastLon = lon;
  }
  const [first, last] = [corners[0], corners.at(-1)];
  if (first && last && first[0] !== last[0]) {
    // It has gone round the world, so it encloses the nearer pole.
    const pole = corners.reduce((sum, [, lat]) => sum + lat, 0) < 0 ? -90 : 90;
    corners.push([last[0], pole], [first[0], pole], first);
  }
  return corners.slice(1).map(([x2, y2], index) => {
    const [x1, y1] = corners[index] ?? [x2, y2];
    return { x1, y1, x2, y2 };
  });
}
