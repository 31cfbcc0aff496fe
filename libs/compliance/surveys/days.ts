import type { Instant } from '#events';
import { DAY, type Day, dayOf, type Status, type View } from '../engine/index.js';

export const earlier = (a: Day, b: Day): Day => (a < b ? a : b);
export const later = (a: Day, b: Day): Day => (a > b ? a : b);

/** Both days are inside it. */
export interface Period {
  readonly opensOn: Day;
  readonly closesOn: Day;
}

export function statusIn({ opensOn, closesOn }: Period, view: View): Exclude<Status, 'unknown'> {
  if (view.passed(closesOn)) return 'breach';
  return view.begun(opensOn) ? 'due' : 'ok';
}

export interface Completed {
  readonly completedOn: Day;
  readonly entry: string;
}

export const byCompletion = (a: Completed, b: Completed): number =>
  a.completedOn.localeCompare(b.completedOn);

/** Work is not complete later than it is logged, whatever year was typed. A ship's date may be a day ahead of UTC. */
export const completionOf = ({
  id,
  at,
  data,
}: {
  id: string;
  at: Instant;
  data: { completedOn: Day };
}): Completed => ({
  completedOn: data.completedOn <= dayOf(at + DAY) ? data.completedOn : dayOf(at),
  entry: id,
});
