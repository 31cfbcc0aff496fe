import { type SubscriptionView, type Terms, terms } from '#api';
import type { Subscription } from './subscription.entity.js';

export const defaultTerms: Terms = {
  vessels: null,
  topics: null,
  severity: 'due',
  cadence: 'immediate',
  dailyAtHourUtc: 6,
  reminderDays: [60, 30, 7, 1],
  escalateAfterHours: 24,
  language: 'en',
  weeklyReportOn: null,
};

export function viewOfSubscription(subscription: Subscription, active = true): SubscriptionView {
  const { id, channel, address, createdBy, createdAt } = subscription;
  const target = channel === 'email' ? { email: address } : { url: address };
  return {
    id,
    ...target,
    ...terms.strip().parse(subscription),
    createdBy,
    createdAt: createdAt.toISOString(),
    active: active && !subscription.goneAt,
    goneAt: subscription.goneAt?.toISOString() ?? null,
  };
}
