import type { Topic } from '../engine/index.js';
import { importedAreas } from './areas/atlas.js';
import { timeAtSea, whereabouts } from './areas/whereabouts.js';
import { deliveries } from './fuel/deliveries.js';
import { nonAvailability, nonAvailabilityRule } from './fuel/non-availability.js';
import { procedure, service } from './fuel/service.js';
import { stock } from './fuel/stock.js';
import { inUseRule } from './sulphur/in-use.js';
import { samples } from './sulphur/samples.js';
import { scrubber } from './sulphur/scrubber.js';

export type { Area as EmissionArea } from './areas/area.js';
export { type Atlas, builtInAtlas, atlas as shipAtlas, type Waters } from './areas/atlas.js';

export const airTopic: Topic = {
  id: 'air',
  title: { en: 'Air emissions', zh: '大气排放' },
  folds: [
    importedAreas,
    whereabouts,
    timeAtSea,
    deliveries,
    stock,
    service,
    procedure,
    nonAvailability,
    samples,
    scrubber,
  ],
  rules: [inUseRule, nonAvailabilityRule],
};
