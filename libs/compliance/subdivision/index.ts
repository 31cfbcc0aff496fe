import type { Topic } from '../engine/index.js';

export const subdivisionTopic: Topic = {
  id: 'subdivision',
  title: { en: 'Damage stability', zh: '破损稳性' },
  folds: [],
  rules: [],
};
