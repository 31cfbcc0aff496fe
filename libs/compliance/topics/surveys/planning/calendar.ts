import type { Words } from '#events';
import type { Day, Status } from '../../../engine/index.js';
import { projectedWindows } from '../certificates/other-terms.js';
import { isSurveyed, regimeOf } from '../certificates/regime-of.js';
import { stateOf, summaryOf, type WindowState } from '../certificates/summary.js';
import { surveyWindow } from '../certificates/survey-window.js';
import { certificateValidity } from '../certificates/validity.js';
import type { BareWindow, SurveyNeeded } from '../certificates/windows.js';
import { type Days, daysAt, type Period } from '../days.js';
import { about, nameOf } from '../words.js';
import { mayNeedDock, withRenewal } from './docking.js';
import type { Schedule, ScheduledDeadline, ScheduledPaper } from './schedule.js';

export const calendarKinds = ['survey', 'bottom', 'service', 'deficiency', 'retrofit', 'renewal'] as const;

export interface CalendarItem extends Period {
  /** Unique within the ship. */
  readonly key: string;
  readonly kind: (typeof calendarKinds)[number];
  /** The rule and subject of the finding that judges it. */
  readonly rule: string;
  readonly subject: string | null;
  readonly name: Words;
  readonly survey: SurveyNeeded | null;
  readonly state: WindowState;
  readonly completedOn: Day | null;
  /** It belongs to a certificate not yet issued, assumed to follow on for a full term. */
  readonly projected: boolean;
}

/** Both days are included. */
export interface Span {
  readonly from: Day;
  readonly to: Day;
}

export const isOutstanding = ({ state }: CalendarItem): boolean =>
  state === 'missed' || state === 'open' || state === 'coming';

/**
 * What falls in the span, soonest to close first. What is overdue stays until it is done, so it is in
 * any span that includes `today`.
 */
export function calendarOf({ papers, deadlines }: Schedule, { from, to }: Span, today: Day): CalendarItem[] {
  const days = daysAt(today);
  const inSpan = (period?: Period) => period && period.opensOn <= to && period.closesOn >= from;
  const isShown = (period: Period, state: WindowState) =>
    inSpan(period) || (state === 'missed' && from <= today && today <= to);

  // Most windows are outside the span. Of those only the hull's renewal matters, as it may draw a docking into it.
  const surveys: CalendarItem[] = [];
  for (const paper of papers) {
    const add = (window: BareWindow, projected: boolean) => {
      if (isShown(window, stateOf(window, days)) || mayNeedDock(paper.subject, window.survey))
        surveys.push(surveyItem(paper, window, projected, days));
    };
    for (const window of paper.windows) add(window, false);
    for (const window of projectedWindows(regimeOf(paper.kind), paper.term, to))
      if (window.closesOn >= today) add(window, true);
  }
  return [...surveys, ...deadlines.map((deadline) => deadlineItem(deadline, days))]
    .filter((item) => isShown(item, item.state) || inSpan(withRenewal(item, surveys)))
    .sort((a, b) => (a.closesOn < b.closesOn ? -1 : Number(a.closesOn > b.closesOn)));
}

/** The certificates that have no dates to show. */
export const unrecordedIn = ({ unrecorded }: Schedule): { certificate: string; name: Words }[] =>
  unrecorded.map((certificate) => ({ certificate, name: nameOf('certificate', certificate) }));

/** A paper that is simply renewed needs no surveyor, and so is of another kind. */
function surveyItem(
  { subject, kind }: ScheduledPaper,
  window: BareWindow,
  projected: boolean,
  days: Days,
): CalendarItem {
  const surveyed = isSurveyed(regimeOf(kind));
  const { survey, name, opensOn, closesOn, state, completedOn } = summaryOf(window, days, surveyed);
  return {
    survey: surveyed ? survey : null,
    name: about(nameOf('certificate', subject), { en: name.en.toLowerCase(), zh: name.zh }),
    opensOn,
    closesOn,
    state,
    completedOn,
    key: `survey/${subject}/${opensOn}/${closesOn}`,
    kind: surveyed ? 'survey' : 'renewal',
    rule: surveyed ? surveyWindow.id : certificateValidity.id,
    subject,
    projected,
  };
}

const states: Partial<Record<Status, WindowState>> = { breach: 'missed', due: 'open' };

function deadlineItem(deadline: ScheduledDeadline, { passed }: Days): CalendarItem {
  const { kind, rule, subject, status, name, opensOn, closesOn } = deadline;
  const oncePassed = status === 'unknown' ? 'unrecorded' : 'missed';
  return {
    key: [kind, ...(subject === null ? [] : [subject]), closesOn].join('/'),
    kind,
    rule,
    subject,
    name,
    survey: null,
    opensOn,
    closesOn,
    state: passed(closesOn) ? oncePassed : (states[status] ?? 'coming'),
    completedOn: null,
    projected: false,
  };
}
