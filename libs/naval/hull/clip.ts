import type { Facet, Point } from './mesh.js';

export type Axis = 0 | 1 | 2;
export type Box = readonly [x1: number, x2: number, y1: number, y2: number, z1: number, z2: number];
export type Segment = readonly [Point, Point];

const AXES = [0, 1, 2] as const;

/** The part of a surface on one side of a plane, and the edges along which it was cut. */
export function split(facets: readonly Facet[], axis: Axis, at: number, keep: 'below' | 'above') {
  const kept: Facet[] = [];
  const cuts: Segment[] = [];
  const inside = keep === 'below' ? (p: Point) => p[axis] < at : (p: Point) => p[axis] > at;
  // Always from the inner end, so that the two facets of an edge agree on the point to the last bit.
  const crossing = (inner: Point, outer: Point): Point => {
    if (outer[axis] === at) return outer;
    const share = (at - inner[axis]) / (outer[axis] - inner[axis]);
    const along = (i: Axis) => (i === axis ? at : inner[i] + share * (outer[i] - inner[i]));
    return [along(0), along(1), along(2)];
  };
  for (const facet of facets) {
    const count = +inside(facet[0]) + +inside(facet[1]) + +inside(facet[2]);
    if (count === 3) kept.push(facet);
    if (count === 3 || count === 0) continue;
    const lone = facet.findIndex((corner) => inside(corner) === (count === 1));
    const [a, b, c] = [facet[lone]!, facet[(lone + 1) % 3]!, facet[(lone + 2) % 3]!];
    if (count === 1) {
      const [p, q] = [crossing(a, b), crossing(a, c)];
      kept.push([a, p, q]);
      cuts.push([p, q]);
    } else {
      const [p, q] = [crossing(b, a), crossing(c, a)];
      kept.push([p, b, c]);
      if (p === q) continue;
      kept.push([p, c, q]);
      cuts.push([q, p]);
    }
  }
  return { kept, cuts };
}

/**
 * Cuts a solid and closes it again. The lid is made of signed triangles: where a section is hollow or in several
 * parts they overlap and cancel, so every integral is exact with no need to triangulate the section.
 */
function clip(solid: readonly Facet[], axis: Axis, at: number, keep: 'below' | 'above'): Facet[] {
  const { kept, cuts } = split(solid, axis, at, keep);
  const apex = cuts[0]?.[0];
  for (const chain of chainsOf(cuts)) {
    const corners = withoutStraights(chain);
    // Halving gives small triangles along the edge, of which a waterline meets few. A fan's are all long.
    const fill = (from: number, to: number) => {
      if (to - from < 2) return;
      const middle = (from + to) >> 1;
      kept.push([corners[to]!, corners[middle]!, corners[from]!]);
      fill(from, middle);
      fill(middle, to);
    };
    fill(0, corners.length - 1);
    const [first, last] = [corners[0]!, corners.at(-1)!];
    if (first.join() !== last.join()) kept.push([apex!, last, first]);
  }
  return kept;
}

/** Joins segments end to start. A chain that closes ends with its first point. */
function chainsOf(segments: readonly Segment[]): Point[][] {
  const startingAt = new Map<string, Segment[]>();
  for (const segment of segments) {
    const key = segment[0].join();
    startingAt.set(key, [...(startingAt.get(key) ?? []), segment]);
  }
  const chains: Point[][] = [];
  for (const waiting of startingAt.values()) {
    for (let first = waiting.pop(); first; first = waiting.pop()) {
      const chain = [first[0]];
      for (let next: Segment | undefined = first; next; next = startingAt.get(next[1].join())?.pop()) {
        chain.push(next[1]);
      }
      chains.push(chain);
    }
  }
  return chains;
}

function withoutStraights(chain: readonly Point[]): Point[] {
  const corners = [chain[0]!];
  for (let i = 1; i < chain.length - 1; i++) {
    const [a, b, c] = [corners.at(-1)!, chain[i]!, chain[i + 1]!];
    const turn = (j: Axis, k: Axis) => (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
    if (Math.abs(turn(0, 1)) + Math.abs(turn(1, 2)) + Math.abs(turn(2, 0)) > 1e-11) corners.push(b);
  }
  return [...corners, chain.at(-1)!];
}

/** The part of a solid that lies in a box. */
export function cutByBox(solid: readonly Facet[], box: Box): readonly Facet[] {
  return AXES.reduce(
    (part, axis) => clip(clip(part, axis, box[2 * axis]!, 'above'), axis, box[2 * axis + 1]!, 'below'),
    solid,
  );
}

export function boundsOf(facets: readonly Facet[]): Box {
  const box: [...Box] = [Infinity, -Infinity, Infinity, -Infinity, Infinity, -Infinity];
  for (const facet of facets) {
    for (const corner of facet) {
      for (let axis = 0; axis < 3; axis++) {
        box[2 * axis] = Math.min(box[2 * axis]!, corner[axis]!);
        box[2 * axis + 1] = Math.max(box[2 * axis + 1]!, corner[axis]!);
      }
    }
  }
  return box;
}

/** What two boxes have in common, if it has any thickness. */
export function overlapOf(a: Box, b: Box): Box | undefined {
  const common = a.map((limit, i) => (i % 2 ? Math.min : Math.max)(limit, b[i]!)) as [...Box];
  return AXES.every((axis) => common[2 * axis + 1]! - common[2 * axis]! > 1e-6) ? common : undefined;
}

/** The same space as boxes that do not overlap. */
export function disjoint(boxes: readonly Box[]): Box[] {
  return boxes.flatMap((box, index) =>
    boxes
      .slice(0, index)
      .reduce<Box[]>((parts, earlier) => parts.flatMap((part) => outside(part, earlier)), [box]),
  );
}

function outside(box: Box, hole: Box): Box[] {
  const common = overlapOf(box, hole);
  if (!common) return [box];
  const rest: [...Box] = [...box];
  return common.flatMap((limit, i) => {
    if (limit === rest[i]) return [];
    const slab: [...Box] = [...rest];
    slab[i ^ 1] = rest[i] = limit;
    return [slab];
  });
}
