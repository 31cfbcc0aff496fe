import type { Words } from '#events';
import { addMonths, type Day, type Finding, type Status, type View } from '../../../engine/index.js';
import { inFleet } from '../../../ship/index.js';
import { type Certificate, certificates } from '../certificates/held.js';
import { pastWindows, projectedWindows } from '../certificates/other-terms.js';
import { isSurveyed } from '../certificates/regime-of.js';
import { summaryOf, type WindowState } from '../certificates/summary.js';
import { surveyWindow } from '../certificates/survey-window.js';
import { certificateValidity } from '../certificates/validity.js';
import type { SurveyNeeded, Window } from '../certificates/windows.js';
import { earlier, type Period } from '../days.js';
import { deficiencies } from '../inspections/deficiencies.js';
import { deficiencyName, deficiencyOpen } from '../inspections/open-deficiency.js';
import { recordedSince } from '../overdue.js';
import { bottomInterval, bottomName } from '../upkeep/bottom.js';
import { retrofitDeadline } from '../upkeep/retrofits.js';
import { serviceInterval, serviceName } from '../upkeep/services.js';
import { about, nameOf } from '../words.js';
import { withRenewal } from './docking.js';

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
export function calendarOf(view: View, { from, to }: Span, today: Day): CalendarItem[] {
  if (!view.read(inFleet)) return [];
  const surveys = view.read(certificates).flatMap((certificate) => [
    ...[...pastWindows(certificate, view.read(recordedSince)), ...certificate.windows].map((window) =>
      surveyItem(certificate, window, false, view),
    ),
    ...projectedWindows(certificate, to)
      .filter(({ closesOn }) => closesOn >= today)
      .map((window) => surveyItem(certificate, window, true, view)),
  ]);
  const inSpan = (period?: Period) => period && period.opensOn <= to && period.closesOn >= from;
  return [...surveys, ...deadlines(view)]
    .filter(
      (item) =>
        inSpan(item) ||
        inSpan(withRenewal(item, surveys)) ||
        (item.state === 'missed' && from <= today && today <= to),
    )
    .sort((a, b) => a.closesOn.localeCompare(b.closesOn));
}

/** A paper that is simply renewed needs no surveyor, and so is of another kind. */
function surveyItem(
  { subject, regime }: Certificate,
  window: Window,
  projected: boolean,
  view: View,
): CalendarItem {
  const surveyed = isSurveyed(regime);
  const summary = summaryOf(window, view, surveyed);
  const { en, zh } = summary.name;
  return {
    ...summary,
    key: `survey/${subject}/${window.opensOn}/${window.closesOn}`,
    kind: surveyed ? 'survey' : 'renewal',
    rule: surveyed ? surveyWindow.id : certificateValidity.id,
    subject,
    name: about(nameOf('certificate', subject), { en: en.toLowerCase(), zh }),
    survey: surveyed ? summary.survey : null,
    projected,
  };
}

const states: Partial<Record<Status, WindowState>> = { breach: 'missed', due: 'open' };

/** The next date of everything else that has one. */
function deadlines(view: View): CalendarItem[] {
  const itemOf = (
    kind: CalendarItem['kind'],
    finding: Finding,
    name: Words,
    since?: Day,
  ): CalendarItem | [] => {
    const { rule, subject, status, deadline } = finding;
    const { dueBy, opensOn } = finding.values as { dueBy?: Day | null; opensOn?: Day };
    if (!deadline || !dueBy) return [];
    return {
      key: [kind, ...(subject === null ? [] : [subject]), dueBy].join('/'),
      kind,
      rule,
      subject,
      name,
      survey: null,
      opensOn: earlier(opensOn ?? since ?? addMonths(dueBy, -6), dueBy),
      closesOn: dueBy,
      state: view.passed(dueBy)
        ? status === 'unknown'
          ? 'unrecorded'
          : 'missed'
        : (states[status] ?? 'coming'),
      completedOn: null,
      projected: false,
    };
  };
  const { open } = view.read(deficiencies);
  return [
    ...view.read(bottomInterval).flatMap((finding) => itemOf('bottom', finding, bottomName)),
    ...view.read(serviceInterval).flatMap((finding) => {
      const { service, unit } = finding.values as { service: string; unit: string | null };
      return itemOf('service', finding, serviceName({ service, unit: unit ?? undefined }));
    }),
    ...view
      .read(retrofitDeadline)
      .flatMap((finding) => itemOf('retrofit', finding, nameOf('carriedItem', finding.subject ?? ''))),
    ...view.read(deficiencyOpen).flatMap((finding) => {
      const reference = finding.subject ?? '';
      const deficiency = open[reference];
      return deficiency
        ? itemOf('deficiency', finding, deficiencyName(reference, deficiency), deficiency.foundOn)
        : [];
    }),
  ];
}
