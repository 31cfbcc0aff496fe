import type { DataOf, Instant } from '#events';
import { derived, fold } from '../engine/index.js';

interface Logged {
  readonly entry: string;
  readonly at: Instant;
}

export type Departure = DataOf<'voyage.departed'> & Logged;
export type Arrival = DataOf<'voyage.arrived'> & Logged;

export interface Voyage {
  readonly atSea: boolean;
  /** The latest of each. */
  readonly departure?: Departure;
  readonly arrival?: Arrival;
}

/** A vessel is in port until her first departure. */
export const voyage = fold<Voyage>({
  name: 'voyage',
  initial: { atSea: false },
  on: {
    'voyage.departed': (last, { id, at, data }) => ({
      ...last,
      atSea: true,
      departure: { ...data, entry: id, at },
    }),
    'voyage.arrived': (last, { id, at, data }) => ({
      ...last,
      atSea: false,
      arrival: { ...data, entry: id, at },
    }),
  },
});

export const atSea = derived(({ read }) => read(voyage).atSea);

export interface Fix extends Logged {
  readonly lat: number;
  readonly lon: number;
  readonly courseDeg?: number;
  readonly speedKn?: number;
}

/** The last position in any entry, whatever its type. */
export const position = fold<Fix | null>({
  name: 'position',
  initial: null,
  otherwise: (last, { id, at, data }) => {
    const { lat, lon, courseDeg, speedKn } = data as Partial<Fix>;
    return lat === undefined || lon === undefined ? last : { entry: id, at, lat, lon, courseDeg, speedKn };
  },
});
