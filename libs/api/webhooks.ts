import { z } from 'zod';
import { alertChangeKinds, alertView } from './alerts.js';
import { vesselSummary } from './reports.js';
import { shape } from './shapes.js';

const about = { vessel: z.string(), vesselName: z.string() };

const reminder = z
  .object({
    closesOn: z.iso.date().describe('The last day on which it can be done'),
    daysBefore: z
      .number()
      .nullable()
      .describe('Which reminder this is; null for the one that says that it has fallen due'),
  })
  .and(shape('TopicFinding'))
  .meta({ id: 'Reminder' });
export type Reminder = z.infer<typeof reminder>;

const correction = z
  .object({
    id: z.string(),
    type: z.enum(['entry.amended', 'entry.voided']),
    by: z.string(),
    at: z.string().describe('When it was recorded'),
    reason: z.string(),
    ofCorrection: z.boolean().describe('It corrects an earlier correction of the entry'),
    entry: z
      .object({ id: z.string(), type: z.string(), occurredAt: z.string(), recordedBy: z.string() })
      .describe('The original entry, as it was first recorded'),
  })
  .meta({ id: 'Correction' });
export type CorrectionView = z.infer<typeof correction>;

const alertNotice = z.object({
  type: z.enum([...alertChangeKinds, 'unacknowledged' as const].map((change) => `alert.${change}` as const)),
  ...about,
  alert: alertView,
  corrections: z.array(correction).optional().describe('Those that took away the breach, or part of it'),
});
export type AlertNotice = z.infer<typeof alertNotice>;

const reminderNotice = z.object({ type: z.literal('reminder'), ...about, reminder });
export type ReminderNotice = z.infer<typeof reminderNotice>;

/** One thing to tell one subscriber. */
const notice = z.union([alertNotice, reminderNotice]).meta({ id: 'Notice' });
export type Notice = z.infer<typeof notice>;

const digest = z.object({
  vessels: z
    .array(
      vesselSummary
        .pick({ vessel: true, name: true, status: true, counts: true })
        .extend({ checkpoint: z.string().nullable().describe('The signed head of her log') }),
    )
    .describe('Worst first'),
});
export type Digest = z.infer<typeof digest>;

const deliveryFailure = z.object({
  deliveryId: z.uuid(),
  subscriptionId: z.uuid(),
  channel: z.enum(['email', 'webhook']),
  to: z.string().describe("An email address, or a webhook's origin"),
  error: z.string(),
  gone: z.boolean().describe('The receiver answered 410, so nothing more is sent to it'),
});
export type DeliveryFailure = z.infer<typeof deliveryFailure>;

const call = (id: string, description: string, type: z.ZodType, data: z.ZodType) =>
  z.object({ type, timestamp: z.string(), data }).meta({ id, description });

/** What a webhook is sent. */
export const webhookCalls = {
  alert: call('AlertCall', 'An alert has changed', alertNotice.shape.type, alertNotice.omit({ type: true })),
  reminder: call(
    'ReminderCall',
    'A deadline draws near',
    reminderNotice.shape.type,
    reminderNotice.omit({ type: true }),
  ),
  digest: call(
    'DigestCall',
    'The day in sum',
    z.literal('digest'),
    digest.extend({ notices: z.array(notice) }),
  ),
  failure: call(
    'FailureCall',
    'A message to another subscriber was given up on',
    z.literal('delivery.failed'),
    deliveryFailure,
  ),
  test: call('TestCall', 'Somebody asked for a test', z.literal('test'), z.object({})),
};
