import { z } from 'zod';
import { rulebook } from '#compliance';
import { fields } from '#events';
import { vesselList } from '../../access/grant.schema.js';
import { severities, type Subscription } from './subscription.entity.js';

const terms = z.strictObject({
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
  reminderDays: z.array(z.int().min(0).max(730)).max(12).describe('Days before a window closes'),
  escalateAfterHours: z.number().min(0.1).max(720).nullable().describe('null for never'),
  language: z.enum(['en', 'zh']),
});
export type Terms = z.infer<typeof terms>;

export const defaultTerms: Terms = {
  vessels: null,
  topics: null,
  severity: 'due',
  cadence: 'immediate',
  dailyAtHourUtc: 6,
  reminderDays: [60, 30, 7, 1],
  escalateAfterHours: 24,
  language: 'en',
};

export const termsChange = terms.partial();

export const newSubscription = termsChange.extend({
  email: z.email({ error: 'must be one email address' }).max(254),
});

export const newWebhook = termsChange.extend({
  url: fields.text(2000).pipe(z.url({ protocol: /^https?$/, error: 'must be an http or https address' })),
});

export const subscriptionView = terms.extend({
  id: z.uuid(),
  email: z.string().optional(),
  url: z.string().optional(),
  createdBy: z.string(),
  createdAt: z.string(),
  active: z.boolean().describe('False while its owner is disabled or revoked, when nothing is sent'),
});
export type SubscriptionView = z.infer<typeof subscriptionView>;

export function viewOfSubscription(subscription: Subscription, active = true): SubscriptionView {
  const { id, channel, address, createdBy, createdAt } = subscription;
  const target = channel === 'email' ? { email: address } : { url: address };
  return {
    id,
    ...target,
    ...terms.strip().parse(subscription),
    createdBy,
    createdAt: createdAt.toISOString(),
    active,
  };
}
