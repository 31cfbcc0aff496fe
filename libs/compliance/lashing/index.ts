import type { Topic } from '../engine/index.js';

export const lashingTopic: Topic = {
  id: 'lashing',
  title: { en: 'Vehicle lashing', zh: '车辆系固' },
  folds: [],
  rules: [],
};
