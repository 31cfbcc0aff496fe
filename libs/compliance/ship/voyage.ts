import type { DataOf, Instant } from '#events';
import { derived, fold } from '../engine/index.js';

export interface Logged {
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

/** Sailing ends a lay-up or a docking, whether or not its end was logged. */
export const layUp = fold<'in-service' | 'laid-up' | 'in-dock' | 'recommissioning'>({
  name: 'layUp',
  initial: 'in-service',
  on: {
    'lay-up.started': (_, { data }) => (data.inDock ? 'in-dock' : 'laid-up'),
    'lay-up.ended': (state) => (state === 'in-service' ? state : 'recommissioning'),
    'voyage.departed': () => 'in-service',
  },
});

export const outOfService = derived(({ read }) => ['laid-up', 'in-dock'].includes(read(layUp)));
