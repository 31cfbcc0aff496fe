import type { Instant } from '#events';
import { derived, fold, HOUR } from '../../engine/index.js';
import { rounded } from '../words.js';

export const READING_LIFE_HOURS = 36;

interface Scrubber {
  /** The entry of its approval. */
  readonly approval?: string;
  /** The last reading, while it runs. */
  readonly reading?: { readonly so2Co2Ratio: number; readonly entry: string; readonly at: Instant };
}

export const scrubber = fold<Scrubber>({
  name: 'scrubber',
  initial: {},
  on: {
    'scrubber.approved': (last, { id }) => ({ ...last, approval: id }),
    'scrubber.measured': (last, { id, at, data }) => ({ ...last, reading: { ...data, entry: id, at } }),
    'scrubber.stopped': ({ approval }) => ({ approval }),
    'scrubber.removed': () => ({}),
  },
});

export const scrubberApproval = derived(({ read }) => read(scrubber).approval);

/** What an approved scrubber is achieving, if one is running. */
export const scrubbing = derived(({ read, reached }) => {
  const { approval, reading } = read(scrubber);
  if (!approval || !reading) return undefined;
  return { ...reading, stale: reached(reading.at + READING_LIFE_HOURS * HOUR) };
});

/** The SO₂/CO₂ ratio that answers to a sulphur limit: 65.0 for 1.50%, and so 21.7 for 0.50% and 4.3 for 0.10%. */
export const ratioLimitFor = (limitPercent: number): number => rounded((limitPercent * 65) / 1.5, 1);
