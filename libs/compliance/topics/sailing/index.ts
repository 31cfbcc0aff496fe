import type { Topic } from '../../engine/index.js';
import { consignments, dangerousGoodsStowage } from './dangerous-goods.js';
import { equipment, equipmentWorking } from './equipment.js';
import { ferryLimits, vehicleLimits, weatherLimit } from './limits.js';
import { countsPassengers, deckAccess, passengersLimit, passengersOnDeck } from './passengers.js';

export const sailingTopic: Topic = {
  id: 'sailing',
  title: { en: 'Sailing', zh: '开航条件' },
  folds: [ferryLimits, countsPassengers, passengersOnDeck, equipment, consignments],
  rules: [passengersLimit, vehicleLimits, weatherLimit, equipmentWorking, deckAccess, dangerousGoodsStowage],
};
