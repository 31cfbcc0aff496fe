import { cargoShip, given } from '../../testing/given.js';
import { emissionsOf } from './figures/emissions.js';
import { requirementOf } from './figures/intensity.js';
import { boundariesOf, REFERENCE_LINES } from './tables/cii.js';
import { FUELEU_POTENTIALS, FUELS, SLIP, tankToWake } from './tables/fuels.js';

const bulker = { ...cargoShip, type: 'bulk-carrier', grossTonnage: 36_000, deadweightT: 62_000 };

/** A voyage through one month, reported as she arrives. */
const voyage = (month, from, to, fuel, distanceNm = 5000, arrival = {}) => [
  [`${month}-02`, 'voyage.departed', { port: from }],
  [`${month}-20`, 'voyage.arrived', { port: to, ...arrival }],
  [`${month}-20`, 'distance.run', { distanceNm }],
  ...Object.entries(fuel).map(([fuelType, massT]) => [`${month}-20`, 'fuel.consumed', { fuelType, massT }]),
];
const valuesOf = (ship, rule, year) => ship.at(`${year}-12-30`).finding(rule, String(year))?.values;
const carbonOf = (ship, at) => ship.at(at).report.findings.filter(({ topic }) => topic === 'carbon');
const filed = (at, filing, year, more) => [at, 'carbon.filed', { filing, year, ...more }];

describe('CII', () => {
  const year = (number, hfo = 5000) => voyage(`${number}-03`, 'SGSIN', 'BRSSZ', { hfo, mdo: 400 }, 60_000);

  it('has the boundaries of MEPC.354(78)', () => {
    const boundaries = boundariesOf(REFERENCE_LINES['bulk-carrier'][1], 10);
    expect(boundaries.map((each) => each.toFixed(1))).toEqual(['8.6', '9.4', '10.6', '11.8']);
  });

  it('rates a ro-ro passenger ship by her tonnage', () => {
    const ship = { ...cargoShip, type: 'ro-ro-passenger', grossTonnage: 25_000 };
    expect(requirementOf({ ship }, 2025).reference).toBeCloseTo(19.18419, 5);
    const log = given(ship, ...voyage('2025-03', 'SGSIN', 'BRSSZ', { mgo: 19_000 }, 150_000));
    expect(valuesOf(log, 'carbon.intensity', 2025).attained).toBeCloseTo(16.24373, 5);
  });

  it.each([
    [2026, 1.0265, 'C', 'ok'],
    [2027, 1.0577, 'C', 'ok'],
    [2028, 1.0909, 'D', 'due'],
  ])('rates the same performance in %i as %d of required, %s', (number, ratio, rating, status) => {
    const finding = given(bulker, ...year(number))
      .at(`${number}-04-01`)
      .finding('carbon.intensity', `${number}`);
    expect(requirementOf({ ship: bulker }, number).reference).toBeCloseTo(4.9587, 4);
    expect(finding).toMatchObject({ status, values: { rating, attained: expect.closeTo(4.5302, 4) } });
    expect(finding.values.attained / finding.values.required).toBeCloseTo(ratio, 4);
  });

  it('caps a large bulk carrier’s capacity in the reference line alone', () => {
    const ship = { ...bulker, deadweightT: 400_000 };
    expect(valuesOf(given(ship, ...year(2026)), 'carbon.intensity', 2026)).toMatchObject({
      required: expect.closeTo(4745 * 279_000 ** -0.622 * 0.89, 4),
      attained: expect.closeTo(((5000 * 3.114 + 400 * 3.206) * 1e6) / (400_000 * 60_000), 4),
    });
  });

  it('leaves out a voyage in ice with its miles, and part of the fuel for reefers', () => {
    const ship = given(
      bulker,
      ...voyage('2026-01', 'SGSIN', 'CNSHA', { hfo: 900 }, 2000),
      ['2026-01-10', 'carbon.correction-claimed', { claimFor: 'ice' }],
      ...voyage('2026-02', 'CNSHA', 'SGSIN', { hfo: 500 }, 5000),
      ['2026-02-10', 'carbon.correction-claimed', { claimFor: 'reefers', fuelType: 'hfo', reeferDays: 1000 }],
    );
    const hfoT = 500 - 0.66 * 1000 * 24 * 2.75 * 200e-6;
    expect(valuesOf(ship, 'carbon.intensity', 2026).attained).toBeCloseTo(
      (hfoT * 3.114e6) / (62_000 * 5000),
      4,
    );
  });

  it('counts only a tanker’s adjusted share of her fuel in ship-to-ship work', () => {
    const claim = ['2026-02-10', 'carbon.correction-claimed', { claimFor: 'ship-to-ship' }];
    const ship = given(
      { ...bulker, type: 'oil-tanker' },
      ...voyage('2026-02', 'CNSHA', 'SGSIN', { hfo: 500 }),
      claim,
    );
    const co2G = 500 * 6.1742 * 62_000 ** -0.246 * 3.114e6;
    expect(valuesOf(ship, 'carbon.intensity', 2026).attained).toBeCloseTo(co2G / (62_000 * 5000), 4);
  });

  it('is unknown while a voyage has no fuel, and known once that is logged', () => {
    const ship = given(bulker, ...year(2026), ...voyage('2026-04', 'BRSSZ', 'SGSIN', {}));
    expect(ship.at('2026-05-01').status('carbon.intensity', '2026')).toBe('unknown');
    const mended = ship.and(['2026-04-20', 'fuel.consumed', { fuelType: 'hfo', massT: 400 }]);
    expect(mended.at('2026-05-01').status('carbon.intensity', '2026')).toBe('ok');
  });

  it('is not flattered by a fortnight of lost daily reports', () => {
    const noon = (day) => [`2026-03-${day}`, 'fuel.consumed', { fuelType: 'hfo', massT: 20 }];
    const ship = given(
      bulker,
      ...voyage('2026-03', 'SGSIN', 'BRSSZ', {}),
      ...['03', '04', '05', '19', '20'].map(noon),
    );
    expect(ship.at('2026-04-01').finding('carbon.intensity', '2026')).toMatchObject({
      status: 'unknown',
      message: expect.stringContaining('312 hours'),
    });
  });

  it('asks for a corrective plan after an E or a third D, a month after the report', () => {
    const next = (...rows) =>
      given(bulker, ...rows, filed('2027-02-10', 'fuel-report', 2026))
        .at('2027-03-01')
        .finding('carbon.report', '2026');
    const plan = { status: 'due', deadline: '2027-03-11T00:00:00.000Z' };
    const earlier = [2024, 2025].map((each) => filed('2026-01-01', 'statement', each, { rating: 'D' }));
    expect(next(...year(2026, 7000))).toMatchObject(plan);
    expect(next(...year(2026, 5400), ...earlier)).toMatchObject(plan);
    expect(next(...year(2026, 5400))).toMatchObject({ status: 'ok', deadline: '2027-06-01T00:00:00.000Z' });
  });
});

