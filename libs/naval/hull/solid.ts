import { boundsOf, type Box, cutByBox, disjoint } from './clip.js';
import { type Attitude, type Buoyant, dot, Immersion } from './immersion.js';
import { type Facet, facetsOf, faultInMesh, GeometryError, type Mesh, normalOf, type Point } from './mesh.js';

/** A facet is stored as its corners, then six times the volume of its cone to the origin. */
const FACET = 10;
/** A node is its box's centre and half sizes, then its facets' cones: 6 × volume and 24 × moments. */
const NODE = 10;
const LEAF_FACETS = 8;

/**
 * A closed surface, prepared for the question that everything else asks millions of times: what lies under this
 * plane? Its facets stand in a tree of boxes, each with its sums, so only those near the waterline are visited.
 */
export class Solid implements Buoyant {
  readonly volumeM3: number;
  readonly centre: Point;
  readonly bounds: Box;
  private readonly corners: Float64Array;
  private readonly nodes: Float64Array;
  /** For each node, in depth-first order: the node after its subtree, and a leaf's range of facets. */
  private readonly links: Int32Array;

  static of(mesh: Mesh): Solid {
    const fault = faultInMesh(mesh);
    if (fault) throw new GeometryError(`The hull ${fault}`);
    return new Solid(facetsOf(mesh));
  }

  constructor(readonly facets: readonly Facet[]) {
    const tree: Tree = { corners: [], nodes: [], links: [] };
    const [volume = 0, x = 0, y = 0, z = 0] = facets.length > 0 ? grow(tree, [...facets]) : [];
    this.corners = Float64Array.from(tree.corners);
    this.nodes = Float64Array.from(tree.nodes);
    this.links = Int32Array.from(tree.links);
    this.bounds = boundsOf(facets);
    this.volumeM3 = volume / 6;
    this.centre = volume > 0 ? [x / volume / 4, y / volume / 4, z / volume / 4] : [0, 0, 0];
  }

  /** The part of this solid that lies in any of the boxes. */
  within(boxes: readonly Box[]): Solid {
    return new Solid(disjoint(boxes).flatMap((box) => cutByBox(this.facets, box)));
  }

  levelsAt({ up }: Attitude): [number, number] {
    const [x1, x2, y1, y2, z1, z2] = this.bounds;
    const middle = dot(up, [x1 + x2, y1 + y2, z1 + z2]) / 2;
    const reach =
      (Math.abs(up[0]) * (x2 - x1) + Math.abs(up[1]) * (y2 - y1) + Math.abs(up[2]) * (z2 - z1)) / 2;
    return [middle - reach, middle + reach];
  }

  immersedTo(attitude: Attitude, level: number): Immersion {
    return this.addTo(new Immersion(), attitude, level, 1);
  }

