import type { Entry, Instant } from '#events';
import { type GeoPoint, greatCircle } from '#naval';
import { fold, HOUR, type View } from '../../../engine/index.js';
import { atSeaSince, fixOf, PORT_SPREAD_NM } from '../../../ship/index.js';

/** Longer than this between two reports, and what lay between them is in doubt. */
export const GAP_HOURS = 48;

const WILD_KN = 60;

export interface Reading {
  readonly nm: number;
  /** Hours at sea over which her track shows nothing, or only a straight line. */
  readonly blindHours: number;
}

interface Odometer extends Reading {
  /** With no place, the time from which she has not been seen. */
  readonly last?: Partial<GeoPoint> & { readonly at: Instant };
}

export function odometerAfter(state: Odometer, entry: Entry, before: View): Odometer {
  const { at, type } = entry;
  const { last } = state;
  // The miles from her last position to this report are in the report.
  if (type === 'distance.run') return last?.at === at ? state : { ...state, last: { at } };
  const fix = fixOf(entry, before);
  if (!before.read(atSeaSince)) {
    const from = fix === undefined ? type === 'voyage.departed' && last : (fix ?? {});
    return from ? { ...state, last: { ...placeOf(from), at } } : state;
  }
  if (fix === undefined) return state;
  const hours = (at - (last?.at ?? at)) / HOUR;
  const from = last && placeOf(last);
  const nm = from && fix ? greatCircle.distanceNm(from, fix) : undefined;
  if (nm !== undefined && nm > PORT_SPREAD_NM + WILD_KN * hours && type === 'position.reported') return state;
  return {
    nm: state.nm + (nm ?? 0),
    blindHours: state.blindHours + (nm === undefined || hours > GAP_HOURS ? hours : 0),
    last: fix ? { lat: fix.lat, lon: fix.lon, at } : { at },
  };
}

const placeOf = ({ lat, lon }: Partial<GeoPoint>) =>
  lat === undefined || lon === undefined ? undefined : { lat, lon };

/** Miles along her track. No rule reads it, as it changes with every position: the ledger does, at each report. */
export const odometer = fold<Odometer>({
  name: 'odometer',
  initial: { nm: 0, blindHours: 0 },
  otherwise: odometerAfter,
});
