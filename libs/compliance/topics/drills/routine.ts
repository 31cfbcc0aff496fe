import type { Verdict, View } from '../../engine/index.js';
import { particulars } from '../../ship/index.js';
import { type Drill, drillSchedule, drillsHeld, type Interval, keyOf } from './records.js';
import { recurring, termOf } from './schedule.js';

const BY_COMPANY = 'ISM Code 8.2 (the company’s interval)';

export interface Statute {
  readonly interval: Interval;
  readonly citation?: string;
  /** False where the interval is only our default, which the company's replaces. */
  readonly binding: boolean;
}

/** A flag sets its own intervals for its domestic ships, so that to exceed those of SOLAS proves nothing. */
function byFlag(verdict: Verdict, { kind }: Drill): Verdict {
  if (verdict.status !== 'breach') return verdict;
  const message = {
    en: `${verdict.message.en} If her flag allows longer than SOLAS does, set that interval.`,
    zh: `${verdict.message.zh}如船旗国允许的间隔长于 SOLAS 公约，请设定该间隔。`,
  };
  const actions = [...(verdict.actions ?? []), { type: 'drill.scheduled' as const, data: { kind } }];
  return { ...verdict, status: 'due', message, actions, deadline: undefined };
}

/** A recurring drill, by the regulation's interval or the company's. A company can be stricter than the law, never laxer. */
export function routine(view: View, drill: Drill, statute?: Statute): Verdict | undefined {
  const own = view.read(drillSchedule)[keyOf(drill)];
  const domestic = view.read(particulars).trade === 'domestic';
  const last = view.read(drillsHeld)[keyOf(drill)];
  const ends = (interval: Interval) => (last ? termOf(view, last, interval).deadline : Infinity);
  if (own && (!statute?.binding || domestic || ends(own.interval) < ends(statute.interval))) {
    const verdict = recurring(view, own, own.interval, BY_COMPANY);
    // An interval cannot have been missed before it was set.
    const predates = verdict.status === 'breach' && last && ends(own.interval) <= own.at;
    const binds = !predates || view.reached(termOf(view, own, own.interval).deadline);
    const statutory = !binds && statute?.binding && !domestic && view.reached(ends(statute.interval));
    if (!statutory) {
      const evidence = [...(verdict.evidence ?? []), own.entry];
      return binds ? { ...verdict, evidence } : { ...verdict, evidence, status: 'due', deadline: undefined };
    }
  }
  const verdict = statute && recurring(view, drill, statute.interval, statute.citation);
  return verdict && domestic ? byFlag(verdict, drill) : verdict;
}
