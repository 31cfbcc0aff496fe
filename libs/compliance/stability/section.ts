import { derived } from '../engine/index.js';
import { workedLoading } from './condition.js';

export const stabilitySection = derived(({ read }) => {
  const afloat = read(workedLoading)?.afloat;
  if (!afloat) return undefined;
  const { figures, curve } = afloat;
  const gz = Array.from({ length: Math.floor(curve.lastDeg) + 1 }, (_, angleDeg) => ({
    angleDeg,
    gzM: curve.at(angleDeg),
  }));
  return { ...figures, gz };
});
