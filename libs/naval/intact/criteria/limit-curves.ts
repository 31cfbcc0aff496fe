import type { ApprovedLimits } from '../booklet.js';
import type { ConditionFigures } from '../afloat.js';
import { along, groupsOf, oncePer, spanOf } from '../interpolation.js';
import { carriesDeckTimber } from '../loading.js';
import { draughtOf, ROUNDING, TRIM_REACH } from '../tables.js';
import { atLeast, type LimitCase, type Measure, withoutLimit } from './criterion.js';

interface Curve {
  readonly trimM?: number;
  readonly trimToleranceM?: number;
  readonly timber?: boolean;
  readonly points: readonly { readonly draughtM: number; readonly gmM?: number; readonly kgM?: number }[];
}

const curvesOf = oncePer((booklet: ApprovedLimits): Curve[] =>
  [booklet.minimumGm ?? [], booklet.maximumKg ?? []].flatMap(
    (rows: NonNullable<ApprovedLimits['minimumGm' | 'maximumKg']>) =>
      [
        ...groupsOf<(typeof rows)[number], string>(
          rows,
          (row) => `${row.trimM} ${row.timber === true}`,
        ).values(),
      ].map((points) => ({
        trimM: points[0]!.trimM,
        timber: points[0]!.timber,
        points: points.sort((a, b) => a.draughtM - b.draughtM),
      })),
  ),
);

/** The booklet's curves, timber's where she carries it and has them; else those from her subdivision. */
export function limitCurvesFor({ booklet, ship, loading }: LimitCase): readonly Curve[] {
  const forHerCargo = (all: readonly Curve[]) => {
    const timber = carriesDeckTimber(loading) && all.some((curve) => curve.timber);
    return all.filter((curve) => (curve.timber ?? false) === timber);
  };
  const approved = forHerCargo(curvesOf(booklet));
  return approved.length > 0 ? approved : forHerCargo(ship.limitCurves ?? []);
}

/** Those within reach of the trim; failing that, the nearest on either side of it. */
function covering(given: LimitCase, trimM: number): Curve[] {
  const curves = limitCurvesFor(given);
  const offM = (curve: Curve) => (curve.trimM ?? trimM) - trimM;
  const reachM = (curve: Curve) => (curve.trimToleranceM ?? TRIM_REACH * given.booklet.lbpM) + ROUNDING;
  const near = curves.filter((curve) => Math.abs(offM(curve)) <= reachM(curve));
  if (near.length > 0) return near;
  const offsetsM = curves.map(offM);
  const nearestM = [Math.max(...offsetsM.filter((m) => m < 0)), Math.min(...offsetsM.filter((m) => m > 0))];
  return nearestM.every(Number.isFinite) ? curves.filter((curve) => nearestM.includes(offM(curve))) : [];
}

/** Booklets give draughts to the centimetre at best. */
const DRAUGHT_ROUNDING_M = 0.005;

/** The strictest least GM among the curves that cover her draught and trim. */
export function leastGmAt(given: LimitCase, at: Pick<ConditionFigures, 'draughtM' | 'trimM' | 'kmtM'>) {
  const limitsM = covering(given, at.trimM)
    .map((curve) => spanOf(curve.points, draughtOf, at.draughtM))
    .filter((span) => Math.abs(span.beyond) <= DRAUGHT_ROUNDING_M)
    .map((span) => along(span, (point) => point.gmM ?? at.kmtM - point.kgM!));
  return limitsM.length > 0 ? Math.max(...limitsM) : undefined;
}

export function limitGm(
  given: LimitCase,
  figures: Pick<ConditionFigures, 'draughtM' | 'trimM' | 'kmtM' | 'gmM'>,
): Measure {
  const citation = 'SOLAS II-1/5-1';
  const limitM = leastGmAt(given, figures);
  if (Number.isNaN(limitM)) return withoutLimit(citation, 'kg');
  if (limitM !== undefined) return atLeast(citation, figures.gmM, limitM);
  return withoutLimit(citation, limitCurvesFor(given).length > 0 ? 'limit-curve-reach' : 'limit-curve');
}
