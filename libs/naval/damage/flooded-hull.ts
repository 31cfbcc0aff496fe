import { levelFor } from '../hull/flotation.js';
import { type Attitude, type Buoyant, dot } from '../hull/immersion.js';
import type { Solid } from '../hull/solid.js';
import { sumOf } from './subdivision.js';

export interface OpenRoom {
  readonly solid: Solid;
  readonly permeability: number;
}

/** A room that is still filling: its water has a level of its own. */
export interface FillingRoom extends OpenRoom {
  /** The moulded volume under that level. */
  readonly wetM3: number;
}

/** The lost buoyancy method: her weight stays as it was, and rooms open to the sea no longer carry her. */
export function floodedHull(
  hull: Buoyant,
  open: readonly OpenRoom[],
  filling: readonly FillingRoom[] = [],
): Buoyant {
  const lostM3 =
    sumOf(open, (room) => room.permeability * room.solid.volumeM3) +
    sumOf(filling, (room) => room.permeability * room.wetM3);
  /** Each filling room's last level above its own centre, from which the next search starts. */
  const lastLevels = filling.map(() => 0);
  return {
    volumeM3: hull.volumeM3 - lostM3,
    levelsAt: (attitude) => hull.levelsAt(attitude),
    immersedTo(attitude: Attitude, level: number) {
      const sums = hull.immersedTo(attitude, level);
      for (const { solid, permeability } of open) solid.addTo(sums, attitude, level, -permeability);
      for (const [index, { solid, permeability, wetM3 }] of filling.entries()) {
        const centreM = dot(attitude.up, solid.centre);
        const { immersion: water, level: own } = levelFor(
          solid,
          attitude,
          wetM3,
          centreM + lastLevels[index]!,
        );
        lastLevels[index] = own - centreM;
        sums.volume -= permeability * water.volume;
        sums.x -= permeability * water.x;
        sums.y -= permeability * water.y;
        sums.z -= permeability * water.z;
        // Its surface is no part of the waterplane, but costs stability as any free surface does.
        sums.uu -= permeability * water.longitudinalInertia;
        sums.uv -= permeability * water.productOfInertia;
        sums.vv -= permeability * water.transverseInertia;
      }
      return sums;
    },
  };
}
