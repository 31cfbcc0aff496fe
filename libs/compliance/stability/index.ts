import type { Topic } from '../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';
import { observedDraughts } from './marks.js';
import { unexplainedNames } from './obstacle.js';
import { arrivalStability, consumptionPlan } from './rules/arrival.js';
import { bookletTables } from './rules/booklet.js';
import { conditionKnown } from './rules/condition.js';
import { criteriaRules } from './rules/criteria.js';
import { departureStability, sailedLoaded } from './rules/departure.js';
import { lightshipCheck, lightshipFound } from './rules/lightship.js';
import { loadLine } from './rules/load-line.js';
import { draughtCheck } from './rules/observed-draughts.js';
import { quantities, sternFreeboard, tankerInPort } from './rules/on-board.js';
import { instrumentTest, testConditions } from './rules/test-conditions.js';
import { stabilitySection } from './section.js';
import { sinceLoading } from './since-loading.js';
import { securedVehicles } from './vehicles.js';
import { recordedZone } from './zones/zone.js';

export { approvedBooklet, approvedSubdivision } from './booklet.js';
export { type LoadedCondition, loadedCondition } from './condition.js';
export { checkExchange, type ExchangeCheck } from './exchange.js';
export { isUnder2020Text } from './editions.js';
export { doubtWords } from './rules/booklet.js';
export { type StabilitySection, stabilitySection } from './section.js';

export const stabilityTopic: Topic = {
  id: 'stability',
  title: { en: 'Stability', zh: '稳性' },
  folds: [
    approvedBooklet,
    presentLoading,
    sinceLoading,
    recordedZone,
    securedVehicles,
    sailedLoaded,
    observedDraughts,
    consumptionPlan,
    lightshipFound,
    instrumentTest,
  ],
  rules: [
    conditionKnown,
    ...criteriaRules,
    loadLine,
    departureStability,
    arrivalStability,
    tankerInPort,
    sternFreeboard,
    quantities,
    draughtCheck,
    bookletTables,
    lightshipCheck,
    testConditions,
  ],
  sections: { stability: stabilitySection },
  danglingReferences: unexplainedNames,
};
