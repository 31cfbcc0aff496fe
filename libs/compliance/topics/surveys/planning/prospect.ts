import type { Instant } from '#events';
import type { Finding, Rulebook, Standing } from '../../../engine/index.js';
import { surveyWindow } from '../certificates/survey-window.js';
import { certificateValidity } from '../certificates/validity.js';
import { deficiencyOpen } from '../inspections/open-deficiency.js';
import { bottomInterval } from '../upkeep/bottom.js';
import { retrofitDeadline } from '../upkeep/retrofits.js';
import { serviceInterval } from '../upkeep/services.js';
import { type Schedule, scheduleOf } from './schedule.js';

/** As much of a finding as planning goes by. */
export type BriefFinding = Pick<Finding, 'rule' | 'subject' | 'status' | 'deadline' | 'values' | 'cause'>;

export function briefOf({ rule, subject, status, deadline, values, cause }: Finding): BriefFinding {
  const { dueBy, lastOn, completedOn } = values;
  return { rule, subject, status, deadline, values: { dueBy, lastOn, completedOn }, cause };
}

/** What bookings are held against. For those that cover only dated matters, the dated findings are enough. */
export interface Prospect {
  readonly now: Instant;
  readonly rulebook: Rulebook;
  readonly schedule: Schedule;
  readonly findings: readonly BriefFinding[];
}

export const prospectOf = ({ now, rulebook, view, findings }: Standing): Prospect => ({
  now,
  rulebook,
  schedule: scheduleOf(view),
  findings,
});

const datedRules = new Set(
  [surveyWindow, certificateValidity, bottomInterval, serviceInterval, retrofitDeadline, deficiencyOpen].map(
    ({ id }) => id,
  ),
);

/** Whether a rule judges the items of a calendar. */
export const isDated = (rule: string): boolean => datedRules.has(rule);
