import type { Reminder } from '#api';
import { addDays, type Day, dayOf, type Finding, rulebook, startOf } from '#compliance';
import type { Instant } from '#events';
import { REMINDED_TOPIC } from './notice.js';

export type Deadline = Omit<Reminder, 'daysBefore'>;

const opensOn = ({ values }: Finding) => (typeof values.opensOn === 'string' ? values.opensOn : undefined);

/** What can still be done in time. A renewal survey and its certificate's expiry are one matter, not two. */
export function deadlinesIn(findings: readonly Finding[]): Deadline[] {
  const matters = new Map<string, Deadline>();
  for (const finding of findings) {
    const { rule, subject, status, deadline } = finding;
    if (!deadline || status === 'breach' || rulebook.topicOf(rule)?.id !== REMINDED_TOPIC) continue;
    const closesOn = dayOf(Date.parse(deadline) - 1);
    const key = `${subject ?? rule} ${closesOn}`;
    if (!matters.has(key) || opensOn(finding))
      matters.set(key, { ...finding, topic: REMINDED_TOPIC, closesOn });
  }
  return [...matters.values()];
}

/** All that decides a deadline's reminders. */
export const essenceOf = (deadline: Deadline) =>
  [deadline.subject ?? deadline.rule, deadline.closesOn, opensOn(deadline), deadline.status] as const;

export interface Rung {
  /** Names the reminder for good, so that it is sent once. */
  readonly key: string;
  readonly reminder: Reminder;
}

/** The latest reminder that has come, since it makes all before it needless; and when the next one comes. */
export function climb(
  deadline: Deadline,
  daysBefore: readonly number[],
  now: Instant,
): { rung?: Rung; nextAt: Instant } {
  const opening = opensOn(deadline);
  const rungs: { on: Day; daysBefore: number | null }[] = [
    ...daysBefore.map((days) => ({ on: addDays(deadline.closesOn, -days), daysBefore: days })),
    ...(opening ? [{ on: opening, daysBefore: null }] : []),
  ].sort((a, b) => startOf(a.on) - startOf(b.on));

  const next = rungs.find(({ on }) => startOf(on) > now);
  const nextAt = next ? startOf(next.on) : Infinity;
  const latest = rungs.findLast(({ on }) => startOf(on) <= now);
  if (!latest && deadline.status !== 'due') return { nextAt };
  const key = `reminder ${deadline.subject ?? deadline.rule} ${deadline.closesOn} ${latest?.on ?? 'due'}`;
  return { rung: { key, reminder: { ...deadline, daysBefore: latest?.daysBefore ?? null } }, nextAt };
}
