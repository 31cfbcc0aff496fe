import { faultsInData } from '#events';
import {
  arrived,
  box,
  burning,
  cargoShip,
  completed,
  delivered,
  departed,
  fixed,
  given,
  justBefore,
  places,
  utc,
} from '../testing/rows.js';

const AHEAD = 'sulphur.ahead';
const at = (lat, lon) => ({ lat, lon });

describe('a plan from Gibraltar to Rotterdam on 0.47% fuel', () => {
  const waypoints = [
    at(36.12, -5.38),
    at(35.95, -5.6),
    at(35.95, -6.5),
    at(36.8, -9.5),
    at(43.2, -9.8),
    at(49, -6),
    at(49, -4),
    at(50.2, -1),
    at(51.1, 1.6),
    places.rotterdam,
  ];
  const ship = given(
    cargoShip,
    ...burning('2026-03-01', 0.47, waypoints[0]),
    delivered('2026-03-01', 'B', 0.08, { massT: 50 }),
    ['2026-03-01', 'fuel.procedure-adopted', { flushingHours: 5, consumptionTPerDay: 24 }],
    ['2026-03-01', 'passage.planned', { waypoints, speedKn: 12 }],
    departed('2026-03-01'),
  );
  const { areas } = ship.at('2026-03-01').report.passage;
  const entersAt = Date.parse(areas[1].entry.at);
  const hoursBefore = (hours) => new Date(entersAt - hours * 3_600_000).toISOString();

  it('leaves the Mediterranean off Trafalgar and enters the North Sea at 5° W', () => {
    expect(areas).toMatchObject([
      {
        area: 'mediterranean',
        entry: null,
        exit: { lat: 35.95, lon: expect.closeTo(-5.96, 1) },
        beginChangeoverBy: null,
      },
      {
        area: 'north-sea',
        entry: { lat: 49, lon: -5 },
        exit: null,
        beginChangeoverBy: hoursBefore(5),
        fuelInUseComplies: false,
      },
    ]);
    // By middle-latitude sailing the legs to the boundary are 14.8, 43.7, 153.6, 384.2, 382.2 and 39.4 miles.
    expect(areas[1].entry.distanceNm).toBeCloseTo(1018, 0);
    expect((entersAt - Date.parse('2026-03-01')) / 3_600_000).toBeCloseTo(1018 / 12, 1);
  });

  it('is due a day before the changeover must begin, until it is complete', () => {
    expect(ship.at(justBefore(hoursBefore(29))).status(AHEAD)).toBe('ok');
    expect(ship.at(hoursBefore(29)).finding(AHEAD)).toMatchObject({
      status: 'due',
      deadline: hoursBefore(0),
      values: { area: 'north-sea', basis: 'plan', beginChangeoverBy: hoursBefore(5) },
    });
    expect(
      ship
        .and(completed(hoursBefore(3.3), 'B', at(49, -6)))
        .at(hoursBefore(3))
        .status(AHEAD),
    ).toBe('ok');
  });

  it('stays due past the boundary until a position hands over to the rule on fuel in use', () => {
    expect(ship.at(hoursBefore(-2)).status(AHEAD)).toBe('due');
    const inside = ship.and(fixed(hoursBefore(-3), at(49, -4.1))).at(hoursBefore(-3));
    expect([inside.status(AHEAD), inside.status('sulphur.in-use')]).toEqual(['ok', 'breach']);
  });
});

