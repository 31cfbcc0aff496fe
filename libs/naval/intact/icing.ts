import type { GeoPoint } from '../geo/index.js';
import type { Booklet, MainDimensions, PointMass, Windage } from './booklet.js';
import { lerp } from './interpolation.js';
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

const mercatorY = (lat: number) => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));

/** Whether a position is north of the rhumb line between two others, at its own longitude. */
const isNorthOf = (
  { lat, lon }: GeoPoint,
  [lat1, lon1, lat2, lon2]: readonly [number, number, number, number],
) => mercatorY(lat) >= lerp(mercatorY(lat1), mercatorY(lat2), (lon - lon1) / (lon2 - lon1));

const inBox = ({ lat, lon }: GeoPoint, south: number, north: number, west: number, east: number) =>
  lat >= south && lat <= north && lon >= west && lon <= east;

/** IS Code B/6.3.2. Where a coast is the boundary, a box takes in the land behind it. */
const ICING_AREAS = {
  baltic: (at) => inBox(at, 56, 66, 14.5, 31),
  'european-arctic': (at) =>
    inBox(at, 65.5, 90, -28, -15) ||
    (inBox(at, 66, 90, -15, 15) && isNorthOf(at, [66, -15, 73.5, 15])) ||
    inBox(at, 73.5, 90, 15, 35) ||
    inBox(at, 63.5, 90, 35, 180),
  'north-west-atlantic': (at) =>
    inBox(at, 43, 90, -72, -48) || (inBox(at, 43, 90, -48, -28) && isNorthOf(at, [43, -48, 63, -28])),
  'american-arctic': (at) => inBox(at, 66, 90, -180, -72) || inBox(at, 51, 66, -96, -72),
  'bering-okhotsk': (at) =>
    inBox(at, 45.8, 63, 135, 143) ||
    (inBox(at, 43.5, 63, 143, 157) && isNorthOf(at, [43.5, 145.5, 50.9, 156.7]) && at.lat > 44) ||
    inBox(at, 56, 66, 157, 163) ||
    (inBox(at, 51.5, 66, 163, 180) && isNorthOf(at, [56, 163, 51.5, 178])) ||
    (inBox(at, 51.5, 66, -180, -157) && isNorthOf(at, [51.5, -176, 55.5, -162])),
  antarctic: ({ lat }) => lat <= -60,
} satisfies Record<string, (at: GeoPoint) => boolean>;

export type IcingArea = keyof typeof ICING_AREAS;

export const icingAreaAt = (at: GeoPoint): IcingArea | undefined =>
  (Object.keys(ICING_AREAS) as IcingArea[]).find((area) => ICING_AREAS[area](at));

export type IcingRate = 'slow' | 'rapid' | 'very-rapid';

/** B/6.3.3.8 to 6.3.3.10. */
export function icingRate(airC: number, windMS: number): IcingRate | undefined {
  if (airC > -1) return undefined;
  if (airC > -4 || windMS < 10) return 'slow';
  return windMS >= 16 || airC <= -9 ? 'very-rapid' : 'rapid';
}
