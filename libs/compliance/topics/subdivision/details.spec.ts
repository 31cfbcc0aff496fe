import { analyseSubdivision } from '#naval';
import { barge, boxHull, cargo, holdsIn, room } from '../../../naval/testing/barge.js';
import { cargoShip, given } from '../../testing/given.js';

const zonesM = [0, 7, 20, 35, 50, 65, 80, 93, 100];
const freighter = { ...cargoShip, lengthM: 100, breadthM: 20, depthM: 10 };
const ferry = { ...freighter, type: 'ro-ro-passenger', passengers: 20, breadthM: 24 };

const stateOf = (ship, plan, ...rows) =>
  given(ship, ['2026-01-01', 'subdivision.approved', barge(plan)], ...rows).at('2026-02-01');
const sailed = ['2026-01-31', 'voyage.departed', { port: 'CNSHA' }];

describe('cross-flooding', () => {
  const RULE = 'subdivision.cross-flooding';
  const joined = (connection, ...rows) =>
    stateOf(
      freighter,
      { zonesM: [0, 50, 100], connections: [{ rooms: ['1', '2'], ...connection }] },
      ...rows,
    ).finding(RULE, '1 – 2');
  const duct = { frictionSum: 3, volumeM3: 300, firstHeadM: 5, lastHeadM: 1 };

  it('takes at most ten minutes', () => {
    expect(joined({ ...duct, areaM2: 0.2 })).toMatchObject({
      status: 'ok',
      values: { actual: expect.closeTo(362.5, 1) },
    });
    expect(joined({ ...duct, areaM2: 0.1 })).toMatchObject({
      status: 'due',
      values: { actual: expect.closeTo(725, 0) },
    });
    expect(joined({ equalisationS: 601, crossFlooding: true }, sailed).status).toBe('breach');
  });

  it('takes the volume and head from the rooms', () => {
    expect(joined({ areaM2: 2, frictionSum: 4 }).values.actual).toBeCloseTo(
      (2 * 5000 * 2) / (2 * Math.sqrt(2 * 9.81 * 5)),
      2,
    );
  });

  it('is not asked of a boundary that only leaks', () => {
    expect(joined({ equalisationS: 3000 })).toBeUndefined();
  });
});

it('wants a large lower hold B/10 up, unless she survives its flooding', () => {
  const hold = (floorM, [x1, x2], draughtM = 5) =>
    stateOf(ferry, {
      hull: boxHull(100, 24),
      draughtM,
      rooms: [room('Hold', [x1, x2, -50, 50, floorM, 10], { use: 'ro-ro' })],
    }).finding('subdivision.lower-hold', 'Hold');
  expect(hold(2.4, [5, 95])).toMatchObject({ status: 'ok', values: { limit: 2.4 } });
  expect(hold(1.2, [5, 95])).toMatchObject({ status: 'due', values: { s: 0 } });
  expect(hold(1.2, [34, 66], 3)).toMatchObject({ status: 'ok', values: { s: 1 } });
  expect(hold(1.2, [36, 64])).toBeUndefined();
});

it.each([
  ['sidescuttle', 5.6],
  ['shell-port', 5],
  ['ro-ro-access', 9.5],
  ['well', 0.5],
])('wants a %s at least %d m above the keel of this ferry', (kind, leastM) => {
  const openings = [leastM, leastM - 0.01].map((zM, index) => ({
    opening: `${index}`,
    kind,
    xM: 50,
    yM: 0,
    zM,
  }));
  const state = stateOf(ferry, { openings, bulkheadDeckM: 7 }, sailed);
  expect(['0', '1'].map((subject) => state.status('subdivision.openings', subject))).toEqual([
    'ok',
    'breach',
  ]);
});

describe('the damage model', () => {
  const analysed = (plan) => analyseSubdivision({ ship: cargo, subdivision: barge({ zonesM, ...plan }) });

  it('floods a gap with the zones either side, and loses none of the chance', () => {
    const { cases } = analysed({ gapZones: [4] }).indices[0].conditions[0];
    const starboard = cases.filter(({ side }) => side === 'starboard');
    expect(starboard.reduce((sum, { p, v }) => sum + p * v, 0)).toBeCloseTo(1, 4);
    expect(starboard.filter(({ firstZone, lastZone }) => firstZone === 4 || lastZone === 4)).toEqual([]);
    expect(starboard.find(({ firstZone, lastZone }) => firstZone === 3 && lastZone === 5).rooms).toEqual([
      '3',
      '4',
      '5',
    ]);
  });

  it('counts one superstructure height of timber, and none of a lower stack', () => {
    const [draughtM, kgM] = [7.5, 7];
    const withStack = (heightM) =>
      analysed({
        draughtM,
        rooms: holdsIn(zonesM),
        deckTimber: {
          boxes: [[7, 93, -10, 10, 10, 10 + heightM]],
          draughtM,
          deepestKgM: kgM,
          partialKgM: kgM,
        },
      });
    const [low, standard, high] = [2, 2.05, 4].map(withStack);
    expect(low.timberIndex.attained).toBeCloseTo(low.indices[0].attained, 5);
    expect(standard.timberIndex.attained).toBeGreaterThan(low.timberIndex.attained + 0.02);
    expect(high.timberIndex).toEqual(standard.timberIndex);
  });
});
