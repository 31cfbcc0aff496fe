import { box, boxBooklet, cargoFor, kmAt } from '../../../naval/intact/testing/box.js';
import { cargoShip, ferry, given } from '../../testing/given.js';

/** The report after these events, an hour apart, on a box at 10 m draught. */
function after(events, { ship = cargoShip, booklet = {}, loading = {} } = {}) {
  return given(
    { ...ship, ...box },
    ['2026-01-01', 'booklet.approved', { ...boxBooklet, ...booklet }],
    ['2026-02-01', 'loading.recorded', { weights: [cargoFor()], ...loading }],
    ...events.map((event, hour) => [`2026-02-02T0${hour}:00`, ...event]),
  ).at('2026-02-03');
}

const crates = { name: 'Crates', massT: 400, lcgM: 50, tcgM: 0, vcgM: 20 };

test('cargo, soundings and ballast each change the condition', () => {
  const { report } = after([
    ['cargo.loaded', crates],
    ['cargo.discharged', { name: 'Crates', massT: 100 }],
    ['tank.sounded', { tank: 'A', soundingM: 3 }],
    ['ballast.moved', { fromTank: 'A', toTank: 'B', volumeM3: 100 }],
  ]);
  expect(report.stability.displacementT).toBeCloseTo(21_100, 6);
  expect(report.stability.kgM).toBeCloseTo((20_500 * 7 + 300 * 20 + 200 * 1 + 100 * 0.5) / 21_100, 6);
});

test.each([
  ['tank.sounded', { tank: 'Z', volumeM3: 5 }],
  ['cargo.discharged', { name: 'Z' }],
])('%s with an unknown name leaves the criteria unknown', (...event) => {
  const { status } = after([event]);
  expect([status('stability.gm'), status('log.reference', 'Z')]).toEqual(['unknown', 'unknown']);
});

test.each([
  ['cargo.loaded', { ...crates, name: 'Cargo' }],
  ['cargo.discharged', { name: 'Cargo', massT: 100 }],
])('after %s the old grain moment no longer counts', (...event) => {
  const grain = { ...cargoFor(), cargoKind: 'bulk-grain', grainMomentM4: 100, stowageFactorM3T: 1.3 };
  expect(after([event], { loading: { weights: [grain] } }).status('stability.grain-heel')).toBe('unknown');
});

test('an overfilled tank is flagged', () => {
  expect(
    after([['tank.sounded', { tank: 'A', volumeM3: 420 }]]).finding('stability.quantities').values.overfilled,
  ).toEqual(['A']);
});

test('the load line follows the zone and the water', () => {
  const limitIn = (waters) => after([['waters.entered', waters]]).finding('stability.load-line').values.limit;
  expect(limitIn({ loadLineZone: 'winter' })).toBeCloseTo(10.8 - 10.8 / 48, 6);
  expect(limitIn({ waterDensityTM3: 1 })).toBeCloseTo(10.8 + 0.25, 6);
});

test('the subdivision load line in use governs where it is the shallower', () => {
  const loadLines = [
    { mark: 'P1', draughtM: 9.9 },
    { mark: 'P2', draughtM: 10.1 },
    { mark: 'P3', draughtM: 11 },
  ];
  const under = (subdivisionLoadLine) => {
    const { status, values } = after([], {
      ship: ferry,
      booklet: { loadLines },
      loading: { subdivisionLoadLine },
    }).finding('stability.load-line');
    return [status, values.mark, values.limit];
  };
  expect(under(undefined)).toEqual(['breach', 'P1', 9.9]);
  expect(under('P2')).toEqual(['ok', 'P2', 10.1]);
  expect(under('P3')).toEqual(['ok', 'summer', 10.8]);
});

