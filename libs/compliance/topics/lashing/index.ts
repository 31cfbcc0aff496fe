import type { Topic } from '../../engine/index.js';
import { longitudinalSliding, transverseSliding, transverseTipping } from './balances.js';
import { lashingPractice, lashingRecorded } from './practice.js';
import { securingPoints } from './securing-points.js';
import { lastForecast, vehicles } from './vehicles.js';

export const lashingTopic: Topic = {
  id: 'lashing',
  title: { en: 'Vehicle lashing', zh: '车辆系固' },
  folds: [vehicles, lastForecast],
  rules: [
    transverseSliding,
    transverseTipping,
    longitudinalSliding,
    securingPoints,
    lashingPractice,
    lashingRecorded,
  ],
};
