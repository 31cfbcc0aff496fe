import { clamp, type DesignConditions, type RoomPlan } from './subdivision.js';

/** Regulation 7-3, at the deepest, partial and light draughts. Timber and wood chips come from its guidance. */
const PERMEABILITIES = {
  stores: [0.6, 0.6, 0.6],
  accommodation: [0.95, 0.95, 0.95],
  machinery: [0.85, 0.85, 0.85],
  void: [0.95, 0.95, 0.95],
  liquid: [0.95, 0.95, 0.95],
  'dry-cargo': [0.7, 0.8, 0.95],
  container: [0.7, 0.8, 0.95],
  'ro-ro': [0.9, 0.9, 0.95],
  'cargo-liquid': [0.7, 0.8, 0.95],
  timber: [0.35, 0.7, 0.95],
  'wood-chip': [0.6, 0.7, 0.95],
} as const;

export type RoomUse = keyof typeof PERMEABILITIES;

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
