import { type Facet, type Mesh, meshOf, type Point } from './mesh.js';
import { stepsBetween } from './outline.js';

/** One station of a table of offsets, from the keel up to the deck edge. */
export interface Station {
  readonly xM: number;
  readonly offsets: readonly (readonly [zM: number, halfBreadthM: number])[];
}

/** Joins stations, aft to forward, into a symmetrical hull with a flat bottom, deck and ends. */
export function loft(stations: readonly Station[]): Mesh {
  const ribs = stations.map(({ xM, offsets }) => offsets.map(([z, y]): Point => [xM, y, z]));
  const onCentreline = ([x, , z]: Point): Point => [x, 0, z];
  const starboard: Facet[] = [];
  /** Fills the strip between two lines, always advancing on the one that lags in height. */
  const stitch = (aft: readonly Point[], fore: readonly Point[]) => {
    for (let i = 0, j = 0; i < aft.length - 1 || j < fore.length - 1;) {
      const [nextAft, nextFore] = [aft[i + 1], fore[j + 1]];
      const aftLags =
        nextAft && (!nextFore || nextAft[2] < nextFore[2] || (nextAft[2] === nextFore[2] && i <= j));
      starboard.push(aftLags ? [aft[i++]!, nextAft, fore[j]!] : [aft[i]!, nextFore!, fore[j++]!]);
    }
  };
  const lines = [ribs[0]!.map(onCentreline), ...ribs, ribs.at(-1)!.map(onCentreline)];
  lines.slice(1).forEach((fore, index) => {
    const aft = lines[index]!;
    const [keelAft, keelFore, deckAft, deckFore] = [aft[0]!, fore[0]!, aft.at(-1)!, fore.at(-1)!];
    stitch([onCentreline(keelAft), keelAft], [onCentreline(keelFore), keelFore]);
    stitch(aft, fore);
    stitch([deckAft, onCentreline(deckAft)], [deckFore, onCentreline(deckFore)]);
  });
  const mirror = ([x, y, z]: Point): Point => [x, -y, z];
  return meshOf(
    starboard
      .filter((facet) => facet.some(([, y]) => y > 0))
      .flatMap(([a, b, c]): Facet[] => [
        [a, b, c],
        [mirror(a), mirror(c), mirror(b)],
      ]),
  );
}

export interface HullForm {
  /** From the transom, at x = 0, to the stem head. */
  readonly lengthM: number;
  readonly breadthM: number;
  readonly depthM: number;
  /** Roughly the block coefficient at two thirds of the depth: from 0.68, for a ferry, to 0.9. */
  readonly fullness?: number;
  /** The mesh has about 4 × stations × waterlines triangles. */
  readonly stations?: number;
  readonly waterlines?: number;
}

/** A plausible merchant hull for samples and trials: round bilge, parallel middle body, flared bow and a transom. */
export function shipHull(form: HullForm): Mesh {
  const { lengthM, breadthM, depthM, fullness = 0.72, stations = 20, waterlines = 8 } = form;
  const taper = Math.min(0.5, Math.max(0.08, 1.55 * (1 - fullness)));
  const bilgeM = Math.min(breadthM * taper * 0.4, depthM / 3);
  const millimetres = (metres: number) => Math.round(metres * 1000) / 1000;
  return loft(
    // Stations crowd towards the ends and waterlines towards the keel, where the shape changes fastest.
    stepsBetween(0, 1, stations).map((step) => {
      const along = step - Math.sin(2 * Math.PI * step) / 10;
      const run = Math.max(0, 1 - along / taper);
      const entrance = Math.max(0, 1 - (1 - along) / taper);
      const keelM = depthM * 0.5 * run ** 3;
      const radiusM = bilgeM + (depthM * 0.8 - keelM - bilgeM) * Math.max(run, entrance) ** 2;
      const offsets = stepsBetween(0, 1, waterlines).map((rise) => {
        const zM = keelM + (depthM - keelM) * rise ** 2;
        const plan = (1 - 0.25 * run ** 2) * (1 - entrance ** (1.8 + (1.5 * zM) / depthM));
        const turn = Math.max(0, 1 - (zM - keelM) / radiusM);
        const section = 1 - Math.min(1, (2 * radiusM) / breadthM) * (1 - Math.sqrt(1 - turn ** 2));
        return [millimetres(zM), millimetres((breadthM / 2) * plan * section)] as const;
      });
      return { xM: millimetres(along * lengthM), offsets };
    }),
  );
}
