import type { Topic } from '../engine/index.js';
import { longitudinalSliding, transverseSliding, transverseTipping } from './balances.js';
import { securingPoints } from './securing-points.js';
import { forecast, vehicles } from './vehicles.js';

export const lashingTopic: Topic = {
  id: 'lashing',
  title: { en: 'Vehicle lashing', zh: '车辆系固' },
  folds: [vehicles, forecast],
  rules: [transverseSliding, transverseTipping, longitudinalSliding, securingPoints],
};
