import { z } from 'zod';
import { fields } from '#events';
import { momentQuery, pageQuery, pageSchema } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

export const openStates = ['raised', 'escalated', 'acknowledged'] as const;
export const alertStates = [...openStates, 'resolved', 'withdrawn'] as const;
export type AlertState = (typeof alertStates)[number];

/**
 * `lowered`: late evidence took back the breach, though the matter is still due.
 * `reopened`: it took back the end, or a new period of breach has begun.
 * `corrected`: a correction took away part of the breach, and its state is as it was.
 */
export const alertChangeKinds = [...alertStates, 'lowered', 'reopened', 'corrected'] as const;
export type AlertChangeKind = (typeof alertChangeKinds)[number];

export const alertStatus = z.enum(['due', 'breach']);
export type AlertStatus = z.infer<typeof alertStatus>;

export const alertView = z
  .object({
    id: z.uuid(),
    vessel: z.string(),
    status: alertStatus.describe('The worst that it came to'),
    state: z.enum(alertStates),
    since: z.string(),
    until: z.string().nullable(),
    breachSince: z.string().nullable(),
    breaches: z
      .array(z.object({ since: z.string(), until: z.string().nullable() }))
      .describe('Its periods of breach. Between two, the finding was unknown'),
    raisedAt: z.string(),
    changedAt: z.string(),
    acknowledgement: z.object({ by: z.string(), at: z.string(), note: z.string().nullable() }).nullable(),
  })
  .and(shape('TopicFinding'))
  .meta({ id: 'Alert' });
export type AlertView = z.infer<typeof alertView>;

export const alertDetail = alertView
  .and(
    z.object({
      history: z.array(
        z.object({
          change: z.enum(alertChangeKinds),
          at: z.string(),
          by: z.string().nullable(),
          note: z.string().nullable(),
        }),
      ),
    }),
  )
  .meta({ id: 'AlertDetail' });
export type AlertDetail = z.infer<typeof alertDetail>;

const alertsQuery = pageQuery.extend({
  vessel: fields.vesselId.optional(),
  state: z
    .enum([...alertStates, 'open', 'unseen'])
    .optional()
    .describe('open: not resolved or withdrawn. unseen: open or a past breach, and not acknowledged'),
  status: alertStatus.optional(),
  topic: fields.name.optional(),
  rule: fields.name.optional(),
  at: momentQuery.shape.at.describe("Only those whose episode was running at this ship's time"),
  knownAt: momentQuery.shape.knownAt.describe('Only those raised by this time'),
});

const acknowledgement = z.strictObject({ note: fields.text().optional() }).optional();

export const alertRoutes = group('Alerts', {
  listAlerts: {
    at: 'GET /alerts',
    allow: 'read',
    summary: 'Alerts, newest first',
    query: alertsQuery,
    answer: pageSchema(alertView),
  },
  getAlert: {
    at: 'GET /alerts/{id}',
    allow: 'read',
    summary: 'One alert, with its history',
    answer: alertDetail,
  },
  acknowledgeAlerts: {
    at: 'POST /alerts/acknowledge',
    allow: 'acknowledge',
    summary:
      'Acknowledge many alerts with one note, all or none. One acknowledged already keeps its own note',
    body: z.strictObject({ ids: z.array(z.uuid()).min(1).max(1000), note: fields.text().optional() }),
    answer: z.object({ acknowledged: z.int() }).meta({ id: 'Acknowledged' }),
    status: 200,
  },
  acknowledgeAlert: {
    at: 'POST /alerts/{id}/acknowledge',
    allow: 'acknowledge',
    summary: 'Acknowledge an alert, with a note',
    body: acknowledgement,
    answer: alertDetail,
    status: 200,
  },
});
