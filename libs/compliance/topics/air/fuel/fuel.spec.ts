import fc from 'fast-check';
import { entriesOf } from '#events';
import { changeoverLog } from '../index.js';
import {
  burning,
  cargoShip,
  completed,
  delivered,
  given,
  justBefore,
  places,
  started,
  tested,
  utc,
} from '../testing/rows.js';

const { ocean, rotterdam } = places;
const remaining = (ship, time = '2026-12-01') =>
  Object.fromEntries(ship.at(time).report.fuel.onBoard.map(({ bdn, remainingT }) => [bdn, remainingT]));

describe('fuel on board', () => {
  const ship = given(
    cargoShip,
    delivered('2026-01-01', 'A', 0.47, { fuelType: 'hfo' }),
    delivered('2026-01-02', 'B', 0.6, { fuelType: 'hfo' }),
    delivered('2026-01-03', 'C', 0.08, { fuelType: 'mgo' }),
    completed('2026-01-04', 'B', ocean),
  );

  it.each([
    ['fuel.consumed', { bdn: 'A', massT: 25.5 }, { A: 374.5, B: 400, C: 400 }],
    ['fuel.consumed', { massT: 30 }, { A: 400, B: 370, C: 400 }],
    ['fuel.consumed', { fuelType: 'hfo', massT: 450 }, { A: 350, C: 400 }],
    ['fuel.sounded', { bdn: 'C', massT: 391 }, { A: 400, B: 400, C: 391 }],
    ['fuel.sounded', { fuelType: 'hfo', massT: 700 }, { A: 400, B: 300, C: 400 }],
    ['fuel.sounded', { fuelType: 'mgo', massT: 404 }, { A: 400, B: 400, C: 404 }],
    ['fuel.debunkered', { bdn: 'B', massT: 100 }, { A: 400, B: 300, C: 400 }],
    ['fuel.debunkered', { bdn: 'B' }, { A: 400, C: 400 }],
  ])('after %s %j', (type, data, expected) => {
    expect(remaining(ship.and(['2026-02-01', type, data]))).toEqual(expected);
  });

  it('is found again by a sounding after the books had spent it', () => {
    const found = ship.and(
      ['2026-02-01', 'fuel.consumed', { massT: 400 }],
      ['2026-02-02', 'fuel.sounded', { bdn: 'B', massT: 6 }],
    );
    expect(['01', '02'].map((day) => found.at(`2026-02-${day}`).status('sulphur.carriage', 'B'))).toEqual([
      'absent',
      'breach',
    ]);
  });

  it('flags a stock of a type that was never delivered', () => {
    expect(
      ship
        .and(['2026-02-01', 'fuel.sounded', { fuelType: 'lfo', massT: 50 }])
        .at('2026-02-01')
        .status('log.reference', 'lfo'),
    ).toBe('unknown');
  });

  const blend = (time, name, ...parts) => [
    time,
    'fuel.blended',
    { blend: name, parts: parts.map(([bdn, massT]) => ({ bdn, massT })) },
  ];

  it('blends by mass, and follows a later failed sample of a part', () => {
    const blended = ship.and(
      blend('2026-02-01', 'Mix', ['B', 400], ['C', 100]),
      completed('2026-02-02', 'Mix', ocean),
      tested('2026-02-03', 'delivered', [0.7, 0.7], { bdn: 'B' }),
    );
    expect(remaining(blended)).toEqual({ A: 400, C: 300, Mix: 500 });
    expect(blended.at('2026-02-02').finding('sulphur.in-use')).toMatchObject({
      status: 'ok',
      values: { sulphurPercent: 0.496 },
    });
    expect(blended.at('2026-02-03').finding('sulphur.carriage', 'Mix')).toMatchObject({
      status: 'breach',
      values: { sulphurPercent: 0.576 },
    });
  });

  it('keeps its mass and its sulphur through any blending', () => {
    const mass = fc.integer({ min: 1, max: 100 });
    const step = fc.tuple(
      fc.constantFrom('A', 'B', 'X', 'Y'),
      fc.shuffledSubarray(['A', 'B', 'C'], { minLength: 2 }),
      mass,
      mass,
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 3 }), (steps) => {
        const rows = steps.map(([name, [first, second], a, b], index) =>
          blend(`2026-02-0${index + 1}`, name, [first, a], [second, b]),
        );
        const { onBoard } = ship.and(...rows).at('2026-03-01').report.fuel;
        const total = (of) => onBoard.reduce((sum, fuel) => sum + of(fuel), 0);
        expect(total((fuel) => fuel.remainingT)).toBeCloseTo(1200, 6);
        expect(total((fuel) => fuel.remainingT * fuel.sulphurPercent)).toBeCloseTo(
          400 * (0.47 + 0.6 + 0.08),
          0,
        );
      }),
      { seed: 5, numRuns: 25 },
    );
  });
});

it('bans the carriage of fuel above 0.50% from 1 March 2020', () => {
  const ship = given(
    cargoShip,
    delivered('2019-12-01', 'A', 0.51),
    delivered('2019-12-01', 'B', 0.5),
    delivered('2019-12-01', 'C', undefined),
  );
  const statuses = (time) => ['A', 'B', 'C'].map((bdn) => ship.at(time).status('sulphur.carriage', bdn));
  expect([statuses(justBefore('2020-03-01')), statuses('2020-03-01')]).toEqual([
    ['absent', 'absent', 'absent'],
    ['breach', 'ok', 'unknown'],
  ]);
});

