import type { ConditionFigures, WorkedLoading } from '#naval';
import { derived } from '../../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { evidenceOf, presentLoading } from './loading.js';
import { isOutdated } from './outdated.js';
import { limitsInForce, resultsInCharge } from './reported.js';
import { displacementT, weighedLoading } from './weighed.js';

/** The present loading weighed and, where it still holds and the tables reach it, floated. */
export const workedLoading = derived(({ read }): WorkedLoading | undefined => {
  const worked = read(weighedLoading);
  if (!worked) return undefined;
  // Where cargo came off that was never listed, the list of weights cannot be right.
  const isUnlisted = read(presentLoading)!.shortfalls.some(({ of }) => of === 'unlisted-cargo');
  if (!isUnlisted && !read(isOutdated)) return worked;
  const { weights, tanks, tankFaults, ice, total } = worked;
  return { weights, tanks, tankFaults, ice, total };
});

export interface LoadedCondition extends ConditionFigures {
  /** The entry that last changed the loading. */
  readonly entry: string;
  /** The booklet's entry and the loading's. */
  readonly evidence: readonly string[];
}

/** How she floats now; undefined with no booklet, no loading that still holds, or a condition beyond the tables. */
export const loadedCondition = derived(({ read }): LoadedCondition | undefined => {
  const figures = read(workedLoading)?.afloat?.figures;
  if (!figures) return undefined;
  const evidence = [read(approvedBooklet)!.entry, ...evidenceOf(read(presentLoading)!)];
  return { ...figures, entry: evidence.at(-1)!, evidence };
});

export type Floating = Pick<
  LoadedCondition,
  'displacementT' | 'draughtM' | 'trimM' | 'draughtAftM' | 'draughtForwardM' | 'gmM' | 'entry' | 'evidence'
>;

/** Her draughts and GM now, whether worked out here or reported by her loading computer. A displacement not reported is estimated. */
export const presentFloating = derived(({ read }): Floating | undefined => {
  const results = read(resultsInCharge);
  if (!results) return read(loadedCondition);
  if (read(isOutdated)) return undefined;
  const { entry, draughtM, trimM, data } = results;
  const { draughtAftM, draughtForwardM, gmM } = data;
  const evidence = [read(limitsInForce)?.entry ?? entry, entry];
  return {
    displacementT: read(displacementT),
    draughtM,
    trimM,
    draughtAftM,
    draughtForwardM,
    gmM,
    entry,
    evidence,
  };
});
