import { entriesOf, faultsInData } from '#events';
import { barge, boxHull, holdsIn, room } from '../../../naval/testing/barge.js';
import { assess, rulebook, Timeline, timelineOf } from '../../index.js';
import { cargoShip, given, VESSEL } from '../../testing/given.js';
import { subdivisionCalculation } from './calculations.js';
import { subdivisionLimitGm } from '../stability/limit-gm.js';

const INDEX = 'subdivision.index';
const NOW = '2026-02-01';

const freighter = { ...cargoShip, lengthM: 100, depthM: 10 };
const liner = { ...freighter, type: 'passenger', passengers: 500 };
const zonesM = [0, 7, 20, 35, 50, 65, 80, 93, 100];

const approved = (plan = {}, time = '2026-01-01') => [
  time,
  'subdivision.approved',
  barge({ zonesM, ...plan }),
];
const findingOn = (rule, ship, plan) => given(ship, approved(plan)).at(NOW).finding(rule);

describe(INDEX, () => {
  it('is met by a ship that survives, and broken from the day that a worse subdivision is approved', () => {
    const ship = given(freighter, approved(), approved({ zonesM: [0, 50, 100] }, '2026-01-10'));
    expect(ship.at('2026-01-05').finding(INDEX)).toMatchObject({
      status: 'ok',
      evidence: ['e1'],
      values: { required: expect.closeTo(1 - 128 / 252, 5) },
    });
    expect(ship.at(NOW).finding(INDEX)).toMatchObject({ status: 'breach', values: { attained: 0 } });
    expect(ship.at(NOW).breaches(INDEX)).toEqual([['2026-01-10T00:00:00.000Z', null]]);
  });

  it('is broken by one partial index alone', () => {
    const [sound, topHeavy] = [7, 12].map((kgM) => ({ draughtM: 5, kgM }));
    const finding = findingOn(INDEX, freighter, {
      conditions: { deepest: sound, partial: sound, light: topHeavy },
    });
    expect(finding.values.attained).toBeGreaterThan(finding.values.required);
    expect(finding).toMatchObject({
      status: 'breach',
      message: expect.stringMatching(/at the light draught/),
    });
  });

  it('has a subject for each further trim', () => {
    const state = given(freighter, approved({ furtherTrims: [{ trimM: -1, deepestKgM: 12 }] })).at(NOW);
    expect([state.status(INDEX), state.status(INDEX, 'trim -1 m')]).toEqual(['ok', 'breach']);
  });

  it.each([
    [{ keelLaidOn: '2020-06-30' }, 1 - 5000 / (100 + 1250 + 15_225)],
    [{ keelLaidOn: '2020-07-01' }, 500 / 7580 + 0.66923],
    [{ keelLaidOn: '2021-01-01', contractedOn: '2019-12-31' }, 1 - 5000 / (100 + 1250 + 15_225)],
    [{ keelLaidOn: '2019-01-01', deliveredOn: '2024-01-01' }, 500 / 7580 + 0.66923],
    [{ keelLaidOn: '2022-01-01', personsOnBoard: 600 }, 600 / 7580 + 0.66923],
  ])('takes R from the text for a passenger ship with %j', (more, required) => {
    expect(findingOn(INDEX, { ...liner, ...more }).values.required).toBeCloseTo(required, 5);
  });

  it.each([
    [{}, 'unknown', 'ok'],
    [{ type: 'oil-tanker' }, 'absent', 'ok'],
    [{ lengthM: 79 }, 'absent', 'absent'],
    [{ keelLaidOn: '2008-12-31' }, 'absent', 'absent'],
    [{ type: 'fishing' }, 'absent', 'absent'],
    [{ type: 'passenger', lengthM: 79, passengers: 20 }, 'unknown', 'ok'],
    [{ type: 'passenger' }, 'unknown', 'unknown'],
  ])('of a ship with %j is %s with no subdivision and %s with one', (more, without, withOne) => {
    const ship = given({ ...freighter, ...more }, approved());
    expect([ship.at('2025-01-01').status(INDEX), ship.at(NOW).status(INDEX)]).toEqual([without, withOne]);
  });

  it('is unknown, with the cause, where the geometry cannot be worked', () => {
    expect(findingOn(INDEX, freighter, { draughtM: 11 })).toMatchObject({
      status: 'unknown',
      message: expect.stringMatching(/does not float at 11 m/),
    });
  });
});

