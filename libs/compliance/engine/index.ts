export * from './by-name.js';
export * from './dates.js';
export { type BreachPeriod, byOnset, type Episode } from './episodes.js';
export type { Host } from './evaluator.js';
export { memoised } from './memoised.js';
export * from './report.js';
export {
  type About,
  type Action,
  evidenceOf,
  type Finding,
  rankOf,
  type Rule,
  rule,
  type Status,
  statuses,
  type Verdict,
  worstOf,
} from './rule.js';
export * from './rulebook.js';
export * from './scope.js';
export type { Snapshot } from './snapshot.js';
export * from './sources.js';
export type { Standing } from './standing.js';
export * from './timeline.js';
