import { cargoFor, kmAt } from '../../../naval/intact/testing/box.js';
import { ferry } from '../../testing/given.js';
import { checkExchange } from './exchange.js';
import { arrived, boxAfter, departed, loaded } from './testing/box-ship.js';

const passenger = { type: ferry.type, passengers: 600, serviceSpeedKn: 15 };
const modern = { keelLaidOn: '2021-05-04' };
const crates = ['cargo.loaded', { name: 'Crates', massT: 400, lcgM: 50, tcgM: 0, vcgM: 9 }];
const bunkers = (massT) => ['fuel.delivered', { bdn: 'B1', massT }];
const burnt = (massT) => ['fuel.consumed', { fuelType: 'hfo', massT }];
const marks = (draughtM) => ['draughts.observed', { draughtAftM: draughtM, draughtForwardM: draughtM }];
const at = (lat, lon, speedKn) => ['position.reported', { lat, lon, speedKn }];
const atDraught = (draughtM, more) =>
  loaded({ weights: [cargoFor({ displacementT: 2050 * draughtM })], ...more });
const noVehicles = loaded({ weights: [{ ...cargoFor(), name: 'Stores and fixed ballast' }] });
const lorry = (vehicle) => [
  'vehicle.secured',
  {
    ...{ vehicle, massT: 44, xM: 50, level: 'tween-deck', frontAreaM2: 0, sideAreaM2: 0, friction: 0.4 },
    ...{ tippingLeverM: 1.5, stabilityLeverM: 1.2, lashings: [] },
  },
];
const passage = [loaded(), departed(), arrived()];

describe('a loading', () => {
  test.each([
    ['holds through the passage and the call that ends it', passage],
    ['is carried on by cargo work', [...passage, crates, departed('KRINC')]],
    [
      'survives a departure logged twice from anchor',
      [loaded(), departed(), ['anchor.dropped', {}], departed()],
    ],
    ['survives an arrival logged twice', [...passage, loaded(), arrived(), departed('KRINC')]],
    ['survives a little fuel taken and burnt', [loaded(), bunkers(150), departed(), burnt(900)]],
    [
      'is mended by sounding after bunkers',
      [loaded(), bunkers(300), ['tank.sounded', { tank: 'A', massT: 300 }]],
    ],
    ['may list vehicles that are secured later', [loaded(), lorry('1'), lorry('2'), departed()]],
    ['counts a lorry secured twice as one', [noVehicles, lorry('1'), lorry('1')]],
  ])('%s', (_, events) => expect(boxAfter(events).status('stability.gm')).toBe('ok'));

  test.each([
    ['sailing from the next port', [...passage, departed('KRINC')]],
    [
      'ballast alone in the next port',
      [...passage, ['ballast.moved', { toTank: 'A', volumeM3: 9 }], departed('KRINC')],
    ],
    ['a second departure with the arrival missed', [loaded(), departed(), departed('KRINC')]],
    ['a second arrival with the departure missed', [...passage, arrived('JPTYO')]],
    ['speed with no departure logged', [...passage, at(37.4, 126.5, 15)]],
    [
      'a port left unrecorded, whatever is logged in the next',
      [...passage, departed('KRINC'), arrived('JPTYO'), crates],
    ],
    ['bunkers', [loaded(), bunkers(150), bunkers(150)]],
    ['long burning', [loaded(), departed(), burnt(600), burnt(600)]],
    ['vehicles that it leaves out', [noVehicles, lorry('1'), lorry('2')]],
    ['vehicles in the next port', [...passage, lorry('1'), lorry('2')]],
    ['a docking', [loaded(), ['lay-up.started', { inDock: true }], ['lay-up.ended', {}]]],
  ])('is outdated by %s, and gives no GM until another is recorded', (_, events) => {
    const { finding, report } = boxAfter(events);
    expect(finding('stability.gm')).toMatchObject({
      status: 'unknown',
      cause: { rule: 'stability.condition' },
    });
    expect(report.stability.gmM).toBeUndefined();
    expect(finding('stability.condition').actions[0].type).toBe('loading.recorded');
    expect(boxAfter([...events, loaded()]).status('stability.gm')).toBe('ok');
  });

  test('that fails is not cured by lorries or bunkers that it leaves out', () => {
    const tender = loaded({ weights: [{ ...cargoFor({ kgM: kmAt(10) }), cargoKind: 'other-weight' }] });
    const { status } = boxAfter([tender, lorry('1'), lorry('2'), departed()]);
    expect([status('stability.gm'), status('stability.load-line')]).toEqual(['breach', 'unknown']);
    expect(boxAfter([atDraught(11), bunkers(300), departed()]).status('stability.load-line')).toBe('breach');
  });

  test('is not asked of a ship in dock', () => {
    const { report } = boxAfter([loaded(), ['lay-up.started', { inDock: true }]], { ship: passenger });
    const about = report.findings.filter(({ rule }) => rule.startsWith('stability.'));
    expect(about.map(({ rule }) => rule)).toEqual(['stability.booklet']);
  });

  test.each([[null], [{}]])('that is missing, with booklet %j, is one line', (booklet) => {
    const { findings } = boxAfter([], { booklet, ship: passenger }).report;
    const open = findings.filter(({ rule, status }) => rule.startsWith('stability.') && status !== 'ok');
    expect(open.filter(({ cause }) => !cause).map(({ rule }) => rule)).toEqual(['stability.condition']);
    expect(open.filter(({ actions }) => actions.length === 0)).toEqual([]);
  });
});

