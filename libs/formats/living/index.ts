export { COMPARED } from './listing.js';
export { Reviser } from './revise.js';
export type * from './shapes.js';
export { subjectOf } from './warnings.js';
