import { greatCircle } from '#naval';
import type { Fix } from './fix.js';

export type TimedFix = Omit<Fix, 'mmsi' | 'at'> & { readonly at: number };

/** Faster than any merchant ship, with room for a late time stamp and for a long-range report's coarse position. */
const FASTEST_KN = 60;
const SLACK_NM = 0.5;

export const canSail = (from: TimedFix, to: TimedFix) =>
  greatCircle.distanceNm(from, to) <= SLACK_NM + (FASTEST_KN * Math.abs(to.at - from.at)) / 3_600_000;

const NONE = 0xffff;
const WORDS = 4;
const UNSIGNED = 2 ** 32;

/** The times that a track can hold, 1980 to 2106. */
export const isAisTime = (at: number) => at > Date.UTC(1980, 0) && at < UNSIGNED * 1000;

/** One ship's fixes at 16 bytes each, so that a file in any order can be put in order of time. */
export class Track {
  private words = new Int32Array(WORDS);
  size = 0;

  add({ at, lat, lon, speedKn, courseDeg }: TimedFix): void {
    if (this.size * WORDS === this.words.length) {
      const grown = new Int32Array(this.words.length * 2);
      grown.set(this.words);
      this.words = grown;
    }
    const tenths = (value?: number) => (value === undefined ? NONE : Math.floor(value * 10 + 1e-6));
    const motion = (tenths(speedKn) << 16) | tenths(courseDeg);
    this.words.set([at / 1000, Math.round(lat * 1e7), Math.round(lon * 1e7), motion], this.size++ * WORDS);
  }

  private word = (index: number, word: number) => this.words[index * WORDS + word]!;
  private secondOf = (index: number) => this.word(index, 0) >>> 0;

  private fix(index: number): TimedFix {
    const [speed, course] = [this.word(index, 3) >>> 16, this.word(index, 3) & NONE];
    return {
      at: this.secondOf(index) * 1000,
      lat: this.word(index, 1) / 1e7,
      lon: this.word(index, 2) / 1e7,
      speedKn: speed === NONE ? undefined : speed / 10,
      courseDeg: course === NONE ? undefined : course / 10,
    };
  }

  private canSail = (from: number, to: number) => canSail(this.fix(from), this.fix(to));

  /** The fixes in order of time, without impossible jumps or repeats. */
  *sound(drop: (reason: string) => void): Generator<TimedFix> {
    const order = new Uint32Array(this.size).map((_, index) => index);
    const by = (word: number, a: number, b: number) => this.word(a, word) - this.word(b, word);
    order.sort((a, b) => this.secondOf(a) - this.secondOf(b) || by(1, a, b) || by(2, a, b) || by(3, a, b));

    // The first fix may be the wrong one, so trust spreads out from the middle of the longest run with no jump.
    let [anchor, longest] = [0, 0];
    for (let at = 0, start = 0; at < order.length; at += 1) {
      if (at > 0 && !this.canSail(order[at - 1]!, order[at]!)) start = at;
      if (at - start > longest) [anchor, longest] = [(start + at) >> 1, at - start];
    }
    const kept = new Uint8Array(order.length).fill(1, anchor, anchor + 1);
    for (const step of [-1, 1]) {
      for (let last = order[anchor]!, at = anchor + step; at >= 0 && at < order.length; at += step) {
        const [fix, next, beyond] = [order[at]!, order[at + step], order[at + 2 * step]];
        // After a long silence any place is within reach, so the fixes that follow must agree too.
        const outvoted =
          next !== undefined &&
          beyond !== undefined &&
          !this.canSail(fix, next) &&
          !this.canSail(fix, beyond) &&
          this.canSail(last, next);
        if (this.canSail(last, fix) && !outvoted) [kept[at], last] = [1, fix];
      }
    }

    let lastSecond = -1;
    for (const [at, index] of order.entries()) {
      if (!kept[at]) drop('fixes after an impossible jump');
      else if (this.secondOf(index) === lastSecond) drop('fixes repeated');
      else {
        lastSecond = this.secondOf(index);
        yield this.fix(index);
      }
    }
  }
}

/**
 * Keeps the first fix in each period of the clock, the last of all, the last before a silence, and those on
 * either side of a boundary. Periods are fixed, so files that overlap keep the same fixes.
 */
export function* thinned(fixes: Iterable<TimedFix>, periodMs: number, areasAt: (fix: TimedFix) => string) {
  let before: { fix: TimedFix; areas: string; period: number; given: boolean } | undefined;
  for (const fix of fixes) {
    const [areas, period] = [areasAt(fix), Math.floor(fix.at / (periodMs || 1))];
    if (before && !before.given && (before.areas !== areas || period > before.period + 1)) yield before.fix;
    const given = before?.areas !== areas || before.period !== period;
    if (given) yield fix;
    before = { fix, areas, period, given };
  }
  if (before && !before.given) yield before.fix;
}