describe('regulation 8', () => {
  it.each([
    [35, undefined, undefined],
    [36, { lengthM: 3, penetrationM: 1 }, undefined],
    [218, { lengthM: 3, penetrationM: 1.5 }, undefined],
    [400, { lengthM: 3, penetrationM: 2 }, 'ok'],
  ])('with %d persons asks for a side damage of %j', (passengers, extent, bow) => {
    const state = given({ ...liner, passengers }, approved()).at(NOW);
    expect(state.finding('subdivision.side-damage')?.values).toEqual(
      extent && expect.objectContaining(extent),
    );
    expect(state.finding('subdivision.bow-damage')?.status).toBe(bow);
  });

  it('puts the damage on a bulkhead only from 400 persons', () => {
    const statusWith = (passengers) =>
      findingOn('subdivision.side-damage', { ...liner, passengers }, { draughtM: 7, kgM: 6 }).status;
    expect([statusWith(399), statusWith(400)]).toEqual(['ok', 'breach']);
  });

  it('does not count a bulkhead that is closer to the last than the damage is long', () => {
    const plan = (cofferdamM) => ({
      draughtM: 7,
      kgM: 6,
      zonesM: [0, 7, 20, 20 + cofferdamM, 58, 65, 80, 93, 100],
    });
    const worstWith = (cofferdamM) =>
      findingOn('subdivision.side-damage', { ...liner, passengers: 100 }, plan(cofferdamM));
    expect(worstWith(2).values.rooms).toEqual(['3', '4']);
    expect(worstWith(4).values.rooms).toEqual(['4']);
  });

  it('spares what lies behind a wing bulkhead deeper than the damage', () => {
    const floodedWith = (wingM) => {
      const rooms = [-10, wingM - 10, 10 - wingM].map((yM, i, all) =>
        room(`r${i}`, [0, 100, yM, all[i + 1] ?? 10, 0, 10]),
      );
      return findingOn('subdivision.side-damage', liner, { rooms, kgM: 1 }).status;
    };
    expect([floodedWith(2), floodedWith(1.9)]).toEqual(['ok', 'breach']);
  });

  it('floods every room within 0.08 L of the bow', () => {
    const finding = findingOn('subdivision.bow-damage', liner, { zonesM: [0, 50, 93, 100] });
    expect(finding).toMatchObject({ status: 'breach', values: { aftEndM: 92, rooms: ['2', '3'] } });
  });
});

describe('regulation 9', () => {
  const RULE = 'subdivision.double-bottom';
  const bottomed = (heightM) => [
    ...holdsIn(zonesM, [0, heightM], 'bottom '),
    ...holdsIn(zonesM, [heightM, 10]),
  ];
  const deep = { draughtM: 7.5, kgM: 7 };

  it('is met by a double bottom B/20 high, and not by a lower one on a ship that would be lost', () => {
    expect(findingOn(RULE, freighter, { ...deep, rooms: bottomed(1) })).toMatchObject({
      status: 'ok',
      values: { exposed: [] },
    });
    expect(findingOn(RULE, freighter, { ...deep, rooms: bottomed(0.9) }).status).toBe('breach');
  });

  it('is met with none by a ship that survives bottom damage, and does not bind a tanker', () => {
    expect(findingOn(RULE, freighter, { draughtM: 3 })).toMatchObject({
      status: 'ok',
      values: { actual: 1, exposed: ['2', '3', '4', '5', '6', '7'] },
    });
    expect(findingOn(RULE, { ...freighter, type: 'oil-tanker' }, deep)).toBeUndefined();
  });
});

