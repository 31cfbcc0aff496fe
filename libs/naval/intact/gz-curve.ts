import { RADIANS } from '../hull/immersion.js';
import { boundary } from './interpolation.js';

/**
 * The part of the righting lever that KM does not explain: KN − KM sin φ. It is small, and starts level at
 * zero, so a cubic spline through it keeps the curve's slope at the origin equal to GM however coarse the table.
 */
export class ResiduaryLever {
  readonly lastDeg: number;
  private readonly knots = [0];
  /** For each interval, the cubic's coefficients and the area before it, in m·deg. */
  private readonly pieces: (readonly [number, number, number, number, number])[] = [];

  constructor(anglesDeg: readonly number[], knM: readonly number[], kmM: number) {
    const levers = [0];
    anglesDeg.forEach((angleDeg, index) => {
      if (angleDeg <= 0) return;
      this.knots.push(angleDeg);
      levers.push(knM[index]! - kmM * Math.sin(angleDeg * RADIANS));
    });
    this.lastDeg = this.knots.at(-1)!;

    const widths = this.knots.slice(1).map((knot, index) => knot - this.knots[index]!);
    const slopes = widths.map((width, index) => (levers[index + 1]! - levers[index]!) / width);
    const bends = secondDerivatives(widths, slopes);
    let area = 0;
    widths.forEach((width, index) => {
      const [here, next] = [bends[index]!, bends[index + 1]!];
      const slope = slopes[index]! - (width * (2 * here + next)) / 6;
      this.pieces.push([levers[index]!, slope, here / 2, (next - here) / (6 * width), area]);
      area += (width * (levers[index]! + levers[index + 1]!)) / 2 - (width ** 3 * (here + next)) / 24;
    });
  }

  at(angleDeg: number): number {
    const index = this.pieceAt(Math.abs(angleDeg));
    const x = Math.abs(angleDeg) - this.knots[index]!;
    const piece = this.pieces[index]!;
    return Math.sign(angleDeg) * (piece[0] + x * (piece[1] + x * (piece[2] + x * piece[3])));
  }

  /** From upright, in m·rad. */
  areaTo(angleDeg: number): number {
    const index = this.pieceAt(Math.abs(angleDeg));
    const x = Math.abs(angleDeg) - this.knots[index]!;
    const [a, b, c, d, before] = this.pieces[index]!;
    return (before + x * (a + x * (b / 2 + x * (c / 3 + (x * d) / 4)))) * RADIANS;
  }

  private pieceAt(angleDeg: number): number {
    let index = this.pieces.length - 1;
    while (index > 0 && this.knots[index]! > angleDeg) index--;
    return index;
  }
}

/** Of the spline that starts level and ends in a parabola. */
function secondDerivatives(widths: readonly number[], slopes: readonly number[]): number[] {
  const upper: number[] = [];
  const bends: number[] = [];
  widths.forEach((width, index) => {
    const before = widths[index - 1] ?? 0;
    const pivot = 2 * (before + width) - before * (upper[index - 1] ?? 0);
    upper.push(width / pivot);
    bends.push((6 * (slopes[index]! - (slopes[index - 1] ?? 0)) - before * (bends[index - 1] ?? 0)) / pivot);
  });
  bends.push(bends.at(-1)! / (1 + upper.at(-1)!));
  for (let index = widths.length - 1; index >= 0; index--) bends[index]! -= upper[index]! * bends[index + 1]!;
  return bends;
}

/** A heeling lever in metres, by angle in degrees. */
export type Heeling = (angleDeg: number) => number;

const NO_HEELING: Heeling = () => 0;
const STEP_DEG = 1;
const WITHIN_DEG = 1e-4;

/** The righting levers towards the side that she lists to, which is the worse. Negative angles are the other side. */
export class GzCurve {
  readonly lastDeg: number;

  constructor(
    private readonly residuary: ResiduaryLever,
    private readonly gmM: number,
    private readonly offCentreM: number,
  ) {
    this.lastDeg = residuary.lastDeg;
  }

  withGm(gmM: number): GzCurve {
    return new GzCurve(this.residuary, gmM, this.offCentreM);
  }

  /** The curve that she would have with her weight on the centreline. */
  centred(): GzCurve {
    return new GzCurve(this.residuary, this.gmM, 0);
  }

  at(angleDeg: number): number {
    const heel = angleDeg * RADIANS;
    return this.gmM * Math.sin(heel) + this.residuary.at(angleDeg) - this.offCentreM * Math.cos(heel);
  }

  /** Signed, in m·rad. */
  area(fromDeg: number, toDeg: number): number {
    const upTo = (angleDeg: number) =>
      this.residuary.areaTo(angleDeg) -
      this.gmM * Math.cos(angleDeg * RADIANS) -
      this.offCentreM * Math.sin(angleDeg * RADIANS);
    return upTo(toDeg) - upTo(fromDeg);
  }

  /** The greatest excess over a heeling lever, from `fromDeg` to `toDeg` or the end of the tables. */
  peak(fromDeg = 0, heeling = NO_HEELING, toDeg = Infinity): { angleDeg: number; leverM: number } {
    const lastDeg = Math.min(toDeg, this.lastDeg);
    const excess = (angleDeg: number) => this.at(angleDeg) - heeling(angleDeg);
    let best = { angleDeg: lastDeg, leverM: excess(lastDeg) };
    const consider = (angleDeg: number) => {
      if (angleDeg < fromDeg || angleDeg > lastDeg) return;
      const leverM = excess(angleDeg);
      if (leverM > best.leverM) best = { angleDeg, leverM };
    };
    for (let angleDeg = fromDeg; angleDeg < lastDeg; angleDeg += STEP_DEG) consider(angleDeg);
    for (let step = STEP_DEG / 2; step > WITHIN_DEG; step /= 2) {
      const { angleDeg } = best;
      consider(angleDeg - step);
      consider(angleDeg + step);
    }
    return best;
  }

  /** Where she comes to rest under a heeling lever; nowhere, if it overcomes her throughout the tables. */
  heelUnder(heeling = NO_HEELING): number | undefined {
    return this.firstChange(0, (angleDeg) => this.at(angleDeg) <= heeling(angleDeg));
  }

  /** Where the curve, having risen above a heeling lever at `fromDeg`, falls below it again. */
  vanishesUnder(fromDeg: number, heeling = NO_HEELING): number | undefined {
    return this.firstChange(fromDeg, (angleDeg) => this.at(angleDeg) > heeling(angleDeg));
  }

  private firstChange(fromDeg: number, holds: (angleDeg: number) => boolean): number | undefined {
    for (let angleDeg = fromDeg; angleDeg < this.lastDeg; angleDeg += STEP_DEG) {
      const nextDeg = Math.min(angleDeg + STEP_DEG, this.lastDeg);
      if (!holds(nextDeg)) return boundary(holds, angleDeg, nextDeg, WITHIN_DEG);
    }
    return undefined;
  }
}
