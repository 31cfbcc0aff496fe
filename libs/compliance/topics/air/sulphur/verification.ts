// Appendix VI: how a laboratory's results decide whether a fuel meets its limit.
import { rounded } from '../words.js';

/** ISO 8754: how far apart two results may lie, from one laboratory (r) and from two (R). */
export const repeatability = (percent: number): number => 0.0215 * (percent + 0.15);
const reproducibility = (percent: number): number => 0.0812 * (percent + 0.15);

export const meanOf = (results: readonly number[]): number =>
  results.reduce((sum, result) => sum + result, 0) / results.length;

export const spreadOf = (results: readonly number[]): number =>
  rounded(Math.max(...results) - Math.min(...results), 6);

export interface Test {
  readonly sample: 'delivered' | 'in-use' | 'onboard';
  /** Two results, or four once a second laboratory has tested it. */
  readonly resultsPercent: readonly number[];
  /** The procedure before 1 April 2022. */
  readonly twoStage: boolean;
}

export type Outcome = 'met' | 'not-met' | 'second-stage' | 'discordant';

/** The limit plus 0.59 R: 0.11 for 0.10, and 0.53 for 0.50. */
export const withTestMargin = (limitPercent: number): number =>
  rounded(limitPercent + 0.59 * reproducibility(limitPercent), 2);

export function verify({ sample, resultsPercent, twoStage }: Test, limitPercent: number): Outcome {
  const mean = rounded(meanOf(resultsPercent), 2);
  const outcomeOf = (percent: number): Outcome => {
    if (percent <= limitPercent) return 'met';
    if (percent > withTestMargin(limitPercent)) return 'not-met';
    if (twoStage) return resultsPercent.length > 2 ? 'not-met' : 'second-stage';
    return sample === 'delivered' ? 'not-met' : 'met';
  };
  // Results too far apart to be averaged still decide the matter when each says the same.
  const agree = new Set(resultsPercent.map(outcomeOf)).size === 1;
  return agree || spreadOf(resultsPercent) <= reproducibility(mean) ? outcomeOf(mean) : 'discordant';
}
