// What MARPOL Annex VI asks her to file and to carry.
import {
  addMonths,
  DAY,
  dayOf,
  rule,
  startOf,
  steady,
  type Verdict,
  type View,
} from '../../../engine/index.js';
import { missed } from '../../../ship/index.js';
import { accounts, reportsFuel } from '../accounts/ledger.js';
import { carbonPapers } from '../accounts/papers.js';
import { carbonBasis } from '../figures/emissions.js';
import { isRated, reportsToFlag } from '../figures/intensity.js';
import { ratingIn } from './intensity.js';
import { eachOf, nextStep, type Steps, toFile, yearsReported } from './verdicts.js';

const QUARTER = 92 * DAY;

/** The years rated E, or D for the third time running. */
const yearsNeedingPlan = steady((view) =>
  view.read(yearsReported).filter((year) => {
    const rating = ratingIn(view, year);
    const isPoor = (back: number) => (ratingIn(view, year - back) ?? '') >= 'D';
    return rating === 'E' || (rating === 'D' && isPoor(1) && isPoor(2));
  }),
);

function stepsFor(view: View, year: number): Steps {
  const reportBy = `${year + 1}-03-31`;
  const reported = view.read(carbonPapers).filed[year]?.['fuel-report'];
  const needsPlan = view.read(yearsNeedingPlan).includes(year);
  const planBy = addMonths(reported && dayOf(reported.at) < reportBy ? dayOf(reported.at) : reportBy, 1);
  // A plan may be made before the report, so it cannot vouch for it.
  const isPlanned = view.read(carbonPapers).filed[year]?.['corrective-plan'];
  return [
    ['fuel-report', reportBy],
    ...(needsPlan && !isPlanned ? [['corrective-plan', planBy] as const] : []),
    ['statement', `${year + 1}-05-31`],
  ];
}

function onTransfer({ read }: View): Verdict[] {
  const { transfer, filed } = read(carbonPapers);
  if (!transfer) return [];
  const day = dayOf(transfer.at);
  const year = Number(day.slice(0, 4));
  const reportedBefore = Object.keys(read(accounts)[year]?.months ?? {}).some(
    (month) => month < day.slice(0, 7),
  );
  const reports = [filed[year]?.['part-year-report'], filed[year]?.statement];
  if (!reportedBefore || reports.some((report) => report && report.at >= transfer.at)) return [];
  const message = {
    en: `She changed flag or company on ${day}. Report the year up to that day to her flag as it then was.`,
    zh: `本船于 ${day} 变更船旗或公司。请向当时的主管机关报告截至该日的年度数据。`,
  };
  const actions = [toFile('part-year-report', year)];
  return [{ subject: day, status: 'due', message, evidence: [transfer.entry], actions }];
}

export const reportRule = rule({
  id: 'carbon.report',
  title: { en: 'Yearly fuel report and statement', zh: '年度油耗报告和符合声明' },
  citation: 'MARPOL VI/6.6-6.8, 27, 28',
  test: 'From 5,000 GT on international voyages, for each year with fuel reported: the report by 31 March, a corrective plan within a month of it after an E or three Ds, and the statement by 31 May. Each is due for its last 30 days, and then a breach, or `unknown` if no filing of hers was ever recorded. A change of flag or company makes a part-year report due.',
  reach:
    'A later step vouches for the earlier, and a later year for those before it. A verified rating outranks ours.',
  gaps: 'The month for the corrective plan†.',
  assess(view) {
    if (!view.read(reportsFuel) || !reportsToFlag(view.read(carbonBasis))) return undefined;
    return [
      ...eachOf(view, view.read(yearsReported), (year) => nextStep(view, year, stepsFor(view, year))),
      ...onTransfer(view),
    ];
  },
});

function onPart(view: View, seempPart: 'II' | 'III'): Verdict {
  const approved = view.read(carbonPapers).seemp[seempPart];
  const part = { subject: seempPart, actions: [{ type: 'seemp.approved', data: { seempPart } }] } as const;
  if (!approved) {
    const message = { en: 'Its approval is not on record.', zh: '没有其获得确认的记录。' };
    return { ...part, status: 'unknown', message };
  }
  const evidence = [approved.entry];
  if (seempPart === 'II')
    return { ...part, status: 'ok', message: { en: 'Approved.', zh: '已确认。' }, evidence };
  const { throughYear } = approved;
  if (!throughYear) {
    const message = { en: 'Record the last year that it plans for.', zh: '请记录该计划涵盖的最后年度。' };
    return { ...part, status: 'unknown', message, evidence };
  }
  const deadline = startOf(`${throughYear + 1}-01-01`);
  const inTime = view.reached(deadline - QUARTER) ? 'due' : 'ok';
  const message = {
    en: `It plans to the end of ${throughYear}, and must be revised by then.`,
    zh: `该计划涵盖至 ${throughYear} 年底，须在此之前修订。`,
  };
  return {
    ...part,
    status: view.reached(deadline) ? missed(view, deadline) : inTime,
    message,
    evidence,
    deadline,
  };
}

export const seempRule = rule({
  id: 'carbon.seemp',
  title: { en: 'Energy efficiency plan (SEEMP)', zh: '船舶能效管理计划（SEEMP）' },
  subjectField: 'seempPart',
  citation: 'MARPOL VI/26',
  test: 'From 5,000 GT on international voyages, once she reports fuel: part II, and for a rated ship part III, which is due for revision in the last 92 days of its last year.',
  reach: 'Part III holds to the year that it states, and is `unknown` with none.',
  gaps: 'What the plan says is not read, such as whether it has the reduction factors for 2027 to 2030.',
  assess(view) {
    const basis = view.read(carbonBasis);
    if (!view.read(reportsFuel) || !reportsToFlag(basis)) return undefined;
    return [onPart(view, 'II'), ...(isRated(basis) ? [onPart(view, 'III')] : [])];
  },
});

export const eexiRule = rule({
  id: 'carbon.eexi',
  title: { en: 'Energy efficiency index (EEXI)', zh: '现有船舶能效指数（EEXI）' },
  citation: 'MARPOL VI/23, 25',
  test: 'Attained EEXI must not exceed required. A rated ship that reports fuel is asked for both; any other is judged once they are on record.',
  reach:
    'The figures stand until others are recorded. The IEE certificate itself is judged with her certificates.',
  gaps: 'Both figures are taken from the supplement to the IEE certificate, not worked out.',
  assess({ read }) {
    const { eexi } = read(carbonPapers);
    const actions = [{ type: 'eexi.verified', data: {} }] as const;
    if (!eexi) {
      if (!read(reportsFuel) || !isRated(read(carbonBasis))) return undefined;
      const message = {
        en: 'Record the attained and required figures from the supplement to her IEE certificate.',
        zh: '请按国际能效证书附页记录达到值和要求值。',
      };
      return { status: 'unknown', message, actions };
    }
    const { attainedEexi: attained, requiredEexi: required } = eexi;
    const isMet = attained <= required;
    const message = {
      en: `${attained} attained, ${required} required.${isMet ? '' : ' Limit her power or improve her, and have it verified again.'}`,
      zh: `达到值 ${attained}，要求值 ${required}。${isMet ? '' : '请限制功率或进行改造，并重新验证。'}`,
    };
    return {
      status: isMet ? 'ok' : 'breach',
      message,
      values: { attained, required },
      evidence: [eexi.entry],
      actions,
    };
  },
});
