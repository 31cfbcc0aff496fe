import type { DataOf } from '#events';
import type { ApprovedLimits } from '#naval';
import { derived, fold } from '../../engine/index.js';
import { hasDimensions, type Logged, particulars } from '../../ship/index.js';
import { approvedBooklet } from './booklet.js';
import { isCrossCheck } from './loading.js';

export interface Results extends Logged {
  readonly data: DataOf<'stability.reported'>;
  /** Amidships. */
  readonly draughtM: number;
  readonly trimM: number;
  /** They are of the loading recorded with them, which stays in charge. */
  readonly isCrossCheck: boolean;
}

export const meanAndTrim = ({
  draughtAftM,
  draughtMidshipsM,
  draughtForwardM,
}: DataOf<'draughts.observed'>) => ({
  draughtM: draughtMidshipsM ?? (draughtAftM + draughtForwardM) / 2,
  trimM: draughtForwardM - draughtAftM,
});

/** What her own loading computer last gave, until a whole loading is recorded here. */
export const reportedResults = fold<Results | null>({
  name: 'stability.reported',
  initial: null,
  on: {
    'stability.reported': (_, entry, before) => ({
      entry: entry.id,
      at: entry.at,
      data: entry.data,
      ...meanAndTrim(entry.data),
      isCrossCheck: isCrossCheck(entry, before),
    }),
    'loading.recorded': (last, { at }) => (last?.at === at ? { ...last, isCrossCheck: true } : null),
  },
});

/** The results, where they are all that is known of her condition. */
export const resultsInCharge = derived(({ read }) => {
  const results = read(reportedResults);
  return results && !results.isCrossCheck && read(hasDimensions) ? results : undefined;
});

/** Limits recorded with no tables, until a booklet replaces them. */
export const statedLimits = fold<{ entry: string; data: DataOf<'stability-limits.approved'> } | null>({
  name: 'stability.limits',
  initial: null,
  on: {
    'stability-limits.approved': (_, { id, data }) => ({ entry: id, data }),
    'booklet.approved': () => null,
  },
});

interface LimitsInForce {
  readonly entry: string;
  readonly data: ApprovedLimits &
    Pick<DataOf<'stability-limits.approved'>, 'freshWaterAllowanceM' | 'reference' | 'approvedOn'>;
}

/** What reported results are judged against. */
export const limitsInForce = derived(({ read }): LimitsInForce | undefined => {
  const stated = read(statedLimits);
  if (!stated || !read(hasDimensions)) return read(approvedBooklet) ?? undefined;
  return {
    entry: stated.entry,
    data: { ...stated.data, lbpM: stated.data.lbpM ?? read(particulars).lengthM },
  };
});

/** Whether her next condition is expected as results, and not as weights. */
export const reportsResults = derived(
  ({ read }) => !!read(resultsInCharge) || (!!read(statedLimits) && !read(approvedBooklet)),
);
