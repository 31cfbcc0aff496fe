import type { Topic } from '../../engine/index.js';
import { portStateBan } from './ban-rule.js';
import { ban, preventions } from './bans.js';
import { lastCalls, preparations } from './calls.js';
import { notedFactors } from './factors.js';
import { portStateInspections } from './history.js';
import { ratings } from './ratings.js';
import { portStateSection } from './standing.js';
import { portStateWindow } from './window-rule.js';

export { companyMarks, type CompanyRecord, companyRecordsOf, isSameCompany } from './company.js';
export { type PastFault, pastFaults } from './faults.js';
export { type PortStateSection, portStateSection, type RegionStanding } from './standing.js';
export {
  cautionsOn,
  faultRemarks,
  parameterNames,
  pointsText,
  priorityNames,
  profileNames,
  profilesText,
  scopeNames,
} from './words.js';

export const portStateTopic: Topic = {
  id: 'port-state',
  title: { en: 'Port state control', zh: '港口国监督' },
  folds: [portStateInspections, ratings, notedFactors, lastCalls, preparations, ban, preventions],
  rules: [portStateWindow, portStateBan],
  sections: { portState: portStateSection },
};
