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
  started,
  utc,
} from '../testing/rows.js';

const RULE = 'sulphur.in-use';
const { ocean, rotterdam, singapore, reykjavik } = places;

describe('each dated sulphur limit', () => {
  it.each([
    ['ocean', '2012-01-01', 4.5, 3.5, null],
    ['ocean', '2020-01-01', 3.5, 0.5, null],
    ['gdansk', '2006-05-19', 4.5, 1.5, 'baltic'],
    ['rotterdam', '2007-11-22', 4.5, 1.5, 'north-sea'],
    ['rotterdam', '2010-07-01', 1.5, 1.0, 'north-sea'],
    ['gdansk', '2015-01-01', 1.0, 0.1, 'baltic'],
    ['newYork', '2012-08-01', 3.5, 1.0, 'north-american-atlantic'],
    ['vancouver', '2012-08-01', 3.5, 1.0, 'north-american-pacific'],
    ['honolulu', '2012-08-01', 3.5, 1.0, 'north-american-hawaii'],
    ['sanJuan', '2014-01-01', 3.5, 1.0, 'us-caribbean'],
    ['sanJuan', '2015-01-01', 1.0, 0.1, 'us-caribbean'],
    ['piraeus', '2025-05-01', 0.5, 0.1, 'mediterranean'],
    ['iqaluit', '2027-03-01', 0.5, 0.1, 'canadian-arctic'],
    ['bodo', '2027-03-01', 0.5, 0.1, 'norwegian-sea'],
    ['lisbon', '2028-09-01', 0.5, 0.1, 'north-east-atlantic'],
    ['losAngeles', '2014-01-01', 1.0, 0.1, 'california'],
    ['qingdao', '2019-01-01', 3.5, 0.5, 'china-coastal'],
    ['nanjing', '2020-01-01', 3.5, 0.1, 'china-inland'],
    ['haikou', '2022-01-01', 0.5, 0.1, 'china-hainan'],
  ])('at %s on %s falls from %d to %d', (place, day, before, after, area) => {
    const ship = given(cargoShip, ...burning('2005-06-01', before, places[place]));
    expect(ship.at(justBefore(day)).finding(RULE)).toMatchObject({
      status: 'ok',
      values: { limitPercent: before },
    });
    expect(ship.at(day).finding(RULE)).toMatchObject({
      status: 'breach',
      values: { limitPercent: after, area },
    });
  });

  it.each([
    ['busan', '2022-01-01', 'korea', 0.1],
    ['reykjavik', '2020-01-01', 'iceland', 0.1],
  ])('at %s from %s is unknown until %s is imported, and then %d', (place, day, area, limitPercent) => {
    const { lat, lon } = places[place];
    const ship = given(cargoShip, ...burning('2013-06-01', 0.47, places[place]));
    expect(ship.at(justBefore(day)).finding(RULE).values.nearArea).not.toBe(area);
    expect(ship.at(day).finding(RULE)).toMatchObject({ status: 'unknown', values: { nearArea: area } });

    const charted = ship.and([
      '2013-07-01',
      'area.imported',
      { area, polygons: [[box(lon - 1, lat - 1, lon + 1, lat + 1)]] },
    ]);
    expect(charted.at(justBefore(day)).finding(RULE).values.limitPercent).toBeGreaterThan(limitPercent);
    expect(charted.at(day).finding(RULE)).toMatchObject({
      status: limitPercent < 0.47 ? 'breach' : 'ok',
      values: { area, limitPercent },
    });
  });
});

describe('near an area with no boundary', () => {
  it.each([
    [0.1, 'ok'],
    [0.11, 'unknown'],
    [0.51, 'breach'],
  ])('fuel of %d is %s', (sulphur, status) => {
    expect(
      given(cargoShip, ...burning('2027-04-01', sulphur, reykjavik))
        .at('2027-04-02')
        .status(RULE),
    ).toBe(status);
  });

  it('an imported boundary that leaves her outside makes it ok, until it is withdrawn', () => {
    const ship = given(
      cargoShip,
      ...burning('2027-04-01', 0.47, reykjavik),
      ['2027-04-02', 'area.imported', { area: 'iceland', polygons: [[box(0, 62, 5, 64)]] }],
      ['2027-04-03', 'area.withdrawn', { area: 'iceland' }],
    );
    expect(['01', '02', '03'].map((day) => ship.at(`2027-04-${day}`).status(RULE))).toEqual([
      'unknown',
      'ok',
      'unknown',
    ]);
  });
});

