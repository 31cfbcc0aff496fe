import { rule, steady, type Verdict, type View } from '../../../engine/index.js';
import { accounts } from '../accounts/ledger.js';
import { carbonPapers } from '../accounts/papers.js';
import { type Account, massOf, rounded } from '../accounts/sums.js';
import { euAllowancesOf, isMonitored, ukAllowancesOf } from '../figures/allowances.js';
import { carbonBasis, emissionsOf } from '../figures/emissions.js';
import { type FuelEuYear, fuelEuYears } from '../figures/fueleu.js';
import {
  doubted,
  eachOf,
  eachYear,
  nextStep,
  onYear,
  type Steps,
  toFile,
  whole,
  yearsReported,
} from './verdicts.js';

const REACH =
  'Unknown where over 2% of her hours at sea lack fuel, or over 2% of her fuel has no type or no ports. An unfinished voyage is taken to end where she is bound, or else outside.';

/** Once the verifier has had the year, our gaps in it no longer matter. */
function gapsIn(view: View, account: Account, year: number, steps: Steps) {
  const filed = view.read(carbonPapers).filed[year];
  return steps.some(([filing]) => filed?.[filing])
    ? undefined
    : doubted(view, account, ['fuel', 'fuel-type', 'ports']);
}

function onAllowances(view: View, account: Account, year: number, allowances: number, steps: Steps) {
  const figures = { en: `${whole(allowances)} allowances.`, zh: `需 ${whole(allowances)} 个配额。` };
  const values = { allowances: rounded(allowances, 3) };
  return onYear(year, figures, values, nextStep(view, year, steps), gapsIn(view, account, year, steps));
}

const yearsMonitored = steady(({ read }) =>
  read(yearsReported).filter(
    (year) => massOf(read(accounts)[year]!.mrv) && isMonitored(read(carbonBasis), year),
  ),
);

export const mrvRule = rule({
  id: 'carbon.mrv',
  title: { en: 'EU emissions report (MRV)', zh: '欧盟排放报告（MRV）' },
  citation: 'Regulation (EU) 2015/757, 11, 18',
  test: 'From 5,000 GT, and general cargo and offshore ships from 400 GT since 2025†, for each year with fuel burnt to, from or in an EEA port of call: the verified report by 31 March, and the document on board by 30 June†.',
  reach: 'The document vouches for the report, and a later year for those before it.',
  gaps: 'Cargo carried and transport work are not kept.',
  assess: (view) =>
    eachOf(view, view.read(yearsMonitored), (year) =>
      nextStep(view, year, [
        ['mrv-report', `${year + 1}-03-31`],
        ['mrv-document', `${year + 1}-06-30`],
      ]),
    ),
});

export const allowancesRule = rule({
  id: 'carbon.allowances',
  title: { en: 'EU allowances (ETS)', zh: '欧盟排放配额（ETS）' },
  citation: 'Directive 2003/87/EC, 3ga, 3gb, 12',
  test: 'From 5,000 GT: all that is emitted between and in EEA ports of call, and half on the way in or out. Allowances are surrendered by 30 September of the next year, and are due for the last 30 days.',
  reach: REACH,
  gaps: 'The exemptions for islands, outermost regions and public service routes† are not taken off.',
  assess: (view) =>
    eachYear(view, (account, year) => {
      const allowances = euAllowancesOf(account, view.read(carbonBasis), year);
      if (allowances === undefined || !massOf(account.eu)) return undefined;
      return onAllowances(view, account, year, allowances, [['eu-surrender', `${year + 1}-09-30`]]);
    }),
});

