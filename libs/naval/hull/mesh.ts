/** x forward, y to starboard, z up, in metres. */
export type Point = readonly [x: number, y: number, z: number];

/** A closed surface. Each triangle lists its vertices so that (b − a) × (c − a) points out of the hull. */
export interface Mesh {
  readonly vertices: readonly Point[];
  readonly triangles: readonly (readonly [number, number, number])[];
}

export type Facet = readonly [Point, Point, Point];

/** A shape that cannot float or be flooded as described. The message is for the person who supplied it. */
export class GeometryError extends Error {}

export const facetsOf = ({ vertices, triangles }: Mesh): Facet[] =>
  triangles.map(([a, b, c]) => [vertices[a]!, vertices[b]!, vertices[c]!]);

/** Twice the facet's area, along its normal. */
export function normalOf([a, b, c]: Facet): Point {
  const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const [vx, vy, vz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** Joins corners that agree to a hundredth of a millimetre, and drops the facets that this flattens. */
export function meshOf(facets: readonly Facet[]): Mesh {
  const vertices: Point[] = [];
  const indices = new Map<string, number>();
  const indexOf = (corner: Point) => {
    const [x, y, z] = corner.map((value) => Math.round(value * 1e5) / 1e5 + 0) as [number, number, number];
    const key = `${x} ${y} ${z}`;
    if (!indices.has(key)) indices.set(key, vertices.push([x, y, z]) - 1);
    return indices.get(key)!;
  };
  const triangles = facets
    .map(([a, b, c]) => [indexOf(a), indexOf(b), indexOf(c)] as const)
    .filter(([a, b, c]) => a !== b && b !== c && c !== a);
  return { vertices, triangles };
}

/** Why a mesh is no hull, worded to follow the word "hull"; nothing if it is one. */
export function faultInMesh(mesh: Mesh): string | undefined {
  const stray = mesh.triangles.findIndex((corners) => corners.some((index) => !mesh.vertices[index]));
  if (stray >= 0) {
    return `has no such vertex as triangle ${stray} names: they are numbered 0 to ${mesh.vertices.length - 1}`;
  }
  const facets = facetsOf(mesh);
  const { volumeM3, leak } = fluxThrough(facets);
  // Edges may fail to pair and still leave no gap, where one long edge meets two short ones.
  const fault = leak > 1e-6 ? unpairedEdge(meshOf(facets)) : undefined;
  if (fault) return fault;
  if (volumeM3 < -1e-9) return 'is inside out: reverse the order of the vertices in every triangle';
  return volumeM3 > 1e-9 ? undefined : 'encloses no volume';
}

/** Over a closed surface ∮n dA vanishes and ∮n⊗x dA is the volume times the identity. `leak` is the misfit. */
function fluxThrough(facets: readonly Facet[]): { volumeM3: number; leak: number } {
  const axes = [0, 1, 2] as const;
  const origin = facets[0]?.[0] ?? [0, 0, 0];
  const sums = axes.map(() => [0, 0, 0, 0]);
  let areaM2 = 0;
  for (const facet of facets) {
    const normal = normalOf(facet);
    const centre = axes.map((axis) => (facet[0][axis] + facet[1][axis] + facet[2][axis]) / 3 - origin[axis]);
    areaM2 += Math.hypot(...normal) / 2;
    for (const i of axes) [...centre, 1].forEach((factor, j) => (sums[i]![j]! += (normal[i] / 2) * factor));
  }
  const volumeM3 = (sums[0]![0]! + sums[1]![1]! + sums[2]![2]!) / 3;
  const misfits = axes.flatMap((i) => [
    Math.abs(sums[i]![3]!) / areaM2,
    ...axes.map((j) => Math.abs(sums[i]![j]! - (i === j ? volumeM3 : 0)) / areaM2 ** 1.5),
  ]);
  return { volumeM3, leak: Math.max(...misfits) };
}

function unpairedEdge({ vertices, triangles }: Mesh): string | undefined {
  const balance = new Map<number, number>();
  for (const corners of triangles) {
    corners.forEach((from, place) => {
      const to = corners[(place + 1) % 3]!;
      const key = Math.min(from, to) * vertices.length + Math.max(from, to);
      balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
    });
  }
  const where = (key: number) =>
    `from (${vertices[Math.floor(key / vertices.length)]!.join(', ')}) to (${vertices[key % vertices.length]!.join(', ')})`;
  const unpaired = [...balance].filter(([, count]) => count !== 0);
  const open = unpaired.filter(([, count]) => count % 2 !== 0);
  if (open[0]) {
    return `is not closed: ${open.length} edges border a hole, the first ${where(open[0][0])}. Close the deck, the transom and any gaps`;
  }
  return (
    unpaired[0] &&
    `is partly inside out: the triangles at the edge ${where(unpaired[0][0])} face opposite ways`
  );
}
