import type { Entry } from '#events';
import type { GeoPoint } from '#naval';
import { portOf } from '#ports';
import { fold, type View } from '../engine/index.js';
import { type Logged, voyage } from './voyage.js';

/** How far a berth may lie from its port's listed position: up a river, or by an error in the list. */
export const PORT_SPREAD_NM = 60;

export interface Fix extends Logged, GeoPoint {
  readonly courseDeg?: number;
  readonly speedKn?: number;
  /** The port whose listed position stands in for one that the entry lacked. */
  readonly port?: string;
}

/** The position that an entry itself states, whatever its type. */
export function statedFix({ id, at, data }: Entry): Fix | undefined {
  const { lat, lon, courseDeg, speedKn } = data as Partial<Fix>;
  return lat === undefined || lon === undefined ? undefined : { entry: id, at, lat, lon, courseDeg, speedKn };
}

/** Where an entry puts her: null if it outdates her last position and gives no other, else nothing if it is silent. */
export function fixOf(entry: Entry, { read }: View): Fix | null | undefined {
  const stated = statedFix(entry);
  if (stated || (entry.type !== 'voyage.arrived' && entry.type !== 'voyage.departed')) return stated;
  const { port } = entry.data;
  const { atSea, arrival } = read(voyage);
  const listed = portOf(port);
  const lyingThere = !atSea && (arrival ? arrival.port === port : !listed);
  if (lyingThere) return undefined;
  return listed ? { entry: entry.id, at: entry.at, lat: listed.lat, lon: listed.lon, port } : null;
}

/** Her last position, from any entry or from the port that it names. */
export const position = fold<Fix | null>({
  name: 'position',
  initial: null,
  otherwise: (last, entry, before) => {
    const fix = fixOf(entry, before);
    return fix === undefined ? last : fix;
  },
});
