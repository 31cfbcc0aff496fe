import { derived, isoOf, type Topic } from '../engine/index.js';
import { logReference } from './log-reference.js';
import { registration, statedParticulars } from './particulars.js';
import { policy } from './policy.js';
import { position } from './position.js';
import { wake } from './reckoning.js';
import { recordStart, setAside } from './record.js';
import { expectedArrival, lastHeard, silence } from './silence.js';
import { layUp, voyage } from './voyage.js';
import { anchorage, portStay } from './way.js';

export { eitherWay } from './either-way.js';
export * from './particulars.js';
export * from './policy.js';
export * from './position.js';
export * from './reckoning.js';
export * from './record.js';
export { expectedArrival } from './silence.js';
export * from './voyage.js';
export * from './way.js';

/** Who and where she is. */
export const shipSection = derived(({ read }) => ({
  ...read(statedParticulars),
  recordStartsAt: isoOf(read(recordStart) ?? 0),
  service: read(layUp),
  voyage: read(voyage),
  position: read(position),
  policy: read(policy),
}));

/** What every other topic builds on, and the soundness of the log itself. */
export const shipTopic = (others: readonly Topic[]): Topic => ({
  id: 'log',
  title: { en: 'Log', zh: '记录' },
  folds: [
    registration,
    recordStart,
    setAside,
    policy,
    voyage,
    layUp,
    position,
    wake,
    portStay,
    anchorage,
    lastHeard,
    expectedArrival,
  ],
  rules: [silence, logReference(others)],
  sections: { ship: shipSection },
});
