import type { Topic } from '../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';
import { unexplainedNames } from './obstacle.js';
import { criteriaRules } from './rules/criteria.js';
import { departureStability, sailedLoaded } from './rules/departure.js';
import { loadLine } from './rules/load-line.js';
import { stabilitySection } from './section.js';
import { vehicleSecured } from './vehicles.js';

export { type LoadedCondition, loadedCondition } from './condition.js';

export const stabilityTopic: Topic = {
  id: 'stability',
  title: { en: 'Stability', zh: '稳性' },
  folds: [approvedBooklet, presentLoading, vehicleSecured, sailedLoaded],
  rules: [...criteriaRules, loadLine, departureStability],
  sections: { stability: stabilitySection },
  danglingReferences: unexplainedNames,
};
