import type { Booklet, MainDimensions, PointMass, Windage } from './booklet.js';
import { totalMass } from './loading.js';

const ON_DECKS_T_M2 = 0.03;
const ON_EACH_SIDE_T_M2 = 0.0075;

/** Rails, spars and rigging add this much to the lateral area, and to its moment. */
const RIGGING = { area: 1.05, moment: 1.1 };

/** The ice allowance of IS Code B/6.3.1, times `factor`. What the booklet does not give is taken from the hull's box. */
export function iceOn(
  booklet: Booklet,
  ship: MainDimensions,
  afloat: { draughtM: number; windage?: Windage },
  factor: number,
): PointMass {
  const { draughtM } = afloat;
  const lcgM = booklet.lbpM / 2;
  const decks = booklet.exposedDecks ?? { areaM2: booklet.lbpM * ship.breadthM, lcgM, vcgM: ship.depthM };
  const side = afloat.windage ?? {
    areaM2: booklet.lbpM * Math.max(0, ship.depthM - draughtM),
    centreM: (ship.depthM + draughtM) / 2,
  };
  const { freeSurfaceTm, ...ice } = totalMass([
    { massT: factor * ON_DECKS_T_M2 * decks.areaM2, lcgM: decks.lcgM, tcgM: 0, vcgM: decks.vcgM },
    {
      massT: factor * 2 * ON_EACH_SIDE_T_M2 * RIGGING.area * side.areaM2,
      lcgM,
      tcgM: 0,
      vcgM: (side.centreM * RIGGING.moment) / RIGGING.area,
    },
  ]);
  return ice;
}
