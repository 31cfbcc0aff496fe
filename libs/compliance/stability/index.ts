import type { Topic } from '../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';
import { unexplainedNames } from './obstacle.js';
import { arrivalStability, consumptionPlan } from './rules/arrival.js';
import { bookletTables } from './rules/booklet.js';
import { criteriaRules } from './rules/criteria.js';
import { departureStability, sailedLoaded } from './rules/departure.js';
import { lightshipCheck, lightshipFound } from './rules/lightship.js';
import { loadLine } from './rules/load-line.js';
import { draughtCheck, observedDraughts } from './rules/observed-draughts.js';
import { quantities, sternFreeboard, tankerInPort } from './rules/on-board.js';
import { instrumentTest, testConditions } from './rules/test-conditions.js';
import { stabilitySection } from './section.js';
import { vehicleSecured } from './vehicles.js';

export { approvedBooklet, approvedSubdivision } from './booklet.js';
export { type LoadedCondition, loadedCondition } from './condition.js';
export { doubtWords } from './rules/booklet.js';
export { type StabilitySection, stabilitySection } from './section.js';

export const stabilityTopic: Topic = {
  id: 'stability',
  title: { en: 'Stability', zh: '稳性' },
  folds: [
    approvedBooklet,
    presentLoading,
    vehicleSecured,
    sailedLoaded,
    observedDraughts,
    consumptionPlan,
    lightshipFound,
    instrumentTest,
  ],
  rules: [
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
