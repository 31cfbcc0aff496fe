import { addMonths, type Day, rule, type Verdict } from '../../../engine/index.js';
import { about, nameOf } from '../words.js';
import { amend } from './actions.js';
import { type Certificate, certificates, lastDayOfIssue } from './held.js';
import { type Cycle, isFullTerm, type Survey } from './paper.js';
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
    'With no survey on record the date of issue stands for it, and with no earlier certificate on record that one is taken to have had three months to run.',
  reach:
    'The old expiry date no longer counts after a lay-up, an interim certificate, or a change of flag or manager. A certificate whose date of issue is not on record is not judged.',
  assess: ({ read }) => read(certificates).flatMap((certificate) => termOf(certificate) ?? []),
});

interface Limit {
  readonly latestExpiry: Day;
  /** The latest that a survey or an earlier certificate missing from the log could justify. */
  readonly explicableUntil?: Day;
  readonly evidence?: readonly (string | undefined)[];
}

function limitOf({ regime, paper, cycle, surveys }: Certificate): Limit | undefined {
  if (regime.termMonths === undefined || paper.undated) return undefined;
  if (regime.private && !isFullTerm(paper)) return undefined;
  if (paper.term === 'interim')
    return { latestExpiry: addMonths(paper.issuedOn, regime.interimMonths ?? SHORT_TERM_MONTHS) };
  if (paper.term === 'short-term' || !cycle)
    return { latestExpiry: addMonths(paper.issuedOn, SHORT_TERM_MONTHS) };
  return fullTermLimit(cycle, surveys, regime.termMonths);
}

function fullTermLimit(
  { issuedOn, past, specialCircumstances, afterBreak }: Cycle,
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
    previous &&
    !(afterBreak && follows) &&
    surveyedOn < addMonths(previous.expiresOn, survey ? months - MARGIN_MONTHS : 12);
  return {
    latestExpiry,
    evidence,
    explicableUntil: historyIsWhole ? undefined : addMonths(surveyedOn, months + MARGIN_MONTHS),
  };
}

function termOf(certificate: Certificate): Verdict | undefined {
  const limit = limitOf(certificate);
  if (!limit) return undefined;
  const { subject, regime, paper } = certificate;
  const { explicableUntil = limit.latestExpiry, evidence = [] } = limit;
  const { expiresOn } = paper;
  const explained = expiresOn > limit.latestExpiry && expiresOn <= explicableUntil;
  const latestExpiry = explained ? explicableUntil : limit.latestExpiry;
  const within = expiresOn <= latestExpiry;
  const text = within
    ? {
        en: `its term is within the limit of ${latestExpiry}.`,
        zh: `有效期未超过最迟期满日 ${latestExpiry}。`,
      }
    : {
        en: `it runs to ${expiresOn}, but may not run past ${latestExpiry}. Check the dates, and ask the issuer to correct it.`,
        zh: `有效期至 ${expiresOn}，但不得晚于 ${latestExpiry}。请核对日期，并请签发机构更正。`,
      };
  return {
    subject,
    status: within ? 'ok' : 'breach',
    citation: regime.validityCitation,
    message: about(nameOf('certificate', subject), text),
    values: { latestExpiry, expiresOn },
    evidence: [paper.entry, ...evidence],
    actions: [
      {
        type: 'certificate.issued',
        data: { certificate: subject, issuedOn: paper.issuedOn, term: paper.term },
      },
      amend(paper.entry),
    ],
  };
}
