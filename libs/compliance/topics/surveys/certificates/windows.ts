import type { Instant } from '#events';
import { addDays, addMonths, type Day, endOf } from '../../../engine/index.js';
import { earlier, later, type Period } from '../days.js';
import type { Survey, SurveyKind, Term } from './paper.js';
import type { Pattern } from './regimes.js';

export type SurveyNeeded = SurveyKind | 'annual-or-intermediate' | 'annual-or-periodical';

export interface Window extends Period {
  readonly survey: SurveyNeeded;
  readonly anniversaryOn?: Day;
  readonly doneBy?: Survey;
  /** The anniversary that an early survey gave the certificate. */
  readonly movedTo?: Day;
  /** It was over, and not done, when the certificate on board was issued. */
  readonly superseded?: boolean;
  /** It was over before the log could show it, and a surveyor has endorsed the certificate since. */
  readonly vouchedBy?: Survey;
  /** Its survey may have been held before her record starts. */
  readonly unrecorded?: boolean;
}

/** As much of a window as a calendar shows. */
export interface BareWindow extends Period, Pick<Window, 'survey' | 'superseded' | 'unrecorded'> {
  readonly doneBy?: Pick<Survey, 'survey' | 'completedOn'>;
  readonly vouchedBy?: Pick<Survey, 'survey' | 'completedOn'>;
}

export const MARGIN_MONTHS = 3;

/** A survey stands in for any that is no wider in scope. */
const scopes: Readonly<Record<SurveyNeeded, number>> = {
  additional: 0,
  annual: 1,
  'annual-or-intermediate': 1,
  'annual-or-periodical': 1,
  intermediate: 2,
  periodical: 2,
  endorsement: 2,
  renewal: 3,
  initial: 3,
};

export const covers = (done: SurveyNeeded, needed: SurveyNeeded): boolean => scopes[done] >= scopes[needed];
export const leadsToIssue = ({ survey }: Survey): boolean => covers(survey, 'renewal');

/** The windows between a full term's issue and its renewal. `issuedOn` is that of the document now on board. */
export function periodicWindows(
  pattern: Pattern,
  cycle: Term,
  issuedOn: Day,
  surveys: readonly Survey[],
  recordStart: Instant,
): Window[] {
  if (pattern === 'renewal-only') return [];
  const facts = { cycle, issuedOn, surveys, knownFrom: Math.max(recordStart, cycle.at) };
  const windows =
    pattern === 'one-intermediate'
      ? [
          settled(
            {
              survey: 'intermediate',
              opensOn: addMonths(cycle.expiresOn, -36),
              closesOn: addMonths(cycle.expiresOn, -24),
            },
            facts,
          ),
        ]
      : yearlyWindows(pattern, facts);
  return windows.filter((window) => !predates(window, cycle));
}

export const renewalWindow = (expiresOn: Day): Window => ({
  survey: 'renewal',
  opensOn: addMonths(expiresOn, -MARGIN_MONTHS),
  closesOn: expiresOn,
});

interface Facts {
  readonly cycle: Term;
  readonly issuedOn: Day;
  readonly surveys: readonly Survey[];
  /** Surveys before this are on record only if somebody copied them from the certificate. */
  readonly knownFrom: Instant;
}

/** A term shorter than five years lacks its first anniversaries. */
const predates = (window: Window, cycle: Term) => (window.anniversaryOn ?? window.closesOn) <= cycle.issuedOn;

/**
 * The first survey since the window opened settles it, however late, and even if it settles a later one too.
 * Where the log could not have shown a survey in time, one for a later window vouches for it instead.
 */
function settled(window: Window, { cycle, issuedOn, surveys, knownFrom }: Facts): Window {
  const superseded = predates(window, cycle) || window.closesOn < issuedOn;
  const doneBy = surveys.find(
    ({ survey, completedOn }) =>
      covers(survey, window.survey) &&
      completedOn >= window.opensOn &&
      (!superseded || completedOn <= later(window.closesOn, issuedOn)),
  );
  const laterFrom = window.anniversaryOn ? addMonths(window.opensOn, 12) : addMonths(window.closesOn, 12);
  const isLater = (done: Survey) =>
    leadsToIssue(done) ? done.completedOn > window.closesOn : done.completedOn >= laterFrom;
  if (!superseded && endOf(window.closesOn) <= knownFrom && (!doneBy || isLater(doneBy))) {
    const vouchedBy = surveys.find((done) => covers(done.survey, 'annual') && isLater(done));
    if (vouchedBy) return { ...window, vouchedBy };
  }
  return doneBy ? { ...window, doneBy } : { ...window, superseded };
}

