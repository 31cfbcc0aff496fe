import type { Mesh } from './mesh.js';
import { rounded } from './rounding.js';
import { Solid } from './solid.js';

/** Enough to see that a hull was read in the right units and from the right origin. */
export function hullFigures(mesh: Mesh) {
  const { volumeM3, centre, bounds } = Solid.of(mesh);
  return rounded({ triangles: mesh.triangles.length, volumeM3, centreM: centre, boundsM: bounds }, 3);
}
