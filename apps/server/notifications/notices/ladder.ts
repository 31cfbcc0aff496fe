import type { Reminder, WorkView } from '#api';
import { addDays, DAY, type Day, dayOf, type Finding, lastDayOf, rulebook, startOf } from '#compliance';
import type { Instant } from '#events';
import { REMINDED_TOPIC } from './notice.js';

export type Deadline = Omit<Reminder, 'daysBefore'>;

const dayIn = ({ values }: Finding, name: string) =>
  typeof values[name] === 'string' ? values[name] : undefined;

const opensOn = (finding: Finding) => dayIn(finding, 'opensOn');

const nameOf = ({ rule, subject }: Finding, topic: string) =>
  topic === REMINDED_TOPIC ? (subject ?? rule) : `${rule} ${subject}`;

/** What comes round more often than yearly is reminded of only in this last part of its interval. */
const LAST_PART = 1 / 8;

/** The most days before a deadline at which a reminder is of use. A weekly drill's is none. */
function reachOf(finding: Finding, topic: string, closesOn: Day): number {
  const daysSince = (day: Day) => (startOf(closesOn) - startOf(day)) / DAY;
  const lastOn = dayIn(finding, 'lastOn') ?? dayIn(finding, 'completedOn');
  if (lastOn && daysSince(lastOn) < 360) return daysSince(lastOn) * LAST_PART;
  if (lastOn || topic === REMINDED_TOPIC) return Infinity;
  const foundOn = dayIn(finding, 'foundOn');
  return foundOn ? daysSince(foundOn) - 1 : 0;
}

/** By name and last day. A renewal survey and its certificate's expiry are one matter, not two. */
function mattersIn(findings: readonly Finding[]) {
  const matters = new Map<string, { finding: Finding; topic: string; closesOn: Day }>();
  for (const finding of findings) {
    if (!finding.deadline || finding.status === 'breach') continue;
    const topic = rulebook.topicOf(finding.rule)?.id;
    // A deadline of hours is told by its alert alone.
    if (!topic || (topic !== REMINDED_TOPIC && !dayIn(finding, 'dueBy'))) continue;
    const closesOn = lastDayOf(finding)!;
    if (topic !== REMINDED_TOPIC && reachOf(finding, topic, closesOn) < 1) continue;
    const key = `${nameOf(finding, topic)} ${closesOn}`;
    if (!matters.has(key) || opensOn(finding)) matters.set(key, { finding, topic, closesOn });
  }
  return matters;
}

/** What can still be done in time. */
export const deadlinesIn = (findings: readonly Finding[]): Deadline[] =>
  [...mattersIn(findings).values()].map(({ finding, ...rest }) => ({ ...finding, ...rest }));

/** All that decides their reminders. It is asked after every event, and so copies no finding. */
export function essenceOf(findings: readonly Finding[]): string {
  let essence = '';
  for (const [key, { finding }] of mattersIn(findings))
    essence += `${key} ${opensOn(finding)} ${finding.status};`;
  return essence;
}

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
        .filter((days) => days <= reachOf(deadline, topic, closesOn))
        .map((days) => ({ on: addDays(closesOn, -days), daysBefore: days })),
      ...(opening ? [{ on: opening, daysBefore: null }] : []),
    ],
    now,
  );
  if (!latest && (status !== 'due' || topic !== REMINDED_TOPIC)) return { nextAt };
  const key = `reminder ${nameOf(deadline, topic)} ${closesOn} ${latest?.on ?? 'due'}`;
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
