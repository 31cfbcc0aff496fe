import { stepsBetween } from '../hull/outline.js';
import {
  type Arrangement,
  extentsBelow,
  outerFaceM,
  type Part,
  reaches,
  type RoomSet,
  type Side,
  TOLERANCE_M,
} from './arrangement.js';
import { chanceBelow, chanceOfZones, HIGHEST_DAMAGE_ABOVE_WATER_M } from './probability.js';
import { ascending, clamp, sumOf } from './subdivision.js';

/** A damage to adjacent zones from one side, as deep as one longitudinal bulkhead. Zones count from 1, aft. */
export interface CollisionDamage {
  readonly side: Side;
  readonly firstZone: number;
  readonly lastZone: number;
  readonly bM: number;
  /** With r. The damages of one side sum to 1. */
  readonly p: number;
  readonly parts: readonly Part[];
}

/** Every damage of regulation 7-1 that has any chance. */
export function collisionDamages(arrangement: Arrangement): CollisionDamage[] {
  const { zoneLimitsM, subdivision, ship } = arrangement;
  const damages: CollisionDamage[] = [];
  for (const side of [1, -1] as const) {
    const zones = zoneLimitsM.slice(1).map((_, zone) => barriersIn(arrangement, zone, side));
    // A damage begins and ends in a zone, and takes in any gap between (guidance on reg. 7-1).
    const counted = [...zones.keys()].filter((zone) => !subdivision.gapZones?.includes(zone + 1));
    for (const [from, first] of counted.entries()) {
      for (let to = from; to < counted.length; to++) {
        const last = counted[to]!;
        const inner = to > from ? [counted[from + 1]!, counted[to - 1]! + 1] : [];
        const limitsM = [first, ...inner, last + 1].map((limit) => zoneLimitsM[limit]!);
        const upTo = (bM: number) =>
          chanceOfZones(subdivision.subdivisionLengthM, ship.breadthM, limitsM, bM);
        // Longer groups still are beyond the longest damage.
        if (last > first && upTo(ship.breadthM / 2) < 1e-13) break;
        const barriers = zones.slice(first, last + 1).flat();
        const depthsM = ascending([0, ...barriers.map(({ bM }) => bM), ship.breadthM / 2]);
        depthsM.slice(1).forEach((bM, k) => {
          const parts = barriers.filter((barrier) => barrier.bM < bM).map(({ part }) => part);
          const p = upTo(bM) - upTo(depthsM[k]!);
          damages.push({ side, firstZone: first + 1, lastZone: last + 1, bM, p, parts });
        });
      }
    }
  }
  return damages;
}

/**
 * For each part in a zone, the penetration b beyond which it is opened: the mean distance from the shell at the
 * deepest draught, but no more than twice the least. Where the ship is narrow, B/2 passes the centreline.
 */
function barriersIn(arrangement: Arrangement, zone: number, side: Side) {
  const { zoneLimitsM, subdivision, ship, parts, halfBreadthM } = arrangement;
  const [aftM, foreM] = [zoneLimitsM[zone]!, zoneLimitsM[zone + 1]!];
  const [x1, x2] = [aftM + subdivision.aftTerminalM, foreM + subdivision.aftTerminalM];
  const shellM = stepsBetween(x1 + 1e-6, x2 - 1e-6, 40).map((xM) => halfBreadthM(xM, side));
  const meanM = (sumOf(shellM, (yM) => yM) - (shellM[0]! + shellM.at(-1)!) / 2) / (shellM.length - 1);
  const leastM = Math.min(...shellM);
  // Whatever overhangs a terminal goes with the end zone.
  const [fromM, toM] = [
    aftM === 0 ? -Infinity : x1,
    foreM === subdivision.subdivisionLengthM ? Infinity : x2,
  ];
  return parts
    .filter((part) => reaches(part, 0, fromM, toM))
    .map((part) => {
      const faceM = outerFaceM(part, side);
      const bM = Math.round(Math.min(meanM - faceM, 2 * (leastM - faceM)) * 1e4) / 1e4;
      return { part, bM: bM > ship.breadthM / 2 - TOLERANCE_M ? ship.breadthM / 2 : clamp(bM, 0, Infinity) };
    });
}

/** A damage as high as one deck, or (null) as high as any. */
export interface VerticalExtent {
  readonly heightM: number | null;
  readonly v: number;
  /** The whole extent first, then the lesser ones. The worst of them counts. */
  readonly floodings: readonly RoomSet[];
}

/** Regulation 7-2.6: each watertight deck above the waterline may stop the damage. */
export function verticalExtents({ parts }: CollisionDamage, draughtM: number): VerticalExtent[] {
  const highestM = draughtM + HIGHEST_DAMAGE_ABOVE_WATER_M;
  const floorOf = (room: number) =>
    Math.min(...parts.filter((part) => part.room === room).map(({ box }) => box[4]));
  const decksM = ascending(parts.map(({ room }) => floorOf(room))).filter(
    (deckM) => deckM > draughtM && deckM < highestM,
  );
  return [...decksM, highestM].map((heightM, m) => ({
    heightM: decksM[m] ?? null,
    v: chanceBelow(heightM, draughtM) - chanceBelow(decksM[m - 1] ?? draughtM, draughtM),
    floodings: extentsBelow(parts, heightM),
  }));
}
