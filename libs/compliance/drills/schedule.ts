import type { DrillKind, Instant } from '#events';
import {
  addDays,
  addMonths,
  DAY,
  type Day,
  dayOf,
  derived,
  endOf,
  type Verdict,
  type View,
} from '../engine/index.js';
import { atSea, layUp, policy } from '../ship/index.js';
import { drillName, drillsHeld, drillsMissed } from './records.js';

export type Interval = { readonly days: number } | { readonly months: number };

export const WEEKLY = { days: 7 };
export const MONTHLY = { months: 1 };

const DEFAULT_WARNING_PERCENT = 25;

/** A ship that the log has at sea is not laid up, whatever else it says. */
export const service = derived(({ read }) => {
  const state = read(layUp);
  return state === 'in-service' || read(atSea) ? 'in-service' : state === 'in-dock' ? 'laid-up' : state;
});

export interface Standing {
  readonly status: 'ok' | 'due' | 'breach';
  readonly dueBy: Day;
  readonly deadline: Instant;
  /** Its day has gone by. That is no breach yet for a ship coming out of lay-up. */
  readonly lapsed: boolean;
}

/** Where something stands that was last done at `last`, and must be done at every `interval`. */
export function standingOf({ read, reached }: View, last: Instant, interval: Interval): Standing {
  const { drillMonths, drillWarningPercent = DEFAULT_WARNING_PERCENT } = read(policy);
  const day = dayOf(last);
  const rolling = 'days' in interval ? addDays(day, interval.days) : addMonths(day, interval.months);
  const byCalendar = 'months' in interval && drillMonths === 'calendar';
  const dueBy = byCalendar ? addDays(addMonths(`${rolling.slice(0, 7)}-01`, 1), -1) : rolling;
  const deadline = endOf(dueBy);
  const days = (endOf(rolling) - endOf(day)) / DAY;
  const warned = reached(deadline - Math.round((days * DAY * drillWarningPercent) / 100));
  const lapsed = warned && reached(deadline);
  const breached = lapsed && read(service) === 'in-service';
  return { status: breached ? 'breach' : warned ? 'due' : 'ok', dueBy, deadline, lapsed };
}

/** The verdict on a drill, test or inspection that recurs. */
export function recurring(view: View, kind: DrillKind, interval: Interval, citation?: string): Verdict {
  const { en, zh } = drillName(kind);
  const last = view.read(drillsHeld)[kind];
  if (!last) {
    const message = {
      en: `${en}: none on record. Log the last one, or hold one.`,
      zh: `${zh}：无记录。请补报上一次，或立即进行。`,
    };
    return { subject: kind, status: 'unknown', citation, message, values: { dueBy: null } };
  }
  const { status, dueBy, deadline, lapsed } = standingOf(view, last.at, interval);
  const logged = view.read(drillsMissed)[kind];
  const missed = logged && logged.at > last.at ? logged : undefined;
  const message = () => {
    if (!lapsed)
      return { en: `${en}: hold the next by ${dueBy}.`, zh: `${zh}：请于 ${dueBy} 前进行下一次。` };
    if (status === 'due') {
      return {
        en: `${en}: lapsed after ${dueBy}. Hold it before she sails from lay-up.`,
        zh: `${zh}：已于 ${dueBy} 到期。请在复航前进行。`,
      };
    }
    return missed
      ? {
          en: `${en}: overdue since ${dueBy} (reason logged: ${missed.reason}). Hold it now.`,
          zh: `${zh}：已超过期限 ${dueBy}（记录的原因：${missed.reason}）。请立即进行。`,
        }
      : {
          en: `${en}: overdue since ${dueBy}. Hold it now, and log why it was missed.`,
          zh: `${zh}：已超过期限 ${dueBy}。请立即进行，并记录未按期进行的原因。`,
        };
  };
  return {
    subject: kind,
    status,
    citation,
    message: message(),
    values: { dueBy, lastOn: dayOf(last.at), ...(missed && { missedReason: missed.reason }) },
    evidence: [last.entry, missed?.entry],
    deadline: lapsed && status === 'due' ? undefined : deadline,
  };
}
