export { type LashingAdvice, lashingAdvice } from './advice.js';
export {
  type Balance,
  type LashingBalances,
  lashingBalances,
  type LashedVehicle,
  type Lashing,
  mslOfParts,
} from './balance.js';
export {
  type CarryingShip,
  type LashingForces,
  lashingForces,
  type OutsideLashingTables,
  type SeaForecast,
  type StowedVehicle,
} from './forces.js';
export { isHighSpeed } from './high-speed.js';
export { deckPointMslKn, securingPointsFor } from './securing-points.js';
