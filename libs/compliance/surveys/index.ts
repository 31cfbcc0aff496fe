import type { Topic } from '../engine/index.js';

export const surveysTopic: Topic = {
  id: 'surveys',
  title: { en: 'Certificates and surveys', zh: '证书与检验' },
  folds: [],
  rules: [],
};
