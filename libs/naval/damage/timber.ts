import type { Box } from '../hull/clip.js';
import { stackOn, TIMBER_BUOYANCY } from '../hull/deck-timber.js';
import { type Arrangement, type Part, TOLERANCE_M } from './arrangement.js';
import { clamp, type DeckTimber } from './subdivision.js';

/** Load Lines regulation 33. */
const standardSuperstructureM = (lengthM: number) => clamp(1.8 + (lengthM - 75) / 100, 1.8, 2.3);

/**
 * Her stack as reserve buoyancy: one standard superstructure height of it, and nothing of a lower one (guidance on
 * reg. 5-1.4). Its piece in each zone is a room, lost whole to any damage that reaches above the deck (on 7-2.6).
 */
export function withDeckTimber(arrangement: Arrangement, { boxes }: DeckTimber): Arrangement {
  const { ship, hull, subdivision, zoneLimitsM } = arrangement;
  const heightM = standardSuperstructureM(ship.lengthM);
  const counted = boxes
    .filter((box) => box[5] - box[4] >= heightM - TOLERANCE_M)
    .map(([x1, x2, y1, y2, z1]): Box => [x1, x2, y1, y2, z1, z1 + heightM]);
  if (counted.length === 0) return arrangement;

  const stack = stackOn(hull, counted);
  const [, , , , deckM, topM] = stack.bounds;
  const wideM = ship.breadthM;
  const pieces = zoneLimitsM.slice(1).flatMap((foreM, zone) => {
    const [x1, x2] = [zoneLimitsM[zone]! + subdivision.aftTerminalM, foreM + subdivision.aftTerminalM];
    const box: Box = [x1, x2, -wideM, wideM, deckM, topM];
    const solid = stack.within([[x1, x2, -wideM, wideM, deckM - 1, topM + 1]]);
    const room = `Deck timber ${zone + 1}`;
    return solid.volumeM3 > 1e-6 ? [{ room, boxes: [box], permeability: TIMBER_BUOYANCY, solid }] : [];
  });
  const parts = pieces.map(({ boxes: [box], solid }, index): Part => ({
    room: arrangement.rooms.length + index,
    box: box!,
    solid,
  }));
  return {
    ...arrangement,
    stack,
    rooms: [...arrangement.rooms, ...pieces],
    parts: [...arrangement.parts, ...parts],
  };
}
