import { type Box, disjoint, overlapOf } from '../hull/clip.js';
import { GeometryError } from '../hull/mesh.js';
import { halfBreadthsAt } from '../hull/outline.js';
import { Solid } from '../hull/solid.js';
import {
  ascending,
  clamp,
  type DamageShip,
  type RoomPlan,
  type SubdividedShip,
  type Subdivision,
} from './subdivision.js';
import { type Mirror, mirrorOf } from './symmetry.js';

/** 1 is starboard and −1 port, as the sign of y. */
export type Side = 1 | -1;

/** Rooms by their places in the subdivision's list, ascending. */
export type RoomSet = readonly number[];

export interface Room extends RoomPlan {
  readonly solid: Solid;
}

/** One box of a room, no longer than its part of the hull. */
export interface Part {
  readonly room: number;
  readonly box: Box;
  readonly solid: Solid;
}

/** Lengths that differ by less than this are the same bulkhead or deck. */
export const TOLERANCE_M = 1e-3;

/** The hull cut into its rooms. */
export interface Arrangement {
  readonly ship: DamageShip;
  readonly subdivision: Subdivision;
  readonly hull: Solid;
  /** Timber on deck, where its buoyancy counts. */
  readonly stack?: Solid;
  readonly rooms: readonly Room[];
  readonly parts: readonly Part[];
  readonly mirror: Mirror;
  /** From the aft terminal. */
  readonly zoneLimitsM: readonly number[];
  /** At the deepest subdivision draught. */
  readonly halfBreadthM: (xM: number, side: Side) => number;
}

export function arrangementOf({ ship, subdivision }: SubdividedShip): Arrangement {
  const hull = Solid.of(subdivision.hull);
  const partsByRoom = subdivision.rooms.map(({ boxes }, room) =>
    disjoint(boxes).flatMap((given): Part[] => {
      const solid = hull.within([given]);
      const [x1, x2] = solid.bounds;
      const box = overlapOf(given, [x1, x2, -Infinity, Infinity, hull.bounds[4], hull.bounds[5]]);
      return box && solid.volumeM3 > 1e-6 ? [{ room, box, solid }] : [];
    }),
  );
  const rooms = subdivision.rooms.map((plan, index) => {
    const parts = partsByRoom[index]!;
    const solid =
      parts.length === 1 ? parts[0]!.solid : new Solid(parts.flatMap((part) => part.solid.facets));
    return { ...plan, solid };
  });
  const parts = partsByRoom.flat();
  refuseOverlaps(parts, rooms);
  const halfBreadthM = halfBreadthsAt(hull, subdivision.conditions.deepest.draughtM);
  return {
    ship,
    subdivision,
    hull,
    rooms,
    parts,
    mirror: mirrorOf(hull, rooms),
    zoneLimitsM: zoneLimitsOf(subdivision),
    halfBreadthM,
  };
}

/** Space in two rooms at once would lose its buoyancy twice. */
function refuseOverlaps(parts: readonly Part[], rooms: readonly Room[]): void {
  parts.forEach((part, index) => {
    for (const earlier of parts.slice(0, index)) {
      const common = overlapOf(part.box, earlier.box);
      const sharedM3 = common ? part.solid.within([common]).volumeM3 : 0;
      if (sharedM3 <= 1e-3 * Math.min(part.solid.volumeM3, earlier.solid.volumeM3)) continue;
      const [one, other] = [earlier, part].map(({ room }) => JSON.stringify(rooms[room]!.room));
      throw new GeometryError(`The rooms ${one} and ${other} overlap by ${sharedM3.toFixed(1)} m³`);
    }
  });
}

function zoneLimitsOf({ zonesM, aftTerminalM, subdivisionLengthM }: Subdivision): number[] {
  const near = (a: number, b: number) => Math.abs(a - b) <= 10 * TOLERANCE_M;
  // Limits that run from 0 to Ls can only be measured from the aft terminal, as the regulation measures them.
  const originM = near(zonesM[0]!, 0) && near(zonesM.at(-1)!, subdivisionLengthM) ? 0 : aftTerminalM;
  const limitsM = ascending(
    zonesM.map((limitM) => {
      const xM = clamp(limitM - originM, 0, subdivisionLengthM);
      return [0, subdivisionLengthM].find((terminalM) => near(xM, terminalM)) ?? xM;
    }),
  );
  if (limitsM.length < 2) throw new GeometryError('No zone lies between the aft and forward terminals');
  return limitsM;
}

export const roomsOf = (parts: readonly Part[]): RoomSet => ascending(parts.map((part) => part.room));

export const namesOf = ({ rooms }: Arrangement, set: RoomSet): string[] =>
  set.map((index) => rooms[index]!.room);

/** Leaves out any name that is no room's. */
export const roomsNamed = ({ rooms }: Arrangement, names: readonly string[]): RoomSet =>
  ascending(names.map((name) => rooms.findIndex(({ room }) => room === name)).filter((index) => index >= 0));

export const reaches = ({ box }: Part, axis: 0 | 1 | 2, fromM: number, toM: number): boolean =>
  box[2 * axis + 1]! > fromM + TOLERANCE_M && box[2 * axis]! < toM - TOLERANCE_M;

/** How far out a part's outer face stands on one side. */
export const outerFaceM = ({ box }: Part, side: Side): number => (side > 0 ? box[3] : -box[2]);

export const distinctSets = (sets: readonly RoomSet[]): RoomSet[] => [
  ...new Map(sets.map((set) => [set.join(), set])).values(),
];

/** The rooms that a damage up to this height opens, then those of each lesser one that spares a lower deck. */
export function extentsBelow(parts: readonly Part[], heightM: number): RoomSet[] {
  const open = parts.filter((part) => reaches(part, 2, -Infinity, heightM));
  const decksM = ascending(open.map(({ box }) => box[5])).filter((deckM) => deckM < heightM - TOLERANCE_M);
  const lesser = decksM.map((deckM) => roomsOf(open.filter((part) => reaches(part, 2, deckM, Infinity))));
  return distinctSets([roomsOf(open), ...lesser.filter((set) => set.length > 0)]);
}