describe('regulation 12', () => {
  const RULE = 'subdivision.collision-bulkhead';

  it.each([
    [95.1, 'breach'],
    [95, 'ok'],
    [92, 'ok'],
    [91.9, 'breach'],
  ])('finds a bulkhead at %d m %s', (xM, status) => {
    expect(findingOn(RULE, freighter, { zonesM: [0, 50, xM, 100] })).toMatchObject({
      status,
      values: { xM, leastM: 5, mostM: 8 },
    });
  });

  it('measures from a point on the bulb', () => {
    const plan = { zonesM: [0, 50, 91, 100], forwardPerpendicularM: 96 };
    expect(findingOn(RULE, freighter, plan).values.distanceM).toBe(96 + 1.5 - 91);
  });

  it('is not met where the double bottom runs on past the bulkhead', () => {
    const rooms = [...holdsIn([0, 50, 100], [0, 1], 'bottom '), ...holdsIn(zonesM, [1, 10])];
    expect(findingOn(RULE, freighter, { rooms })).toMatchObject({ status: 'breach', values: { xM: 50 } });
  });
});

describe('the model', () => {
  it('is in doubt where part of the hull could never flood, or the partial draught is wrong', () => {
    const doubt = (plan) => findingOn('subdivision.model', freighter, plan);
    const at = (draughtM) => ({ draughtM, kgM: 7 });
    expect(doubt({}).status).toBe('ok');
    expect(doubt({ rooms: holdsIn(zonesM, [0, 8]) })).toMatchObject({
      status: 'unknown',
      values: { shareInRooms: 0.8 },
    });
    expect(doubt({ conditions: { deepest: at(6), partial: at(5), light: at(4) } }).message).toMatch(
      /should be 5.20 m/,
    );
  });

  it.each([
    [{ hull: { ...boxHull(), triangles: boxHull().triangles.slice(1) } }, 'data.hull', /^is not closed/],
    [{ zonesM: [0, 60, 50, 100], rooms: holdsIn([0, 100]) }, 'data.zonesM[2]', /forward of/],
    [{ rooms: [{ room: 'a', boxes: [[0, 1, 0, 1, 0, 1]] }] }, 'data.rooms[0]', /permeability or a use/],
    [{ rooms: [room('a', [1, 0, 0, 1, 0, 1])] }, 'data.rooms[0].boxes[0]', /smaller of each pair/],
    [
      { connections: [{ rooms: ['1', 'x'], equalisationS: 1 }] },
      'data.connections[0].rooms[1]',
      /not one of/,
    ],
  ])('is refused when malformed (%#)', (plan, field, message) => {
    expect(faultsInData('subdivision.approved', barge(plan))).toEqual([
      { field, message: expect.stringMatching(message), messageZh: expect.stringMatching(/\p{Script=Han}/u) },
    ]);
  });

  it('gives the GM of its three conditions as the limit curve', () => {
    const at = (draughtM) => ({ draughtM, kgM: 7 });
    const plan = { conditions: { deepest: at(6), partial: at(5.2), light: at(4) } };
    const points = [4, 5.2, 6].map((draughtM) => ({
      draughtM,
      gmM: expect.closeTo(draughtM / 2 + 400 / 12 / draughtM - 7, 6),
    }));
    expect(given(freighter, approved(plan)).at(NOW).read(subdivisionLimitGm)).toEqual({
      entry: 'e1',
      curves: [{ trimM: 0, trimToleranceM: 0.5, points }],
    });
  });
});

describe('the heavy work', () => {
  it('runs once on the spot, and again only for an input that has changed', () => {
    const run = jest.spyOn(subdivisionCalculation, 'run');
    const { log } = given(
      freighter,
      approved({ kgM: 6.123 }),
      ['2026-01-02', 'vessel.flag-changed', { flag: 'CY' }],
      approved({ kgM: 6.123 }, '2026-01-03'),
      approved({ kgM: 6.124 }, '2026-01-04'),
    );
    assess(VESSEL, log, Date.parse(NOW));
    expect(run).toHaveBeenCalledTimes(2);
    run.mockRestore();
  });

  it('leaves the finding unknown while the host is on it, and no memo of that behind', () => {
    const entries = entriesOf(given(freighter, approved()).log);
    const waiting = timelineOf(entries, Date.parse(NOW), { calculator: () => undefined });
    const indexOn = ({ findings }) => findings.find(({ rule }) => rule === INDEX);
    expect(indexOn(waiting)).toMatchObject({ status: 'unknown', values: { reason: 'calculating' } });
    expect(waiting.provisionalRules).toContain(INDEX);

    const resumed = Timeline.resume(rulebook, waiting.snapshot());
    expect([indexOn(resumed).status, resumed.provisional]).toEqual(['ok', false]);
  });
});
