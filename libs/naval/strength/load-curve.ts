/** A mass and where it lies. With no length it is a point load; with no centre it is spread evenly. */
export interface SpreadMass {
  readonly massT: number;
  readonly fromM: number;
  readonly toM: number;
  readonly lcgM?: number;
}

/** At `xM` the load takes a point mass, and its intensity and the slope of that change by these amounts. */
interface Change {
  readonly xM: number;
  readonly massT: number;
  readonly tPerM: number;
  readonly slope: number;
}

/** Anything shorter is a point load. */
const POINT_M = 1e-3;

/** A load that runs straight from one intensity to another. */
export function ramp(fromM: number, toM: number, fromTPerM: number, toTPerM: number): Change[] {
  const slope = (toTPerM - fromTPerM) / (toM - fromM);
  return [
    { xM: fromM, massT: 0, tPerM: fromTPerM, slope },
    { xM: toM, massT: 0, tPerM: -toTPerM, slope: -slope },
  ];
}

/** A trapezoid about its centre or, where that lies outside the middle third, a shorter triangle. */
export function spread({ massT, fromM, toM, lcgM = (fromM + toM) / 2 }: SpreadMass): Change[] {
  const aftM = Math.max(fromM, toM - 3 * (toM - lcgM));
  const foreM = Math.min(toM, fromM + 3 * (lcgM - fromM));
  const lengthM = foreM - aftM;
  if (lengthM < POINT_M) return [{ xM: lcgM, massT, tPerM: 0, slope: 0 }];
  const tilt = (6 * (lcgM - (aftM + foreM) / 2)) / lengthM;
  return ramp(aftM, foreM, (massT / lengthM) * (1 - tilt), (massT / lengthM) * (1 + tilt));
}

/** What lies abaft a section, and its moment about that section. */
export interface Abaft {
  readonly massT: number;
  readonly momentTm: number;
}

type Knot = Change & Abaft;

function carried({ xM, massT, momentTm, tPerM, slope }: Knot, toM: number): Knot {
  const runM = toM - xM;
  return {
    xM: toM,
    slope,
    tPerM: tPerM + slope * runM,
    massT: massT + runM * (tPerM + (slope * runM) / 2),
    momentTm: momentTm + runM * (massT + runM * (tPerM / 2 + (slope * runM) / 6)),
  };
}

const NOTHING: Abaft = { massT: 0, momentTm: 0 };

/** A load along the hull, integrated exactly: sampling it would leave the moment unclosed at the bow. */
export class LoadCurve {
  readonly massT: number;
  /** About the aft perpendicular. */
  readonly momentTm: number;
  private readonly knots: Knot[] = [];

  constructor(changes: readonly Change[]) {
    for (const change of changes.toSorted((a, b) => a.xM - b.xM)) {
      const last = this.knots.at(-1);
      const { xM, massT, momentTm, tPerM, slope } = last
        ? carried(last, change.xM)
        : { xM: change.xM, massT: 0, momentTm: 0, tPerM: 0, slope: 0 };
      if (last?.xM === xM) this.knots.pop();
      this.knots.push({
        xM,
        slope: slope + change.slope,
        tPerM: tPerM + change.tPerM,
        massT: massT + change.massT,
        momentTm,
      });
    }
    const end = this.knots.at(-1) ?? { ...NOTHING, xM: 0 };
    this.massT = end.massT;
    this.momentTm = end.massT * end.xM - end.momentTm;
  }

  get cornersM(): number[] {
    return this.knots.map(({ xM }) => xM);
  }

  /** A point load at the section itself counts as abaft it. */
  abaft(xM: number): Abaft {
    let [low, high] = [-1, this.knots.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.knots[middle]!.xM <= xM) low = middle;
      else high = middle;
    }
    return low < 0 ? NOTHING : carried(this.knots[low]!, xM);
  }
}