it('judges by an imported area of her own, with a hole, across the date line', () => {
  const sulphurLimits = [{ fromOn: '2026-01-01', limitPercent: 0.1 }];
  const polygons = [[box(175, -20, -175, -10), box(-178, -16, -177, -14)]];
  const ship = given(
    cargoShip,
    ...burning('2026-02-01', 0.47, { lat: -15, lon: 179 }),
    ['2026-02-02', 'area.imported', { area: 'constructor', sulphurLimits, polygons }],
    fixed('2026-02-03', { lat: -15, lon: -179 }),
    fixed('2026-02-04', { lat: -15, lon: -177.5 }),
  );
  expect(ship.at('2026-02-05').breaches(RULE)).toEqual([[utc('2026-02-02'), utc('2026-02-04')]]);
  expect(ship.at('2026-02-03').finding(RULE).evidence).toContain('e3');
});

describe('a changeover', () => {
  const ship = given(cargoShip, ...burning('2026-02-01', 0.47, ocean), delivered('2026-02-01', 'B', 0.08));

  it('counts as the higher sulphur, both ways', () => {
    const voyage = ship.and(
      started('2026-02-02', 'B', rotterdam),
      completed('2026-02-03', 'B', rotterdam),
      started('2026-02-04', 'A', rotterdam),
      completed('2026-02-05', 'A', ocean),
    );
    expect(voyage.at('2026-02-06').breaches(RULE)).toEqual([
      [utc('2026-02-02'), utc('2026-02-03')],
      [utc('2026-02-04'), utc('2026-02-05')],
    ]);
  });

  it('given up half way leaves its fuel in the lines until one is completed', () => {
    const voyage = ship.and(
      completed('2026-02-02', 'B', ocean),
      started('2026-02-03', 'A', ocean),
      started('2026-02-04', 'B', rotterdam),
      completed('2026-02-05', 'B', rotterdam),
    );
    expect(voyage.at('2026-02-06').breaches(RULE)).toEqual([[utc('2026-02-04'), utc('2026-02-05')]]);
  });

  it('to a fuel not yet delivered is unknown and flagged, until the delivery comes', () => {
    const voyage = ship.and(completed('2026-02-02', 'C', ocean), delivered('2026-02-03', 'C', 0.4));
    const statuses = (day) => [voyage.at(day).status(RULE), voyage.at(day).status('log.reference', 'C')];
    expect([statuses('2026-02-02'), statuses('2026-02-03')]).toEqual([
      ['unknown', 'unknown'],
      ['ok', 'absent'],
    ]);
  });

  it('is wanted once the fuel in use is gone', () => {
    expect(
      ship
        .and(['2026-02-02', 'fuel.exhausted', { bdn: 'A' }])
        .at('2026-02-02')
        .status(RULE),
    ).toBe('unknown');
  });
});

describe('a position', () => {
  const ship = given(cargoShip, ...burning('2026-02-01', 0.47, singapore));

  it('does not age in port, and lasts 36 hours at sea', () => {
    const sailed = ship.and(departed('2026-03-01'));
    expect(sailed.at(justBefore('2026-03-02T12:00')).status(RULE)).toBe('ok');
    expect(sailed.at('2026-03-02T12:00').status(RULE)).toBe('unknown');
    expect(sailed.and(fixed('2026-03-03', ocean)).at('2026-03-04').status(RULE)).toBe('ok');
  });

  it('is her port’s own after a call with no position, and none at a port that is not listed', () => {
    const called = (port) => ship.and(departed('2026-03-01'), arrived('2026-03-09', port)).at('2026-03-10');
    expect(called('NLRTM').finding(RULE).values.area).toBe('north-sea');
    expect(called('NLZZ9').status(RULE)).toBe('unknown');
  });
});