describe('sailing', () => {
  const again = [...passage, departed('KRINC')];
  const elsewhere = ['rule.set-aside', { topic: 'stability', as: 'handled-elsewhere', reason: 'On board' }];

  test.each([
    ['a ferry whose arrival was missed', passenger, [loaded(), departed(), departed('KRINC')], 'breach'],
    ['the same, loaded between', passenger, [loaded(), departed(), loaded(), departed('KRINC')], 'ok'],
    [
      'a ferry with lorries after her loading',
      passenger,
      [noVehicles, lorry('1'), lorry('2'), departed()],
      'breach',
    ],
    ['a ferry with cargo entries alone', passenger, [...passage, crates, departed('KRINC')], 'breach'],
    ['a ferry in domestic trade', { ...passenger, trade: 'domestic' }, again, 'due'],
    ['a ferry before her record starts', { ...passenger, recordFrom: '2026-03-01' }, again, 'unknown'],
    ['a ferry at speed with no departure', passenger, [...passage, at(37.4, 126.5, 15)], 'unknown'],
    ['a cargo ship of 2021', modern, again, 'breach'],
    ['a car carrier of 2021', { ...modern, type: 'vehicle-carrier' }, again, 'breach'],
    ['a cargo ship of 2012', {}, again, 'absent'],
    ['a tug of 400 GT', { ...modern, type: 'tug', grossTonnage: 400 }, again, 'absent'],
    ['a cargo ship that logs her cargo work', modern, [...passage, crates, departed('KRINC')], 'ok'],
    [
      'a cargo ship that called for bunkers',
      modern,
      [...passage, bunkers(900), departed('KRINC')],
      'unknown',
    ],
    ['a cargo ship whose stability is kept elsewhere', modern, [elsewhere, ...again], 'absent'],
  ])('%s', (_, ship, events, status) => {
    expect(boxAfter(events, { ship }).status('stability.departure')).toBe(status);
  });

  test('a cargo ship with no booklet here is never in breach for want of a loading', () => {
    const { finding } = boxAfter([departed()], { ship: modern, booklet: null });
    expect(finding('stability.departure')).toMatchObject({
      status: 'unknown',
      cause: { rule: 'stability.condition' },
    });
  });

  test('a ferry on twenty crossings, some of whose arrivals go unlogged, is never in breach', () => {
    const listed = loaded({
      weights: [cargoFor(), { ...crates[1], name: 'Lorries', massT: 90 }].map((item, index) => ({
        ...item,
        cargoKind: index ? 'vehicles' : 'other-weight',
      })),
    });
    const ports = ['GBDVR', 'FRCQF'];
    const events = Array.from({ length: 20 }, (_, n) => [
      ...[lorry(`${n}a`), listed, lorry(`${n}b`), departed(ports[n % 2])],
      ...(n % 3 ? [arrived(ports[(n + 1) % 2])] : []),
    ]).flat();
    const { breaches, status } = boxAfter([...events, listed], { ship: passenger, hours: 0.25 });
    expect([breaches('stability.departure'), status('stability.gm')]).toEqual([[], 'ok']);
  });
});

describe('observed draughts', () => {
  const statusAfter = (...events) => boxAfter(events).status('stability.observed-draughts');

  test('over her marks are not cleared by the same loading again, nor by a token lightening', () => {
    expect(statusAfter(loaded(), marks(11), loaded(), departed())).toBe('breach');
    expect(statusAfter(loaded(), marks(11), atDraught(9.9))).toBe('breach');
    expect(statusAfter(loaded(), marks(11), atDraught(9.5))).toBe('due');
  });

  test('convict her with no loading on record, and beyond the tables', () => {
    expect([statusAfter(marks(11)), statusAfter(loaded(), marks(12.5))]).toEqual(['breach', 'breach']);
  });

  test('are settled by a loading that agrees, and end in the next port', () => {
    expect(statusAfter(loaded(), marks(10.4), atDraught(10.4))).toBe('ok');
    expect(statusAfter(marks(10), loaded())).toBe('ok');
    expect(statusAfter(loaded(), marks(10), atDraught(10.4))).toBe('absent');
    expect(statusAfter(loaded(), marks(11), departed(), arrived(), loaded())).toBe('absent');
  });

  test('that show undeclared weight leave no criterion ok', () => {
    expect(boxAfter([loaded(), marks(10.4)]).finding('stability.gm')).toMatchObject({
      status: 'unknown',
      cause: { rule: 'stability.observed-draughts' },
    });
  });
});

