export { bookletFromHull, type BookletPlan } from './booklet.js';
export { bonjeanFromHull } from './bonjean.js';
export type { Box } from './clip.js';
export { type HullForm, loft, shipHull, type Station } from './loft.js';
export { type Facet, facetsOf, faultInMesh, GeometryError, type Mesh, meshOf, type Point } from './mesh.js';
export { hullFigures } from './figures.js';
export { type OrGeometryFault, unlessGeometryFault } from './geometry-fault.js';
