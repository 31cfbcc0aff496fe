import type { AlertDetail, AlertView } from '#api';
import { isoOf } from '#compliance';
import type { AlertChange } from './alert.entity.js';
import { periodsOf } from './periods.js';
import type { AlertRow } from './reconcile.js';

export function viewOf(alert: AlertRow): AlertView {
  const { id, vessel, topic, rule, subject, status, state, finding, acknowledgedAt, acknowledgedBy, note } =
    alert;
  return {
    id,
    vessel,
    topic,
    rule,
    subject,
    status,
    state,
    ...finding,
    actions: finding.actions ?? [],
    evidence: [...finding.evidence],
    since: alert.since.toISOString(),
    until: alert.until?.toISOString() ?? null,
    breachSince: alert.breachSince?.toISOString() ?? null,
    breaches: periodsOf(alert).map(({ since, until }) => ({
      since: isoOf(since),
      until: until === null ? null : isoOf(until),
    })),
    raisedAt: alert.raisedAt.toISOString(),
    changedAt: alert.changedAt.toISOString(),
    acknowledgement: acknowledgedAt && { by: acknowledgedBy ?? '', at: acknowledgedAt.toISOString(), note },
  };
}

export const detailOf = (alert: AlertRow, changes: readonly AlertChange[]): AlertDetail => ({
  ...viewOf(alert),
  history: changes.map(({ change, at, actor, note }) => ({ change, at: at.toISOString(), by: actor, note })),
});
