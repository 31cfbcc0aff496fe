import { rule, type Verdict, type View } from '../../../engine/index.js';
import { registerAgain } from '../../../ship/index.js';
import { accounts } from '../accounts/ledger.js';
import { carbonPapers } from '../accounts/papers.js';
import { type Account, rounded } from '../accounts/sums.js';
import { carbonBasis } from '../figures/emissions.js';
import { attainedOf, isRated, requirementOf } from '../figures/intensity.js';
import { type Rating, ratingOf, REDUCTION_PERCENT } from '../tables/cii.js';
import { doubted, eachYear, onYear, toFile } from './verdicts.js';

/** Over fewer miles, a day in port decides the rating. */
const FIRST_MILES = 500;

const verifiedRating = ({ read }: View, year: number): Rating | undefined => {
  const filed = read(carbonPapers).filed[year];
  return filed?.statement?.rating ?? filed?.['fuel-report']?.rating;
};

const gapsIn = (view: View, account: Account) => doubted(view, account, ['fuel', 'distance', 'fuel-type']);

/** As verified, or else as her reports give it if they are whole. */
export function ratingIn(view: View, year: number): Rating | undefined {
  const basis = view.read(carbonBasis);
  const boundaries = requirementOf(basis, year)?.boundaries;
  const account = boundaries && view.read(accounts)[year];
  const attained = account && !gapsIn(view, account) ? attainedOf(account, basis, year) : undefined;
  return verifiedRating(view, year) ?? (attained && boundaries ? ratingOf(attained, boundaries) : undefined);
}

function poor(view: View, year: number): Verdict {
  const filed = view.read(carbonPapers).filed[year];
  const answer = filed?.['corrective-plan'] ?? filed?.statement;
  if (answer) {
    const message = filed?.['corrective-plan']
      ? { en: 'A corrective plan is on record.', zh: '已有纠正行动计划。' }
      : { en: 'Her statement is issued.', zh: '符合声明已签发。' };
    return { status: 'ok', message, evidence: [answer.entry] };
  }
  const message = {
    en: 'An E, or a third D running, needs a corrective plan. Burn less for each mile, or record the plan.',
    zh: '评为 E 级或连续三年 D 级须制定纠正行动计划。请降低每海里油耗，或记录该计划。',
  };
  return { status: 'due', message, actions: [toFile('corrective-plan', year)] };
}

export const intensityRule = rule({
  id: 'carbon.intensity',
  title: { en: 'Carbon intensity (CII)', zh: '营运碳强度（CII）' },
  citation: 'MARPOL VI/28',
  test: 'From 5,000 GT on international voyages, this year and last, once she has reported fuel and run 500 miles: due at D or E, until a corrective plan or the statement is on record.',
  reach:
    'Unknown where over 2% of her hours at sea lack fuel or distance, or over 2% of her fuel has no type. A year that she joined part-way is rated on that part.',
  gaps: 'Attained CII takes her own capacity where the reference line takes a fixed one†. The corrections of MEPC.355(78) are taken as claimed†. No year after 2030 is rated.',
  assess: (view) =>
    eachYear(view, (account, year) => {
      const basis = view.read(carbonBasis);
      const isEarly = (account.distanceNm ?? 0) < FIRST_MILES && !account.distanceGapHours;
      if (!isRated(basis) || !(year in REDUCTION_PERCENT) || isEarly) return undefined;
      if (view.begun(`${year + 2}-01-01`)) return undefined;
      const requirement = requirementOf(basis, year);
      if (!requirement) {
        const message = {
          en: 'Her deadweight is not on record. Add it to her registration.',
          zh: '缺少载重量。请在船舶登记中补充。',
        };
        return { status: 'unknown', message, actions: [registerAgain(basis.ship)] };
      }
      const attained = attainedOf(account, basis, year);
      const doubt = gapsIn(view, account);
      if (attained === undefined) return doubt;
      const { required, boundaries } = requirement;
      const verified = verifiedRating(view, year);
      const rating = verified ?? ratingOf(attained, boundaries);
      const [hers, limit] = [attained.toFixed(2), required.toFixed(2)];
      const figures = {
        en: `${verified ? 'Verified as' : 'Her reports rate her'} ${rating}: ${hers} attained, ${limit} required.`,
        zh: `${verified ? '经验证评为' : '按其报告评为'} ${rating} 级：达到值 ${hers}，要求值 ${limit}。`,
      };
      const values = { attained: rounded(attained, 5), required: rounded(required, 5), rating };
      return onYear(
        year,
        figures,
        values,
        (!verified && doubt) || (rating >= 'D' ? poor(view, year) : undefined),
      );
    }),
});
