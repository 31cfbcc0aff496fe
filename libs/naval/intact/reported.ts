import { SEA_WATER_T_M3 } from '../hull/flotation.js';
import { atLeast, type Criterion, type IntactShip, judged, type LimitCase } from './criteria/criterion.js';
import { criteriaFor } from './criteria/index.js';
import { limitCurvesFor, limitGm } from './criteria/limit-curves.js';
import { type LoadLineCheck, markInForce } from './load-line.js';

/** A condition as another program, or the marks, gave it. */
export interface ReportedCondition {
  readonly draughtM: number;
  readonly trimM: number;
  readonly waterDensityTM3?: number;
}

/** With no tables, only GM can be judged: against the Code's least, and against the curve that sums up every criterion. */
export function judgeReported(
  ship: IntactShip,
  at: ReportedCondition & { gmM: number; kmtM?: number },
  given?: LimitCase,
): Criterion[] {
  const isTimber = given && limitCurvesFor(given).some((curve) => curve.timber);
  const { gmM, citation } =
    ship.leastGm ??
    (ship.kind === 'unit' ? { gmM: 0, citation: 'IS Code B/2.6.3.1.3' } : undefined) ??
    (isTimber ? { gmM: 0.1, citation: 'IS Code A/3.3.2.3' } : { gmM: 0.15, citation: 'IS Code A/2.2.4' });
  const criteria = [judged('gm', atLeast(citation, at.gmM, gmM))];
  if (given) criteria.push(judged('damage-gm', limitGm(given, { ...at, kmtM: at.kmtM ?? NaN })));
  if (criteriaFor(ship)['fishing-gm'])
    criteria.push(judged('fishing-gm', atLeast('IS Code B/2.1.3.1', at.gmM, 0.35)));
  return criteria;
}

/** With no allowance assigned, that for fresh water is a 48th of the summer draught (Load Lines regulation 40(8)). */
export function checkReportedLoadLine(
  given: LimitCase,
  { draughtM, waterDensityTM3 = SEA_WATER_T_M3 }: ReportedCondition,
  freshWaterAllowanceM = given.booklet.summerDraughtM / 48,
): LoadLineCheck {
  const { markM, ...mark } = markInForce(given);
  const allowanceM = (freshWaterAllowanceM * (SEA_WATER_T_M3 - waterDensityTM3)) / (SEA_WATER_T_M3 - 1);
  return { ...mark, draughtM, limitM: markM + allowanceM, allowanceM, atLeast: false };
}
