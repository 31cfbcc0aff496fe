import type { Instant } from '#events';
import { type Day, dayOf, HOUR, type Status, type View } from '../../engine/index.js';

export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);

/** Both days are inside it. */
export interface Period {
  readonly opensOn: Day;
  readonly closesOn: Day;
}

/** All that it takes to place a day in time. A `View` will do. */
export type Days = Pick<View, 'begun' | 'passed'>;

export const daysAt = (today: Day): Days => ({ begun: (day) => day <= today, passed: (day) => day < today });

export function statusIn({ opensOn, closesOn }: Period, view: Days): Exclude<Status, 'unknown'> {
  if (view.passed(closesOn)) return 'breach';
  return view.begun(opensOn) ? 'due' : 'ok';
}

export interface Completed {
  readonly completedOn: Day;
  readonly entry: string;
}

export const byCompletion = (a: Completed, b: Completed): number =>
  a.completedOn.localeCompare(b.completedOn);

interface Dated {
  readonly id: string;
  readonly at: Instant;
  readonly data: { readonly completedOn: Day };
}

/** A ship's date may be this far ahead of UTC. */
export const LATEST_ZONE = 14 * HOUR;

/** Work that is dated after its own entry is a booking or a slip of the pen, and has not been done. */
export const isPostdated = ({ at, data }: Dated): boolean => data.completedOn > dayOf(at + LATEST_ZONE);

/** For what counts against her whatever its date: an inspection's findings. */
export const completionOf = (entry: Dated): Completed => ({
  completedOn: isPostdated(entry) ? dayOf(entry.at) : entry.data.completedOn,
  entry: entry.id,
});
