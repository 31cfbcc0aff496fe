import type { Glossary } from '../definition.js';
import { engineEvents, engineGlossary } from './air/engines.js';
import { fuelEvents, fuelGlossary } from './air/fuel.js';
import { passageEvents, passageGlossary } from './air/passages.js';
import { plantEvents, plantGlossary } from './air/plant.js';

export type { FuelType } from './air/fuel.js';
export { areaId, passagePlan } from './air/passages.js';

export const airEvents = { ...fuelEvents, ...passageEvents, ...engineEvents, ...plantEvents };

export const airGlossary: Glossary = {
  ...fuelGlossary,
  ...passageGlossary,
  ...engineGlossary,
  ...plantGlossary,
};
