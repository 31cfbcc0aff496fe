export type { Booklet, LoadLineZone, MainDimensions, PointMass, TankContents } from './booklet.js';
export { type Afloat, type ConditionFigures, type WorkedLoading, workLoading } from './condition.js';
export type { Criterion, CriterionId, CriterionLack, IntactCase, IntactShip } from './criteria/criterion.js';
export { criteriaFor, judgeCriteria } from './criteria/index.js';
export type { BeyondTables } from './floating.js';
export { type LimitingKg, limitingKg } from './limiting-kg.js';
export { checkLoadLine, isOverloaded, type LoadLineCheck, markInForce } from './load-line.js';
export { carriesDeckTimber, type ShipLoading, totalMass, type WeightItem } from './loading.js';
export { type TankFault, type TankFilling, type TankLoad, tankTablesOf, weighTank } from './tanks.js';
export { SEA_WATER_T_M3 } from '../hull/flotation.js';
export { leastGmAt } from './criteria/limit-curves.js';
export { type BookletDoubt, doubtsInBooklet, doubtsInTanks } from './doubts.js';
export { floatUpright, uprightAt } from './floating.js';
export { type PassageForecast, type PassageStage, stagesOf } from './passage.js';
export { shareToSpare } from './stage.js';
export { type PumpingStage, pumpingStages, type PumpingStep } from './exchange.js';
export {
  adjusted as adjustedLightship,
  type IncliningFlaw,
  reduceInclining,
  reduceSurvey,
  weighByDraughts,
} from './weighing.js';
