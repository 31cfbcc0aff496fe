import type { Glossary } from '../definition.js';
import { consumerEvents, consumerGlossary } from './air/consumers.js';
import { engineEvents, engineGlossary } from './air/engines.js';
import { fuelEvents, fuelGlossary } from './air/fuel.js';
import { passageEvents, passageGlossary } from './air/passages.js';
import { plantEvents, plantGlossary } from './air/plant.js';

export { type Consumer, consumers } from './air/consumers.js';
export type { FuelGrade, FuelType } from './air/fuel.js';
export { areaId, passagePlan } from './air/passages.js';

export const airEvents = {
  ...fuelEvents,
  ...consumerEvents,
  ...passageEvents,
  ...engineEvents,
  ...plantEvents,
};

export const airGlossary: Glossary = {
  ...fuelGlossary,
  ...consumerGlossary,
  ...passageGlossary,
  ...engineGlossary,
  ...plantGlossary,
};
