import { barge, boxHull, liner, room } from '../testing/barge.js';
import { arrangementOf, roomsNamed } from './arrangement.js';
import { doorways } from './stages.js';
import { Survival } from './survival.js';

const roomsWith = (port = {}, portM = 4) => [
  room('port', [40, 60, -50, -portM, 1, 10], port),
  room('starboard', [40, 60, 4, 50, 1, 10]),
  room('hold', [40, 60, -4, 4, 1, 10]),
  room('bottom', [40, 60, -50, 50, 0, 1], { use: 'liquid' }),
];
const vent = (yM, zM) => ({ opening: `vent ${yM}`, kind: 'unprotected', xM: 80, yM, zM });
const hull = boxHull();
const flared = { ...hull, vertices: hull.vertices.map(([x, y, z]) => [x, y < 0 && z > 0 ? y - 1 : y, z]) };
const alike = { rooms: roomsWith(), openings: [vent(9, 8.5), vent(-9, 8.5)] };
const condition = { draughtM: 5, kgM: 6.5 };

describe('the short cuts to s', () => {
  it.each([
    ['alike on both sides', {}],
    ['with cross-flooding', { connections: [{ rooms: ['port', 'starboard'], equalisationS: 200 }] }],
    ['with a duct on one side', { connections: [{ rooms: ['port', 'hold'], equalisationS: 200 }] }],
    ['with a lower opening to port', { openings: [vent(9, 8.5), vent(-9, 7.5)] }],
    ['with a narrower wing to port', { rooms: roomsWith({}, 7) }],
    ['with cargo in the port wing', { rooms: roomsWith({ permeability: 0.3 }) }],
    ['with flare to port', { hull: flared }],
    ['loaded to one side', {}, { displacementT: 10_250, lcgM: 50, tcgM: -0.15, kgM: 6.5 }],
  ])('give what each whole curve gives, for a ship %s', (_, changes, loading = condition) => {
    const ship = { ...liner, passengers: 10, persons: 10 };
    const arrangement = arrangementOf({ ship, subdivision: barge({ ...alike, ...changes }) });
    const survival = new Survival(arrangement, loading);
    const found = [];
    for (const names of [
      ['starboard'],
      ['port'],
      ['starboard', 'hold', 'bottom'],
      ['port', 'hold', 'bottom'],
      ['port', 'hold'],
      ['port', 'starboard'],
    ]) {
      for (const doors of [[], [['hold', 'starboard']]]) {
        const question = [roomsNamed(arrangement, names), doorways(arrangement, doors)];
        const { s } = new Survival(arrangement, loading, true).of(...question);
        expect(survival.sOf(...question)).toBeCloseTo(s, 3);
        found.push(s);
      }
    }
    expect(found.some((s) => s > 0.1 && s < 0.99)).toBe(true);
  });
});
