import type { Words } from '#events';
import { type DraughtLimit, draughtLimits } from '#naval';
import { type Rule, rule, type Verdict } from '../../../engine/index.js';
import { MOVE_BALLAST, recordAgain } from '../actions.js';
import { approvedBooklet } from '../booklet.js';
import { presentFloating } from '../condition.js';
import { isIdle } from '../outdated.js';
import { limitsInForce, reportsResults } from '../reported.js';
import { CONDITION_REACH, isHarbourStage, obstructed, unlessContradicted } from '../verdicts.js';
import { fixed, joined, metres } from '../words.js';

export const draughtLimitWords = ({ of, actual, limit }: DraughtLimit): Words =>
  of === 'forward-draught'
    ? {
        en: `Draught forward is ${metres(actual)}; the least for sea is ${metres(limit)}.`,
        zh: `首吃水为 ${metres(actual)}，航行时应不小于 ${metres(limit)}。`,
      }
    : {
        en: `The propeller is ${fixed(actual, 0)}% immersed; the least for sea is ${fixed(limit, 0)}%.`,
        zh: `螺旋桨浸没率为 ${fixed(actual, 0)}%，航行时应不小于 ${fixed(limit, 0)}%。`,
      };

const BALLAST: Words = { en: 'Ballast or trim her.', zh: '请压载或调整纵倾。' };

const leastDraughtRule = (of: DraughtLimit['of'], title: Words, test: string): Rule =>
  rule({
    id: `stability.${of}`,
    title,
    citation: 'IS Code B/3.6; the loading manual',
    test: `${test} Short of that she is \`due\`. A stage in port is not judged.`,
    reach: CONDITION_REACH,
    assess(view): Verdict | undefined {
      const { read } = view;
      const limits = (read(reportsResults) ? read(limitsInForce) : read(approvedBooklet))?.data;
      const floating = read(presentFloating);
      const found =
        limits && draughtLimits(limits, floating ?? { draughtM: 0, trimM: 0 }).find((one) => one.of === of);
      if (!found || read(isHarbourStage) || read(isIdle)) return undefined;
      const { actual, limit } = found;
      if (!floating) return obstructed(view, limit);
      const words = draughtLimitWords(found);
      const verdict = { values: { actual, limit, margin: actual - limit }, evidence: floating.evidence };
      if (actual >= limit) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
      return {
        ...verdict,
        status: 'due',
        message: joined([words, BALLAST]),
        actions: [read(recordAgain), MOVE_BALLAST],
      };
    },
  });

export const leastDraughtRules = [
  leastDraughtRule(
    'propeller-immersion',
    { en: 'Propeller immersion', zh: '螺旋桨浸没' },
    'Where the booklet gives her `propeller`, it is under water by the share of its diameter stated, or else wholly.',
  ),
  leastDraughtRule(
    'forward-draught',
    { en: 'Least draught forward', zh: '最小首吃水' },
    'Where the booklet gives a least draught forward against slamming, she draws at least that.',
  ),
];
