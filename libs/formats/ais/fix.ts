import type { ImportFault } from '../reading.js';

export interface Fix {
  readonly mmsi: number;
  /** Milliseconds since 1970. A sentence has none until the receiver has told the time. */
  readonly at?: number;
  readonly lat: number;
  readonly lon: number;
  readonly speedKn?: number;
  readonly courseDeg?: number;
}

/** What a line of AIS says: where a ship is, or which ship an MMSI is. */
export type Heard = Fix | { readonly mmsi: number; readonly imo: string } | { readonly fault: ImportFault };

export const NOT_AVAILABLE = 'AIS positions "not available"';

/** ITU-R M.1371 sends 91° and 181° for no position, 102.3 kn for no speed and 360° for no course. */
export function fixOf({ speedKn = NaN, courseDeg = NaN, mmsi, at, lat, lon }: Fix): Fix | undefined {
  // A receiver with no fix often sends zeros.
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180) || (lat === 0 && lon === 0)) return undefined;
  return {
    mmsi,
    at,
    lat,
    lon,
    speedKn: speedKn >= 0 && speedKn < 102.3 ? speedKn : undefined,
    courseDeg: courseDeg >= 0 && courseDeg < 360 ? courseDeg : undefined,
  };
}
