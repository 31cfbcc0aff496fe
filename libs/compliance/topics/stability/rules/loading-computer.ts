import { rule, type Verdict } from '../../../engine/index.js';
import { recordAgain, REPORT_RESULTS } from '../actions.js';
import { loadedCondition } from '../condition.js';
import { presentLoading } from '../loading.js';
import { isIdle, isOutdated } from '../outdated.js';
import { reportedResults } from '../reported.js';
import { CONDITION_REACH, failingStatus, NOT_FOR_SEA, unlessContradicted } from '../verdicts.js';
import { joined, metres } from '../words.js';

/** Two programs on one booklet agree to about this in GM and draught, or to 5% of GM. */
const AGREEMENT_M = 0.05;

export const loadingComputer = rule({
  id: 'stability.loading-computer',
  title: { en: "The loading computer's verdict", zh: '装载仪的结论' },
  citation: 'IS Code B/4.1',
  test: 'Where her loading computer reports a criterion not met, she is in breach. Where its results follow a loading recorded here, they are `due` if they differ from ours by more than 5 cm in draught, or by 5 cm and 5% in GM.',
  reach: `It ends with the next loading, or when the results are outdated. ${CONDITION_REACH}`,
  gaps: "The tolerances are Plimsoll's own.",
  assess(view): Verdict | undefined {
    const { read } = view;
    const results = read(reportedResults);
    if (!results || read(isOutdated) || read(isIdle)) return undefined;
    const { criteriaMet, gmM } = results.data;
    const evidence = [results.entry];
    if (criteriaMet === false) {
      const fails = { en: 'It finds a criterion not met.', zh: '装载仪显示有衡准未满足。' };
      return {
        status: read(failingStatus),
        message: joined([fails, NOT_FOR_SEA]),
        evidence,
        actions: [REPORT_RESULTS],
      };
    }
    const isSameLoading = results.isCrossCheck && read(presentLoading)!.changedAt <= results.at;
    const ours = isSameLoading ? read(loadedCondition) : undefined;
    const differs =
      ours &&
      (Math.abs(ours.draughtM - results.draughtM) > AGREEMENT_M ||
        Math.abs(ours.gmM - gmM) > Math.max(AGREEMENT_M, 0.05 * Math.abs(gmM)));
    if (differs) {
      return {
        status: 'due',
        message: {
          en: `It gives GM ${metres(gmM)} at a draught of ${metres(results.draughtM)}, but the recorded loading gives ${metres(ours.gmM)} at ${metres(ours.draughtM)}. Find the difference.`,
          zh: `装载仪给出吃水 ${metres(results.draughtM)}、GM ${metres(gmM)}，而按已记录的装载工况为 ${metres(ours.draughtM)}、${metres(ours.gmM)}。请查明差异。`,
        },
        values: { actual: gmM, calculatedGmM: ours.gmM },
        evidence: [...ours.evidence, ...evidence],
        actions: [read(recordAgain), REPORT_RESULTS],
      };
    }
    if (!criteriaMet && !ours) return undefined;
    const message = criteriaMet
      ? { en: 'It finds every criterion met.', zh: '装载仪显示各项衡准均满足。' }
      : { en: 'It agrees with the recorded loading.', zh: '装载仪结果与已记录的装载工况一致。' };
    return unlessContradicted(view, { status: 'ok', message, evidence });
  },
});
