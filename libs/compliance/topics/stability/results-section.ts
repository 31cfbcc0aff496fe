import type { DataOf, Words } from '#events';
import type { LoadLineCheck } from '#naval';
import { derived, isoOf } from '../../engine/index.js';
import { judgedCriteria } from './judged.js';
import { obstacle } from './obstacle.js';
import { limitsInForce, reportsResults, resultsInCharge } from './reported.js';
import { loadLineCheck } from './rules/load-line.js';
import { named, type NamedCriterion } from './words.js';

/** The report's `loadingComputer`, for a ship whose condition is reported and not worked out here. */
export interface ResultsSection {
  /** Why the results cannot be judged: there are none, they are outdated, or no limits are on record. */
  readonly obstacle: Words | null;
  readonly results: DataOf<'stability.reported'> | null;
  readonly reportedAt: string | null;
  /** The title or number of the booklet that the limits come from. */
  readonly reference: string | null;
  readonly criteria: readonly NamedCriterion[];
  readonly loadLine: LoadLineCheck | null;
}

export const resultsSection = derived(({ read }): ResultsSection | undefined => {
  if (!read(reportsResults)) return undefined;
  const results = read(resultsInCharge);
  return {
    obstacle: read(obstacle)?.message ?? null,
    results: results?.data ?? null,
    reportedAt: results ? isoOf(results.at) : null,
    reference: read(limitsInForce)?.data.reference ?? null,
    criteria: (read(judgedCriteria) ?? []).map(named),
    loadLine: read(loadLineCheck) ?? null,
  };
});
