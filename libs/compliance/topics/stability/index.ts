import type { Topic } from '../../engine/index.js';
import { recordedBooklet } from './booklet.js';
import { presentLoading } from './loading.js';
import { observedDraughts } from './marks.js';
import { unexplainedNames } from './obstacle.js';
import { reportedResults, statedLimits } from './reported.js';
import { arrivalStability, consumptionPlan } from './rules/arrival.js';
import { bookletTables } from './rules/booklet.js';
import { conditionKnown } from './rules/condition.js';
import { criteriaRules } from './rules/criteria.js';
import { departureStability, sailedLoaded } from './rules/departure.js';
import { declaredSuperstructure } from './rules/fishing-formula.js';
import { icing } from './rules/icing.js';
import { leastDraughtRules } from './rules/least-draughts.js';
import { lightshipCheck, lightshipFound } from './rules/lightship.js';
import { loadLine } from './rules/load-line.js';
import { loadingComputer } from './rules/loading-computer.js';
import { draughtCheck } from './rules/observed-draughts.js';
import { ballastedFuelTanks, ballastInFuelTank } from './rules/oily-ballast.js';
import { quantities, sternFreeboard, tankerInPort } from './rules/on-board.js';
import { rollPeriod, timedRoll } from './rules/roll-period.js';
import { strengthRules } from './rules/strength.js';
import { instrumentTest, testConditions } from './rules/test-conditions.js';
import { timberSailing } from './rules/timber.js';
import { resultsSection } from './results-section.js';
import { stabilitySection } from './section.js';
import { sinceLoading } from './since-loading.js';
import { securedVehicles } from './vehicles.js';
import { lastWeather } from './weather.js';
import { recordedZone } from './zones/zone.js';

export { approvedBooklet, approvedSubdivision, recordedSubdivision } from './booklet.js';
export { type Floating, type LoadedCondition, loadedCondition, presentFloating } from './condition.js';
export { checkExchange, type ExchangeCheck } from './exchange.js';
export { isUnder2020Text } from './editions.js';
export { type ResultsSection, resultsSection } from './results-section.js';
export { doubtWords } from './rules/booklet.js';
export { type StabilitySection, stabilitySection } from './section.js';

export const stabilityTopic: Topic = {
  id: 'stability',
  title: { en: 'Stability', zh: '稳性' },
  folds: [
    recordedBooklet,
    statedLimits,
    presentLoading,
    reportedResults,
    sinceLoading,
    recordedZone,
    securedVehicles,
    sailedLoaded,
    observedDraughts,
    consumptionPlan,
    lightshipFound,
    instrumentTest,
    lastWeather,
    timedRoll,
    declaredSuperstructure,
    ballastedFuelTanks,
  ],
  rules: [
    conditionKnown,
    ...criteriaRules,
    loadLine,
    ...strengthRules,
    ...leastDraughtRules,
    loadingComputer,
    departureStability,
    arrivalStability,
    tankerInPort,
    sternFreeboard,
    timberSailing,
    icing,
    rollPeriod,
    ballastInFuelTank,
    quantities,
    draughtCheck,
    bookletTables,
    lightshipCheck,
    testConditions,
  ],
  sections: { stability: stabilitySection, loadingComputer: resultsSection },
  danglingReferences: unexplainedNames,
};
