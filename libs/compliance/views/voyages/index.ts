export { type CarbonYear, carbonYearOf, type PlannedVoyage } from './carbon-year.js';
export { type CountedFuel, type FuelFactor, type LegFigures, type VoyageOrStay } from './figures.js';
export { type SourceEntry, VoyageWriter } from './writer.js';
