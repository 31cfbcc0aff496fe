import { floatAt, type Floating, heightAbove } from '../hull/flotation.js';
import { type Buoyant, RADIANS } from '../hull/immersion.js';
import type { Side } from './arrangement.js';
import type { InitialCondition } from './initial-condition.js';
import { clamp, type HullOpening } from './subdivision.js';

/** What is left of a flooded ship's righting lever curve, on the side to which she lists. */
export interface Residual {
  readonly side: Side;
  readonly equilibrium: Floating;
  /** Not signed. */
  readonly heelDeg: number;
  readonly gzMaxM: number;
  readonly rangeDeg: number;
  /** The opening that ends the range. */
  readonly endedBy?: HullOpening;
}

/** The curve is followed only until it has this lever and range, or while she heels no more than this. */
export interface Enough {
  readonly gzM: number;
  readonly rangeDeg: number;
  readonly heelDeg: number;
}

export const WHOLE_CURVE: Enough = { gzM: Infinity, rangeDeg: Infinity, heelDeg: 90 };

export const freeboardOf = (position: Floating, { xM, yM, zM }: HullOpening): number =>
  heightAbove(position, [xM, yM, zM]);

interface Sample {
  readonly deg: number;
  readonly gzM: number;
  readonly position: Floating;
}

/** A lever this small is the mesh's own want of symmetry. */
const UPRIGHT_M = 1e-4;

/** One curve if she lists. If she floats upright, one for each side, unless the two are alike. None if she sinks. */
export function residualsOf(
  body: Buoyant,
  { load, upright }: InitialCondition,
  unprotected: readonly HullOpening[],
  enough: Enough,
  symmetrical = false,
): (Residual | 'capsizes')[] {
  const level = floatAt(body, load, 0, upright);
  if (!level) return [];
  const sides = ([1, -1] as const).filter((side) => side * level.leverM < UPRIGHT_M);
  return sides.slice(0, symmetrical ? 1 : 2).map((side) => {
    const curve: Curve = (deg, near) => {
      const position = floatAt(body, load, side * deg * RADIANS, near.position);
      return position && { deg, gzM: side * position.leverM, position };
    };
    const rest = equilibriumOn(curve, { deg: 0, gzM: side * level.leverM, position: level }, enough.heelDeg);
    if (!rest) return 'capsizes';
    return {
      side,
      equilibrium: rest.position,
      heelDeg: rest.deg,
      ...rangeOn(curve, rest, unprotected, enough),
    };
  });
}

/** Nothing where she would go down by the head or stern. */
type Curve = (deg: number, near: Sample) => Sample | undefined;

/** Short steps where the curve is low and flat, so that a narrow hump or hollow is not stepped over. */
const nextDeg = ({ deg, gzM, position }: Sample) =>
  deg + clamp(Math.max(Math.abs(gzM) / 0.015, gzM >= 0 ? 4 * position.gmM : 0), 1, 4);

function equilibriumOn(curve: Curve, upright: Sample, limitDeg: number): Sample | undefined {
  if (Math.abs(upright.gzM) < UPRIGHT_M && upright.position.gmM > 0) return upright;
  for (let last = upright; last.deg < limitDeg;) {
    const next = curve(Math.min(nextDeg(last), limitDeg), last);
    if (!next) return undefined;
    if (next.gzM > 0) return crossing(curve, last, next.deg, next, (sample) => -sample.gzM);
    last = next;
  }
  return undefined;
}

function rangeOn(curve: Curve, rest: Sample, unprotected: readonly HullOpening[], enough: Enough) {
  const lowestAt = ({ position }: Sample) =>
    unprotected.reduce((least, opening) => Math.min(least, freeboardOf(position, opening)), Infinity);
  const margin = (sample: Sample) => Math.min(sample.gzM, lowestAt(sample));
  const samples = [{ ...rest, gzM: 0 }];
  let last = samples[0]!;
  let top = last;
  let ended = lowestAt(rest) <= 0;
  while (!ended && last.deg < 90) {
    if (top.gzM >= enough.gzM && last.deg - rest.deg >= enough.rangeDeg) break;
    const deg = Math.min(nextDeg(last), 90);
    const next = curve(deg, last);
    ended = !next || margin(next) <= 0;
    last = next && !ended ? next : crossing(curve, last, deg, next, margin);
    samples.push(last);
    if (last.gzM > top.gzM) top = last;
  }
  if (ended && samples.length === 2) {
    // The whole range lay within one step.
    const middle = curve((rest.deg + last.deg) / 2, rest);
    if (middle) samples.splice(1, 0, middle);
    if (middle && middle.gzM > top.gzM) top = middle;
  }
  const place = samples.indexOf(top);
  const [before, after] = [samples[place - 1], samples[place + 1]];
  const gzMaxM = before && after && top.gzM < enough.gzM ? peak(curve, before, top, after) : top.gzM;
  const lowestM = lowestAt(last);
  const endedBy =
    ended && lowestM < 0.01
      ? unprotected.find((each) => freeboardOf(last.position, each) === lowestM)
      : undefined;
  return { gzMaxM, rangeDeg: last.deg - rest.deg, endedBy };
}

/** Where a measure that is positive at `good` falls to zero before `badDeg`: by secants, with some halving. */
function crossing(
  curve: Curve,
  good: Sample,
  badDeg: number,
  bad: Sample | undefined,
  measure: (sample: Sample) => number,
): Sample {
  // The start may be a root itself: the upright of a ship that lolls, or the beginning of the range.
  const otherRoot = measure(good) < 2 * UPRIGHT_M ? good : undefined;
  for (let turn = 0; turn < 12; turn++) {
    const bySecant = bad && turn % 4 < 3 && good !== otherRoot;
    const share = bySecant ? measure(good) / (measure(good) - measure(bad!)) : 0.5;
    const deg = good.deg + (badDeg - good.deg) * share;
    const sample = curve(deg, good);
    if (sample && bySecant && Math.abs(measure(sample)) < 2e-5) return sample;
    if (sample && measure(sample) > 0) good = sample;
    else [badDeg, bad] = [deg, sample];
  }
  return good;
}

/** The greatest lever, by parabolas through the best three samples. */
function peak(curve: Curve, before: Sample, top: Sample, after: Sample): number {
  for (let turn = 0; turn < 3; turn++) {
    const [left, right] = [top.deg - before.deg, after.deg - top.deg];
    const [fallLeft, fallRight] = [top.gzM - before.gzM, top.gzM - after.gzM];
    const offset =
      (right ** 2 * fallLeft - left ** 2 * fallRight) / (2 * (right * fallLeft + left * fallRight));
    const sample = Math.abs(offset) > 0.02 ? curve(top.deg + offset, top) : undefined;
    if (!sample) break;
    if (sample.gzM > top.gzM)
      [before, top, after] = offset > 0 ? [top, sample, after] : [before, sample, top];
    else if (offset > 0) after = sample;
    else before = sample;
  }
  return top.gzM;
}
