import { RADIANS } from '../hull/immersion.js';
import type { LashingForces, StowedVehicle } from './forces.js';

const G = 9.81;

export const sides = ['port', 'starboard'] as const;
export const directions = ['forward', 'aft'] as const;
type Side = (typeof sides)[number];
type Direction = (typeof directions)[number];

export interface Lashing {
  readonly side: Side;
  readonly mslKn: number;
  readonly verticalDeg: number;
  /** From athwartships. */
  readonly horizontalDeg?: number;
  readonly leads?: Direction;
  readonly leverM: number;
}

export interface LashedVehicle extends StowedVehicle {
  readonly friction: number;
  readonly tippingLeverM: number;
  readonly stabilityLeverM: number;
  readonly lashings: readonly Lashing[];
}

/** In kN, or kN·m for tipping. It holds while `actual` is no more than `limit`. */
export interface Balance {
  readonly actual: number;
  readonly limit: number;
  /** The lashings that give `limit`. */
  readonly weaker: Side | Direction;
}

export interface LashingBalances {
  readonly method: '5(6)' | '5(7)';
  readonly transverseSliding: Balance;
  readonly transverseTipping: Balance;
  readonly longitudinalSliding: Balance;
}

/** Table 3(1): the maximum securing load as a share of the breaking load. */
const mslShare = {
  shackle: 0.5,
  ring: 0.5,
  'deck-eye': 0.5,
  turnbuckle: 0.5,
  'fibre-rope': 0.33,
  'web-lashing': 0.5,
  'wire-single-use': 0.8,
  'wire-reusable': 0.3,
  'steel-band': 0.7,
  chain: 0.5,
};

/** A lashing is as strong as its weakest part. */
export const mslOfParts = (parts: readonly { gear: keyof typeof mslShare; breakingKn: number }[]): number =>
  Math.min(...parts.map(({ gear, breakingKn }) => breakingKn * mslShare[gear]));

/** What one lashing adds to each balance, for each kN of its calculated strength. */
interface Method {
  readonly name: LashingBalances['method'];
  readonly safetyFactor: number;
  readonly across: (lashing: Lashing, friction: number) => number;
  readonly along: (lashing: Lashing, friction: number) => number;
  readonly leverM: (lashing: Lashing) => number;
}

const sin = (angleDeg: number) => Math.sin(angleDeg * RADIANS);
const cos = (angleDeg: number) => Math.cos(angleDeg * RADIANS);

const f = ({ verticalDeg }: Lashing, friction: number) =>
  verticalDeg > 60 ? 0 : friction * sin(verticalDeg) + cos(verticalDeg);

const byVerticalAngles: Method = {
  name: '5(6)',
  safetyFactor: 1.5,
  across: (lashing, friction) => ((lashing.horizontalDeg ?? 0) > 30 ? 0 : f(lashing, friction)),
  along: (lashing, friction) => Math.min(0.5, f(lashing, friction)),
  leverM: ({ leverM }) => leverM,
};

const byBothAngles: Method = {
  name: '5(7)',
  safetyFactor: 1.35,
  across: ({ verticalDeg, horizontalDeg = 0 }, friction) =>
    cos(verticalDeg) * cos(horizontalDeg) + friction * sin(verticalDeg),
  along: ({ verticalDeg, horizontalDeg = 0 }, friction) =>
    cos(verticalDeg) * sin(horizontalDeg) + friction * sin(verticalDeg),
  leverM: ({ verticalDeg, horizontalDeg = 0, leverM }) =>
    verticalDeg < 45 && horizontalDeg > 45 ? 0 : 0.9 * leverM,
};

const hasAngle = (lashing: Lashing) => lashing.horizontalDeg !== undefined;

export function lashingBalances(
  vehicle: LashedVehicle,
  { fxKn, fyKn, fzKn, fxAftKn = fxKn, safetyFactor }: LashingForces,
): LashingBalances {
  const { friction, lashings } = vehicle;
  const method = lashings.length > 0 && lashings.every(hasAngle) ? byBothAngles : byVerticalAngles;
  const weightKn = vehicle.massT * G;

  const weakerOf = <Group extends Balance['weaker']>(
    [one, other]: readonly [Group, Group],
    unlashed: number,
    share: (lashing: Lashing, group: Group) => number,
    /** How much less force the first group has to hold. */
    reliefKn = 0,
  ) => {
    const limitOf = (group: Group) =>
      lashings.reduce(
        (sum, lashing) =>
          sum + (lashing.mslKn / (safetyFactor ?? method.safetyFactor)) * share(lashing, group),
        unlashed,
      );
    const [first, second] = [limitOf(one), limitOf(other)];
    return first + reliefKn <= second ? { limit: first, weaker: one } : { limit: second, weaker: other };
  };
  const bySide = (unlashed: number, share: (lashing: Lashing) => number) =>
    weakerOf(sides, unlashed, (lashing, side) => (lashing.side === side ? share(lashing) : 0));

  const along = (lashing: Lashing) => method.along(lashing, friction);
  const gripKn = friction * (weightKn - fzKn);
  // A lashing holds one way only. Where the log does not say which, one side's lashings count for each way.
  const lengthwise =
    method === byBothAngles || (lashings.length > 0 && lashings.every((lashing) => lashing.leads))
      ? weakerOf(
          directions,
          gripKn,
          (lashing, way) => ((lashing.leads ?? way) === way ? along(lashing) : 0),
          fxKn - fxAftKn,
        )
      : bySide(gripKn, along);

  return {
    method: method.name,
    transverseSliding: {
      actual: fyKn,
      ...bySide(friction * weightKn, (lashing) => method.across(lashing, friction)),
    },
    transverseTipping: {
      actual: fyKn * vehicle.tippingLeverM,
      ...bySide(vehicle.stabilityLeverM * weightKn, method.leverM),
    },
    longitudinalSliding: { actual: lengthwise.weaker === 'forward' ? fxAftKn : fxKn, ...lengthwise },
  };
}

export function holds(vehicle: LashedVehicle, forces: LashingForces): boolean {
  const { transverseSliding, transverseTipping, longitudinalSliding } = lashingBalances(vehicle, forces);
  return [transverseSliding, transverseTipping, longitudinalSliding].every(
    ({ actual, limit }) => actual <= limit,
  );
}
