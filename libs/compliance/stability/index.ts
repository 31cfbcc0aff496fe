import type { Topic } from '../engine/index.js';

export const stabilityTopic: Topic = {
  id: 'stability',
  title: { en: 'Stability', zh: '稳性' },
  folds: [],
  rules: [],
};
