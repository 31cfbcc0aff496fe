import { cargoShip, departed, fixed, given, justBefore, places } from '../testing/rows.js';
import { noxLimitGKwh } from './tiers.js';

const RULE = 'nox.limit';
const registered = (more) => [
  '2026-01-01',
  'engine.registered',
  { engine: 'ME', powerKw: 6000, ratedRpm: 720, certifiedNoxGKwh: 9, ...more },
];
const shipOf = (keelLaidOn, engine, ...rows) =>
  given({ ...cargoShip, keelLaidOn }, registered(engine), ...rows);
const findingAt = (place, keelLaidOn, engine) =>
  shipOf(keelLaidOn, engine, fixed('2026-01-02', places[place])).at('2026-01-03').finding(RULE, 'ME');

it.each([
  [129, 17.0, 14.4, 3.4],
  [130, 17.0, 14.4, 3.4],
  [720, 12.1, 9.7, 2.4],
  [1000, 11.3, 9.0, 2.3],
  [2000, 9.8, 7.7, 2.0],
])('the limits at %d rpm are %d, %d and %d', (rpm, ...limits) => {
  expect([1, 2, 3].map((tier) => noxLimitGKwh(tier, rpm))).toEqual(limits);
});

describe('the tier', () => {
  it.each([
    ['ocean', '1999-12-31', undefined, '2000-01-01', 1],
    ['ocean', '2010-12-31', 1, '2011-01-01', 2],
    ['newYork', '2015-12-31', 2, '2016-01-01', 3],
    ['vancouver', '2015-12-31', 2, '2016-01-01', 3],
    ['honolulu', '2015-12-31', 2, '2016-01-01', 3],
    ['sanJuan', '2015-12-31', 2, '2016-01-01', 3],
    ['rotterdam', '2020-12-31', 2, '2021-01-01', 3],
    ['gdansk', '2020-12-31', 2, '2021-01-01', 3],
    ['piraeus', '2020-12-31', 2, '2025-06-01', 2],
  ])('at %s for a keel of %s is %s, and of %s is %s', (place, earlier, before, later, after) => {
    expect([earlier, later].map((keel) => findingAt(place, keel)?.values.tier)).toEqual([before, after]);
  });

  it.each([
    ['1995-01-01', 'modified', '2015-01-01', 'ocean', 1],
    ['1995-01-01', 'modified', '1999-12-31', 'ocean', undefined],
    ['2005-01-01', 'uprated', '2022-01-01', 'newYork', 1],
    ['1995-01-01', 'replaced', '2011-01-01', 'ocean', 2],
    ['2005-01-01', 'added', '2016-01-01', 'newYork', 3],
  ])(
    'for a keel of %s and an engine %s on %s, at %s, is %s',
    (keel, conversion, convertedOn, place, tier) => {
      expect(findingAt(place, keel, { conversion, convertedOn })?.values.tier).toBe(tier);
    },
  );

  it('is II for an engine excused from III', () => {
    expect(findingAt('newYork', '2017-01-01', { tier3Exempt: true }).values.tier).toBe(2);
  });
});

