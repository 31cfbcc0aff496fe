import { type DataOf, labelOf, overridingFactors, type Words } from '#events';
import { addMonths, type Day, dayOf, fold, type View } from '../../engine/index.js';
import { deficiencies } from '../surveys/inspections/deficiencies.js';
import { isInherited } from '../surveys/overdue.js';
import { inspectionsIn, isWithin } from './history.js';

export type Priority = 'I' | 'II';

/** What gives her a priority whatever her window. */
export interface PriorityFactor {
  readonly name: Words;
  readonly priority: Priority;
  readonly entry: string;
}

type Kind = DataOf<'port-state.factor-noted'>['priorityFactor'];

export const notedFactors = fold<Partial<Record<Kind, { readonly entry: string; readonly notedOn: Day }>>>({
  name: 'port-state-factors',
  initial: {},
  on: {
    'port-state.factor-noted': (all, { id, at, data }) => ({
      ...all,
      [data.priorityFactor]: { entry: id, notedOn: dayOf(at) },
    }),
  },
});

/** Those due in 14 days or before departure give no priority. */
const SHORT_TERM_CODES = [16, 17, 30];

/** Each lasts until the region next inspects her. */
export function parisFactors(view: View): PriorityFactor[] {
  const inspections = inspectionsIn(view, 'paris');
  const last = inspections.at(-1);
  const factors = Object.entries(view.read(notedFactors))
    .filter(([, { notedOn }]) => !last || notedOn > last.completedOn)
    .map(([kind, { entry }]): PriorityFactor => {
      const priority = overridingFactors.some((one) => one === kind) ? 'I' : 'II';
      return { name: labelOf(kind, 'priorityFactor')!, priority, entry };
    });
  if (last?.detained && view.passed(addMonths(last.completedOn, 3)) && isWithin(view, last.completedOn)) {
    const name = { en: 'Detained over three months ago', zh: '三个多月前曾被滞留' };
    factors.push({ name, priority: 'II', entry: last.entry });
  }
  const outstanding = Object.values(view.read(deficiencies).open).find(
    ({ inspection, foundOn, actionCodes }) =>
      inspection === 'port-state' &&
      inspections.some(({ completedOn }) => completedOn === foundOn) &&
      !actionCodes.some((code) => SHORT_TERM_CODES.includes(code)) &&
      !isInherited(view, foundOn),
  );
  if (outstanding) {
    const name = { en: 'Deficiencies still open', zh: '有缺陷尚未消除' };
    factors.push({ name, priority: 'II', entry: outstanding.entry });
  }
  return factors;
}
