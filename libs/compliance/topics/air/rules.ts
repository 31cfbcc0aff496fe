import type { Rule } from '../../engine/index.js';
import { deliveryNoteRule } from './fuel/delivery-note.js';
import { nonAvailabilityRule } from './fuel/non-availability.js';
import { retentionRule } from './fuel/retention.js';
import { approvedMethodRule, enginesListedRule, testCycleRule } from './nox/certification.js';
import { noxAheadRule } from './nox/ahead.js';
import { noxLimitRule } from './nox/limit.js';
import { reserveRule } from './ahead/reserve.js';
import { sulphurAheadRule } from './ahead/sulphur-ahead.js';
import { incinerationRule, incineratorRule } from './plant/incineration.js';
import { odsInstallationRule, odsReleaseRule } from './plant/ods.js';
import { vapourCollectionRule, vocPlanRule } from './plant/voc.js';
import { atBerthRule } from './sulphur/at-berth.js';
import { carriageRule } from './sulphur/carriage.js';
import { changeoverRecordRule, procedureRule } from './sulphur/changeover.js';
import { inUseRule } from './sulphur/in-use.js';
import { repeatabilityRule, sampleRule } from './sulphur/sample-rules.js';

/** These are looked at again with every position. */
export const positionRules: readonly Rule[] = [
  inUseRule,
  sulphurAheadRule,
  reserveRule,
  noxLimitRule,
  noxAheadRule,
];

export const otherRules: readonly Rule[] = [
  atBerthRule,
  carriageRule,
  sampleRule,
  repeatabilityRule,
  deliveryNoteRule,
  retentionRule,
  changeoverRecordRule,
  procedureRule,
  nonAvailabilityRule,
  enginesListedRule,
  testCycleRule,
  approvedMethodRule,
  odsInstallationRule,
  odsReleaseRule,
  vocPlanRule,
  vapourCollectionRule,
  incineratorRule,
  incinerationRule,
];

export const emissionRules = [...positionRules, ...otherRules];
