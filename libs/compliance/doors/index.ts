import type { Topic } from '../engine/index.js';

export const doorsTopic: Topic = {
  id: 'doors',
  title: { en: 'Doors', zh: '水密门与开口' },
  folds: [],
  rules: [],
};