describe('allowances', () => {
  it.each([
    [2025, 1089.9],
    [2026, 1581.55],
  ])('are for half of a voyage into the EEA in %i', (year, allowances) => {
    const ship = given(bulker, ...voyage(`${year}-03`, 'SGSIN', 'NLRTM', { hfo: 1000 }));
    expect(valuesOf(ship, 'carbon.allowances', year).allowances).toBeCloseTo(allowances, 2);
  });

  it('count the methane that slips from LNG', () => {
    const ship = given(bulker, ...voyage('2026-03', 'NOOSL', 'NLRTM', { lng: 100 }));
    expect(valuesOf(ship, 'carbon.allowances', 2026).allowances).toBeCloseTo(356.1, 2);
  });

  it.each([
    ['a stop for bunkers', bulker, { cargoWorked: false }, 1000],
    ['a container ship’s stop at Tanger Med', { ...bulker, type: 'container' }, {}, 1000],
    ['a bulk carrier’s call there', bulker, {}, 100],
  ])('run from her last call, after %s', (_, particulars, arrival, massT) => {
    const ship = given(
      particulars,
      ...voyage('2026-03', 'SGSIN', 'MAPTM', { hfo: 900 }, 7000, arrival),
      ...voyage('2026-04', 'MAPTM', 'NLRTM', { hfo: 100 }),
    );
    expect(valuesOf(ship, 'carbon.allowances', 2026).allowances).toBeCloseTo((massT * 3.1631) / 2, 2);
  });

  it('count in full what a departure report says was burnt in port', () => {
    const ship = given(bulker, ...voyage('2026-03', 'NLRTM', 'SGSIN', { hfo: 100 }), [
      '2026-03-02',
      'fuel.consumed',
      { fuelType: 'hfo', massT: 10 },
    ]);
    expect(valuesOf(ship, 'carbon.allowances', 2026).allowances).toBeCloseTo(60 * 3.1631, 2);
  });

  it('are for the UK from July 2026, at home only, and half across the Irish Sea', () => {
    const ship = given(
      bulker,
      ...voyage('2026-06', 'GBHUL', 'GBSOU', { hfo: 1 }),
      ...voyage('2026-07', 'GBSOU', 'GBLIV', { hfo: 10 }),
      ...voyage('2026-08', 'GBLIV', 'GBBEL', { hfo: 100 }),
      ...voyage('2026-09', 'GBBEL', 'USNYC', { hfo: 1000 }),
    );
    expect(valuesOf(ship, 'carbon.uk-allowances', 2026).allowances).toBeCloseTo(60 * 3.1631, 2);
  });

  it('are due in September and a breach after it, unless that was before her record starts', () => {
    const rows = voyage('2025-03', 'SGSIN', 'NLRTM', { hfo: 1000 });
    const status = (ship, at) =>
      given(ship, filed('2025-05-01', 'statement', 2024), ...rows)
        .at(at)
        .status('carbon.allowances', '2025');
    const days = ['2026-08-31', '2026-09-01', '2026-09-30T23:59', '2026-10-01'];
    expect(days.map((day) => status(bulker, day))).toEqual(['ok', 'due', 'due', 'breach']);
    const joined = given({ ...bulker, recordFrom: '2026-12-01' }, ...rows).at('2026-12-02');
    expect(joined.status('carbon.allowances', '2025')).toBe('unknown');
    expect(joined.report.breaches).toEqual([]);
  });
});

