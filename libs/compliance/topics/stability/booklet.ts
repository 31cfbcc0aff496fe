import type { DataOf } from '#events';
import { fold } from '../../engine/index.js';

export interface ApprovedBooklet {
  readonly entry: string;
  readonly data: DataOf<'booklet.approved'>;
}

/** The entry's own data, never copied, so that its tables are prepared once. */
export const approvedBooklet = fold<ApprovedBooklet | null>({
  name: 'stability.booklet',
  initial: null,
  on: { 'booklet.approved': (_, { id, data }) => ({ entry: id, data }) },
});

/** It stands here, below the subdivision topic, because her limit curve and lightship checks rest on it too. */
export const approvedSubdivision = fold<{ entry: string; data: DataOf<'subdivision.approved'> } | null>({
  name: 'subdivision',
  initial: null,
  on: { 'subdivision.approved': (_, { id, data }) => ({ entry: id, data }) },
});
