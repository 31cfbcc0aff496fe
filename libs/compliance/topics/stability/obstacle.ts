import type { Words } from '#events';
import { type Action, type DanglingReference, derived, type View } from '../../engine/index.js';
import { hasDimensions, NO_DIMENSIONS, registerAgain, statedParticulars } from '../../ship/index.js';
import {
  amend,
  IMPORT_BOOKLET,
  KEPT_ELSEWHERE,
  RECORD_LOADING,
  REPORT_RESULTS,
  sound,
  STATE_LIMITS,
} from './actions.js';
import { approvedBooklet, recordedBooklet } from './booklet.js';
import { workedLoading } from './condition.js';
import { evidenceOf, presentLoading } from './loading.js';
import { outdatedWords, outdating } from './outdated.js';
import { limitsInForce, reportedResults, reportsResults, resultsInCharge, statedLimits } from './reported.js';
import { sinceLoading } from './since-loading.js';
import { beyondWords, tankFaultWords } from './words.js';

export const NO_BOOKLET: Words = {
  en: 'No stability booklet is on record. Import her approved booklet.',
  zh: '没有稳性手册的记录。请导入经批准的稳性手册。',
};

export interface Obstacle {
  readonly reason:
    | 'no-dimensions'
    | 'no-booklet'
    | 'no-limits'
    | 'no-loading'
    | 'outdated'
    | 'beyond-tables'
    | 'tank'
    | 'unlisted-cargo';
  readonly message: Words;
  readonly actions: readonly Action[];
  /** The entry that brought it about. */
  readonly entry?: string;
}

const WITHOUT_BOOKLET: Obstacle = {
  reason: 'no-booklet',
  message: {
    en: `${NO_BOOKLET.en} Or record her load lines and limit curve, and report her loading computer's results.`,
    zh: `${NO_BOOKLET.zh}或登记载重线与极限曲线，并报告装载仪计算结果。`,
  },
  actions: [IMPORT_BOOKLET, STATE_LIMITS, KEPT_ELSEWHERE],
};

const WITHOUT_LOADING: Obstacle = {
  reason: 'no-loading',
  message: {
    en: 'No loading is on record. Record the whole loading.',
    zh: '没有装载工况的记录。请记录完整的装载工况。',
  },
  actions: [RECORD_LOADING, REPORT_RESULTS, KEPT_ELSEWHERE],
};

const WITHOUT_RESULTS: Obstacle = {
  reason: 'no-loading',
  message: {
    en: "No condition is on record. Report her loading computer's results.",
    zh: '没有装载工况的记录。请报告装载仪计算结果。',
  },
  actions: [REPORT_RESULTS, KEPT_ELSEWHERE],
};

const WITHOUT_LIMITS: Obstacle = {
  reason: 'no-limits',
  message: {
    en: 'Her results cannot be judged without her load lines and limit curve. Record those, or import her booklet.',
    zh: '缺少载重线与极限曲线，无法评定计算结果。请予登记，或导入稳性手册。',
  },
  actions: [STATE_LIMITS, IMPORT_BOOKLET],
};

function obstacleToResults({ read }: View): Obstacle | undefined {
  const [results, outdated] = [read(resultsInCharge), read(outdating)];
  if (!results) return WITHOUT_RESULTS;
  if (!outdated) return read(limitsInForce) ? undefined : WITHOUT_LIMITS;
  const message = outdatedWords(outdated, results, true);
  return { reason: 'outdated', message, actions: [REPORT_RESULTS], entry: outdated.entry };
}

/** Why her condition cannot be worked out, and what to do; undefined when it can. */
export const obstacle = derived((view): Obstacle | undefined => {
  const { read } = view;
  if (!read(hasDimensions) && (read(recordedBooklet) ?? read(statedLimits) ?? read(reportedResults))) {
    const actions = [registerAgain(read(statedParticulars))];
    return { reason: 'no-dimensions', message: NO_DIMENSIONS, actions };
  }
  if (read(reportsResults)) return obstacleToResults(view);
  const worked = read(workedLoading);
  if (!worked) return read(approvedBooklet) ? WITHOUT_LOADING : WITHOUT_BOOKLET;
  const outdated = read(outdating);
  if (outdated) {
    const message = outdatedWords(outdated, read(sinceLoading)!.loading, false);
    const actions = ['bunkers', 'burning'].includes(outdated.by)
      ? [RECORD_LOADING, sound()]
      : [RECORD_LOADING];
    return { reason: 'outdated', message, actions, entry: outdated.entry };
  }
  if (worked.beyondTables) {
    const message = beyondWords(worked.beyondTables);
    return { reason: 'beyond-tables', message, actions: [RECORD_LOADING, IMPORT_BOOKLET] };
  }
  if (worked.afloat) return undefined;
  const [fault] = worked.tankFaults;
  if (fault) {
    const actions = ['gauge', 'density'].includes(fault.lacks)
      ? [sound(fault.tank)]
      : [RECORD_LOADING, IMPORT_BOOKLET];
    return { reason: 'tank', message: tankFaultWords(fault), actions };
  }
  const { name, entry } = read(presentLoading)!.shortfalls.find(({ of }) => of === 'unlisted-cargo')!;
  const message = {
    en: `"${name}" was discharged but is not among her weights. Correct the name, or record the whole loading.`,
    zh: `已卸下的“${name}”不在重量清单中。请更正名称，或重新记录完整的装载工况。`,
  };
  return { reason: 'unlisted-cargo', message, actions: [RECORD_LOADING, amend(entry)], entry };
});

export const unexplainedNames = derived(({ read }): DanglingReference[] => {
  const loading = read(presentLoading);
  if (!loading) return [];
  const tanks = (read(workedLoading)?.tankFaults ?? []).filter(({ lacks }) => lacks === 'table');
  const cargo = loading.shortfalls.filter(({ of }) => of === 'unlisted-cargo');
  return [
    ...tanks.map(({ tank }) => ({
      name: tank,
      kind: { en: 'tank', zh: '液舱' },
      explainedBy: 'booklet.approved' as const,
      evidence: evidenceOf(loading),
    })),
    ...cargo.map(({ name, entry }) => ({
      name,
      kind: { en: 'cargo', zh: '货物' },
      explainedBy: 'cargo.loaded' as const,
      filled: { name },
      evidence: [entry],
    })),
  ];
});
