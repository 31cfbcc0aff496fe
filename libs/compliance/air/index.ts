import type { Topic } from '../engine/index.js';

export const airTopic: Topic = {
  id: 'air',
  title: { en: 'Air emissions', zh: '大气排放' },
  folds: [],
  rules: [],
};
