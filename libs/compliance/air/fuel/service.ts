import type { DataOf, Entry, Instant } from '#events';
import { fold } from '../../engine/index.js';

export interface Feed {
  readonly bdn: string;
  readonly entry: string;
  readonly at: Instant;
}

/** What the engines are being fed. */
export interface Service {
  readonly inUse?: Feed;
  /** The fuel of a changeover that is under way. */
  readonly changingTo?: Feed;
  /** Fuels of changeovers given up half way, which stay in the lines until one is completed. */
  readonly abandoned?: readonly Feed[];
}

const feedOf = ({ id, at, data }: Entry<'fuel.changeover-started' | 'fuel.changeover-completed'>): Feed => ({
  bdn: data.toBdn,
  entry: id,
  at,
});

export const service = fold<Service>({
  name: 'fuel-service',
  initial: {},
  on: {
    'fuel.changeover-started': ({ inUse, changingTo, abandoned = [] }, entry) => ({
      inUse,
      changingTo: feedOf(entry),
      abandoned: changingTo ? [...abandoned.filter(({ bdn }) => bdn !== changingTo.bdn), changingTo] : [],
    }),
    'fuel.changeover-completed': (_, entry) => ({ inUse: feedOf(entry) }),
  },
});

export const procedure = fold<(DataOf<'fuel.procedure-adopted'> & { readonly entry: string }) | null>({
  name: 'changeover-procedure',
  initial: null,
  on: { 'fuel.procedure-adopted': (_, { id, data }) => ({ ...data, entry: id }) },
});
