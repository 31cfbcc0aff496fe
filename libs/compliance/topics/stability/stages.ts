import type { Words } from '#events';
import { shareToSpare, type Stage } from '#naval';
import { criterionWords } from './rules/criteria.js';
import { strengthWords } from './rules/strength.js';
import { SUBMERGED } from './words.js';

/** What would make a foreseen stage unlawful at sea. */
export function failureAt({ tightest, overloaded, shearPercent, bendingPercent }: Stage): Words | undefined {
  if (tightest?.met === false) return criterionWords(tightest);
  if (overloaded) return SUBMERGED;
  if ((bendingPercent ?? 0) > 100) return strengthWords('bending', bendingPercent!);
  return (shearPercent ?? 0) > 100 ? strengthWords('shear', shearPercent!) : undefined;
}

/** The stage with the least stability to spare comes first. */
export const byTightness = (a: Stage, b: Stage): number => spare(a) - spare(b) || 0;

const spare = ({ tightest }: Stage) => (tightest ? shareToSpare(tightest) : Infinity);

/** The greatest shares of her strength that the stages take; nothing with no strength data, and null where not known. */
export function greatestLoads(stages: readonly Stage[]): Pick<Stage, 'shearPercent' | 'bendingPercent'> {
  if (stages[0]?.shearPercent === undefined) return {};
  if (stages.some(({ shearPercent }) => shearPercent === null))
    return { shearPercent: null, bendingPercent: null };
  return {
    shearPercent: Math.max(...stages.map((stage) => stage.shearPercent!)),
    bendingPercent: Math.max(...stages.map((stage) => stage.bendingPercent!)),
  };
}
