import { randomUUID } from 'node:crypto';
import type { AlertChangeKind, CorrectionView } from '#api';
import { type Episode, rulebook } from '#compliance';
import type { Alert } from './alert.entity.js';
import { type Trouble, withoutRepeats } from './causes.js';
import { endOf, hasUntoldPeriod, periodsOf } from './periods.js';

export type AlertRow = Omit<Alert, 'number'>;

/** An alert as it should now be, and the steps that bring it there. There are none if only its wording moved. */
export interface AlertUpdate {
  readonly alert: AlertRow;
  readonly changes: readonly AlertChangeKind[];
  /** Those that took away its breach, or part of it. */
  readonly corrections?: readonly CorrectionView[];
}

const dateOf = (instant: number | null | undefined) =>
  typeof instant === 'number' ? new Date(instant) : null;
const keyOf = ({ rule, subject }: Pick<Episode, 'rule' | 'subject'>) => JSON.stringify([rule, subject]);

const troubleOf = (alert: AlertRow): Trouble => ({
  rule: alert.rule,
  subject: alert.subject,
  since: Number(alert.since),
  until: alert.until && Number(alert.until),
  breaches: periodsOf(alert),
});

/** Something that fell due and was done in time, all before we heard of it, is nobody's concern. */
const matters = ({ until, breaches }: Episode) => until === null || breaches.length > 0;

/**
 * Compares what people were told with what the log now shows. Late events move an episode's ends, so an alert
 * belongs to the episode that it overlaps. The same episodes twice change nothing, which makes a rebuild safe.
 * `settled` alerts are not in question, but may be the cause of an episode that is.
 */
export function reconcile(
  vessel: string,
  alerts: readonly AlertRow[],
  episodes: readonly Episode[],
  now: Date,
  settled: readonly AlertRow[] = [],
): AlertUpdate[] {
  const unclaimed = new Map<string, AlertRow[]>();
  for (const alert of alerts.toSorted((a, b) => Number(a.since) - Number(b.since))) {
    const key = keyOf(alert);
    (unclaimed.get(key) ?? unclaimed.set(key, []).get(key))?.push(alert);
  }

  const updates: AlertUpdate[] = [];
  const orphans: AlertRow[] = [];
  const untold: Episode[] = [];
  const alerting = settled.map(troubleOf);
  for (const episode of episodes.toSorted((a, b) => a.since - b.since)) {
    const waiting = unclaimed.get(keyOf(episode)) ?? [];
    while (waiting[0] && endOf(waiting[0]) <= episode.since) orphans.push(...waiting.splice(0, 1));
    const alert = waiting[0] && Number(waiting[0].since) < endOf(episode) ? waiting.shift() : undefined;
    const update = alert && followed(alert, episode, now);
    if (update) updates.push(update);
    if (!alert && matters(episode)) untold.push(episode);
    if (alert && update?.alert.state !== 'withdrawn') alerting.push(episode);
  }
  return [
    ...updates,
    ...withoutRepeats(untold, alerting).map((episode) => raised(vessel, episode, now)),
    ...[...orphans, ...[...unclaimed.values()].flat()].map((alert) => withdrawn(alert, now)),
  ];
}

function factsOf({ since, until, breaches, finding }: Episode) {
  const { rule, subject, status, ...said } = finding;
  const evidence = [
    ...new Set([...(breaches[0]?.evidence ?? []), ...said.evidence, ...(breaches.at(-1)?.evidence ?? [])]),
  ];
  return {
    status: breaches.length > 0 ? ('breach' as const) : ('due' as const),
    since: new Date(since),
    until: dateOf(until),
    breachSince: dateOf(breaches[0]?.since),
    breaches: breaches.map(({ since, until }) => ({ since, until })),
    finding: { ...said, evidence },
  };
}

function raised(vessel: string, episode: Episode, now: Date): AlertUpdate {
  const facts = factsOf(episode);
  const over = episode.until !== null;
  const alert: AlertRow = {
    id: randomUUID(),
    vessel,
    origin: 'findings',
    topic: rulebook.topicOf(episode.rule)?.id ?? '',
    rule: episode.rule,
    subject: episode.subject,
    state: over ? 'resolved' : 'raised',
    ...facts,
    raisedAt: now,
    changedAt: now,
    acknowledgedAt: null,
    acknowledgedBy: null,
    note: null,
  };
  return { alert, changes: over ? ['raised', 'resolved'] : ['raised'] };
}

function followed(before: AlertRow, episode: Episode, now: Date): AlertUpdate | undefined {
  const facts = factsOf(episode);
  const over = episode.until !== null;
  const breachTakenBack = before.status === 'breach' && facts.status === 'due';
  if (breachTakenBack && over) return withdrawn(before, now);

  const changes: AlertChangeKind[] = [];
  let { state } = before;
  const step = (change: AlertChangeKind, to: typeof state) => {
    changes.push(change);
    state = to;
  };
  const breachedAgain = before.status === 'breach' && hasUntoldPeriod(before, episode);
  if (breachedAgain || (!over && state === 'resolved')) step('reopened', 'raised');
  // Having seen that it was due is not having seen the breach, so this undoes an acknowledgement.
  if (before.status === 'due' && facts.status === 'breach') step('escalated', 'escalated');
  if (breachTakenBack) step('lowered', state === 'escalated' ? 'raised' : state);
  if (over && state !== 'resolved') step('resolved', 'resolved');

  if (changes.length > 0) {
    const unseen = changes.includes('escalated') || changes.includes('reopened');
    const acknowledgement = unseen && { acknowledgedAt: null, acknowledgedBy: null, note: null };
    return { alert: { ...before, ...facts, ...acknowledgement, state, changedAt: now }, changes };
  }
  const same = (Object.keys(facts) as (keyof typeof facts)[]).every(
    (name) => JSON.stringify(facts[name]) === JSON.stringify(before[name]),
  );
  return same ? undefined : { alert: { ...before, ...facts }, changes };
}

const withdrawn = (alert: AlertRow, now: Date): AlertUpdate => ({
  alert: { ...alert, state: 'withdrawn', changedAt: now },
  changes: ['withdrawn'],
});
