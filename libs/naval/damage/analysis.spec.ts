import fc from 'fast-check';
import { shipHull } from '../hull/loft.js';
import { barge, boxHull, cargo, holdsIn, liner, room } from '../testing/barge.js';
import { analyseSubdivision } from './analysis.js';
import { arrangementOf, namesOf, roomsOf } from './arrangement.js';
import { collisionDamages, verticalExtents } from './collision-damages.js';
import { indexWithDoors } from './open-doors.js';
import { chanceBelow, chanceOfZones } from './probability.js';
import { requiredIndex } from './required-index.js';

const analyse = (plan, ship = cargo) => analyseSubdivision({ ship, subdivision: barge(plan) });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const between = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (count) => Array.from({ length: count + 1 }, (_, i) => (100 * i) / count);

describe('R', () => {
  it.each([
    [{ ...cargo }, 168, {}, 0.6],
    [{ ...cargo }, 88, {}, (0.88 * 112) / (128 + 0.88 * 112)],
    [{ ...liner, persons: 1000 }, 275, {}, 1 - 5000 / 18_000],
    [{ ...liner, persons: 1000 }, 275, { lifeboatPersons: 200 }, 0.75],
    [{ ...liner, edition: 2020, persons: 399 }, 100, {}, 0.722],
    [{ ...liner, edition: 2020, persons: 758 }, 100, {}, 0.76923],
    [{ ...liner, edition: 2020, persons: 3000 }, 100, {}, 0.875516],
    [{ ...liner, edition: 2020, persons: 7000 }, 100, {}, 1 - 1123.75 / 12_000],
    [{ ...liner, kind: 'special-purpose', persons: 50 }, 150, {}, 0.8 * (1 - 5000 / 15_500)],
    [{ ...liner, kind: 'special-purpose', persons: 150 }, 100, {}, 0.9 * (1 - 5000 / 15_700)],
    [{ ...liner, kind: 'special-purpose', persons: 270 }, 100, {}, 1 - 5000 / 16_000],
  ])('of %j at %d m %j', (ship, subdivisionLengthM, more, expected) => {
    const { required, partialRequired } = requiredIndex({
      ship,
      subdivision: { subdivisionLengthM, ...more },
    });
    expect(required).toBeCloseTo(expected, 5);
    expect(partialRequired / required).toBeCloseTo(ship.kind === 'cargo' ? 0.5 : 0.9, 9);
  });
});

