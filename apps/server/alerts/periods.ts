import type { BreachPeriod, Episode } from '#compliance';
import type { Instant } from '#events';
import type { Alert } from './alert.entity.js';

export type Period = Pick<BreachPeriod, 'since' | 'until'>;
type Told = Pick<Alert, 'breaches' | 'breachSince' | 'until' | 'changedAt'>;

export const endOf = ({ until }: { until: Date | Instant | null }): Instant => Number(until ?? Infinity);

/** The periods of breach that people know of through an alert. */
export function periodsOf({ breaches, breachSince, until }: Told): readonly Period[] {
  return breaches ?? (breachSince ? [{ since: Number(breachSince), until: until && Number(until) }] : []);
}

/** Whether the episode holds a period of breach that its alert has not told of. */
export function hasUntoldPeriod(alert: Told, episode: Episode): boolean {
  // What began after the alert's last word cannot have been in it.
  const couldBeKnown = ({ since }: Period) => since <= Number(alert.changedAt);
  if (!alert.breaches) return !episode.breaches.every(couldBeKnown);

  // Late evidence moves a period's ends, so each told one stands for the first that it overlaps, and no other.
  const told = [...alert.breaches];
  return episode.breaches.some((period) => {
    while (told[0] && endOf(told[0]) <= period.since) told.shift();
    const match = told.shift();
    if (!match || match.since >= endOf(period)) return true;
    return match.since !== period.since && !couldBeKnown(period);
  });
}
