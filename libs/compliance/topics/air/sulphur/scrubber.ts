import { type Consumer, consumers, type Instant } from '#events';
import { derived, fold, HOUR, type View } from '../../../engine/index.js';
import { type Logged, voyage } from '../../../ship/index.js';
import { type ByConsumer, forAll, revisedFor } from '../fuel/service.js';
import { rounded } from '../words.js';

export const READING_LIFE_HOURS = 36;

interface Scrubber {
  /** The entry of its approval. */
  readonly approval?: string;
  /** The last reading, while it runs. */
  readonly reading?: Logged & { readonly so2Co2Ratio: number };
  readonly stopped?: Logged;
}

export const scrubbers = fold<ByConsumer<Scrubber>>({
  name: 'scrubbers',
  initial: forAll({}),
  on: {
    'scrubber.approved': (all, { id, data }) =>
      revisedFor(all, data.consumer, (last) => ({ ...last, approval: id })),
    'scrubber.measured': (all, { id, at, data: { consumer, so2Co2Ratio } }) =>
      revisedFor(all, consumer, ({ approval }) => ({ approval, reading: { so2Co2Ratio, entry: id, at } })),
    'scrubber.stopped': (all, { id, at, data }) =>
      revisedFor(all, data.consumer, ({ approval }) => ({ approval, stopped: { entry: id, at } })),
    'scrubber.removed': (all, { id, at, data }) =>
      revisedFor(all, data.consumer, () => ({ stopped: { entry: id, at } })),
  },
});

/** Of any consumer's. */
export const scrubberApproval = derived(({ read }) =>
  consumers.map((consumer) => read(scrubbers)[consumer].approval).find(Boolean),
);

export interface Scrubbing {
  readonly state: 'none' | 'stopped' | 'unread' | 'stale' | 'running';
  readonly so2Co2Ratio?: number;
  /** The entry that made it so. */
  readonly entry?: string;
  readonly at?: Instant;
}

export function scrubbingOf({ read, reached }: View, consumer: Consumer): Scrubbing {
  const { approval, reading, stopped } = read(scrubbers)[consumer];
  if (!approval) return { state: 'none', ...stopped };
  if (reading)
    return { ...reading, state: reached(reading.at + READING_LIFE_HOURS * HOUR) ? 'stale' : 'running' };
  if (!stopped) return { state: 'unread', entry: approval };
  // Stopped with the main engines at a berth, it says nothing of how she sailed.
  const { arrival, departure } = read(voyage);
  const inPort = departure && stopped.at < departure.at && stopped.at >= (arrival?.at ?? -Infinity) - HOUR;
  return { ...stopped, state: inPort && consumer === 'main-engine' ? 'unread' : 'stopped' };
}

/** The SO₂/CO₂ ratio that answers to a sulphur limit: 65.0 for 1.50%, and so 21.7 for 0.50% and 4.3 for 0.10%. */
export const ratioLimitFor = (limitPercent: number): number => rounded((limitPercent * 65) / 1.5, 1);
