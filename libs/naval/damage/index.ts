export * from './analysis.js';
export { type DamageCase, DRAUGHT_WEIGHTS, type ZoneGroup } from './attained-index.js';
export { EQUALISATION_LIMIT_S } from './cross-flooding.js';
export * from './flooding.js';
export {
  type ActualLoading,
  type IntactFigures,
  type LimitGmCurve,
  limitGmCurves,
  timberLimitGm,
} from './initial-condition.js';
export * from './open-doors.js';
export { requiredIndex } from './required-index.js';
export {
  conditionSetsOf,
  type DamageShip,
  type DesignCondition,
  judgedAsPassengerShip,
  mustSurviveBowDamage,
  mustSurviveSideDamage,
  needsDoubleBottom,
  type RoomPair,
  type RoomPlan,
  type SubdividedShip,
  type Subdivision,
  type SubdivisionDraught,
  subdivisionDraughts,
} from './subdivision.js';
