import type { Topic } from '../../engine/index.js';
import { recordedSubdivision } from '../stability/index.js';
import { floodingCalculation, openDoorsCalculation, subdivisionCalculation } from './calculations.js';
import { crossFloodingRule, lowerHoldRule, openingsRule } from './details.js';
import { subdivisionIndex, timberIndexRule } from './index-rule.js';
import { subdivisionModel } from './model-rule.js';
import {
  bowDamageRule,
  collisionBulkheadRule,
  doubleBottomRule,
  sideDamageRule,
} from './prescribed-rules.js';

export type { OrGeometryFault } from '#naval';
export { lacksPersons, subdividedShip, underProbabilisticRules } from './approved.js';
export { indexText as subdivisionIndexText } from './analysed.js';
export { placedDoors, todaysLoading } from './today.js';
export { floodingCalculation, openDoorsCalculation, subdivisionCalculation } from './calculations.js';

export const subdivisionTopic: Topic = {
  id: 'subdivision',
  title: { en: 'Damage stability', zh: '破损稳性' },
  folds: [recordedSubdivision],
  rules: [
    subdivisionIndex,
    timberIndexRule,
    bowDamageRule,
    sideDamageRule,
    doubleBottomRule,
    collisionBulkheadRule,
    lowerHoldRule,
    crossFloodingRule,
    openingsRule,
    subdivisionModel,
  ],
  calculations: [subdivisionCalculation, openDoorsCalculation, floodingCalculation],
};
