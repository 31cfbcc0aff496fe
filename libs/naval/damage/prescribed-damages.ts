import { UPRIGHT } from '../hull/immersion.js';
import { stepsBetween } from '../hull/outline.js';
import {
  type Arrangement,
  distinctSets,
  extentsBelow,
  outerFaceM,
  type Part,
  reaches,
  type RoomSet,
  roomsOf,
  TOLERANCE_M,
} from './arrangement.js';
import { HIGHEST_DAMAGE_ABOVE_WATER_M } from './probability.js';
import type { RoomUse } from './room-uses.js';
import { ascending, clamp, forwardPerpendicularOf } from './subdivision.js';

type Span = readonly [fromM: number, toM: number];

const limitsOf = (parts: readonly Part[], axis: 0 | 1 | 2) =>
  ascending(parts.flatMap(({ box }) => [box[2 * axis]!, box[2 * axis + 1]!]));

/** Every run of neighbouring spaces between these limits that a damage of at most this size can open. */
function runsWithin(limitsM: readonly number[], sizeM: number): Span[] {
  return limitsM.slice(0, -1).flatMap((fromM, first) =>
    limitsM
      .slice(first + 1)
      .filter((_, more) => limitsM[first + more]! - limitsM[first + 1]! < sizeM - TOLERANCE_M)
      .map((toM): Span => [fromM, toM]),
  );
}

/** Regulation 8.1: everything within 0.08 L of the forward perpendicular. */
export function bowDamage(arrangement: Arrangement): { aftEndM: number; floodings: RoomSet[] } {
  const { ship, parts, subdivision } = arrangement;
  const aftEndM = forwardPerpendicularOf(arrangement) - 0.08 * ship.lengthM;
  const open = parts.filter((part) => reaches(part, 0, aftEndM, Infinity));
  return {
    aftEndM,
    floodings: extentsBelow(open, subdivision.conditions.deepest.draughtM + HIGHEST_DAMAGE_ABOVE_WATER_M),
  };
}

/** Regulation 8.3: anywhere along the side with 400 persons or more, and otherwise between bulkheads. */
export function sideDamage(arrangement: Arrangement) {
  const { ship, subdivision, parts, halfBreadthM } = arrangement;
  const share = clamp((ship.persons - 36) / (400 - 36), 0, 1);
  const between = (at36: number, at400: number, least: number) =>
    Math.max(at36, least) * (1 - share) + Math.max(at400, least) * share;
  const lengthM = between(0.015 * subdivision.subdivisionLengthM, 0.03 * subdivision.subdivisionLengthM, 3);
  const penetrationM = between(0.05 * ship.breadthM, 0.1 * ship.breadthM, 0.75);
  const highestM = subdivision.conditions.deepest.draughtM + HIGHEST_DAMAGE_ABOVE_WATER_M;

  const limitsM = limitsOf(parts, 0);
  const bulkheadsM = share < 1 ? effectiveBulkheads(arrangement, lengthM) : [];
  const runs = runsWithin(limitsM, lengthM).filter(
    ([fromM, toM]) => !bulkheadsM.some((xM) => xM > fromM + TOLERANCE_M && xM < toM - TOLERANCE_M),
  );
  const floodings = ([1, -1] as const).flatMap((side) =>
    runs.flatMap(([fromM, toM]) => {
      const open = parts.filter((part) => {
        if (!reaches(part, 0, fromM, toM)) return false;
        const along = stepsBetween(Math.max(fromM, part.box[0]) + 1e-6, Math.min(toM, part.box[1]) - 1e-6, 8);
        const shellM = Math.min(...along.map((xM) => halfBreadthM(xM, side)));
        return shellM - outerFaceM(part, side) < penetrationM - TOLERANCE_M;
      });
      const heightsM = [...limitsOf(open, 2).filter((zM) => zM < highestM), highestM];
      return heightsM.flatMap((heightM) => extentsBelow(open, heightM));
    }),
  );
  return { lengthM, penetrationM, floodings: distinctSets(floodings).filter((rooms) => rooms.length > 0) };
}

