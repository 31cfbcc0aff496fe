import type { DataOf } from '#events';
import { fold } from '../engine/index.js';

export type Policy = DataOf<'policy.set'>;

/** What the company has chosen where the regulations leave it free. Each rule holds its own default. */
export const policy = fold<Policy>({
  name: 'policy',
  initial: {},
  on: { 'policy.set': (standing, { data }) => ({ ...standing, ...data }) },
});
