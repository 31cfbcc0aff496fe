import { type Arrangement, type RoomSet, roomsNamed } from './arrangement.js';
import { equalisationTimeS } from './cross-flooding.js';
import { ascending, type RoomPair } from './subdivision.js';

/** Flooding that is over within a minute counts as instantaneous (guidance on reg. 7-2.2). */
const INSTANT_S = 60;

/** A way for water between two rooms. */
export interface Passage {
  readonly rooms: RoomSet;
  readonly equalisationS: number;
}

export const passagesOf = (arrangement: Arrangement): Passage[] =>
  (arrangement.subdivision.connections ?? []).map((connection) => ({
    rooms: roomsNamed(arrangement, connection.rooms),
    equalisationS: equalisationTimeS(arrangement, connection),
  }));

export const doorways = (arrangement: Arrangement, joins: readonly RoomPair[]): Passage[] =>
  joins.map((rooms) => ({ rooms: roomsNamed(arrangement, rooms), equalisationS: 0 }));

export interface Stage {
  /** All that is flooded by its end. */
  readonly rooms: RoomSet;
  readonly fromS: number;
  readonly untilS: number;
}

const leadingOutOf = (rooms: RoomSet, passages: readonly Passage[]) =>
  passages.filter(
    (passage) =>
      passage.rooms.some((room) => rooms.includes(room)) &&
      passage.rooms.some((room) => !rooms.includes(room)),
  );

const through = (rooms: RoomSet, passages: readonly Passage[]) =>
  ascending([...rooms, ...passages.flatMap((passage) => passage.rooms)]);

function atOnce(rooms: RoomSet, passages: readonly Passage[]): RoomSet {
  const quick = leadingOutOf(rooms, passages).filter((passage) => passage.equalisationS <= INSTANT_S);
  return quick.length === 0 ? rooms : atOnce(through(rooms, quick), passages);
}

/** The damaged rooms flood at once. Each later stage floods all the rooms that the one before leads into. */
export function stagesOf(damaged: RoomSet, passages: readonly Passage[]): Stage[] {
  const stages = [{ rooms: atOnce(damaged, passages), fromS: 0, untilS: 0 }];
  for (;;) {
    const { rooms, untilS } = stages.at(-1)!;
    const slow = leadingOutOf(rooms, passages);
    if (slow.length === 0) return stages;
    const takesS = Math.max(...slow.map((passage) => passage.equalisationS));
    stages.push({ rooms: atOnce(through(rooms, slow), passages), fromS: untilS, untilS: untilS + takesS });
  }
}