describe('a scrubber', () => {
  const approved = ['2026-01-01', 'scrubber.approved', { approval: 'EGC-1' }];
  const reads = (so2Co2Ratio) => ['2026-02-01', 'scrubber.measured', { so2Co2Ratio }];

  it.each([
    [ocean, 21.7, 'ok'],
    [ocean, 21.8, 'breach'],
    [rotterdam, 4.3, 'ok'],
    [rotterdam, 4.4, 'breach'],
  ])('at %j with a ratio of %d is %s', (place, ratio, status) => {
    expect(
      given(cargoShip, approved, ...burning('2026-02-01', 2.7, place), reads(ratio))
        .at('2026-02-01')
        .status(RULE),
    ).toBe(status);
  });

  it('counts only while approved, running and read', () => {
    const rows = [...burning('2026-02-01', 2.7, ocean), reads(3)];
    expect(
      given(cargoShip, ...rows)
        .at('2026-02-01')
        .status(RULE),
    ).toBe('breach');
    const ship = given(cargoShip, approved, ...rows);
    expect(ship.at('2026-02-02T12:00').status(RULE)).toBe('unknown');
    expect(ship.and(['2026-02-02', 'scrubber.stopped', {}]).at('2026-02-02').status(RULE)).toBe('breach');
    expect(ship.at('2026-02-02').status('sulphur.carriage', 'A')).toBe('ok');
  });
});

it('is explained but not excused by a non-availability report', () => {
  const report = { port: 'ESALG', limitPercent: 0.1, efforts: 'Asked three suppliers', flagNotified: true };
  const ship = given(
    cargoShip,
    ...burning('2026-02-01', 0.47, rotterdam),
    ['2026-02-02', 'fuel.non-availability-reported', { ...report, destinationNotified: false }],
    ['2026-02-03', 'fuel.non-availability-reported', { ...report, destinationNotified: true }],
    delivered('2026-02-04', 'B', 0.1),
  );
  expect(ship.at('2026-02-03').finding(RULE)).toMatchObject({
    status: 'breach',
    message: expect.stringContaining('does not excuse'),
  });
  expect(['02', '03', '04'].map((day) => ship.at(`2026-02-${day}`).status('fuel.non-availability'))).toEqual([
    'due',
    'ok',
    'absent',
  ]);
});

describe('at berth', () => {
  const BERTH = 'sulphur.at-berth';
  const call = (port, sulphur = 0.47) =>
    given(cargoShip, ...burning('2009-01-01', sulphur, ocean), arrived('2026-02-01', port, places.lisbon));

  it('gives two hours to change over in the EU, and nothing applies elsewhere', () => {
    expect(call('PTLIS').at('2026-02-01T01:59').status(BERTH)).toBe('due');
    expect(call('PTLIS').and(departed('2026-02-02')).at('2026-02-03').breaches(BERTH)).toEqual([
      [utc('2026-02-01T02:00'), utc('2026-02-02')],
    ]);
    expect(call('PTLIS', 0.1).at('2026-02-02').status(BERTH)).toBe('ok');
    expect(call('MACAS').at('2026-02-02').status(BERTH)).toBe('absent');
  });

  it('spares shore power and a short timetabled stay', () => {
    expect(
      call('PTLIS')
        .and(['2026-02-01T01:00', 'berth.power-changed', { shorePower: true }])
        .at('2026-02-02')
        .status(BERTH),
    ).toBe('ok');
    const ferry = call('PTLIS').and(['2026-02-01', 'berth.timetabled', { berthHours: 1.5 }]);
    expect([ferry.at('2026-02-01T01:00').status(BERTH), ferry.at('2026-02-01T03:00').status(BERTH)]).toEqual([
      'ok',
      'due',
    ]);
  });

  it.each([
    ['PTLIS', '2010-01-01'],
    ['HRRJK', '2013-07-01'],
  ])('in %s applies from %s', (port, day) => {
    const ship = given(cargoShip, ...burning('2009-01-01', 0.47, ocean), arrived('2009-12-01', port));
    expect([ship.at(justBefore(day)).status(BERTH), ship.at(day).status(BERTH)]).toEqual([
      'absent',
      'breach',
    ]);
  });
});