describe('FuelEU', () => {
  const fossil = (year) => voyage(`${year}-03`, 'NLRTM', 'GRPIR', { hfo: 12_000, mdo: 1400 });
  const arranged = (year, data) => [`${year}-12-01`, 'fueleu.arranged', { year, ...data }];

  it('gives the ESSF’s first example', () => {
    const ship = given(bulker, ...fossil(2025));
    expect(emissionsOf({ 'hfo||': 12_000, 'mdo||': 1400 }, { certificates: {} }).energyMj).toBeCloseTo(
      545_780_000,
      0,
    );
    expect(ship.at('2025-04-01').finding('carbon.fueleu', '2025')).toMatchObject({
      status: 'due',
      values: {
        intensity: expect.closeTo(91.637213, 4),
        balanceT: expect.closeTo(-1255.52, 2),
        penaltyEur: expect.closeTo(802_008, 0),
      },
    });
  });

  it.each([
    ['otto-slow', 64.36808],
    ['otto-medium', 70.70293],
  ])('gives its second, for LNG in an %s engine', (engine, intensity) => {
    expect(tankToWake(FUELS.lng, SLIP[engine], FUELEU_POTENTIALS) / 0.0491).toBeCloseTo(intensity, 5);
  });

  it('adds a tenth to the penalty in the second year running', () => {
    const ship = given(bulker, ...fossil(2025), ...fossil(2026));
    expect(valuesOf(ship, 'carbon.fueleu', 2026).penaltyEur).toBeCloseTo(802_008.38 * 1.1, 0);
  });

  it('lends no more than 2%, takes it back with a tenth, and not twice running', () => {
    const borrowing = [2025, 2026].flatMap((year) => [...fossil(year), arranged(year, { borrowedT: 5000 })]);
    const ship = given(bulker, ...borrowing);
    const lentT = 0.02 * 89.3368 * 545.78;
    expect(valuesOf(ship, 'carbon.fueleu', 2025).balanceT).toBeCloseTo(-1255.519 + lentT, 2);
    expect(valuesOf(ship, 'carbon.fueleu', 2026).balanceT).toBeCloseTo(-1255.519 - 1.1 * lentT, 2);
  });

  it('banks no more than her surplus', () => {
    const clean = voyage('2025-03', 'NLRTM', 'GRPIR', { lng: 1000 });
    const engine = ['2025-01-01', 'carbon.particulars-set', { lngEngine: 'otto-slow' }];
    const ship = given(bulker, engine, ...clean, arranged(2025, { bankedT: 9000 }), ...fossil(2026));
    const surplusT = (89.3368 - 18.5 - 64.36808) * 49.1;
    expect(valuesOf(ship, 'carbon.fueleu', 2026).balanceT).toBeCloseTo(-1255.519 + surplusT, 1);
  });

  it('halves a voyage to Norway until the company sets its date', () => {
    const rows = voyage('2026-03', 'NLRTM', 'NOOSL', { hfo: 12_000, mdo: 1400 });
    const set = ['2026-01-01', 'policy.set', { fuelEuEeaFrom: '2026-02-01' }];
    expect(valuesOf(given(bulker, ...rows), 'carbon.fueleu', 2026).balanceT).toBeCloseTo(-1255.519 / 2, 2);
    expect(valuesOf(given(bulker, set, ...rows), 'carbon.fueleu', 2026).balanceT).toBeCloseTo(-1255.519, 2);
  });
});

