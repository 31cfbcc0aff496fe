import type { Instant, Words } from '#events';
import {
  addDays,
  type Day,
  dayOf,
  derived,
  endOf,
  fold,
  type Status,
  type View,
} from '../../engine/index.js';
import { inFleet, recordStart, wayShown } from '../../ship/index.js';
import { type Period, statusIn } from './days.js';
import { dueText, joined, whileIdle } from './words.js';

/** Since when she has been laid up or docked. It lasts until she sails, as reactivation is when surveys are held. */
export const idleSince = fold<Instant | null>({
  name: 'idle-since',
  initial: null,
  on: { 'lay-up.started': (since, { at }) => since ?? at, 'voyage.departed': () => null },
  otherwise: (since, entry, before) => (since !== null && wayShown(entry, before, since) ? null : since),
});

export const rejoinedAt = fold<Instant | null>({
  name: 'rejoined-at',
  initial: null,
  on: { 'vessel.registered': (last, { at }, before) => (before.read(inFleet) ? last : at) },
});

/** From when the lack of an entry proves something: the start of her record, or her return to the fleet. */
export const recordedSince = derived(
  ({ read }): Instant => read(rejoinedAt) ?? read(recordStart) ?? -Infinity,
);

/** What an inspector found this long before her record starts may well have been put right since. */
const FRESH_DAYS = 14;

export const isInherited = (view: View, foundOn: Day): boolean =>
  endOf(addDays(foundOn, FRESH_DAYS)) <= view.read(recordedSince);

/** Papers and surveys may lawfully run out on a ship that is out of service. What ran out before that stays a breach. */
export function lapsed(view: View, since: Instant): 'breach' | 'due' {
  const idle = view.read(idleSince);
  return idle !== null && idle <= since ? 'due' : 'breach';
}

/** What a passed deadline with nothing on record amounts to. */
export const overdue = (view: View, deadline: Instant): Exclude<Status, 'ok'> =>
  deadline <= view.read(recordedSince) ? 'unknown' : lapsed(view, deadline);

export interface Standing {
  readonly status: Status;
  readonly period: Period;
  readonly text: Words;
}

/**
 * Work that comes round. If it fell due before her record starts it may have been done since, so it is `unknown`
 * until it would be due even had it been done on that very day, which `periodAfter` works out.
 */
export function standingOf(due: Period, periodAfter: (lastOn: Day) => Period, view: View): Standing {
  const start = view.read(recordedSince);
  const doubtful = endOf(due.closesOn) <= start && view.passed(due.closesOn);
  const period = doubtful ? periodAfter(dayOf(start)) : due;
  const status = statusIn(period, view);
  if (doubtful && status === 'ok')
    return { status: 'unknown', period: due, text: dueText('unknown', due.closesOn) };
  const text = dueText(status, period.closesOn);
  return status === 'breach' && lapsed(view, endOf(period.closesOn)) === 'due'
    ? { status: 'due', period, text: joined(text, whileIdle) }
    : { status, period, text };
}
