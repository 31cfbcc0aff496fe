import { type WorkedLoading, workLoading } from './condition.js';
import type { Criterion, IntactCase } from './criteria/criterion.js';
import { judgeCriteria } from './criteria/index.js';
import { checkLoadLine, isOverloaded } from './load-line.js';

/** A condition that she is foreseen to pass through, in brief. */
export interface Stage {
  /** Null where the stage cannot be floated. */
  readonly gmM: number | null;
  readonly displacementT: number;
  /** The criterion with the least to spare, as a share of its limit. */
  readonly tightest?: Criterion;
  readonly overloaded: boolean;
}

export const shareToSpare = ({ margin, limit, met }: Criterion): number =>
  margin === null ? (met === false ? -Infinity : Infinity) : margin / (Math.abs(limit!) || 1);

export function judgeStage(given: IntactCase): Stage & { worked: WorkedLoading; criteria: Criterion[] } {
  const worked = workLoading(given.booklet, given.ship, given.loading);
  const loadLine = checkLoadLine(given, worked);
  const criteria = worked.afloat ? judgeCriteria(given, worked.afloat) : [];
  // Leaving the limit curve's range is no pass.
  const uncovered = criteria.find(({ lacks }) => lacks === 'limit-curve-reach');
  const [tightest] = criteria.toSorted((a, b) => shareToSpare(a) - shareToSpare(b) || 0);
  return {
    gmM: worked.afloat?.figures.gmM ?? null,
    displacementT: worked.total.massT,
    tightest: tightest?.met === false ? tightest : (uncovered ?? tightest),
    overloaded: loadLine !== undefined && isOverloaded(loadLine),
    worked,
    criteria,
  };
}
