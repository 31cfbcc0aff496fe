import type { Instant } from '#events';
import {
  addDays,
  addMonths,
  DAY,
  type Day,
  dayOf,
  derived,
  endOf,
  MINUTE,
  type Verdict,
  type View,
} from '../../engine/index.js';
import { atSeaSince, beforeRecord, layUp, policy, recordStart } from '../../ship/index.js';
import {
  type Drill,
  drillName,
  drillsHeld,
  drillsMissed,
  type Interval,
  keyOf,
  ownName,
  type ShipsTime,
} from './records.js';

export const WEEKLY = { days: 7 };
export const MONTHLY = { months: 1 };

const DEFAULT_WARNING_PERCENT = 25;

/** A ship that the log has at sea is not laid up, whatever else it says. */
export const service = derived(({ read }) => {
  const state = read(layUp);
  return state === 'in-service' || read(atSeaSince) ? 'in-service' : state === 'in-dock' ? 'laid-up' : state;
});

export const shipsDayOf = ({ at, offsetMinutes = 0 }: ShipsTime): Day => dayOf(at + offsetMinutes * MINUTE);

interface Term {
  readonly dueBy: Day;
  /** Midnight after that day, by the clocks of the last time. */
  readonly deadline: Instant;
  readonly days: number;
}

/** How long something lasts that was done at `last`. */
export function termOf({ read }: View, last: ShipsTime, interval: Interval): Term {
  const day = shipsDayOf(last);
  const rolling = 'days' in interval ? addDays(day, interval.days) : addMonths(day, interval.months);
  const byCalendar = 'months' in interval && read(policy).drillMonths === 'calendar';
  const dueBy = byCalendar ? addDays(addMonths(`${rolling.slice(0, 7)}-01`, 1), -1) : rolling;
  const deadline = endOf(dueBy) - (last.offsetMinutes ?? 0) * MINUTE;
  return { dueBy, deadline, days: (endOf(rolling) - endOf(day)) / DAY };
}

export interface Standing extends Omit<Term, 'days'> {
  readonly status: Verdict['status'];
  /** Its day has gone by. That is no breach yet for a ship coming out of lay-up. */
  readonly lapsed: boolean;
}

/** Where something stands that was last done at `last`, and must be done at every `interval`. */
export function standingOf(view: View, last: ShipsTime, interval: Interval): Standing {
  const { read, reached } = view;
  const { dueBy, deadline, days } = termOf(view, last, interval);
  const percent = read(policy).drillWarningPercent ?? DEFAULT_WARNING_PERCENT;
  const warned = reached(deadline - Math.round((days * DAY * percent) / 100));
  if (!warned || !reached(deadline)) return { status: warned ? 'due' : 'ok', dueBy, deadline, lapsed: false };
  const status = read(service) === 'in-service' ? 'breach' : 'due';
  if (!beforeRecord(view, deadline)) return { status, dueBy, deadline, lapsed: true };
  // A later one may be in the books that she kept before. A whole interval of our own record leaves no such doubt.
  const own = termOf(view, { ...last, at: read(recordStart) ?? last.at }, interval).deadline;
  return { status: reached(own) ? status : 'unknown', dueBy, deadline: own, lapsed: true };
}

/** The verdict on a drill, test or inspection that recurs. */
export function recurring(view: View, drill: Drill, interval: Interval, citation?: string): Verdict {
  const [key, name] = [keyOf(drill), ownName(drill)];
  const { en, zh } = drillName(drill.kind, name);
  const data = { kind: drill.kind, ...(name && { name }) };
  const about = {
    subject: name ? `other/${name}` : drill.kind,
    citation,
    actions: [{ type: 'drill.held' as const, data }],
  };
  const last = view.read(drillsHeld)[key];
  if (!last) {
    const message = {
      en: `${en}: none on record. Log the last one, or hold one.`,
      zh: `${zh}：无记录。请补报上一次，或立即进行。`,
    };
    return { ...about, status: 'unknown', message, values: { dueBy: null } };
  }
  const { status, dueBy, deadline, lapsed } = standingOf(view, last, interval);
  const lastOn = shipsDayOf(last);
  const logged = view.read(drillsMissed)[key];
  const missed = logged && logged.at > last.at ? logged : undefined;
  const message = () => {
    if (!lapsed)
      return { en: `${en}: hold the next by ${dueBy}.`, zh: `${zh}：请于 ${dueBy} 前进行下一次。` };
    if (status === 'unknown') {
      return {
        en: `${en}: the last on record, of ${lastOn}, ran out before her record starts. Log a later one, or hold one.`,
        zh: `${zh}：记录中的上一次（${lastOn}）在本系统记录开始前已到期。请补报其后的一次，或立即进行。`,
      };
    }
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
  const unexplained = status === 'breach' && !missed;
  return {
    ...about,
    status,
    message: message(),
    values: { dueBy, lastOn, ...(missed && { missedReason: missed.reason }) },
    evidence: [last.entry, missed?.entry],
    deadline: lapsed && status === 'due' ? undefined : deadline,
    actions: unexplained ? [...about.actions, { type: 'drill.missed', data }] : about.actions,
  };
}
