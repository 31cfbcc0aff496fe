import { UPRIGHT } from './immersion.js';
import type { Mesh } from './mesh.js';
import { stepsBetween } from './outline.js';
import { Solid } from './solid.js';

const STATION_STEPS = 60;
const DRAUGHT_STEPS = 40;

/** Each section is measured as a slice this thick. */
const SLICE_M = 0.002;

export function bonjeanFromHull(mesh: Mesh) {
  const hull = Solid.of(mesh);
  const [aftM, foreM, portM, starboardM, keelM, deckM] = hull.bounds;
  const draughtsM = stepsBetween(keelM, deckM, DRAUGHT_STEPS);
  const stations = stepsBetween(aftM, foreM, STATION_STEPS).map((xM) => {
    const fromM = Math.min(Math.max(xM - SLICE_M / 2, aftM + SLICE_M), foreM - 2 * SLICE_M);
    const slice = hull.within([[fromM, fromM + SLICE_M, portM - 1, starboardM + 1, keelM - 1, deckM + 1]]);
    const areasM2 = draughtsM.map((draughtM) =>
      Math.max(0, slice.immersedTo(UPRIGHT, draughtM).volume / SLICE_M),
    );
    return { xM, areasM2 };
  });
  return { draughtsM, stations };
}