// The box's marks: tropical 11.025, summer 10.8, winter 10.575, and at her 100 m, North Atlantic 10.525.
describe('the load line zone', () => {
  const loadLine = (events, options) => boxAfter(events, options).finding('stability.load-line');

  test.each([
    ['Narvik', 68.4, 17.4, '2026-01-12', 150, 'winter'],
    ['Narvik', 68.4, 17.4, '2026-03-31', 150, 'winter'],
    ['Narvik', 68.4, 17.4, '2026-04-01', 150, 'summer'],
    ['mid-Atlantic', 50, -30, '2026-01-12', 150, 'winter'],
    ['mid-Atlantic', 50, -30, '2026-01-12', 100, 'winter-north-atlantic'],
    ['the Baltic', 58, 20, '2026-01-12', 150, 'summer'],
    ['the Baltic', 58, 20, '2026-01-12', 100, 'winter'],
    ['the Black Sea', 45, 32, '2026-03-01', 100, 'summer'],
    ['Cape Horn', -57, -67, '2026-07-01', 150, 'winter'],
    ['the Aleutians', 50, 180, '2026-12-01', 150, 'winter'],
    ['the Arabian Sea', 18, 65, '2026-01-12', 150, 'tropical'],
    ['the Arabian Sea', 18, 65, '2026-07-01', 150, 'summer'],
  ])('at %s (%s, %s) on %s, for %s m, is %s', (_, lat, lon, from, lengthM, mark) => {
    expect(loadLine([at(lat, lon), loaded()], { from, ship: { lengthM } }).values.mark).toBe(mark);
  });

  test('a record does not outweigh a position well inside a stricter zone', () => {
    expect(loadLine([atDraught(10.7, { loadLineZone: 'summer' }), departed('NONVK')]).status).toBe('breach');
  });

  test('a recorded winter zone ends when she has left it', () => {
    const events = [at(50, -30), atDraught(10, { loadLineZone: 'winter' }), departed('CAHAL'), at(30, -40)];
    expect(loadLine(events).values.mark).toBe('summer');
  });

  test('in the uncharted Arctic only a draught between the marks is unknown', () => {
    const statuses = [10.5, 10.7, 10.9].map(
      (draughtM) => loadLine([at(72, 130), atDraught(draughtM)]).status,
    );
    expect(statuses).toEqual(['ok', 'unknown', 'breach']);
  });

  // 10 cm over the winter mark is 205 t, which is more than a day's burning and less than ten days'.
  test.each([
    [1, [], 'breach'],
    [120, [], 'unknown'],
    [120, [burnt(250)], 'ok'],
  ])('entering winter, with entries %s hours apart and %j, is %s', (hours, burning, status) => {
    const events = [atDraught(10.675), departed('ESALG'), ...burning, at(48, -8)];
    expect(loadLine(events, { hours, ship: { lengthM: 120 } }).status).toBe(status);
  });
});

describe('a ballast exchange', () => {
  const full = ['A', 'B'].map((tank) => ({ tank, fillPercent: 100 }));
  const to = (toPercent, ...tanks) => ({ tanks: tanks.map((tank) => ({ tank, toPercent })) });
  const booklet = { minimumGm: [8, 12].map((draughtM) => ({ draughtM, gmM: 1.3 })) };
  const check = (steps, events = [loaded({ tanks: full })]) =>
    checkExchange(boxAfter(events, { booklet }), steps);

  test('passes one tank at a time, at its least as the tank runs dry', () => {
    const { status, steps } = check([to(0, 'A'), to(100, 'A'), to(0, 'B'), to(100, 'B')]);
    expect(status).toBe('ok');
    const gmM = kmAt(20_900 / 2050) - (20_500 * 7 + 400 * 2 + 10 ** 4 / 12) / 20_900;
    expect(steps[0]).toMatchObject({ leastGmM: expect.closeTo(gmM, 3), after: { displacementT: 20_900 } });
    expect(steps[3].after.displacementT).toBeCloseTo(20_500 + 2 * 410, 6);
  });

  test('fails both at once on the way, though it starts and ends within the limit', () => {
    const { status, message, steps } = check([to(0, 'A', 'B')]);
    expect([status, message]).toEqual(['breach', expect.stringMatching(/^Do not pump step 1\. GM against/)]);
    expect(steps[0].after.gmM).toBeGreaterThan(1.3);
  });

  test('is not judged on an outdated loading, or with a tank that she lacks', () => {
    expect(check([to(0, 'A')], [...passage, departed('KRINC')]).status).toBe('unknown');
    expect(check([to(0, 'Z')]).message).toMatch(/no table for tank "Z"/);
  });
});
