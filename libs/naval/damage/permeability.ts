import { PERMEABILITIES } from './room-uses.js';
import { clamp, type DesignConditions, type RoomPlan } from './subdivision.js';

/** Linear between the three draughts, for a ship that floats at none of them. */
export function permeabilityAt(room: RoomPlan, draughtM: number, conditions: DesignConditions): number {
  if (room.permeability !== undefined) return room.permeability;
  const [atDeepest, atPartial, atLight] = PERMEABILITIES[room.use ?? 'void'];
  const { deepest, partial, light } = conditions;
  const [endM, atEnd] =
    draughtM > partial.draughtM ? [deepest.draughtM, atDeepest] : [light.draughtM, atLight];
  const share = clamp((draughtM - partial.draughtM) / (endM - partial.draughtM) || 0, 0, 1);
  return atPartial + (atEnd - atPartial) * share;
}

/** A tank counts as 0 or 0.95, whichever is worse. */
export const mayBeFull = (room: RoomPlan): boolean =>
  room.use === 'liquid' && room.permeability === undefined;
