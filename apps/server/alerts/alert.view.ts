import { z } from 'zod';
import { findingSchema } from '../views/report/report.schema.js';
import { type AlertChange, alertChangeKinds, alertStates } from './alert.entity.js';
import type { AlertRow } from './reconcile.js';

export const alertStatus = z.enum(['due', 'breach']);

export const alertView = findingSchema.extend({
  id: z.uuid(),
  vessel: z.string(),
  status: alertStatus.describe('The worst that it came to'),
  state: z.enum(alertStates),
  since: z.string(),
  until: z.string().nullable(),
  breachSince: z.string().nullable(),
  raisedAt: z.string(),
  changedAt: z.string(),
  acknowledgement: z.object({ by: z.string(), at: z.string(), note: z.string().nullable() }).nullable(),
});
export type AlertView = z.infer<typeof alertView>;

export const alertDetail = alertView.extend({
  history: z.array(
    z.object({
      change: z.enum(alertChangeKinds),
      at: z.string(),
      by: z.string().nullable(),
      note: z.string().nullable(),
    }),
  ),
});
export type AlertDetail = z.infer<typeof alertDetail>;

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
    evidence: [...finding.evidence],
    since: alert.since.toISOString(),
    until: alert.until?.toISOString() ?? null,
    breachSince: alert.breachSince?.toISOString() ?? null,
    raisedAt: alert.raisedAt.toISOString(),
    changedAt: alert.changedAt.toISOString(),
    acknowledgement: acknowledgedAt && { by: acknowledgedBy ?? '', at: acknowledgedAt.toISOString(), note },
  };
}

export const detailOf = (alert: AlertRow, changes: readonly AlertChange[]): AlertDetail => ({
  ...viewOf(alert),
  history: changes.map(({ change, at, actor, note }) => ({ change, at: at.toISOString(), by: actor, note })),
});
