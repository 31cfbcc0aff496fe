import type { Topic } from '../engine/index.js';

export const drillsTopic: Topic = {
  id: 'drills',
  title: { en: 'Drills', zh: '演习' },
  folds: [],
  rules: [],
};