  /** Adds `weight` times what lies under the plane. Written flat, as nearly all the time is spent here. */
  addTo(sums: Immersion, { along, across, up }: Attitude, level: number, weight: number): Immersion {
    const { corners, nodes, links } = this;
    const nx = up[0], ny = up[1], nz = up[2]; // prettier-ignore
    const lx = along[0], ly = along[1], lz = along[2], ty = across[1], tz = across[2]; // prettier-ignore
    const wx = Math.abs(nx), wy = Math.abs(ny), wz = Math.abs(nz); // prettier-ignore
    let volume = 0, x = 0, y = 0, z = 0, area = 0, u = 0, v = 0, uu = 0, uv = 0, vv = 0; // prettier-ignore

    for (let node = 0; node * 3 < links.length;) {
      const n = node * NODE;
      const height = nx * nodes[n]! + ny * nodes[n + 1]! + nz * nodes[n + 2]! - level;
      const reach = wx * nodes[n + 3]! + wy * nodes[n + 4]! + wz * nodes[n + 5]! + 1e-9;
      if (height > reach || height < -reach) {
        if (height < 0) {
          volume += nodes[n + 6]!;
          x += nodes[n + 7]!;
          y += nodes[n + 8]!;
          z += nodes[n + 9]!;
        }
        node = links[node * 3]!;
        continue;
      }
      for (let f = links[node * 3 + 1]!, end = links[node * 3 + 2]!; f < end; f += FACET) {
        const h0 = nx * corners[f]! + ny * corners[f + 1]! + nz * corners[f + 2]! - level;
        const h1 = nx * corners[f + 3]! + ny * corners[f + 4]! + nz * corners[f + 5]! - level;
        const h2 = nx * corners[f + 6]! + ny * corners[f + 7]! + nz * corners[f + 8]! - level;
        const wet = +(h0 < 0) + +(h1 < 0) + +(h2 < 0);
        if (wet === 0) continue;
        const cone = corners[f + 9]!;
        if (wet > 1) {
          volume += cone;
          x += cone * (corners[f]! + corners[f + 3]! + corners[f + 6]!);
          y += cone * (corners[f + 1]! + corners[f + 4]! + corners[f + 7]!);
          z += cone * (corners[f + 2]! + corners[f + 5]! + corners[f + 8]!);
          if (wet === 3) continue;
        }
        // Corner a is alone on its side. Its tip, a-p-q, is all that is wet, or all that is dry.
        const lone = h1 < 0 === h2 < 0 ? 0 : h0 < 0 === h2 < 0 ? 1 : 2;
        const a = f + 3 * lone, b = lone === 2 ? f : a + 3, c = lone === 0 ? f + 6 : a - 3; // prettier-ignore
        const ha = lone === 0 ? h0 : lone === 1 ? h1 : h2;
        const s = ha / (ha - (lone === 0 ? h1 : lone === 1 ? h2 : h0));
        const r = ha / (ha - (lone === 0 ? h2 : lone === 1 ? h0 : h1));
        const ax = corners[a]!, ay = corners[a + 1]!, az = corners[a + 2]!; // prettier-ignore
        const px = ax + s * (corners[b]! - ax), qx = ax + r * (corners[c]! - ax); // prettier-ignore
        const py = ay + s * (corners[b + 1]! - ay), qy = ay + r * (corners[c + 1]! - ay); // prettier-ignore
        const pz = az + s * (corners[b + 2]! - az), qz = az + r * (corners[c + 2]! - az); // prettier-ignore
        const sign = wet === 1 ? 1 : -1;
        const tip = sign * s * r * cone;
        volume += tip;
        x += tip * (ax + px + qx);
        y += tip * (ay + py + qy);
        z += tip * (az + pz + qz);
        // The edge p-q is a piece of the waterline: Green's theorem gives the waterplane.
        const pu = lx * px + ly * py + lz * pz, pv = ty * py + tz * pz; // prettier-ignore
        const qu = lx * qx + ly * qy + lz * qz, qv = ty * qy + tz * qz; // prettier-ignore
        const cross = sign * (qu * pv - pu * qv);
        area += cross;
        u += cross * (pu + qu);
        v += cross * (pv + qv);
        uu += cross * (pu * pu + pu * qu + qu * qu);
        vv += cross * (pv * pv + pv * qv + qv * qv);
        uv += cross * (2 * pu * pv + pu * qv + qu * pv + 2 * qu * qv);
      }
      node++;
    }

    // The waterplane closes the surface, with a cone of its own.
    const lid = 3 * area * level;
    sums.volume += (weight * (volume + area * level)) / 6;
    sums.x += (weight * (x + level * (u * lx + lid * nx))) / 24;
    sums.y += (weight * (y + level * (u * ly + v * ty + lid * ny))) / 24;
    sums.z += (weight * (z + level * (u * lz + v * tz + lid * nz))) / 24;
    sums.area += (weight * area) / 2;
    sums.u += (weight * u) / 6;
    sums.v += (weight * v) / 6;
    sums.uu += (weight * uu) / 12;
    sums.vv += (weight * vv) / 12;
    sums.uv += (weight * uv) / 24;
    return sums;
  }
}

interface Tree {
  readonly corners: number[];
  readonly nodes: number[];
  readonly links: number[];
}

/** Appends a node for these facets, and those under it. Returns its sums. */
function grow(tree: Tree, facets: Facet[]): number[] {
  const node = tree.links.length / 3;
  const [x1, x2, y1, y2, z1, z2] = boundsOf(facets);
  tree.nodes.push(
    ...[x1 + x2, y1 + y2, z1 + z2, x2 - x1, y2 - y1, z2 - z1].map((twice) => twice / 2),
    0,
    0,
    0,
    0,
  );
  tree.links.push(0, tree.corners.length, tree.corners.length);
  let parts: number[][];
  if (facets.length <= LEAF_FACETS) {
    parts = facets.map((facet) => {
      const [a, b, c] = facet;
      const cone = dot(a, normalOf(facet));
      tree.corners.push(...a, ...b, ...c, cone);
      return [cone, ...a.map((value, axis) => cone * (value + b[axis]! + c[axis]!))];
    });
    tree.links[node * 3 + 2] = tree.corners.length;
  } else {
    // Ships trim far less than they heel, so a long, thin box is seldom cut by the waterline.
    const sizes = [(x2 - x1) / 16, (y2 - y1) / 2, z2 - z1];
    const axis = sizes.indexOf(Math.max(...sizes));
    const middle = (facet: Facet) => facet[0][axis]! + facet[1][axis]! + facet[2][axis]!;
    const upper = facets.sort((one, other) => middle(one) - middle(other)).splice(facets.length >> 1);
    parts = [grow(tree, facets), grow(tree, upper)];
  }
  const sums = [0, 1, 2, 3].map((i) => parts.reduce((sum, part) => sum + part[i]!, 0));
  sums.forEach((sum, i) => (tree.nodes[node * NODE + 6 + i] = sum));
  tree.links[node * 3] = tree.links.length / 3;
  return sums;
}
