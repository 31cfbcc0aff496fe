import { type GeoPoint, GeoRegion, type LoadLineZone, RegionMap } from '#naval';
import { memoised, type View } from '../../../engine/index.js';
import chart from './load-lines.json' with { type: 'json' };

/** From the deepest mark to the shallowest. */
const ZONES: readonly LoadLineZone[] = ['tropical', 'summer', 'winter', 'winter-north-atlantic'];

export const isStricter = (zone: LoadLineZone, than: LoadLineZone): boolean =>
  ZONES.indexOf(zone) > ZONES.indexOf(than);

/** Load Lines annex II treats ships of this length or less apart. */
const SMALL_SHIP_M = 100;

/** Edges are drawn to about this, and a port on a boundary may count as either side (article 11). */
const EDGE_DEG = 0.2;

/** North of this the annex does not close its zones. */
const ARCTIC_LAT = 65;

const areas = chart.features.map(({ properties, geometry }) => ({
  ...properties,
  region: new GeoRegion(geometry.coordinates),
}));
type Area = (typeof areas)[number];

const UNCHARTED = 'uncharted';

const map = new RegionMap(areas, '+');

const areasAt = (lat: number, lon: number) => map.idsAt(lat, lon) || (lat > ARCTIC_LAT ? UNCHARTED : '');

/** The areas at a position, then those just beside it. As text, it stays identical while she stays within them. */
export function surroundingsOf({ lat, lon }: GeoPoint): string {
  const across = EDGE_DEG / Math.max(0.2, Math.cos((lat * Math.PI) / 180));
  const near = [
    areasAt(lat, lon),
    areasAt(lat + EDGE_DEG, lon),
    areasAt(lat - EDGE_DEG, lon),
    areasAt(lat, lon + across),
    areasAt(lat, lon - across),
  ];
  return near.every((ids) => ids === near[0]) ? near[0]! : [...new Set(near)].join('|');
}

function inSeason({ begun, passed, year }: View, [from, to]: readonly string[]): boolean {
  const started = begun(`${year()}-${from}`);
  const ended = to === '02-29' ? begun(`${year()}-03-01`) : passed(`${year()}-${to}`);
  return from! <= to! ? started && !ended : started || !ended;
}

function zoneOf(area: Area, view: View, lengthM: number): LoadLineZone | undefined {
  const isSmall = lengthM <= SMALL_SHIP_M;
  const periods = (isSmall && area.smallShipPeriods) || area.periods;
  if ((area.smallShipsOnly && !isSmall) || !periods.some((period) => inSeason(view, period)))
    return undefined;
  return isSmall && area.winterNorthAtlantic ? 'winter-north-atlantic' : (area.zone as LoadLineZone);
}

/** The zones that she may be in. They differ near an edge, and in the Arctic. */
export interface ZoneRange {
  readonly laxest: LoadLineZone;
  readonly strictest: LoadLineZone;
}

/** The areas at each of those places, or nothing where it is uncharted. */
const areasAround = memoised((surroundings: string) =>
  surroundings
    .split('|')
    .map((ids) => (ids === UNCHARTED ? undefined : areas.filter(({ id }) => ids.split('+').includes(id)))),
);

export function zonesIn(surroundings: string, view: View, lengthM: number): ZoneRange {
  const possible: LoadLineZone[] = [];
  for (const within of areasAround(surroundings)) {
    const zones = within?.map((area) => zoneOf(area, view, lengthM));
    if (zones) possible.push(ZONES.findLast((zone) => zones.includes(zone)) ?? 'summer');
    else possible.push('summer', 'winter');
  }
  const ordered = ZONES.filter((zone) => possible.includes(zone));
  return { laxest: ordered[0]!, strictest: ordered.at(-1)! };
}