/** The radio certificate has one kind of yearly survey, which fleets call its annual. */
const asPeriodical = (done: Survey): Survey =>
  done.survey === 'annual' ? { ...done, survey: 'periodical' } : done;

function yearlyWindows({ yearly, fuller }: Exclude<Pattern, string>, stated: Facts): Window[] {
  const facts = yearly === 'periodical' ? { ...stated, surveys: stated.surveys.map(asPeriodical) } : stated;
  const windows: Window[] = [];
  let anchor = { year: 5, on: facts.cycle.expiresOn };
  let third: SurveyNeeded | undefined = fuller;
  for (let year = 1; ; year += 1) {
    const anniversaryOn = addMonths(anchor.on, 12 * (year - anchor.year));
    const opensOn = addMonths(anniversaryOn, -MARGIN_MONTHS);
    const closesOn = addMonths(anniversaryOn, MARGIN_MONTHS);
    // A moved anniversary can come round a fifth time, and the expiry date stands only if it is kept (VI/9.8.3).
    if (year > 4 && closesOn >= facts.cycle.expiresOn) return windows;

    let survey: SurveyNeeded = yearly;
    if (fuller && year === 2) survey = `annual-or-${fuller}`;
    if (third && year === 3) survey = third;

    const open = { survey, anniversaryOn, opensOn, closesOn };
    const early = facts.surveys.find((done) => isEarly(done, open, windows.at(-1), facts.cycle));
    const window = early ? { ...open, doneBy: early } : settled(open, facts);
    const movedTo = window.doneBy && movedAnniversary(window.doneBy, open);
    if (movedTo) anchor = { year, on: movedTo };
    windows.push({ ...window, movedTo });

    if (fuller && year === 2) {
      const from = earlier(opensOn, window.doneBy?.completedOn ?? opensOn);
      const to = later(
        movedTo ? addMonths(movedTo, MARGIN_MONTHS) : closesOn,
        window.doneBy?.completedOn ?? from,
      );
      const held = facts.surveys.filter(
        (done) => covers(done.survey, fuller) && done.completedOn >= from && done.completedOn <= to,
      );
      // The record may not say which survey the second anniversary had.
      const unseen = !window.doneBy && !window.superseded && endOf(closesOn) <= facts.knownFrom;
      if (held.some((done) => done.survey !== 'endorsement')) third = yearly;
      else if (unseen || held.length > 0) third = `annual-or-${fuller}`;
    }
  }
}

/** Was it held ahead of this window, rather than for the one before, or logged twice? */
function isEarly(done: Survey, window: Window, before: Window | undefined, cycle: Term): boolean {
  const { survey, completedOn, newAnniversaryOn } = done;
  if (leadsToIssue(done) || !covers(survey, window.survey)) return false;
  if (completedOn >= window.opensOn || completedOn <= cycle.issuedOn) return false;
  if (!before) return true;
  if (before.vouchedBy) return false;
  if (!before.doneBy) return before.superseded === true && completedOn > before.closesOn;
  if (completedOn <= before.doneBy.completedOn) return false;
  if (newAnniversaryOn) return newAnniversaryOn !== before.doneBy.newAnniversaryOn;
  const beforeClosedOn = before.movedTo ? addMonths(before.movedTo, MARGIN_MONTHS) : before.closesOn;
  const repeats =
    completedOn <= addDays(before.doneBy.completedOn, 30) && scopes[survey] <= scopes[before.doneBy.survey];
  return completedOn > beforeClosedOn && !repeats;
}

/** At most three months after the survey (VI/9.8.1), which is also assumed where no date was logged. */
function movedAnniversary(
  { completedOn, newAnniversaryOn }: Survey,
  window: Window & { anniversaryOn: Day },
): Day | undefined {
  const latest = addMonths(completedOn, MARGIN_MONTHS);
  const endorsed =
    newAnniversaryOn && later(earlier(newAnniversaryOn, latest), addMonths(completedOn, -MARGIN_MONTHS));
  if (completedOn < window.opensOn) return endorsed ?? latest;
  // An anniversary can be brought forward at any survey, to match other certificates, but never put back.
  return endorsed && endorsed < window.anniversaryOn ? endorsed : undefined;
}
