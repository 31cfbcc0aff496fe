import type { DataOf } from '#events';
import { type Compact, compact } from '#naval';
import { derived, fold, isoOf } from '../../engine/index.js';
import { hasDimensions, statedParticulars } from '../../ship/index.js';

export interface ApprovedBooklet {
  readonly entry: string;
  readonly data: Compact<DataOf<'booklet.approved'>>;
  /** As the booklet states it, or else the day of its entry. */
  readonly approvedOn: string;
}

/** A server holds this for every ship. Its data is never copied again, so that its tables are prepared once. */
export const recordedBooklet = fold<ApprovedBooklet | null>({
  name: 'stability.booklet',
  initial: null,
  on: {
    'booklet.approved': (_, { id, data, at, offsetMinutes = 0 }) => ({
      entry: id,
      data: compact(data),
      approvedOn: data.approvedOn ?? isoOf(at + offsetMinutes * 60_000).slice(0, 10),
    }),
  },
});

/** It stands here, below the subdivision topic, because her limit curve and lightship checks rest on it too. */
export const recordedSubdivision = fold<{ entry: string; data: DataOf<'subdivision.approved'> } | null>({
  name: 'subdivision',
  initial: null,
  on: { 'subdivision.approved': (_, { id, data }) => ({ entry: id, data }) },
});

/** Neither can be calculated with until her dimensions are stated. */
export const approvedBooklet = derived(({ read }) => (read(hasDimensions) ? read(recordedBooklet) : null));

export const approvedSubdivision = derived(({ read }) =>
  read(hasDimensions) && read(statedParticulars).lengthM ? read(recordedSubdivision) : null,
);
