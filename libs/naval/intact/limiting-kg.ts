import { type Afloat, withKg } from './afloat.js';
import { type CriterionId, type IntactCase, judged } from './criteria/criterion.js';
import { testsOf } from './criteria/index.js';
import { boundary } from './interpolation.js';

export interface LimitingKg {
  /** After free surfaces, at her present displacement, trim and list. Null where no height passes. */
  readonly kgFluidM: number | null;
  readonly governedBy: CriterionId;
  /** False where a criterion could not be judged, so that the true limit may be lower. */
  readonly complete: boolean;
}

const WITHIN_M = 0.0005;

/** The highest KG at which every criterion that can be judged is met. Null where none can be. */
export function limitingKg(given: IntactCase, afloat: Afloat): LimitingKg | null {
  const all = testsOf(given).filter(([, test]) => !test(afloat, given).advisory);
  const tests = all.filter(([id, test]) => judged(id, test(afloat, given)).met !== null);
  if (tests.length === 0) return null;
  // The criterion that failed last is the likeliest to fail next, so it is tried first.
  const passes = (kgFluidM: number) => {
    const trial = withKg(afloat, kgFluidM);
    const failing = tests.findIndex(([id, test]) => !judged(id, test(trial, given)).met);
    if (failing > 0) tests.unshift(...tests.splice(failing, 1));
    return failing < 0;
  };

  // A stiffer ship rolls harder, so passing need not go on all the way down: search from the top.
  const { kmtM, kgFluidM } = afloat.figures;
  const heightsM = [kgFluidM];
  for (let gmM = 0.125; gmM < kmtM; gmM *= Math.SQRT2) heightsM.push(kmtM - gmM);
  heightsM.sort((a, b) => b - a);
  const first = heightsM.findIndex(passes);
  const highestM =
    first < 0 ? null : boundary(passes, heightsM[first]!, heightsM[first - 1] ?? kmtM, WITHIN_M);
  // Just above the limit only the governing criterion fails; with no limit, name one that fails now.
  passes(highestM === null ? kgFluidM : highestM + WITHIN_M);
  return { kgFluidM: highestM, governedBy: tests[0]![0], complete: tests.length === all.length };
}