describe('a delivery note', () => {
  const findingOn = (more, time = '2026-01-01', ship = cargoShip) =>
    given(ship, delivered(time, 'A', 0.4, more))
      .at('2026-02-01')
      .finding('fuel.delivery-note', 'A');

  it.each([
    [{ flashpointC: 60, sampleSeal: undefined }, 'ok', []],
    [{ flashpointC: 59.5 }, 'breach', []],
    [{ safetyDataSheet: false }, 'breach', []],
    [{ safetyDataSheet: true }, 'ok', []],
    [{ declarationSigned: false, port: undefined }, 'breach', ['port']],
    [{ declarationSigned: undefined, supplier: undefined }, 'unknown', ['supplier', 'declarationSigned']],
    [{ supplier: { name: 'X', address: 'Y' } }, 'unknown', ['supplier.phone']],
    [{ flashpointC: undefined, flashpointAtLeast70C: true }, 'ok', []],
    [{ fuelType: 'methanol', flashpointC: 11, densityKgM3: undefined }, 'ok', []],
  ])('with %j is %s', (more, status, missing) => {
    expect(findingOn(more)).toMatchObject({ status, values: { missing } });
  });

  it('needs the flashpoint from 1 May 2024', () => {
    expect(
      [justBefore('2024-05-01'), '2024-05-01'].map(
        (time) => findingOn({ flashpointC: undefined }, time).values.missing,
      ),
    ).toEqual([[], ['flashpointC']]);
  });

  it('is asked of ships from 400 GT', () => {
    expect(
      [399, 400].map((grossTonnage) => findingOn({}, '2026-01-01', { ...cargoShip, grossTonnage })?.status),
    ).toEqual([undefined, 'ok']);
  });
});

describe('retention', () => {
  const RULE = 'fuel.retention';
  const ship = given(cargoShip, delivered('2022-03-10T08:00', 'A', 0.4));
  const gone = (time) => [time, 'fuel.exhausted', { bdn: 'A' }];
  const discarded = (what) => ['2022-06-01', 'fuel.record-discarded', { bdn: 'A', discarded: what }];

  it.each([
    ['delivery-note', '2022-04-01', '2025-03-11'],
    ['retained-sample', '2022-04-01', '2023-03-11'],
    ['retained-sample', '2023-08-01', '2023-08-01'],
  ])('of a %s whose fuel is gone on %s lasts until %s', (what, goneOn, until) => {
    expect(ship.and(gone(goneOn), discarded(what)).at('2026-01-01').breaches(RULE)).toEqual([
      [utc('2022-06-01'), utc(until)],
    ]);
  });

  it('ends the findings on a note after three years', () => {
    const status = (time) => ship.and(gone('2022-04-01')).at(time).status('fuel.delivery-note', 'A');
    expect([status(justBefore('2025-03-11')), status('2025-03-11')]).toEqual(['ok', 'absent']);
  });

  it('is unknown for a sample with no seal', () => {
    expect(
      given(cargoShip, delivered('2026-01-01', 'A', 0.4, { sampleSeal: undefined }))
        .at('2026-01-02')
        .status(RULE),
    ).toBe('unknown');
  });
});

describe('changeovers', () => {
  const noTanks = { lowSulphurTanks: undefined };
  const ship = given(
    cargoShip,
    ...burning('2026-01-01', 0.47, ocean),
    delivered('2026-01-01', 'B', 0.08),
    started('2026-01-02', 'B', ocean, noTanks),
    completed('2026-01-03', 'B', rotterdam),
    completed('2026-01-04', 'A', ocean),
    completed('2026-01-05', 'B', ocean, noTanks),
    ['2026-01-06', 'fuel.procedure-adopted', { flushingHours: 3 }],
  );

  it('need their tanks at the end going in, and a start going out', () => {
    const missing = (day) => ship.at(`2026-01-${day}`).finding('fuel.changeover-record')?.values.missing;
    expect(['02', '03', '04', '05'].map(missing)).toEqual([
      undefined,
      [],
      ['start'],
      ['lowSulphurTanks', 'start'],
    ]);
  });

  it('need a written procedure', () => {
    expect(
      ['02', '03', '06'].map((day) => ship.at(`2026-01-${day}`).status('fuel.changeover-procedure')),
    ).toEqual(['absent', 'unknown', 'ok']);
  });

  it('make a log', () => {
    expect(changeoverLog(entriesOf(ship.log))).toMatchObject([
      { fromBdn: null, toBdn: 'A', toSulphurPercent: 0.47, direction: null, overLimit: false },
      {
        fromBdn: 'A',
        toBdn: 'B',
        direction: 'to-low-sulphur',
        started: { entry: 'e4', area: null },
        completed: { area: { id: 'north-sea' }, limitPercent: 0.1 },
        missing: null,
        overLimit: true,
      },
      {
        fromBdn: 'B',
        toBdn: 'A',
        direction: 'from-low-sulphur',
        started: null,
        missing: 'start',
        overLimit: false,
      },
      { toBdn: 'B', missing: 'lowSulphurTanks' },
    ]);
  });
});
