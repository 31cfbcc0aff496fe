export type {
  ApprovedLimits,
  Booklet,
  LoadLineZone,
  MainDimensions,
  PointMass,
  StrengthLimits,
  TankContents,
} from './booklet.js';
export type { Afloat, ConditionFigures } from './afloat.js';
export { type WorkedLoading, workLoading } from './condition.js';
export type {
  Criterion,
  CriterionId,
  CriterionLack,
  IntactCase,
  IntactShip,
  LimitCase,
} from './criteria/criterion.js';
export { criteriaFor, judgeCriteria, judgeWorked } from './criteria/index.js';
export type { BeyondTables } from './floating.js';
export { type LimitingKg, limitingKg } from './limiting-kg.js';
export { checkLoadLine, isOverloaded, type LoadLineCheck, markInForce } from './load-line.js';
export { carriesDeckTimber, type ShipLoading, totalMass, type WeightItem } from './loading.js';
export { isReadByTrim, type TankFilling, tankTablesOf } from './tank-tables.js';
export { type TankFault, type TankLoad, weighTank } from './tanks.js';
export {
  checkStrength,
  type StrengthLack,
  type StrengthResult,
  type Utilisation,
  type Utilisations,
} from './strength.js';
export { type DraughtLimit, draughtLimits } from './draught-limits.js';
export { checkReportedLoadLine, judgeReported, type ReportedCondition } from './reported.js';
export { SEA_WATER_T_M3 } from '../hull/flotation.js';
export { leastGmAt } from './criteria/limit-curves.js';
export { type BookletDoubt, doubtsInBooklet, doubtsInTanks } from './doubts.js';
export { floatUpright, uprightAt } from './floating.js';
export { type PassageForecast, type PassageStage, stagesOf } from './passage.js';
export { shareToSpare, type Stage } from './stage.js';
export { type PumpingStage, pumpingStages, type PumpingStep } from './exchange.js';
export {
  adjusted as adjustedLightship,
  type IncliningFlaw,
  reduceInclining,
  reduceSurvey,
  weighByDraughts,
} from './weighing.js';
export { gmTimesPeriodSquared } from './criteria/weather.js';
export { byFishingLength, freeingPortsM2, leastFishingGm } from './fishing.js';
export { type IcingArea, icingAreaAt, type IcingRate, icingRate } from './icing.js';
export { UNIT_WIND_M_S } from './unit-wind.js';
export { unitWindLever } from './criteria/units.js';
export { type Compact, compact } from './tables.js';
