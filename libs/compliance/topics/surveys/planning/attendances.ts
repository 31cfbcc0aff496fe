import type { Day, Finding, View } from '../../../engine/index.js';
import { inFleet, particulars } from '../../../ship/index.js';
import { earlier, later, type Period } from '../days.js';
import { deficiencyOpen } from '../inspections/open-deficiency.js';
import { bottomInterval } from '../upkeep/bottom.js';
import { documentsCarried } from '../upkeep/carriage.js';
import { retrofitDeadline } from '../upkeep/retrofits.js';
import { serviceInterval, serviceRecords } from '../upkeep/services.js';
import { type CalendarItem, calendarOf, isOutstanding } from './calendar.js';
import { type ChecklistItem, checklistFor } from './checklist.js';
import { withRenewal } from './docking.js';
import { scheduleOf } from './schedule.js';

/** Any one day in the period serves for all of its items. */
export interface Attendance<Item> extends Period {
  readonly items: readonly Item[];
}

/**
 * The fewest visits that fall inside every window. Going on the last day of the window that closes first, and
 * taking all that are open by then, cannot be beaten. What is overdue is wanted today.
 */
export function fewestAttendances<Item extends Period>(
  items: readonly Item[],
  today: Day,
): Attendance<Item>[] {
  const attendances: Attendance<Item>[] = [];
  for (let left = items; left.length > 0;) {
    const closesOn = later(today, left.map((item) => item.closesOn).reduce(earlier));
    const covered = left.filter((item) => item.opensOn <= closesOn);
    attendances.push({
      opensOn: covered.map((item) => item.opensOn).reduce(later, today),
      closesOn,
      items: covered,
    });
    left = left.filter((item) => item.opensOn > closesOn);
  }
  return attendances;
}

/** The visits of a surveyor that these items of a calendar need. She is docked for her renewal surveys. */
export function attendancesFor<Item extends CalendarItem>(
  items: readonly Item[],
  today: Day,
): Attendance<Item>[] {
  const wanted = items
    .filter((item) => isOutstanding(item) && (item.kind === 'survey' || item.kind === 'bottom'))
    .map((item) => {
      const { opensOn, closesOn } = withRenewal(item, items) ?? item;
      return { opensOn, closesOn, item };
    });
  return fewestAttendances(wanted, today).map((visit) => ({
    ...visit,
    items: visit.items.map(({ item }) => item),
  }));
}

export interface SurveyPlan {
  readonly attendances: readonly Attendance<
    CalendarItem & { readonly checklist: readonly ChecklistItem[] }
  >[];
  /** What a surveyor would find wrong or unproved today. */
  readonly outstanding: readonly Finding[];
}

const surveyorsConcerns = [
  deficiencyOpen,
  bottomInterval,
  serviceInterval,
  serviceRecords,
  retrofitDeadline,
  documentsCarried,
];

const needsAction = ({ rule, status }: Finding) => status !== 'ok' || rule === deficiencyOpen.id;

/** The surveyor's visits from today to `to`, each survey with its checklist. */
export function surveyPlanOf(view: View, today: Day, to: Day): SurveyPlan {
  const ship = view.read(particulars);
  const items = calendarOf(scheduleOf(view), { from: today, to }, today).map((item) => ({
    ...item,
    checklist: item.survey && item.subject ? checklistFor(ship, item.subject, item.survey) : [],
  }));
  const outstanding = view.read(inFleet)
    ? surveyorsConcerns.flatMap((rule) => view.read(rule)).filter(needsAction)
    : [];
  return { attendances: attendancesFor(items, today), outstanding };
}