describe('an engine', () => {
  it.each([
    [{ certifiedNoxGKwh: 9.7 }, 'ok'],
    [{ certifiedNoxGKwh: 9.8 }, 'breach'],
    [{ powerKw: 130 }, undefined],
    [{ emergencyOnly: true }, undefined],
  ])('with %j is %s', (engine, status) => {
    expect(findingAt('ocean', '2012-01-01', engine)?.status).toBe(status);
  });

  it('is unknown without a position only where one would decide', () => {
    const status = (keel, certifiedNoxGKwh) =>
      shipOf(keel, { certifiedNoxGKwh }, departed('2026-01-02', places.ocean))
        .at('2026-01-09')
        .status(RULE, 'ME');
    expect([
      status('2012-01-01', 9),
      status('2017-01-01', 2),
      status('2017-01-01', 9),
      status('2017-01-01', 11),
    ]).toEqual(['ok', 'ok', 'unknown', 'breach']);
  });

  it.each([
    ['iqaluit', '2026-03-01', { keelLaidOn: '2024-12-31' }, { keelLaidOn: '2025-01-01' }],
    ['bodo', '2026-03-01', { contractedOn: '2026-02-28' }, { contractedOn: '2026-03-01' }],
    ['lisbon', '2027-09-01', { contractedOn: '2026-12-31' }, { contractedOn: '2027-01-01' }],
  ])('at %s is in breach from %s if her age binds her there', (place, day, older, younger) => {
    const status = (ship, time) =>
      given(
        { ...cargoShip, keelLaidOn: '2027-08-01', ...ship },
        registered(),
        fixed('2026-01-02', places[place]),
      )
        .at(time)
        .status(RULE, 'ME');
    expect([status(older, day), status(younger, justBefore(day)), status(younger, day)]).toEqual([
      'ok',
      'ok',
      'breach',
    ]);
  });

  it('of two modes must be logged in Tier III', () => {
    const mode = (time, tier) => [time, 'engine.tier-changed', { engine: 'ME', tier }];
    const ship = shipOf(
      '2017-01-01',
      { tier3NoxGKwh: 2.1 },
      fixed('2026-01-02', places.newYork),
      mode('2026-01-03', 3),
      mode('2026-01-04', 2),
      ['2026-01-05', 'engine.removed', { engine: 'ME' }],
    );
    expect(['02', '03', '04', '05'].map((day) => ship.at(`2026-01-${day}`).status(RULE, 'ME'))).toEqual([
      'unknown',
      'ok',
      'breach',
      'absent',
    ]);
    expect(['04', '05'].map((day) => ship.at(`2026-01-${day}`).status('nox.engines-listed'))).toEqual([
      'absent',
      'unknown',
    ]);
  });

  it.each([
    ['1990-01-01', { cylinderLitres: 90, approvedMethod: 'due' }, 'breach'],
    ['1989-12-31', { cylinderLitres: 90, approvedMethod: 'due' }, 'absent'],
    ['1999-12-31', { cylinderLitres: 90, approvedMethod: 'installed' }, 'ok'],
    ['1999-12-31', { cylinderLitres: 89 }, 'absent'],
    ['1999-12-31', { powerKw: 5000 }, 'absent'],
    ['1999-12-31', { certifiedNoxGKwh: 12.1 }, 'ok'],
    ['1999-12-31', {}, 'unknown'],
  ])('of %s with %j is %s for its approved method', (keel, engine, status) => {
    expect(
      shipOf(keel, { certifiedNoxGKwh: 14, ...engine })
        .at('2026-01-02')
        .status('nox.approved-method', 'ME'),
    ).toBe(status);
  });
});

describe('a test cycle', () => {
  const findingOf = (duty, cycle, tier, specific) => {
    const modes = specific.map((gKwh, index) => ({
      powerKw: [1000, 750, 500, 250, 100][index],
      noxGH: gKwh * [1000, 750, 500, 250, 100][index],
    }));
    return shipOf('2017-01-01', { duty }, [
      '2026-01-02',
      'engine.tested',
      { engine: 'ME', cycle, tier, modes },
    ])
      .at('2026-01-02')
      .finding('nox.test-cycle', 'ME');
  };

  it('weights emission and power apart', () => {
    // (8 × 200 + 9 × 375 + 11 × 75 + 14 × 37.5) / 687.5
    expect(findingOf('propeller-law', 'E3', 2, [8, 9, 11, 14])).toMatchObject({
      status: 'ok',
      values: { weightedGKwh: 9.2 },
    });
    expect(findingOf('propeller-law', 'E3', 2, [9, 10, 11, 14]).status).toBe('breach');
  });

  it("must suit the engine's duty", () => {
    expect(findingOf('controllable-pitch', 'E3', 2, [8, 8, 8, 8])).toMatchObject({
      status: 'breach',
      values: { requiredCycle: 'E2' },
    });
  });

  it("caps each mode for Tier III, but for D2's lightest", () => {
    expect(findingOf(undefined, 'D2', 3, [2, 2, 2, 3.6, 6]).status).toBe('ok');
    expect(findingOf(undefined, 'D2', 3, [2, 2, 2, 3.7, 2])).toMatchObject({
      status: 'breach',
      values: { modesOverCap: [4] },
    });
  });
});