describe('timber marks and curves', () => {
  const curve = (gmM, timber) => [8, 12].map((draughtM) => ({ draughtM, gmM, timber }));
  const booklet = {
    loadLines: [{ mark: 'summer', timber: true, draughtM: 11.16 }],
    minimumGm: [...curve(1.5), ...curve(0.5, true)],
  };
  const limits = (cargoKind, loadLineZone) => {
    const loading = { weights: [{ ...cargoFor(), cargoKind }], loadLineZone };
    const { finding } = after([], { booklet, loading });
    return ['stability.load-line', 'stability.damage-gm'].map((rule) => finding(rule).values.limit);
  };

  test('apply only with timber on deck', () => {
    expect(limits('timber-on-deck')).toEqual([11.16, 0.5]);
    expect(limits(undefined)).toEqual([10.8, 1.5]);
  });

  test('lose a 36th in winter, and are the ordinary marks in the North Atlantic', () => {
    expect(limits('timber-on-deck', 'winter')[0]).toBeCloseTo(11.16 - 0.31, 6);
    expect(limits('timber-on-deck', 'winter-north-atlantic')[0]).toBeCloseTo(10.8 - 0.225 - 0.05, 6);
  });
});

test.each([
  [7.01, 'ok'],
  [6.99, 'breach'],
])('a KG of 7 m against a greatest of %s m is %s', (kgM, status) => {
  const maximumKg = [
    { draughtM: 9, kgM: kgM + 0.2 },
    { draughtM: 11, kgM: kgM - 0.2 },
  ];
  expect(after([], { booklet: { maximumKg } }).finding('stability.damage-gm')).toMatchObject({
    status,
    values: { limit: expect.closeTo(kmAt(10) - kgM, 6) },
  });
});

test('of full fuel tanks, the worst pair counts as slack and no other', () => {
  const wing = (tank, lcgM, tcgM, inertiaM4) => ({
    tank,
    contents: 'fuel-oil',
    densityTM3: 0.9,
    rows: [0, 100].map((volumeM3) => ({ volumeM3, lcgM, tcgM, vcgM: 1, inertiaM4 })),
  });
  const tanks = [wing('1P', 40, -5, 300), wing('1S', 40, 5, 300), wing('2C', 70, 0, 500)];
  const loading = { tanks: tanks.map(({ tank }) => ({ tank, fillPercent: 100 })) };
  expect(after([], { booklet: { tanks }, loading }).report.stability.freeSurfaceTm).toBeCloseTo(600 * 0.9, 6);
});

test('a stage of cargo work is due in port, and a breach from the moment that she sails in it', () => {
  const loading = { weights: [cargoFor({ kgM: kmAt(10) - 0.1 })], harbourOnly: true };
  expect(after([], { loading }).status('stability.gm')).toBe('due');
  expect(after([['voyage.departed', { port: 'NLRTM' }]], { loading }).breaches('stability.gm')).toEqual([
    ['2026-02-02T00:00:00.000Z', null],
  ]);
});

test.each([
  [10.02, 'ok'],
  [10.2, 'due'],
  [11, 'breach'],
])('an observed draught of %s m is %s', (draughtM, status) => {
  const { finding } = after([['draughts.observed', { draughtAftM: draughtM, draughtForwardM: draughtM }]]);
  expect(finding('stability.observed-draughts')).toMatchObject({
    status,
    values: { actual: expect.closeTo(2050 * (draughtM - 10), 3) },
  });
});

test('burning low fuel is foreseen to take her under the limit curve', () => {
  const { status, finding } = after(
    [['consumption.planned', { passageDays: 10, consumers: [{ tanks: ['A'], tonnesPerDay: 30 }] }]],
    {
      booklet: { minimumGm: [8, 12].map((draughtM) => ({ draughtM, gmM: 1.4 })) },
      loading: { tanks: [{ tank: 'A', fillPercent: 100 }] },
    },
  );
  expect(status('stability.damage-gm')).toBe('ok');
  const gmM = kmAt(20_600 / 2050) - (20_500 * 7 + 100 * 0.5 + 10 ** 4 / 12) / 20_600;
  expect(finding('stability.arrival')).toMatchObject({
    status: 'due',
    values: { day: 10, gmM: expect.closeTo(gmM, 2) },
  });
});

