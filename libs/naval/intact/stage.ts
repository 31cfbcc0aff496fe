import { type WorkedLoading, workLoading } from './condition.js';
import type { Criterion, IntactCase } from './criteria/criterion.js';
import { judgeWorked } from './criteria/index.js';
import { type DraughtLimit, draughtLimits } from './draught-limits.js';
import { checkLoadLine, isOverloaded } from './load-line.js';
import { checkStrength } from './strength.js';

/** A condition that she is foreseen to pass through, in brief. */
export interface Stage {
  /** Null where the stage cannot be floated. */
  readonly gmM: number | null;
  readonly displacementT: number;
  /** The criterion with the least to spare, as a share of its limit. */
  readonly tightest?: Criterion;
  readonly overloaded: boolean;
  /** Of the limits for sea. Absent with no strength data; null where they cannot be worked out. */
  readonly shearPercent?: number | null;
  readonly bendingPercent?: number | null;
  /** A least draught that she falls short of. */
  readonly tooLight?: DraughtLimit;
}

export const shareToSpare = ({ margin, limit, met }: Criterion): number =>
  margin === null ? (met === false ? -Infinity : Infinity) : margin / (Math.abs(limit!) || 1);

export function judgeStage(given: IntactCase): Stage & { worked: WorkedLoading; criteria: Criterion[] } {
  const worked = workLoading(given.booklet, given.ship, given.loading);
  const loadLine = checkLoadLine(given, worked);
  const criteria = judgeWorked(given, worked) ?? [];
  const strength = checkStrength(given, worked);
  const sea = strength && 'sea' in strength ? strength.sea : undefined;
  const figures = (worked.afloat ?? worked.indicative)?.figures;
  // Leaving the limit curve's range is no pass.
  const uncovered = criteria.find(({ lacks }) => lacks === 'limit-curve-reach');
  const ranked = criteria
    .filter(({ advisory }) => !advisory)
    .toSorted((a, b) => shareToSpare(a) - shareToSpare(b) || 0);
  const [tightest, failing] = [ranked[0], ranked.find(({ met }) => met === false)];
  return {
    gmM: worked.afloat?.figures.gmM ?? null,
    displacementT: worked.total.massT,
    tightest: failing ?? uncovered ?? tightest,
    overloaded: loadLine !== undefined && isOverloaded(loadLine),
    ...(given.booklet.strength && {
      shearPercent: sea?.shear.percent ?? null,
      bendingPercent: sea?.bending.percent ?? null,
    }),
    tooLight: figures && draughtLimits(given.booklet, figures).find(({ actual, limit }) => actual < limit),
    worked,
    criteria,
  };
}
