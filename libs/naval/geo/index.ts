export { type Polygon as GeoPolygon, Region as GeoRegion } from './region.js';
export {
  afterRun,
  type Point as GeoPoint,
  greatCircle,
  lengthNm,
  rhumbLine,
  type Run,
  runBetween,
  runOnCourse,
  type Sailing,
  wrapDeg,
} from './sailings.js';
export { RegionMap } from './region-map.js';
