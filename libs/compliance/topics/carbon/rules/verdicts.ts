// What the yearly rules share: their deadlines, and their doubts.
import { type Filing, labelOf, type Words } from '#events';
import {
  type Action,
  addDays,
  type Day,
  endOf,
  evidenceOf,
  rankOf,
  steady,
  type Verdict,
  type View,
} from '../../../engine/index.js';
import { beforeRecord, missed } from '../../../ship/index.js';
import { sentences } from '../../air/words.js';
import { accounts } from '../accounts/ledger.js';
import { carbonPapers } from '../accounts/papers.js';
import type { Account } from '../accounts/sums.js';
import { doubtsIn, type Gap } from '../figures/doubts.js';
import { carbonBasis } from '../figures/emissions.js';

const REMINDER_DAYS = 30;

export const ESTIMATE: Words = {
  en: 'An estimate, not a verified report.',
  zh: '此为估算，并非经核查的报告。',
};

export const whole = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');

export const toFile = (filing: Filing, year: number): Action => ({
  type: 'carbon.filed',
  data: { filing, year },
});

/** A later year's filing vouches for the earlier ones, as none is accepted without them. */
function isFiled({ read }: View, filing: Filing, year: number): boolean {
  const { filed } = read(carbonPapers);
  if (filing === 'corrective-plan') return !!filed[year]?.[filing];
  return Object.entries(filed).some(([each, filings]) => Number(each) >= year && filings[filing]);
}

export type Steps = readonly (readonly [Filing, Day])[];

/** The next of a year's steps, each of which vouches for those before it. */
export function nextStep(view: View, year: number, steps: Steps): Verdict {
  const open = steps.slice(steps.findLastIndex(([filing]) => isFiled(view, filing, year)) + 1);
  // One that ran out before her record starts must not hide one that is still hers to meet.
  const [filing, day] = open.find(([, by]) => !beforeRecord(view, endOf(by))) ?? open.at(-1) ?? [];
  const filings = view.read(carbonPapers).filed[year];
  const evidence = steps.map(([each]) => filings?.[each]?.entry);
  if (!filing || !day)
    return { status: 'ok', message: { en: 'All is filed.', zh: '各项均已办结。' }, evidence };
  const { en, zh } = labelOf(filing, 'filing') as Words;
  const step = { evidence, deadline: endOf(day), actions: [toFile(filing, year)] };
  if (view.passed(day)) {
    const message = {
      en: `${en}: due by ${day}, and not on record.`,
      zh: `${zh}：应于 ${day} 前完成，但无记录。`,
    };
    // A company that has never recorded a filing here may well have made them all.
    const recordsFilings = Object.keys(view.read(carbonPapers).filed).length > 0;
    return { ...step, status: recordsFilings ? missed(view, endOf(day)) : 'unknown', message };
  }
  const status = view.begun(addDays(day, 1 - REMINDER_DAYS)) ? 'due' : 'ok';
  return { ...step, status, message: { en: `${en}: by ${day}.`, zh: `${zh}：期限为 ${day}。` } };
}

const FILLS: Partial<Record<Gap, Action>> = {
  fuel: { type: 'fuel.consumed', data: {} },
  distance: { type: 'distance.run', data: {} },
  ports: { type: 'voyage.departed', data: {} },
};

/** `unknown`, where one of these gaps is large enough to matter. */
export function doubted(view: View, account: Account, gaps: readonly Gap[]): Verdict | undefined {
  const doubts = doubtsIn(account, view.read(carbonBasis)).filter(({ gap }) => gaps.includes(gap));
  if (doubts.length === 0) return undefined;
  const advice = {
    en: 'Her voyages show where: log or correct it at its own time.',
    zh: '缺漏之处见航次列表，请按实际发生时间补录或更正。',
  };
  const message = sentences(...doubts.map((doubt) => doubt.message), advice);
  const actions = doubts.flatMap(({ gap }) => FILLS[gap] ?? []);
  return {
    status: 'unknown',
    message,
    actions: [...actions, { type: 'import', data: { kind: 'fuel.consumed' } }],
  };
}

/** One verdict on a year, from its figures and all that can be said of them. */
export function onYear(
  year: number,
  figures: Words,
  values: Verdict['values'],
  ...parts: (Verdict | undefined)[]
) {
  const all = parts.filter((part) => !!part).sort((a, b) => rankOf(a.status) - rankOf(b.status));
  return {
    subject: String(year),
    status: all[0]?.status ?? 'ok',
    message: sentences(figures, ...all.map(({ message }) => message), ESTIMATE),
    values,
    evidence: evidenceOf(all),
    deadline: all[0]?.deadline,
    actions: all.filter(({ status }) => status !== 'ok').flatMap(({ actions = [] }) => actions),
  } satisfies Verdict;
}

/** Judges some of her years. One before last year is shown only while it is due or in breach. */
export function eachOf(
  view: View,
  years: readonly number[],
  judge: (year: number) => Verdict | undefined,
): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const year of years) {
    const verdict = judge(year);
    if (!verdict) continue;
    const isOver = ['ok', 'unknown'].includes(verdict.status) && view.begun(`${year + 2}-01-01`);
    if (!isOver) verdicts.push({ ...verdict, subject: String(year) });
  }
  return verdicts;
}

/** The years in which she reported fuel. */
export const yearsReported = steady(({ read }) => Object.keys(read(accounts)).map(Number));

/** Judges each of those by its figures, and so again at each report. */
export const eachYear = (
  view: View,
  judge: (account: Account, year: number) => Verdict | undefined,
): Verdict[] => eachOf(view, view.read(yearsReported), (year) => judge(view.read(accounts)[year]!, year));
