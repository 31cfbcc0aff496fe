import { labelOf, type Words } from '#events';
import { checkLoadLine, isOverloaded, type LoadLineCheck } from '#naval';
import { derived, rule } from '../../engine/index.js';
import { workedLoading } from '../condition.js';
import { conditionEvidence, intactCase } from '../judged.js';
import { obstacle } from '../obstacle.js';
import { joined, metres } from '../words.js';
import { failingStatus } from './criteria.js';

export const loadLineCheck = derived(({ read }) => {
  const worked = read(workedLoading);
  return worked && checkLoadLine(read(intactCase)!, worked);
});

export function loadLineWords({ mark, timber, draughtM, limitM, atLeast }: LoadLineCheck): Words {
  const { en, zh } = labelOf(mark, 'mark')!;
  return {
    en: `Draught amidships is ${atLeast ? 'over ' : ''}${metres(draughtM)}; the ${timber ? 'Timber ' : ''}${en} load line allows ${metres(limitM)}.`,
    zh: `船中吃水${atLeast ? '超过' : '为'} ${metres(draughtM)}，${timber ? '木材' : ''}${zh}载重线允许 ${metres(limitM)}。`,
  };
}

const LIGHTEN: Words = { en: 'She is overloaded: take weight off.', zh: '船舶超载，请减载。' };

export const loadLine = rule({
  id: 'stability.load-line',
  title: { en: 'Load line', zh: '载重线' },
  citation: 'Load Lines article 12; SOLAS II-1/18',
  test: 'Draught amidships is no more than the summer draught, or the mark of the zone given, or the subdivision load line in use, with the allowance for fresh or dock water. Timber marks apply with timber on deck.',
  gaps: 'The zone is the one recorded, not found from her position. † Seasonal marks that the booklet leaves out are derived by Load Lines regulations 40 and 45.',
  assess({ read }) {
    const check = read(loadLineCheck);
    const evidence = read(conditionEvidence);
    if (!check)
      return { status: 'unknown', message: read(obstacle)!, values: { actual: null, limit: null }, evidence };
    const { draughtM, limitM, mark, allowanceM } = check;
    const values = { actual: draughtM, limit: limitM, margin: limitM - draughtM, mark, allowanceM };
    if (!isOverloaded(check)) return { status: 'ok', message: loadLineWords(check), values, evidence };
    return {
      status: read(failingStatus),
      message: joined([loadLineWords(check), LIGHTEN]),
      values,
      evidence,
    };
  },
});
