import { addMonths, type Day } from '#compliance';
import { Problem } from '../../../platform/http/problem.js';

const MAX_YEARS = 25;

/** A year, unless `to` says otherwise. */
export function spanOf(from: Day, to = addMonths(from, 12)): { from: Day; to: Day } {
  if (to >= from && to <= addMonths(from, 12 * MAX_YEARS)) return { from, to };
  const message = `must be on or after ${from}, and within ${MAX_YEARS} years of it`;
  const messageZh = `不得早于 ${from}，且须在其后 ${MAX_YEARS} 年之内`;
  throw Problem.inFields([{ field: 'to', message, messageZh }]);
}