describe('the probabilities', () => {
  it.each([
    [80, 260],
    [260.001, 450],
  ])('sum to 1 for any zoning, wings and decks, from %d m to %d m', (least, most) => {
    const zone = fc.record({ share: between(0.02, 1), wingM: between(0, 12), deckM: between(1, 24) });
    const zoning = fc.array(zone, { minLength: 1, maxLength: 14 });
    fc.assert(
      fc.property(between(least, most), between(-8, 0), zoning, (lengthM, aftTerminalM, zones) => {
        const shares = zones.map(({ share }) => share);
        const zonesM = [0, ...shares].map(
          (_, i) => aftTerminalM + (lengthM * sum(shares.slice(0, i))) / sum(shares),
        );
        const rooms = zones.flatMap(({ wingM, deckM }, i) => [
          room(`wing ${i}`, [zonesM[i], zonesM[i + 1], 10 - wingM, 11, 0, deckM]),
          room(`hold ${i}`, [zonesM[i], zonesM[i + 1], -11, 10 - wingM, 0, deckM]),
          room(`deck ${i}`, [zonesM[i], zonesM[i + 1], -11, 11, deckM, 25]),
        ]);
        const hull = boxHull(lengthM, 20, 25, aftTerminalM);
        const subdivision = barge({ subdivisionLengthM: lengthM, aftTerminalM, zonesM, rooms, hull });
        const damages = collisionDamages(arrangementOf({ ship: cargo, subdivision }));
        for (const side of [1, -1]) {
          const terms = damages
            .filter((damage) => damage.side === side)
            .flatMap((damage) => verticalExtents(damage, 5).map(({ v }) => damage.p * v));
          expect(Math.abs(sum(terms) - 1)).toBeLessThan(1e-9);
        }
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  it('of a zone amidships are the integral of the density of damage length', () => {
    // Up to 198 m the density falls straight from 11 to 1.1 at 5/33, and on to nothing at 10/33.
    const density = (j) => (j < 5 / 33 ? 11 - (9.9 * j * 33) / 5 : Math.max(0, 2.2 - (1.1 * j * 33) / 5));
    for (const j of [0.1, 0.2, 0.4]) {
      const lengths = Array.from({ length: 4000 }, (_, i) => ((i + 0.5) * j) / 4000);
      const integral = sum(lengths.map((length) => density(length) * (j - length) * (j / 4000)));
      expect(chanceOfZones(150, 20, [30, 30 + 150 * j], 10)).toBeCloseTo(integral, 6);
    }
  });

  it('keep the damage lengths of a 260 m ship, in metres, on a longer one', () => {
    expect(400 * chanceOfZones(400, 40, [100, 130], 20)).toBeCloseTo(
      260 * chanceOfZones(260, 40, [100, 130], 20),
      9,
    );
    expect(chanceOfZones(400, 40, [100, 110, 170.1, 180], 20)).toBeCloseTo(0, 12);
  });

  it('give v of 0.8 at 7.8 m above the water and 1 at 12.5 m', () => {
    const v = [4, 8.9, 12.8, 15.15, 17.5, 30].map((heightM) => chanceBelow(heightM, 5));
    expect(v).toEqual([0, 0.4, 0.8, 0.9, 1, 1].map((value) => expect.closeTo(value, 9)));
  });
});

describe('the damages', () => {
  function damagesOf(plan, firstZone, lastZone) {
    const arrangement = arrangementOf({ ship: cargo, subdivision: barge(plan) });
    const names = (set) => namesOf(arrangement, set).join(' ');
    return collisionDamages(arrangement)
      .filter((each) => each.side === 1 && each.firstZone === firstZone && each.lastZone === lastZone)
      .map((each) => ({
        bM: each.bM,
        rooms: names(roomsOf(each.parts)),
        extents: verticalExtents(each, 5).map(({ heightM, v, floodings }) => [
          heightM,
          v,
          floodings.map(names),
        ]),
      }));
  }

  it('of several zones step in through each of their longitudinal bulkheads', () => {
    const rooms = [
      [0, 50, 2],
      [50, 100, 5],
    ].flatMap(([x1, x2, widthM], i) => [
      room(`w${i + 1}`, [x1, x2, 10 - widthM, 10, 0, 10]),
      room(`h${i + 1}`, [x1, x2, 0, 10 - widthM, 0, 10]),
      room(`far${i + 1}`, [x1, x2, -10, 0, 0, 10]),
    ]);
    expect(damagesOf({ zonesM: [0, 50, 100], rooms }, 1, 2)).toMatchObject([
      { bM: 2, rooms: 'w1 w2' },
      { bM: 5, rooms: 'w1 h1 w2' },
      { bM: 10, rooms: 'w1 h1 w2 h2' },
    ]);
  });

  it('take b as the mean distance from a tapering shell, but no more than twice the least', () => {
    const hull = { ...boxHull() };
    hull.vertices = hull.vertices.map(([x, y, z]) => [x, y * (1 - x * 0.004), z]);
    const depthsWith = (faceM) =>
      damagesOf(
        { hull, rooms: [room('wing', [0, 100, faceM, 10, 0, 10]), room('in', [0, 100, -10, faceM, 0, 10])] },
        1,
        1,
      );
    expect(depthsWith(3)[0].bM).toBeCloseTo(5, 3);
    expect(depthsWith(5)[0].bM).toBeCloseTo(2, 3);
    // Where she is narrower than B, a damage passes the centreline.
    expect(depthsWith(0)).toMatchObject([{ bM: 8 }, { bM: 10, rooms: 'wing in' }]);
  });

  it('stop at each deck above the water, spare each deck below, and never reach above 12.5 m', () => {
    const decks = { bottom: [0, 1], hold: [1, 8.9], tween: [8.9, 18], high: [18, 20] };
    const rooms = Object.entries(decks).map(([name, z]) => room(name, [0, 100, -10, 10, ...z]));
    expect(damagesOf({ hull: boxHull(100, 20, 20), rooms }, 1, 1)[0].extents).toEqual([
      [8.9, expect.closeTo(0.4, 9), ['bottom hold', 'hold']],
      [null, expect.closeTo(0.6, 9), ['bottom hold tween', 'hold tween', 'tween']],
    ]);
  });
});

describe('the index', () => {
  const zonesM = evenly(5);

  it('is the chance of the damages that she survives: here, those of one inner zone', () => {
    const { attained, conditions } = analyse({ zonesM, draughtM: 6.5, kgM: 4, rooms: holdsIn(zonesM) })
      .indices[0];
    const survived = conditions[0].triangle.filter(({ s }) => s > 0);
    expect(survived.map(({ firstZone, lastZone, s }) => [firstZone, lastZone, s])).toEqual([
      [2, 2, 1],
      [3, 3, 1],
      [4, 4, 1],
    ]);
    expect(attained).toBeCloseTo(3 * chanceOfZones(100, 20, [20, 40], 10), 5);
  });

  it('takes the lesser extent where a dry double bottom is worse', () => {
    const rooms = [...holdsIn(zonesM, [0, 2], 'bottom '), ...holdsIn(zonesM, [2, 10], 'hold ')];
    const { cases } = analyse({ zonesM, rooms, kgM: 8.4 }, liner).indices[0].conditions[0];
    expect(cases.find((each) => each.firstZone === 3 && each.lastZone === 3).rooms).toEqual(['hold 3']);
  });

  it('is the mean of the two sides, and does not change when the ship is mirrored or moved', () => {
    const lopsided = (sign, aftM) => ({
      aftTerminalM: aftM,
      hull: boxHull(100, 20, 10, aftM),
      zonesM: zonesM.map((xM) => xM + aftM),
      rooms: zonesM
        .slice(1)
        .flatMap((xM) =>
          [-10, 7].map((yM, i) =>
            room(`${xM} ${i}`, [
              xM - 20 + aftM,
              xM + aftM,
              ...[sign * yM, sign * [7, 10][i]].sort((a, b) => a - b),
              0,
              10,
            ]),
          ),
        ),
    });
    const { index, cases } = analyse(lopsided(1, 0)).indices[0].conditions[0];
    const [starboard, port] = ['starboard', 'port'].map((side) =>
      sum(cases.filter((each) => each.side === side).map(({ p, v, s }) => p * v * s)),
    );
    expect(Math.abs(starboard - port)).toBeGreaterThan(0.01);
    expect(index).toBeCloseTo((starboard + port) / 2, 4);
    expect(analyse(lopsided(-1, -4)).indices[0].attained).toBeCloseTo(index, 4);
  });

  it('is worked again at each further trim, with a limit GM curve for each', () => {
    const { indices, limitGm } = analyse({ zonesM, furtherTrims: [{ trimM: -1, deepestKgM: 6 }] });
    expect(indices[1].conditions.map(({ trimM, kgM }) => [trimM, kgM])).toEqual([
      [-1, 6],
      [-1, 7],
      [0, 7],
    ]);
    expect(limitGm.map(({ trimM }) => trimM)).toEqual([0, -1]);
    expect(limitGm[0].points[0].gmM).toBeCloseTo(2.5 + 400 / 60 - 7, 5);
  });

  it('with a door open is that of a ship without the bulkhead', () => {
    const subdivision = barge({
      zonesM,
      hull: shipHull({ lengthM: 100, breadthM: 20, depthM: 10, stations: 8, waterlines: 3 }),
    });
    const loading = subdivision.conditions.deepest;
    const [closed, open] = indexWithDoors({
      ship: cargo,
      subdivision,
      loading,
      trials: [[], [['2', '3']]],
    }).trials;
    const merged = analyse({ hull: subdivision.hull, zonesM: [0, 20, 60, 80, 100] }).indices[0].attained;
    expect(open.index).toBeCloseTo(merged, 4);
    expect(open.index).toBeLessThan(closed.index - 0.01);
  });

  it('is refused for rooms that overlap, or a draught above the hull', () => {
    const rooms = [room('a', [0, 51, -10, 10, 0, 10]), room('b', [50, 100, -10, 10, 0, 10])];
    expect(() => analyse({ rooms })).toThrow('The rooms "a" and "b" overlap by 200.0 m³');
    expect(() => analyse({ draughtM: 12 })).toThrow(/does not float at 12 m/);
  });
});