export const ukAllowancesRule = rule({
  id: 'carbon.uk-allowances',
  title: { en: 'UK allowances (ETS)', zh: '英国排放配额（ETS）' },
  citation: 'Greenhouse Gas Emissions Trading Scheme Order 2020',
  test: 'From 5,000 GT and July 2026: all that is emitted between and in UK ports of call, but half between Great Britain and Northern Ireland. Report by 31 March and surrender by 30 April†, for 2026 in 2028.',
  reach: REACH,
  gaps: 'The exemption for Scottish ferries is not taken off.',
  assess: (view) =>
    eachYear(view, (account, year) => {
      if (!massOf(account.uk)) return undefined;
      const allowances = ukAllowancesOf(account, view.read(carbonBasis), year);
      if (allowances === undefined) return undefined;
      return onAllowances(view, account, year, allowances, [
        ['uk-report', `${year + 1}-03-31`],
        ['uk-surrender', `${Math.max(year + 1, 2028)}-04-30`],
      ]);
    }),
});

function onDeficit({ read }: View, year: number, { balanceT, penaltyEur }: FuelEuYear): Verdict | undefined {
  const { filed, arranged } = read(carbonPapers);
  const evidence = [arranged[year]?.entry];
  if (filed[year]?.['fueleu-document']) return undefined;
  if (balanceT >= 0) {
    const pool = arranged[year]?.pool;
    return pool
      ? { status: 'ok', message: { en: `Pooled in ${pool}.`, zh: `已加入联营体 ${pool}。` }, evidence }
      : undefined;
  }
  const message = {
    en: `The penalty would be €${whole(penaltyEur)}. Burn a cleaner fuel, or pool or borrow by ${year + 1}-04-30.`,
    zh: `罚款将为 ${whole(penaltyEur)} 欧元。请改用更清洁的燃料，或在 ${year + 1}-04-30 前联营或预借。`,
  };
  const actions = [{ type: 'fueleu.arranged', data: { year } } as const, toFile('fueleu-document', year)];
  return { status: 'due', message, evidence, actions };
}

export const fuelEuRule = rule({
  id: 'carbon.fueleu',
  title: { en: 'FuelEU balance', zh: 'FuelEU 合规余额' },
  citation: 'Regulation (EU) 2023/1805, 4, 15, 20-23',
  test: 'Above 5,000 GT, from 2025, on the shares of the ETS: due while the balance is in deficit after banking, borrowing and pooling. Report by 31 January, verification by 31 March, and the document by 30 June.',
  reach: `${REACH} A pool that has not yet shared out is taken to cover her deficit.`,
  gaps: 'Norway and Iceland are third countries until the company sets their date†. A pool’s total, wind, ice and the duty to use shore power are not judged. There are no factors for fossil ethane, ethanol, ammonia or hydrogen.',
  assess: (view) =>
    eachYear(view, (account, year) => {
      const balance = view.read(fuelEuYears)[year];
      if (!balance) return undefined;
      const steps: Steps = [
        ['fueleu-report', `${year + 1}-01-31`],
        ['fueleu-verification', `${year + 1}-03-31`],
        ['fueleu-document', `${year + 1}-06-30`],
      ];
      const step = nextStep(view, year, steps);
      if (emissionsOf(account.fuelEu, view.read(carbonBasis)).unlistedT > 0) {
        const message = {
          en: 'She burnt a fuel whose factors are not built in.',
          zh: '所用燃料的排放因子未内置。',
        };
        const actions = [{ type: 'fuel.certified', data: {} }] as const;
        const unlisted = step.deadline ? ({ status: 'unknown', message, actions } as const) : undefined;
        return onYear(year, { en: 'No balance.', zh: '无法计算余额。' }, {}, step, unlisted);
      }
      const { intensity, limit, balanceT, penaltyEur } = balance;
      const figures = {
        en: `${intensity.toFixed(2)} g/MJ against ${limit.toFixed(2)}; her balance is ${whole(balanceT)} t.`,
        zh: `强度 ${intensity.toFixed(2)} 克/兆焦，限值 ${limit.toFixed(2)}；余额 ${whole(balanceT)} 吨。`,
      };
      const values = {
        intensity: rounded(intensity, 5),
        balanceT: rounded(balanceT, 3),
        penaltyEur: rounded(penaltyEur, 2),
      };
      const doubt = gapsIn(view, account, year, steps.slice(1));
      return onYear(
        year,
        figures,
        values,
        step,
        doubt ?? (step.deadline ? onDeficit(view, year, balance) : undefined),
      );
    }),
});
