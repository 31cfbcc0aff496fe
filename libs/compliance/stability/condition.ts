import { type ConditionFigures, type WorkedLoading, workLoading } from '#naval';
import { derived } from '../engine/index.js';
import { particulars } from '../ship/index.js';
import { approvedBooklet } from './booklet.js';
import { evidenceOf, presentLoading } from './loading.js';

/** The present loading weighed and, where that is possible, floated. */
export const workedLoading = derived(({ read }): WorkedLoading | undefined => {
  const [booklet, loading] = [read(approvedBooklet), read(presentLoading)];
  if (!booklet || !loading) return undefined;
  const worked = workLoading(booklet.data, read(particulars), loading.data);
  // Cargo came off that was never listed, so the list of weights cannot be right.
  if (!loading.shortfalls.some(({ of }) => of === 'unlisted-cargo')) return worked;
  const { afloat, beyondTables, ...weighed } = worked;
  return weighed;
});

export interface LoadedCondition extends ConditionFigures {
  /** The entry that last changed the loading. */
  readonly entry: string;
  /** The booklet's entry and the loading's. */
  readonly evidence: readonly string[];
}

/** How she floats now; undefined with no booklet, no loading, or a condition beyond the tables. */
export const loadedCondition = derived(({ read }): LoadedCondition | undefined => {
  const figures = read(workedLoading)?.afloat?.figures;
  if (!figures) return undefined;
  const evidence = [read(approvedBooklet)!.entry, ...evidenceOf(read(presentLoading)!)];
  return { ...figures, entry: evidence.at(-1)!, evidence };
});
