import { gmTimesPeriodSquared } from '#naval';
import { fold, rule, type Verdict } from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { READ_MARKS, recordAgain } from '../actions.js';
import { loadedCondition, presentFloating } from '../condition.js';
import { joined, metres } from '../words.js';

/** The formula is rough, so only a GM this share under the calculated one tells anything. */
const TELLING_SHORTFALL = 0.25;

const outdated = () => null;

export const timedRoll = fold<{ entry: string; periodS: number } | null>({
  name: 'stability.roll',
  initial: null,
  on: {
    'roll.timed': (_, { id, data }) => ({ entry: id, periodS: data.periodS }),
    'loading.recorded': outdated,
    'stability.reported': outdated,
    'cargo.loaded': outdated,
    'cargo.discharged': outdated,
    'ballast.moved': outdated,
  },
});

export const rollPeriod = rule({
  id: 'stability.roll-period',
  title: { en: 'GM by the rolling period', zh: '由横摇周期校核初稳性高度' },
  citation: 'IS Code B/3.6.3.1, A/2.3.4',
  test: 'A timed roll gives GM as (2CB/T)². It is `due` if that is more than a quarter under the GM of her recorded condition.',
  gaps: "It is advice, and the quarter is Plimsoll's own. The formula is for a monohull rolling freely.",
  reach:
    'A timing stands until the next, or until a condition is recorded, cargo is worked or ballast is moved.',
  assess({ read }): Verdict | undefined {
    const roll = read(timedRoll);
    const condition = roll && read(presentFloating);
    if (!condition) return undefined;
    const { breadthM, lengthM } = read(particulars);
    const waterlineM = read(loadedCondition)?.waterlineLengthM ?? lengthM;
    const { periodS } = roll;
    const actual = gmTimesPeriodSquared(breadthM, condition.draughtM, waterlineM) / periodS ** 2;
    const limit = (1 - TELLING_SHORTFALL) * condition.gmM;
    const words = {
      en: `A roll of ${periodS} s gives a GM of about ${metres(actual)}, against ${metres(condition.gmM)} calculated.`,
      zh: `横摇周期 ${periodS} 秒对应初稳性高度约 ${metres(actual)}，计算值为 ${metres(condition.gmM)}。`,
    };
    const verdict = { values: { actual, limit, periodS }, evidence: [roll.entry, ...condition.evidence] };
    if (actual >= limit) return { ...verdict, status: 'ok', message: words };
    const advice = {
      en: 'Look for top weight, ice or slack tanks that her loading leaves out, or time the roll again.',
      zh: '请检查是否有未计入的高处重量、结冰或自由液面，或重新测定。',
    };
    return {
      ...verdict,
      status: 'due',
      message: joined([words, advice]),
      actions: [read(recordAgain), { type: 'roll.timed', data: {} }, READ_MARKS],
    };
  },
});
