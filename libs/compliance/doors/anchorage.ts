import { fold } from '../engine/index.js';

/** The entry by which she lies at a safe anchorage, or null. */
export const anchorage = fold<string | null>({
  name: 'anchorage',
  initial: null,
  on: {
    'anchor.dropped': (_, { id }) => id,
    'anchor.weighed': () => null,
    'voyage.departed': () => null,
    'voyage.arrived': () => null,
  },
});
