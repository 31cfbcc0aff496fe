import type { Entry } from '#events';
import { fold, HOUR, type View } from '../../engine/index.js';
import { voyage } from '../../ship/index.js';
import { approvedBooklet } from './booklet.js';
import {
  changed,
  dischargeCargo,
  loadCargo,
  moveBallast,
  type PresentLoading,
  soundTank,
  withTrimsKept,
} from './loading-changes.js';

export { evidenceOf, type Shortfall } from './loading-changes.js';

/** Results that follow a loading this soon, in the same port, are of that loading. */
const SAME_CONDITION = 3 * HOUR;

/** For a fold: do these results only check the loading recorded here, or replace it? */
export function isCrossCheck({ at, data }: Entry<'stability.reported'>, { read }: View): boolean {
  const loading = read(presentLoading);
  if (!loading || !read(approvedBooklet) || !loading.data.harbourOnly !== !data.harbourOnly) return false;
  const { departure, arrival } = read(voyage);
  const hasMoved = [departure, arrival].some((call) => call && call.at > loading.recordedAt && call.at < at);
  return at - loading.changedAt <= SAME_CONDITION && !hasMoved;
}

/** What is on board. A change tells nothing until a whole loading has been recorded. */
export const presentLoading = fold<PresentLoading | null>({
  name: 'stability.loading',
  initial: null,
  on: {
    'loading.recorded': (_, { id, at, data }) => ({
      data,
      recordedBy: id,
      recordedAt: at,
      changedAt: at,
      changes: [],
      soundedAt: {},
      shortfalls: [],
    }),
    'stability.reported': (state, entry, before) => (isCrossCheck(entry, before) ? state : null),
    'cargo.loaded': (state, entry, before) => state && loadCargo(withTrimsKept(state, before), entry),
    'cargo.discharged': (state, entry, before) =>
      state && dischargeCargo(withTrimsKept(state, before), entry),
    'tank.sounded': (state, entry) => state && soundTank(state, entry),
    'ballast.moved': (state, entry, before) =>
      state && moveBallast(withTrimsKept(state, before), entry, before),
    'waters.entered': (state, entry) => state && changed(state, entry, entry.data),
  },
});
