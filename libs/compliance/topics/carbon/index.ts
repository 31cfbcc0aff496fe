import type { Topic } from '../../engine/index.js';
import { fuelCertificates, fuelProducts } from './accounts/burnt.js';
import { ledger } from './accounts/ledger.js';
import { odometer } from './accounts/odometer.js';
import { carbonPapers, carbonParticulars } from './accounts/papers.js';
import { allowancesRule, fuelEuRule, mrvRule, ukAllowancesRule } from './rules/europe.js';
import { eexiRule, reportRule, seempRule } from './rules/flag.js';
import { intensityRule } from './rules/intensity.js';

export const carbonTopic: Topic = {
  id: 'carbon',
  title: { en: 'Carbon', zh: '碳排放' },
  folds: [ledger, odometer, fuelCertificates, fuelProducts, carbonParticulars, carbonPapers],
  rules: [
    intensityRule,
    reportRule,
    seempRule,
    eexiRule,
    mrvRule,
    allowancesRule,
    ukAllowancesRule,
    fuelEuRule,
  ],
};
