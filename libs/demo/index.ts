export { demoEvents } from './histories.js';
export { ferrySubdivision } from './subdivision-plans.js';
