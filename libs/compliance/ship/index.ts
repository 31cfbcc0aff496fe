import { derived, type Topic } from '../engine/index.js';
import { logReference } from './log-reference.js';
import { particulars, registration } from './particulars.js';
import { policy } from './policy.js';
import { position, voyage } from './voyage.js';

export * from './particulars.js';
export * from './policy.js';
export * from './voyage.js';

/** Who and where she is. */
export const shipSection = derived(({ read }) => ({
  ...read(particulars),
  voyage: read(voyage),
  position: read(position),
  policy: read(policy),
}));

/** What every other topic builds on, and the soundness of the log itself. */
export const shipTopic = (others: readonly Topic[]): Topic => ({
  id: 'log',
  title: { en: 'Log', zh: '记录' },
  folds: [registration, voyage, position, policy],
  rules: [logReference(others)],
  sections: { ship: shipSection },
});
