export type { Bonjean } from './buoyancy.js';
export type { SpreadMass } from './load-curve.js';
export { type Girder, girderOf, type HullLoad, type StillWater, stillWater } from './still-water.js';
