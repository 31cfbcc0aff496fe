import type { Words } from '#events';
import { addMonths, type Day, rule, type Status, type Verdict } from '../../engine/index.js';
import { about, nameOf } from '../words.js';
import { type Certificate, certificates, lastDayOfIssue } from './held.js';
import type { Cycle, Survey } from './record.js';
import { leadsToIssue, MARGIN_MONTHS } from './windows.js';

const SHORT_TERM_MONTHS = 5;

export const certificateTerm = rule({
  id: 'certificate.term',
  subjectField: 'certificate',
  title: { en: 'Certificate term', zh: '证书期限' },
  citation: 'MARPOL VI/9.1, 9.2, 9.7; SOLAS I/14',
  test:
    'A certificate runs at most five years (a passenger ship’s, twelve months): from the old, unextended expiry date if the renewal survey fell within ' +
    'three months before it or later, and otherwise, or in special circumstances, from the survey. An interim certificate runs six months (a DOC, twelve) and a short-term one five†. ' +
    'With no survey on record the date of issue stands for it, and an excess that the missing record could explain is `unknown`.',
  assess: ({ read }) => read(certificates).flatMap((certificate) => termOf(certificate) ?? []),
});

interface Limit {
  readonly latestExpiry: Day;
  /** The latest that a survey or an earlier certificate missing from the log could justify. */
  readonly explicableUntil?: Day;
  readonly evidence?: readonly (string | undefined)[];
}

function limitOf({ regime, paper, cycle, surveys }: Certificate): Limit | undefined {
  if (regime.termMonths === undefined) return undefined;
  if (paper.term === 'interim')
    return { latestExpiry: addMonths(paper.issuedOn, regime.interimMonths ?? SHORT_TERM_MONTHS) };
  if (paper.term === 'short-term' || !cycle)
    return { latestExpiry: addMonths(paper.issuedOn, SHORT_TERM_MONTHS) };
  return fullTermLimit(cycle, surveys, regime.termMonths);
}

function fullTermLimit(
  { issuedOn, past, specialCircumstances }: Cycle,
  surveys: readonly Survey[],
  months: number,
): Limit {
  const previous = past.at(-1);
  const survey = surveys.findLast(
    (each) =>
      leadsToIssue(each) &&
      each.completedOn >= addMonths(issuedOn, -12) &&
      each.completedOn <= lastDayOfIssue(issuedOn) &&
      (!previous || each.completedOn > lastDayOfIssue(previous.issuedOn)),
  );
  const surveyedOn = survey?.completedOn ?? issuedOn;
  const fromSurvey = addMonths(surveyedOn, months);
  const evidence = [survey?.entry, previous?.entry];
  if (specialCircumstances || survey?.survey === 'initial') return { latestExpiry: fromSurvey, evidence };

  const follows = previous && surveyedOn >= addMonths(previous.expiresOn, -MARGIN_MONTHS);
  const latestExpiry = follows ? addMonths(previous.expiresOn, months) : fromSurvey;
  // With the old certificate missing from the log, it may have had three months to run.
  const historyIsWhole =
    previous && surveyedOn < addMonths(previous.expiresOn, survey ? months - MARGIN_MONTHS : 12);
  return {
    latestExpiry,
    evidence,
    explicableUntil: historyIsWhole ? undefined : addMonths(surveyedOn, months + MARGIN_MONTHS),
  };
}

function termOf(certificate: Certificate): Verdict | undefined {
  const limit = limitOf(certificate);
  if (!limit) return undefined;
  const { kind, regime, paper } = certificate;
  const { latestExpiry, explicableUntil = latestExpiry, evidence = [] } = limit;
  const { expiresOn } = paper;
  const status = expiresOn <= latestExpiry ? 'ok' : expiresOn <= explicableUntil ? 'unknown' : 'breach';
  const texts = {
    ok: {
      en: `its term is within the limit of ${latestExpiry}.`,
      zh: `有效期未超过最迟期满日 ${latestExpiry}。`,
    },
    unknown: {
      en: `it runs to ${expiresOn}, past ${latestExpiry}, which only a renewal can justify. Record the previous certificate and the renewal survey.`,
      zh: `有效期至 ${expiresOn}，晚于 ${latestExpiry}，仅换证时才允许。请录入上一份证书和换证检验。`,
    },
    breach: {
      en: `it runs to ${expiresOn}, but may not run past ${latestExpiry}. Check the dates, and ask the issuer to correct it.`,
      zh: `有效期至 ${expiresOn}，但不得晚于 ${latestExpiry}。请核对日期，并请签发机构更正。`,
    },
  } satisfies Partial<Record<Status, Words>>;
  return {
    subject: kind,
    status,
    citation: regime.validityCitation,
    message: about(nameOf('certificate', kind), texts[status]),
    values: { latestExpiry, expiresOn },
    evidence: [paper.entry, ...evidence],
  };
}