it('counts a blend as fossil until its certificate comes, however late', () => {
  const ship = given(
    bulker,
    ['2026-03-01', 'fuel.delivered', { bdn: 'B', massT: 1000, product: 'B30 VLSFO', fuelType: 'hfo' }],
    ...voyage('2026-03', 'NLRTM', 'GRPIR', { hfo: 1000 }),
  );
  expect(valuesOf(ship, 'carbon.allowances', 2026).allowances).toBeCloseTo(3163.1, 2);
  const proof = { proof: 'P', renewable: 'biofuel', renewablePercent: 30, intensityGMj: 15, energyMjKg: 37 };
  const certified = ship.and(['2026-06-01', 'fuel.certified', { bdn: 'B', ...proof }]);
  expect(valuesOf(certified, 'carbon.allowances', 2026).allowances).toBeCloseTo(3163.1 - 300 * 3.114, 2);
  const co2T = 700 * 3.114 + 300 * 15 * 0.037;
  expect(valuesOf(certified, 'carbon.intensity', 2026).attained).toBeCloseTo(
    (co2T * 1e6) / (62_000 * 5000),
    4,
  );
  const gasesT = 700 * (13.5 * 0.0405 + 3.114) + 300 * 15 * 0.037 + 1000 * (25 * 0.00005 + 298 * 0.00018);
  expect(valuesOf(certified, 'carbon.fueleu', 2026).intensity).toBeCloseTo(
    gasesT / (700 * 0.0405 + 300 * 0.037),
    4,
  );
});

it('says nothing of a ship below the thresholds, or of one that reports no consumption', () => {
  const small = given(
    { ...bulker, grossTonnage: 4999 },
    ...voyage('2026-03', 'NLRTM', 'GRPIR', { hfo: 900 }),
  );
  expect(carbonOf(small, '2027-12-01')).toEqual([]);
  expect(carbonOf(given(bulker, ...voyage('2026-03', 'NLRTM', 'GRPIR', {})), '2027-12-01')).toEqual([]);
});

it('asks for a part-year report on a change of flag', () => {
  const ship = given(bulker, ...voyage('2026-03', 'SGSIN', 'BRSSZ', { hfo: 400 }), [
    '2026-06-01',
    'vessel.flag-changed',
    { flag: 'LR' },
  ]);
  expect(ship.at('2026-06-02').status('carbon.report', '2026-06-01')).toBe('due');
  const reported = ship.and(filed('2026-06-10', 'part-year-report', 2026));
  expect(reported.at('2026-06-11').status('carbon.report', '2026-06-01')).toBe('absent');
});

it('holds part III of the SEEMP to its three years', () => {
  const ship = given(bulker, ...voyage('2025-03', 'SGSIN', 'BRSSZ', { hfo: 400 }), [
    '2022-12-01',
    'seemp.approved',
    { seempPart: 'III', throughYear: 2025 },
  ]);
  const statuses = ['2025-09-01', '2025-12-31', '2026-01-01'].map((day) =>
    ship.at(day).status('carbon.seemp', 'III'),
  );
  expect(statuses).toEqual(['ok', 'due', 'breach']);
});

it('does not take part III for current when it states no year', () => {
  const ship = given(bulker, ...voyage('2026-03', 'SGSIN', 'BRSSZ', { hfo: 400 }), [
    '2026-04-01',
    'seemp.approved',
    { seempPart: 'III' },
  ]);
  expect(ship.at('2026-05-01').status('carbon.seemp', 'III')).toBe('unknown');
});

it('holds no missed filing against a company that has never recorded one here', () => {
  const ship = given(bulker, ...voyage('2025-03', 'SGSIN', 'BRSSZ', { hfo: 400 }));
  expect(ship.at('2026-04-01').status('carbon.report', '2025')).toBe('unknown');
  const keeping = ship.and(filed('2025-05-01', 'statement', 2024));
  expect(keeping.at('2026-04-01').status('carbon.report', '2025')).toBe('breach');
});
