import { paperNamed, type Words } from '#events';
import {
  type About,
  addMonths,
  type Day,
  dayOf,
  type Finding,
  type Standing,
  type Timeline,
} from '../../../engine/index.js';
import { particulars } from '../../../ship/index.js';
import { certificateValidity } from '../certificates/validity.js';
import { deficiencyOpen } from '../inspections/open-deficiency.js';
import { attendancesFor } from './attendances.js';
import { type CalendarItem, calendarOf, isOutstanding } from './calendar.js';
import { checklistFor, type ChecklistItem } from './checklist.js';
import { type BriefFinding, type Prospect, prospectOf } from './prospect.js';

/** Something that work can be booked for: an item of her calendar, or else a finding. */
export interface Matter extends About {
  /** Unique within the ship. */
  readonly key: string;
  readonly kind: CalendarItem['kind'] | 'finding';
  readonly name: Words;
  readonly survey: CalendarItem['survey'];
  readonly opensOn: Day | null;
  readonly closesOn: Day | null;
  readonly overdue: boolean;
  /** Of a service or a drill. */
  readonly lastDoneOn: Day | null;
}

/** A dock is booked further ahead than anything else, and never by more than this. */
const MONTHS_BOOKABLE = 36;

/** A deadline is the first instant that is too late, so one at midnight belongs to the day before. */
export const lastDayOf = ({ deadline, values }: Pick<Finding, 'deadline' | 'values'>): Day | null =>
  deadline && (typeof values.dueBy === 'string' ? values.dueBy : dayOf(Date.parse(deadline) - 1));

const same = (a: About, b: About) => a.rule === b.rule && a.subject === b.subject;

const lastDoneOf = (finding?: BriefFinding) =>
  (finding?.values.lastOn ?? finding?.values.completedOn ?? null) as Day | null;

function calendarAhead({ schedule, now }: Prospect): CalendarItem[] {
  const today = dayOf(now);
  return calendarOf(schedule, { from: today, to: addMonths(today, MONTHS_BOOKABLE) }, today).filter(
    isOutstanding,
  );
}

/** All that is still to be done on a ship: her calendar, then the findings that it does not hold. */
export const mattersOf = (ship: Standing): Matter[] => mattersIn(prospectOf(ship));

export function mattersIn(prospect: Prospect): Matter[] {
  const { findings, rulebook } = prospect;
  const dated = calendarAhead(prospect).map((item): Matter => {
    const { key, kind, rule, subject, name, survey, opensOn, closesOn, state } = item;
    const lastDoneOn = kind === 'service' ? lastDoneOf(findings.find((each) => same(each, item))) : null;
    return {
      key,
      kind,
      rule,
      subject,
      name,
      survey,
      opensOn,
      closesOn,
      overdue: state === 'missed',
      lastDoneOn,
    };
  });
  const others = findings
    .filter(({ rule }) => !rulebook.isRollUp(rule))
    .filter(
      ({ rule, status, deadline }) =>
        status !== 'ok' || rule === deficiencyOpen.id || (deadline && rule !== certificateValidity.id),
    )
    .filter((finding) => !datedMatter(finding, dated))
    .map((finding): Matter => {
      const { rule, subject, status } = finding;
      const { title, about } = rulebook.namesOf(finding);
      return {
        key: ['finding', rule, ...(subject === null ? [] : [subject])].join('/'),
        kind: 'finding',
        rule,
        subject,
        name: about ? { en: `${title.en}: ${about.en}`, zh: `${title.zh}：${about.zh}` } : title,
        survey: null,
        opensOn: null,
        closesOn: lastDayOf(finding),
        overdue: status === 'breach',
        lastDoneOn: lastDoneOf(finding),
      };
    });
  return [...dated, ...others];
}

/** A certificate's expiry is the matter of its renewal survey, and its lapse that of the survey that was missed. */
function datedMatter(finding: BriefFinding, matters: readonly Matter[]): Matter | undefined {
  const own = matters.find((matter) => matter.kind !== 'finding' && same(matter, finding));
  if (own || finding.rule !== certificateValidity.id) return own;
  const surveys = matters.filter(({ kind, subject }) => kind === 'survey' && subject === finding.subject);
  if (finding.cause) return surveys.find(({ overdue }) => overdue);
  return surveys.find(({ closesOn }) => closesOn === lastDayOf(finding));
}

export const matterFor = (finding: BriefFinding, matters: readonly Matter[]): Matter | undefined =>
  datedMatter(finding, matters) ?? matters.find((matter) => same(matter, finding));

/** Whether a matter is the one that was booked, though its dates may have been put off or corrected since. */
function isStill(booked: Matter, now: Matter): boolean {
  const noLater = (now.opensOn ?? '') <= (booked.closesOn ?? '');
  switch (now.kind) {
    case 'survey':
    case 'renewal':
      return noLater && (booked.opensOn ?? '') <= (now.closesOn ?? '');
    case 'bottom':
      return noLater;
    default:
      return (now.lastDoneOn ?? '') <= (booked.lastDoneOn ?? '');
  }
}

/** A booked matter as it stands now, or nothing once her log has settled it. */
export function stillOpen(booked: Matter, matters: readonly Matter[]): Matter | undefined {
  const alike = matters.filter((now) => same(now, booked) && isStill(booked, now));
  return alike.find(({ key }) => key === booked.key) ?? alike[0];
}

export interface Proposal {
  /** The days that serve for all that is chosen. */
  readonly opensOn: Day | null;
  readonly closesOn: Day | null;
  readonly matters: readonly (Matter & { readonly chosen: boolean })[];
}

/** What to book for a finding: with a survey, the whole of its attendance. With no finding, her next attendance. */
export function proposalFor(timeline: Timeline, about?: About): Proposal {
  const prospect = prospectOf(timeline);
  const matters = mattersIn(prospect);
  const finding = about && timeline.findings.find((each) => same(each, about));
  const asked = finding && matterFor(finding, matters);
  // The company's own papers are audited ashore, and so are no part of a visit to her.
  const aboard = calendarAhead(prospect).filter(
    ({ kind, subject }) => kind !== 'survey' || !paperNamed(subject ?? '').ofCompany,
  );
  const visits = attendancesFor(aboard, dayOf(timeline.now));
  const visit = about ? visits.find(({ items }) => items.some(({ key }) => key === asked?.key)) : visits[0];
  const chosen = (visit?.items ?? (asked ? [asked] : [])).map(({ key }) => key);
  const { opensOn = null, closesOn = null } = visit ?? asked ?? {};
  const horizon = addMonths(closesOn ?? dayOf(timeline.now), about ? 0 : MONTHS_BOOKABLE);
  const offered = matters.filter(
    (matter) => chosen.includes(matter.key) || (matter.opensOn !== null && matter.opensOn <= horizon),
  );
  return {
    opensOn,
    closesOn,
    matters: offered.map((matter) => ({ ...matter, chosen: chosen.includes(matter.key) })),
  };
}

/** One list for a whole visit, with what several surveys ask for given once. */
export function checklistOf({ view }: Timeline, matters: readonly Matter[]): ChecklistItem[] {
  const all = matters.flatMap(({ subject, survey }) =>
    subject && survey ? checklistFor(view.read(particulars), subject, survey) : [],
  );
  return all.filter((item, place) => all.findIndex(({ text }) => text.en === item.text.en) === place);
}
