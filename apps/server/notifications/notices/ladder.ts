import type { Reminder, WorkView } from '#api';
import { addDays, DAY, type Day, dayOf, type Finding, lastDayOf, rulebook, startOf } from '#compliance';
import type { Instant } from '#events';
import { REMINDED_TOPIC } from './notice.js';

export type Deadline = Omit<Reminder, 'daysBefore'>;

const dayIn = ({ values }: Finding, name: string) =>
  typeof values[name] === 'string' ? values[name] : undefined;

const opensOn = (finding: Finding) => dayIn(finding, 'opensOn');

const nameOf = ({ topic, rule, subject }: Deadline) =>
  topic === REMINDED_TOPIC ? (subject ?? rule) : `${rule} ${subject}`;

/** What comes round more often than yearly is reminded of only in this last part of its interval. */
const LAST_PART = 1 / 8;

/** The most days before a deadline at which a reminder is of use. A weekly drill's is none. */
function reachOf(deadline: Deadline): number {
  const daysSince = (day: Day) => (startOf(deadline.closesOn) - startOf(day)) / DAY;
  const lastOn = dayIn(deadline, 'lastOn') ?? dayIn(deadline, 'completedOn');
  if (lastOn && daysSince(lastOn) < 360) return daysSince(lastOn) * LAST_PART;
  if (lastOn || deadline.topic === REMINDED_TOPIC) return Infinity;
  const foundOn = dayIn(deadline, 'foundOn');
  return foundOn ? daysSince(foundOn) - 1 : 0;
}

/** What can still be done in time. A renewal survey and its certificate's expiry are one matter, not two. */
export function deadlinesIn(findings: readonly Finding[]): Deadline[] {
  const matters = new Map<string, Deadline>();
  for (const finding of findings) {
    const topic = rulebook.topicOf(finding.rule)?.id;
    // A deadline of hours is told by its alert alone.
    if (!topic || finding.status === 'breach' || (topic !== REMINDED_TOPIC && !dayIn(finding, 'dueBy')))
      continue;
    const closesOn = lastDayOf(finding);
    if (!closesOn) continue;
    const deadline = { ...finding, topic, closesOn };
    if (topic !== REMINDED_TOPIC && reachOf(deadline) < 1) continue;
    const key = `${nameOf(deadline)} ${closesOn}`;
    if (!matters.has(key) || opensOn(finding)) matters.set(key, deadline);
  }
  return [...matters.values()];
}

/** All that decides a deadline's reminders. */
export const essenceOf = (deadline: Deadline) =>
  [nameOf(deadline), deadline.closesOn, opensOn(deadline), deadline.status] as const;

/** The latest rung that has come, since it makes all before it needless; and when the next one comes. */
function standingOn<Step extends { on: Day }>(rungs: Step[], now: Instant) {
  rungs.sort((a, b) => startOf(a.on) - startOf(b.on));
  const next = rungs.find(({ on }) => startOf(on) > now);
  return {
    latest: rungs.findLast(({ on }) => startOf(on) <= now),
    nextAt: next ? startOf(next.on) : Infinity,
  };
}

export interface Rung {
  /** Names the reminder for good, so that it is sent once. */
  readonly key: string;
  readonly reminder: Reminder;
}

export function climb(
  deadline: Deadline,
  daysBefore: readonly number[],
  now: Instant,
): { rung?: Rung; nextAt: Instant } {
  const { closesOn, status, topic } = deadline;
  // It ran out before her record starts, and may well have been met.
  if (status === 'unknown' && closesOn < dayOf(now)) return { nextAt: Infinity };
  const opening = opensOn(deadline);
  const { latest, nextAt } = standingOn<{ on: Day; daysBefore: number | null }>(
    [
      ...daysBefore
        .filter((days) => days <= reachOf(deadline))
        .map((days) => ({ on: addDays(closesOn, -days), daysBefore: days })),
      ...(opening ? [{ on: opening, daysBefore: null }] : []),
    ],
    now,
  );
  if (!latest && (status !== 'due' || topic !== REMINDED_TOPIC)) return { nextAt };
  const key = `reminder ${nameOf(deadline)} ${closesOn} ${latest?.on ?? 'due'}`;
  return { rung: { key, reminder: { ...deadline, daysBefore: latest?.daysBefore ?? null } }, nextAt };
}

const WORK_NOTICE_DAYS = 7;
/** A ship that reports once a day has had her chance by then. */
const DAYS_TO_RECORD = 2;

/** Booked work is told of in its last week, and once more if its day passes with nothing recorded. */
export function climbToWork(
  { id, startsOn, endsOn, createdAt }: WorkView,
  daysBefore: readonly number[],
  now: Instant,
): { key?: string; nextAt: Instant } {
  const ahead = daysBefore
    .filter((days) => days <= WORK_NOTICE_DAYS)
    .map((days) => ({ on: addDays(startsOn, -days), told: true }))
    .filter(({ on }) => startOf(on) > Date.parse(createdAt));
  const { latest, nextAt } = standingOn(
    [
      ...ahead,
      { on: addDays(endsOn, 1), told: false },
      { on: addDays(endsOn, 1 + DAYS_TO_RECORD), told: true },
    ],
    now,
  );
  return { key: latest?.told ? `work ${id} ${startsOn} ${latest.on}` : undefined, nextAt };
}
