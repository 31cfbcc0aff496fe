import { z } from 'zod';
import { rulebook } from '#compliance';
import { fields, said } from '#events';
import { pageSchema } from './common.js';
import { vesselList } from './grants.js';
import { group } from './route.js';

/** From everything, through breaches only, to only the breaches that nobody has acknowledged in time. */
export const severities = ['due', 'breach', 'unacknowledged'] as const;

export const weekdays = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;
export type Weekday = (typeof weekdays)[number];

export const terms = z.strictObject({
  vessels: vesselList,
  topics: z
    .array(z.enum(rulebook.topics.map((topic) => topic.id)))
    .min(1)
    .max(50)
    .nullable()
    .describe('null for all'),
  severity: z
    .enum(severities)
    .describe('due: everything. breach: breaches only. unacknowledged: only escalations'),
  cadence: z.enum(['immediate', 'daily']),
  dailyAtHourUtc: z.int().min(0).max(23),
  reminderDays: z.array(z.int().min(0).max(730)).max(12).describe('Days before a last day'),
  escalateAfterHours: z.number().min(0.1).max(720).nullable().describe('null for never'),
  language: z.enum(['en', 'zh']),
  weeklyReportOn: z
    .enum(weekdays)
    .nullable()
    .describe('Email only: the fleet status and what falls due, at `dailyAtHourUtc`'),
});
export type Terms = z.infer<typeof terms>;

export const termsChange = terms.partial().meta({ id: 'SubscriptionChange' });

export const newSubscription = termsChange
  .extend({
    email: z.email({ error: said('must be one email address', '须为一个电子邮件地址') }).max(254),
  })
  .meta({ id: 'NewSubscription' });

export const newWebhook = termsChange
  .extend({
    url: fields.text(2000).pipe(
      z.url({
        protocol: /^https?$/,
        error: said('must be an http or https address', '须为 http 或 https 地址'),
      }),
    ),
  })
  .meta({ id: 'NewWebhook' });

export const subscriptionView = z
  .object({
    ...terms.shape,
    id: z.uuid(),
    email: z.string().optional(),
    url: z.string().optional(),
    createdBy: z.string(),
    createdAt: z.string(),
    active: z
      .boolean()
      .describe('False while its owner is disabled or revoked, or its receiver gone, when nothing is sent'),
    goneAt: z.string().nullable().describe('When its receiver answered 410. A test or a retry revives it'),
  })
  .meta({ id: 'Subscription' });
export type SubscriptionView = z.infer<typeof subscriptionView>;

const list = { summary: "Yours, or for an administrator everybody's", answer: pageSchema(subscriptionView) };
const change = { summary: 'Change what it tells, and when', body: termsChange, answer: subscriptionView };
const end = { summary: 'End it, and drop what has not left yet' };
const test = {
  summary: 'Send a test message. Follow it under /deliveries',
  answer: z.object({ id: z.uuid() }).meta({ id: 'TestMessage' }),
  status: 202,
};

export const emailRoutes = group('Email subscriptions', {
  subscribe: {
    at: 'POST /subscriptions',
    allow: 'share',
    summary: 'Subscribe an email address',
    body: newSubscription,
    answer: subscriptionView,
  },
  listSubscriptions: { at: 'GET /subscriptions', allow: 'share', ...list },
  changeSubscription: { at: 'PATCH /subscriptions/{id}', allow: 'share', ...change },
  endSubscription: { at: 'DELETE /subscriptions/{id}', allow: 'share', ...end },
  testSubscription: { at: 'POST /subscriptions/{id}/test', allow: 'share', ...test },
});

export const webhookRoutes = group('Webhooks', {
  rotateWebhookSecret: {
    at: 'POST /webhooks/{id}/rotate-secret',
    allow: 'administer',
    summary: 'Replace its signing secret. The new one is shown only in this answer',
    body: z
      .strictObject({
        overlapHours: z
          .number()
          .min(0)
          .max(720)
          .optional()
          .describe('How long the old one signs too. Default: 24'),
      })
      .optional(),
    answer: z.object({ secret: z.string() }).meta({ id: 'WebhookSecret' }),
    status: 200,
  },
  addWebhook: {
    at: 'POST /webhooks',
    allow: 'administer',
    summary: 'Add a webhook. Its signing secret is shown only in this answer',
    body: newWebhook,
    answer: subscriptionView.extend({ secret: z.string() }).meta({ id: 'IssuedWebhook' }),
  },
  listWebhooks: { at: 'GET /webhooks', allow: 'administer', ...list },
  changeWebhook: { at: 'PATCH /webhooks/{id}', allow: 'administer', ...change },
  endWebhook: { at: 'DELETE /webhooks/{id}', allow: 'administer', ...end },
  testWebhook: { at: 'POST /webhooks/{id}/test', allow: 'administer', ...test },
});
