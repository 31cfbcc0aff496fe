import type { Rule } from '../engine/index.js';
import { changeoverRecordRule, procedureRule } from './fuel/changeover.js';
import { deliveryNoteRule, retentionRule } from './fuel/delivery-note.js';
import { nonAvailabilityRule } from './fuel/non-availability.js';
import { approvedMethodRule, enginesListedRule, testCycleRule } from './nox/certification.js';
import { noxAheadRule, noxLimitRule } from './nox/limit.js';
import { reserveRule } from './passage/reserve.js';
import { sulphurAheadRule } from './passage/sulphur-ahead.js';
import { incinerationRule, incineratorRule } from './plant/incineration.js';
import { odsInstallationRule, odsReleaseRule } from './plant/ods.js';
import { vapourCollectionRule, vocPlanRule } from './plant/voc.js';
import { atBerthRule } from './sulphur/at-berth.js';
import { carriageRule } from './sulphur/carriage.js';
import { inUseRule } from './sulphur/in-use.js';
import { repeatabilityRule, sampleRule } from './sulphur/sample-rules.js';

export const emissionRules: readonly Rule[] = [
  inUseRule,
  sulphurAheadRule,
  reserveRule,
  atBerthRule,
  carriageRule,
  sampleRule,
  repeatabilityRule,
  deliveryNoteRule,
  retentionRule,
  changeoverRecordRule,
  procedureRule,
  nonAvailabilityRule,
  noxLimitRule,
  noxAheadRule,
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
