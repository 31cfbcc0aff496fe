import { derived, rule, timeText } from '../../../engine/index.js';
import { conditionEvidence } from '../judged.js';
import { obstacle } from '../obstacle.js';
import { isIdle } from '../outdated.js';
import { resultsInCharge } from '../reported.js';
import { sinceLoading } from '../since-loading.js';
import { hasStrengthData, isStrengthReported, NOT_CHECKED } from '../strength.js';
import { CONDITION } from '../verdicts.js';
import { joined } from '../words.js';

const loadedAt = derived(({ read }) => read(sinceLoading)?.loading.at);

export const conditionKnown = rule({
  id: CONDITION.rule,
  title: { en: 'Loading condition', zh: '装载工况' },
  citation: 'SOLAS II-1/5-1, 20.1',
  test: 'Her booklet is on record, with a loading that still holds and that its tables reach; or her limits are, with results from her loading computer that still hold. Otherwise this is `unknown`, and is the cause of the criteria being so. A ship laid up or in dock is not asked.',
  reach:
    'A loading holds for one passage and the call that ends it. It is outdated when she leaves a port in which no loading or cargo work was recorded, by a lay-up or docking, by secured vehicles that it cannot include (over 0.25% of her displacement), and by fuel taken (over 1%) or reported burnt (over 5%) until a fuel tank is sounded. Reported results are outdated by the same, by any cargo entry, and by ballast pumped (over 1%).',
  gaps: "The shares are Plimsoll's own. A weight with no `cargoKind` may include vehicles, unless it is named as stores, people, ballast, fuel or water.",
  assess({ read }) {
    if (read(isIdle)) return undefined;
    const [found, evidence] = [read(obstacle), read(conditionEvidence)];
    if (found) {
      const { reason, message, actions, entry } = found;
      return { status: 'unknown', message, values: { reason }, evidence: [...evidence, entry], actions };
    }
    const when = timeText(read(loadedAt)!);
    const holds = read(resultsInCharge)
      ? {
          en: `Her loading computer's results of ${when} hold.`,
          zh: `${when} 报告的装载仪计算结果仍然有效。`,
        }
      : { en: `Her loading of ${when} holds.`, zh: `${when} 记录的装载工况仍然有效。` };
    const isChecked = read(hasStrengthData) || read(isStrengthReported);
    return { status: 'ok', message: isChecked ? holds : joined([holds, NOT_CHECKED]), evidence };
  },
});