test.each([
  [15_420, 'ok'],
  [15_380, 'breach'],
])('a survey with %s t to come off is %s', (massT, status) => {
  const survey = { draughtAftM: 10, draughtForwardM: 10, deductions: [{ ...crates, massT }] };
  expect(after([['lightship.surveyed', survey]]).status('stability.lightship')).toBe(status);
});

// At 100 m the sister's limit is 2% less 50/110 of 1%, which is 77.3 t of 5,000.
test.each([
  [15_424, 'ok'],
  [15_422, 'breach'],
])("a sister ship's survey with %s t to come off is %s", (massT, status) => {
  const deductions = [{ ...crates, massT }];
  const survey = { draughtAftM: 10, draughtForwardM: 10, deductions, sisterShip: true };
  expect(after([['lightship.surveyed', survey]]).status('stability.lightship')).toBe(status);
});

test('alterations add up until she must be inclined again', () => {
  const fitted = [
    'lightship.altered',
    { description: 'Scrubber', additions: [{ ...crates, massT: 60, vcgM: 8 }] },
  ];
  expect(after([fitted]).status('stability.lightship')).toBe('ok');
  expect(after([fitted, fitted]).finding('stability.lightship')).toMatchObject({
    status: 'breach',
    values: { actual: expect.closeTo(2.4, 6), limit: 2 },
  });
});

test('a test condition is rerun, and the instrument on board compared', () => {
  const approvedFigures = { displacementT: 20_500, draughtM: 10, gmM: 1.333 };
  const booklet = { testConditions: [{ name: 'Full', loading: { weights: [cargoFor()] }, approvedFigures }] };
  expect(after([], { booklet }).status('stability.test-condition', 'Full')).toBe('ok');
  const tested = { testCondition: 'Full', instrumentFigures: { ...approvedFigures, gmM: 1.4 } };
  expect(
    after([['stability-instrument.tested', tested]], { booklet }).status('stability.test-condition', 'Full'),
  ).toBe('breach');
});

test('vehicles double the least GM of a China domestic ferry', () => {
  const ship = { ...ferry, trade: 'china-domestic' };
  expect(after([], { ship }).finding('stability.gm').values.limit).toBe(0.15);
  expect(
    after([['cargo.loaded', { ...crates, cargoKind: 'vehicles' }]], { ship }).finding('stability.gm').values
      .limit,
  ).toBe(0.3);
});

test('a ferry that sails again with no new loading is in breach, even if one follows at sea', () => {
  const port = { port: 'GBDVR' };
  const voyages = [
    ['voyage.departed', port],
    ['voyage.arrived', port],
    ['voyage.departed', port],
    ['loading.recorded', { weights: [cargoFor()] }],
  ];
  expect(after(voyages, { ship: ferry }).breaches('stability.departure')).toEqual([
    ['2026-02-02T02:00:00.000Z', null],
  ]);
});

test('a tanker in port counts her ballast tanks as slack, and a supply vessel her freeboard aft', () => {
  const booklet = { tanks: [{ ...boxBooklet.tanks[0], contents: 'ballast-water' }] };
  const tanker = after([], { ship: { ...cargoShip, type: 'oil-tanker' }, booklet });
  expect(tanker.finding('stability.tanker-in-port').values.actual).toBeCloseTo(
    kmAt(10) - 7 - 10 ** 4 / 12 / 20_500,
    6,
  );
  const supply = after([], { ship: { ...cargoShip, type: 'offshore-supply' } });
  expect(supply.finding('stability.stern-freeboard').values).toMatchObject({ actual: 20, limit: 0.5 });
});

test('a cross curve with a lever missing is refused', () => {
  const crossCurves = { ...boxBooklet.crossCurves, anglesDeg: [0, 10, 20] };
  expect(() => after([], { booklet: { crossCurves } })).toThrow(/crossCurves\.rows\[0\]\.knM/);
});
