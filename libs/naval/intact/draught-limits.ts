import type { ApprovedLimits } from './booklet.js';
import { draughtAt } from './floating.js';

/** The share of the propeller's diameter that is under water: 100% with its top at the surface. */
function propellerImmersionPercent(
  { propeller, lbpM }: ApprovedLimits,
  at: { draughtM: number; trimM: number },
): number | undefined {
  if (!propeller) return undefined;
  const { xM = 0, shaftHeightM, diameterM } = propeller;
  return 100 * ((draughtAt({ lbpM }, at, xM) - shaftHeightM) / diameterM + 0.5);
}

export interface DraughtLimit {
  readonly of: 'propeller-immersion' | 'forward-draught';
  readonly actual: number;
  readonly limit: number;
}

/** Those of the two limits that her booklet states. */
export function draughtLimits(
  limits: ApprovedLimits,
  at: { draughtM: number; trimM: number },
): DraughtLimit[] {
  const immersion = propellerImmersionPercent(limits, at);
  const found: DraughtLimit[] = [];
  if (immersion !== undefined)
    found.push({
      of: 'propeller-immersion',
      actual: immersion,
      limit: limits.propeller!.leastImmersionPercent ?? 100,
    });
  if (limits.leastForwardDraughtM !== undefined)
    found.push({
      of: 'forward-draught',
      actual: at.draughtM + at.trimM / 2,
      limit: limits.leastForwardDraughtM,
    });
  return found;
}
