import {
  type LimitGmCurve,
  limitGmCurves,
  type OrGeometryFault,
  type Subdivision,
  timberLimitGm,
  unlessGeometryFault,
} from '#naval';
import { derived } from '../../engine/index.js';
import { approvedSubdivision } from './booklet.js';

const prepared = new WeakMap<Subdivision, OrGeometryFault<LimitGmCurve[]>>();

/** The least GM by draught, one curve for each trim that the index is worked for (SOLAS II-1/5-1.4). */
export const subdivisionLimitGm = derived(({ read }) => {
  const approved = read(approvedSubdivision);
  if (!approved) return undefined;
  const curves =
    prepared.get(approved.data) ??
    unlessGeometryFault(() => [...limitGmCurves(approved.data), ...timberLimitGm(approved.data)]);
  prepared.set(approved.data, curves);
  return 'answer' in curves ? { entry: approved.entry, curves: curves.answer } : undefined;
});
