import { type Action, derived } from '../../engine/index.js';
import { reportsResults } from './reported.js';

/** The old figures are never filled in: to send them again unread is the very fault. */
export const RECORD_LOADING: Action = { type: 'loading.recorded', data: {} };
export const REPORT_RESULTS: Action = { type: 'stability.reported', data: {} };
export const STATE_LIMITS: Action = { type: 'stability-limits.approved', data: {} };
export const IMPORT_BOOKLET: Action = { type: 'import', data: { kind: 'booklet' } };
export const READ_MARKS: Action = { type: 'draughts.observed', data: {} };
export const MOVE_BALLAST: Action = { type: 'ballast.moved', data: {} };
export const DISCHARGE: Action = { type: 'cargo.discharged', data: {} };

export const KEPT_ELSEWHERE: Action = {
  type: 'rule.set-aside',
  data: { topic: 'stability', as: 'handled-elsewhere' },
};

/** Her condition anew, in the way that she gives it. */
export const recordAgain = derived(({ read }) => (read(reportsResults) ? REPORT_RESULTS : RECORD_LOADING));

export const sound = (tank?: string): Action => ({ type: 'tank.sounded', data: tank ? { tank } : {} });
export const amend = (target: string): Action => ({ type: 'entry.amended', data: { target } });