/** Of two bulkheads closer than the damage is long, only the after one counts (reg. 8.3.3). */
function effectiveBulkheads({ parts }: Arrangement, damageLengthM: number): number[] {
  return limitsOf(parts, 0)
    .slice(1, -1)
    .reduce<number[]>(
      (kept, xM) => (xM - (kept.at(-1) ?? -Infinity) < damageLengthM - TOLERANCE_M ? kept : [...kept, xM]),
      [],
    );
}

/** Regulation 9: where no double bottom protects a room, the damages of 9.8 that open it. */
export function bottomDamage(arrangement: Arrangement, collisionBulkheadM: number) {
  const { ship, subdivision, parts } = arrangement;
  const heightM = clamp(ship.breadthM / 20, 0.76, 2);
  const afterPeakM = limitsOf(parts, 0)[1] ?? -Infinity;
  // An inner bottom above the partial draught is an unusual arrangement too (guidance on reg. 9.2).
  const isDoubleBottom = ({ room, box }: Part) =>
    box[4] <= TOLERANCE_M &&
    parts.every((part) => part.room !== room || part.box[5] <= subdivision.conditions.partial.draughtM);
  const exposed = parts.filter(
    (part) =>
      reaches(part, 0, afterPeakM, collisionBulkheadM) &&
      part.solid.bounds[4] < heightM - TOLERANCE_M &&
      !isDoubleBottom(part),
  );

  const reachM = ship.edition === 2020 ? heightM : Math.min(ship.breadthM / 20, 2);
  return { heightM, exposed: roomsOf(exposed), floodings: bottomFloodings(arrangement, exposed, reachM) };
}

const HOLDS: readonly (RoomUse | undefined)[] = ['dry-cargo', 'container', 'ro-ro', 'timber', 'wood-chip'];

/** Regulation 9.9: each hold below the waterline with a floor of over 30% of the waterplane, and the deeper damages that open it. */
export function lowerHolds(arrangement: Arrangement) {
  const { ship, subdivision, hull, rooms, parts } = arrangement;
  const { draughtM } = subdivision.conditions.deepest;
  const heightM = Math.min(ship.breadthM / 10, 3);
  const waterplaneM2 = hull.immersedTo(UPRIGHT, draughtM).area;
  return rooms.flatMap(({ room, use, solid }, index) => {
    const floorM = solid.bounds[4];
    if (!HOLDS.includes(use) || floorM >= draughtM) return [];
    // A well or a step may lie below the floor proper.
    const own = parts.filter((part) => part.room === index);
    const floorsM = own.map((part) => part.solid.bounds[4]).filter((zM) => zM < draughtM);
    const share = Math.max(...floorsM.map((zM) => solid.immersedTo(UPRIGHT, zM + 0.01).area)) / waterplaneM2;
    if (share <= 0.3) return [];
    return { room, floorM, heightM, share, floodings: bottomFloodings(arrangement, own, heightM) };
  });
}

/** The damages of regulation 9.8, reaching this high, that open any of these parts. */
function bottomFloodings(arrangement: Arrangement, exposed: readonly Part[], reachM: number): RoomSet[] {
  const { ship, parts } = arrangement;
  const lengthM = Math.min(ship.lengthM ** (2 / 3) / 3, 14.5);
  const forebodyM = forwardPerpendicularOf(arrangement) - 0.3 * ship.lengthM;
  const low = parts.filter((part) => part.solid.bounds[4] < reachM - TOLERANCE_M);
  const damages = runsWithin(limitsOf(low, 0), lengthM).flatMap(([fromM, toM]) => {
    const slice = low.filter((part) => reaches(part, 0, fromM, toM));
    const breadthM = Math.min(ship.breadthM / 6, toM > forebodyM ? 10 : 5);
    return runsWithin(limitsOf(slice, 1), breadthM).map((span) =>
      slice.filter((part) => reaches(part, 1, ...span)),
    );
  });
  const floodings = damages.filter((open) => open.some((part) => exposed.includes(part))).map(roomsOf);
  return distinctSets(floodings);
}