describe('a plan along the equator', () => {
  const sulphurLimits = [{ fromOn: '2026-01-01', limitPercent: 0.1 }];
  const area = [
    '2026-01-01',
    'area.imported',
    { area: 'line', sulphurLimits, polygons: [[box(178, -1, -178, 1)]] },
  ];
  const [start, end] = [at(0, 170), at(0, -175)];
  const planned = (plan, massT = 50) =>
    given(
      cargoShip,
      area,
      ...burning('2026-03-01', 0.47, start),
      delivered('2026-03-01', 'B', 0.08, { massT }),
      ['2026-03-01', 'passage.planned', { waypoints: [start, end], flushingHours: 4, ...plan }],
      departed('2026-03-01'),
    );

  it.each([
    ['a speed', { speedKn: 10 }],
    ['a great circle', { speedKn: 10, sailing: 'great-circle' }],
    [
      'times',
      {
        waypoints: [{ ...start, at: utc('2026-03-01') }, at(0, 171), { ...end, at: utc('2026-03-04T18:00') }],
      },
    ],
  ])('by %s crosses 240 miles of an area on the date line', (_, plan) => {
    expect(planned(plan).at('2026-03-01').report.passage).toMatchObject({
      distanceNm: 900,
      areas: [
        {
          entry: { lon: 178, at: utc('2026-03-03') },
          exit: { lon: -178, at: utc('2026-03-04') },
          distanceNm: 240,
          hours: 24,
          beginChangeoverBy: utc('2026-03-02T20:00'),
        },
      ],
    });
  });

  it('needs fuel for the area and the flushing', () => {
    const finding = (massT, consumptionTPerDay) =>
      planned({ speedKn: 10, consumptionTPerDay }, massT).at('2026-03-01').finding('sulphur.reserve');
    expect(finding(35, 30)).toMatchObject({ status: 'ok', values: { hours: 28, neededT: 35, onBoardT: 35 } });
    expect([finding(34, 30).status, finding(34).status]).toEqual(['due', 'unknown']);
  });

  it('does not count again what a report has taken off the stock', () => {
    const ship = planned({ speedKn: 10, consumptionTPerDay: 30 }, 35).and([
      '2026-03-03T12:00',
      'fuel.consumed',
      { bdn: 'B', massT: 20 },
    ]);
    expect(ship.at('2026-03-03T12:00').finding('sulphur.reserve')).toMatchObject({
      status: 'ok',
      values: { neededT: 15, onBoardT: 15 },
    });
  });

  const ship = planned({ speedKn: 10 });

  it('moves with her when she is early', () => {
    expect(
      ship
        .and(fixed('2026-03-01T12:00', at(0.1, 173)))
        .at('2026-03-01T12:00')
        .finding(AHEAD).deadline,
    ).toBe(utc('2026-03-02T18:00'));
  });

  it('ends when she leaves it, cancels it or arrives', () => {
    for (const row of [
      fixed('2026-03-02', at(2, 173)),
      ['2026-03-02', 'passage.cancelled', {}],
      arrived('2026-03-02', 'KITRW'),
    ]) {
      expect(ship.and(row).at('2026-03-02').report.passage).toBeNull();
    }
  });

  it('is refused where a great circle has no one direction, or it is longer than any passage', () => {
    const faultsOf = (waypoints) =>
      faultsInData('passage.planned', { waypoints, speedKn: 10, sailing: 'great-circle' });
    expect(faultsOf([at(10, 0), at(-10, 180)])).toMatchObject([{ field: 'data.waypoints[1].lon' }]);
    expect(faultsOf([80, -80, 80, -80, 80].map((lat) => at(lat, 0)))).toMatchObject([
      { field: 'data.waypoints' },
    ]);
  });

  it('is refused without the speeds or times that it needs', () => {
    const fieldsOf = (waypoints) => faultsInData('passage.planned', { waypoints }).map(({ field }) => field);
    expect(fieldsOf([start, end])).toEqual(['data.waypoints[1].speedKn']);
    expect(fieldsOf([start, { ...end, at: utc('2026-03-02') }])).toEqual(['data.waypoints[0].at']);
    expect(
      fieldsOf([
        { ...start, at: utc('2026-03-02') },
        { ...end, at: utc('2026-03-01') },
      ]),
    ).toEqual(['data.waypoints[1].at']);
  });
});

describe('with no plan', () => {
  // A degree of longitude at 60° N is 30 miles, and the North Sea area begins at 4° W.
  const ship = given(cargoShip, ...burning('2026-03-01', 0.47, at(60, -24)), departed('2026-03-01'));

  it('her course made good warns 12 hours before the changeover must begin', () => {
    const eastbound = ship.and(fixed('2026-03-02', at(60, -16)));
    expect(eastbound.at('2026-03-02T17:59').status(AHEAD)).toBe('ok');
    expect(eastbound.at('2026-03-02T18:00').finding(AHEAD)).toMatchObject({
      status: 'due',
      deadline: utc('2026-03-03T12:00'),
      values: { basis: 'course', area: 'north-sea' },
    });
  });

  it('a reported course comes first', () => {
    const status = (courseDeg) =>
      ship
        .and(fixed('2026-03-02', { ...at(60, -8), courseDeg, speedKn: 12 }))
        .at('2026-03-02')
        .status(AHEAD);
    expect([status(90), status(270)]).toEqual(['due', 'ok']);
  });

  it('and no course, it is unknown only within reach of an area', () => {
    const status = (place) =>
      given(cargoShip, ...burning('2026-03-01', 0.47, place), departed('2026-03-01'))
        .at('2026-03-01')
        .status(AHEAD);
    expect([status(at(60, -8)), status(places.ocean)]).toEqual(['unknown', 'ok']);
  });

  it.each([
    ['piraeus', '2025-04-17', '2025-05-01'],
    ['bodo', '2027-02-15', '2027-03-01'],
  ])('at %s it is due from %s for the limit of %s', (place, from, day) => {
    const moored = given(cargoShip, ...burning('2025-01-01', 0.47, places[place]));
    expect(
      [justBefore(from), from, justBefore(day), day].map((time) => moored.at(time).status(AHEAD)),
    ).toEqual(['ok', 'due', 'due', 'ok']);
    expect(moored.at(justBefore(day)).status('sulphur.in-use')).toBe('ok');
  });

  it('warns of a Tier III area until the engine is switched', () => {
    const young = given(
      { ...cargoShip, keelLaidOn: '2021-01-01' },
      [
        '2026-01-01',
        'engine.registered',
        { engine: 'ME', powerKw: 6000, ratedRpm: 100, certifiedNoxGKwh: 13, tier3NoxGKwh: 3 },
      ],
      departed('2026-03-01', at(60, -12)),
      fixed('2026-03-01T12:00', at(60, -8)),
      ['2026-03-01T20:00', 'engine.tier-changed', { engine: 'ME', tier: 3 }],
    );
    expect(young.at('2026-03-01T12:00').finding('nox.ahead')).toMatchObject({
      status: 'due',
      deadline: utc('2026-03-02'),
      values: { engines: ['ME'] },
    });
    expect(young.at('2026-03-01T20:00').status('nox.ahead')).toBe('absent');
  });
});
