import { describeLife } from './testing/check.js';

for (const ship of ['bulkCarrier', 'scrubberTanker', 'dualFuelShip', 'soldShip']) describeLife(ship);
