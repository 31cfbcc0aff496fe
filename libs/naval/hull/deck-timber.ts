import type { Box } from './clip.js';
import type { Buoyant } from './immersion.js';
import { loft } from './loft.js';
import { GeometryError } from './mesh.js';
import { Solid } from './solid.js';

/** A stack of timber has a permeability of 25% (IS Code B/3.5.3). */
export const TIMBER_BUOYANCY = 0.75;

/** The boxes as a solid. They stand on the hull, and a stack within it would be counted twice. */
export function stackOn(hull: Solid, boxes: readonly Box[]): Solid {
  const reachM = 1 + Math.max(...boxes.flat().map(Math.abs));
  const offsets = [-reachM, reachM].map((zM): [number, number] => [zM, reachM]);
  const stack = Solid.of(loft([-reachM, reachM].map((xM) => ({ xM, offsets })))).within(boxes);
  const sharedM3 = hull.within(boxes).volumeM3;
  if (sharedM3 > 0.02 * stack.volumeM3)
    throw new GeometryError(`${sharedM3.toFixed(1)} m³ of the deck timber lies inside the hull`);
  return stack;
}

export const withStack = (hull: Solid, stack: Solid): Buoyant => ({
  volumeM3: hull.volumeM3 + TIMBER_BUOYANCY * stack.volumeM3,
  levelsAt(attitude) {
    const levels = [...hull.levelsAt(attitude), ...stack.levelsAt(attitude)];
    return [Math.min(...levels), Math.max(...levels)];
  },
  immersedTo: (attitude, level) =>
    stack.addTo(hull.immersedTo(attitude, level), attitude, level, TIMBER_BUOYANCY),
});
