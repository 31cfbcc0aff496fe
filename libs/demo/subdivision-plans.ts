import { type HullForm, type RoomPlan, shipHull, type Subdivision } from '#naval';

type Span = readonly [number, number];

const ANY: Span = [-100, 100];
const tenths = (metres: number) => Math.round(metres * 10) / 10;

const roomOf = (room: string, use: RoomPlan['use'], x: Span, y: Span, z: Span): RoomPlan => ({
  room,
  use,
  boxes: [[...x, ...y, ...z]],
});

/** Two peaks, with zones of equal length between them. */
function zonesOf(lengthM: number, count: number): number[] {
  const [aftPeakM, collisionM] = [0.06 * lengthM, 0.935 * lengthM];
  const inner = Array.from(
    { length: count - 1 },
    (_, i) => aftPeakM + ((collisionM - aftPeakM) * i) / (count - 2),
  );
  return [0, ...inner.map(tenths), lengthM];
}

function conditionsOf(deepestM: number, lightM: number, kgM: number): Subdivision['conditions'] {
  return {
    deepest: { draughtM: deepestM, kgM },
    partial: { draughtM: Number((lightM + 0.6 * (deepestM - lightM)).toFixed(2)), kgM },
    light: { draughtM: lightM, kgM, trimM: -0.4 },
  };
}

export interface SamplePlan {
  readonly hull: HullForm;
  readonly deepestM: number;
  readonly lightM: number;
  readonly kgM: number;
}

/**
 * A ferry in 15 zones: double bottom, wing spaces at B/5, two watertight decks and an open vehicle deck.
 * The spaces on the centreline are named "Compartment 2" to "Compartment 14".
 */
export function ferrySubdivision(
  { hull, deepestM, lightM, kgM }: SamplePlan,
  bulkheadDeckM: number,
): Subdivision {
  const { lengthM, breadthM, depthM } = hull;
  const zonesM = zonesOf(lengthM, 15);
  const [bottomM, wingM] = [tenths(breadthM / 20 + 0.2), tenths(0.3 * breadthM)];
  const between: Span = [bottomM, bulkheadDeckM];
  const vehicleDeck: Span = [bulkheadDeckM, depthM];
  const collisionM = zonesM.at(-2)!;
  const zones = zonesM.slice(1, -2).map((aftM, i) => ({ zone: i + 2, x: [aftM, zonesM[i + 2]!] as const }));
  const winged = zones.filter(({ zone }) => zone >= 3 && zone <= 12);
  return {
    subdivisionLengthM: lengthM,
    aftTerminalM: 0,
    zonesM,
    hull: shipHull(hull),
    rooms: [
      roomOf('Steering gear', 'machinery', [0, zonesM[1]!], ANY, [0, bulkheadDeckM]),
      ...zones.flatMap(({ zone, x }) => {
        const use = zone <= 6 ? 'machinery' : zone <= 10 ? 'stores' : 'accommodation';
        const hasWings = winged.some((each) => each.zone === zone);
        const wings = [
          roomOf(`Wing ${zone} P`, 'void', x, [-100, -wingM], between),
          roomOf(`Wing ${zone} S`, 'void', x, [wingM, 100], between),
        ];
        return [
          roomOf(`Double bottom ${zone}`, 'liquid', x, ANY, [0, bottomM]),
          roomOf(`Compartment ${zone}`, use, x, hasWings ? [-wingM, wingM] : ANY, between),
          ...(hasWings ? wings : []),
        ];
      }),
      roomOf('Fore peak', 'void', [collisionM, lengthM], ANY, [0, bulkheadDeckM]),
      roomOf('Vehicle deck', 'ro-ro', [0, collisionM], ANY, vehicleDeck),
      roomOf('Bow space', 'void', [collisionM, lengthM], ANY, vehicleDeck),
    ],
    connections: winged.map(({ zone }) => ({
      rooms: [`Wing ${zone} P`, `Wing ${zone} S`],
      equalisationS: 240,
    })),
    openings: ([1, -1] as const).map((side) => ({
      opening: `Engine room intake ${side > 0 ? 'S' : 'P'}`,
      kind: 'unprotected',
      xM: tenths(0.25 * lengthM),
      yM: tenths(side * 0.45 * breadthM),
      zM: depthM + 1,
    })),
    conditions: conditionsOf(deepestM, lightM, kgM),
    superstructure: { areaM2: Math.round(lengthM * 7), centreM: depthM + 4 },
  };
}

/** A cargo ship in nine zones: engine room aft, and six holds inside a double bottom and double sides. */
export function cargoSubdivision({ hull, deepestM, lightM, kgM }: SamplePlan): Subdivision {
  const { lengthM, breadthM, depthM } = hull;
  const zonesM = zonesOf(lengthM, 9);
  const [bottomM, wingM] = [tenths(Math.min(2, breadthM / 20) + 0.2), tenths(0.4 * breadthM)];
  const above: Span = [bottomM, depthM];
  const zone = (index: number): Span => [zonesM[index]!, zonesM[index + 1]!];
  const holds = [1, 2, 3, 4, 5, 6].flatMap((hold) => {
    const x = zone(8 - hold);
    const bottom = roomOf(`Double bottom ${hold}`, 'liquid', x, ANY, [0, bottomM]);
    if (hold === 1) return [bottom, roomOf('Hold 1', 'dry-cargo', x, ANY, above)];
    return [
      bottom,
      roomOf(`Hold ${hold}`, 'dry-cargo', x, [-wingM, wingM], above),
      roomOf(`Wing ${hold} P`, 'liquid', x, [-100, -wingM], above),
      roomOf(`Wing ${hold} S`, 'liquid', x, [wingM, 100], above),
    ];
  });
  return {
    subdivisionLengthM: lengthM,
    aftTerminalM: 0,
    zonesM,
    hull: shipHull(hull),
    rooms: [
      roomOf('After peak', 'void', zone(0), ANY, [0, depthM]),
      roomOf('Engine room double bottom', 'liquid', zone(1), ANY, [0, bottomM]),
      roomOf('Engine room', 'machinery', zone(1), ANY, above),
      ...holds,
      roomOf('Fore peak', 'liquid', zone(8), ANY, [0, depthM]),
    ],
    conditions: conditionsOf(deepestM, lightM, kgM),
  };
}
