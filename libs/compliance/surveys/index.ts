import type { Topic } from '../engine/index.js';
import { unknownCertificates } from './certificates/held.js';
import { certificateRecords } from './certificates/record.js';
import { surveyWindow } from './certificates/survey-window.js';
import { certificateTerm } from './certificates/term.js';
import { certificateValidity } from './certificates/validity.js';

export { certificateValidity, surveyWindow };

export const surveysTopic: Topic = {
  id: 'surveys',
  title: { en: 'Certificates and surveys', zh: '证书与检验' },
  folds: [certificateRecords],
  rules: [certificateValidity, surveyWindow, certificateTerm],
  danglingReferences: unknownCertificates,
};
