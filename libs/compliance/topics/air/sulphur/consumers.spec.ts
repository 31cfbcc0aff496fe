import {
  arrived,
  cargoShip,
  completed,
  delivered,
  departed,
  fixed,
  given,
  places,
  started,
  tested,
  utc,
} from '../testing/rows.js';

const [IN_USE, BERTH] = ['sulphur.in-use', 'sulphur.at-berth'];
const { ocean, rotterdam, lisbon, losAngeles, busan } = places;
const biscay = { lat: 46.5, lon: -7.5 };
const channel = { lat: 50, lon: -2 };
const dover = { lat: 51, lon: 1.5 };

const bunkers = [
  delivered('2026-02-01', 'V', 0.47, { product: 'VLSFO' }),
  delivered('2026-02-01', 'G', 0.08, { product: 'LSMGO' }),
];
const vlsfo = (massT, consumer) => ({ grade: 'vlsfo', massT, consumer });
const mgo = (massT, consumer) => ({ fuelType: 'mgo', massT, consumer });
const burnt = (time, ...all) => all.map((data) => [time, 'fuel.consumed', data]);
const noon = (day, place, ...all) => [
  fixed(`2026-02-${day}T12:00`, place),
  ...burnt(`2026-02-${day}T12:00`, ...all),
];
const troubles = ({ report }) =>
  [...report.breaches, ...report.findings.filter(({ status }) => status === 'due')]
    .filter(({ rule }) => /^(sulphur|fuel|nox)\./.test(rule))
    .map(({ rule }) => rule);

describe('a ship that sends only noon reports', () => {
  const outside = given(
    cargoShip,
    ...bunkers,
    departed('2026-02-02', { lat: 44, lon: -9.5 }),
    ...noon('02', biscay, vlsfo(12)),
  );
  const entered = outside.and(...noon('03', channel, vlsfo(12), mgo(11)));

  it('is judged by what she burnt, with no changeover and no reminder that she could not answer', () => {
    expect(outside.at('2026-02-02T13:00').finding(IN_USE)).toMatchObject({
      status: 'ok',
      values: { bdn: 'V' },
    });
    expect(troubles(outside.at('2026-02-03T06:00'))).toEqual([]);
  });

  it('is neither cleared nor convicted on the day that she crosses the line', () => {
    expect(outside.at('2026-02-03T08:00').status(IN_USE)).toBe('unknown');
    expect(entered.at('2026-02-03T13:00').status(IN_USE)).toBe('unknown');
    const next = entered.and(...noon('04', dover, mgo(20))).at('2026-02-04T13:00');
    expect([next.status(IN_USE), troubles(next)]).toEqual(['ok', []]);
  });

  it('is in breach if she came in having burnt nothing fit, or burns any heavy fuel between two noons inside', () => {
    expect(
      outside
        .and(...noon('03', channel, vlsfo(23)))
        .at('2026-02-03T13:00')
        .status(IN_USE),
    ).toBe('breach');
    const boiler = entered.and(...noon('04', dover, mgo(20, 'main-engine'), vlsfo(1, 'boiler')));
    expect(boiler.at('2026-02-04T12:00').finding(IN_USE)).toMatchObject({
      status: 'breach',
      values: { consumer: 'boiler' },
    });
  });

  it.each(['11:59', '12:01'])('shows no breach on leaving when her consumption is stamped %s', (time) => {
    const left = given(
      cargoShip,
      ...bunkers,
      departed('2026-02-02', rotterdam),
      ...noon('02', dover, mgo(10)),
      ...noon('03', channel, mgo(10)),
      fixed('2026-02-04T12:00', biscay),
      ...burnt(`2026-02-04T${time}`, vlsfo(12), mgo(8)),
    ).at('2026-02-04T13:00');
    expect([left.status(IN_USE), troubles(left)]).toEqual(['ok', []]);
  });

  it('is judged by the fall in her soundings, which casts doubt but does not convict', () => {
    const rob = (day, vlsfoT, mgoT) => [
      fixed(`2026-02-${day}T12:00`, dover),
      ...[vlsfo(vlsfoT), mgo(mgoT)].map((data) => [`2026-02-${day}T12:00`, 'fuel.sounded', data]),
    ];
    const ship = given(cargoShip, ...bunkers, ...rob('02', 400, 380), ...rob('03', 378, 380));
    expect(['02', '03'].map((day) => ship.at(`2026-02-${day}T13:00`).status(IN_USE))).toEqual([
      'ok',
      'unknown',
    ]);
  });

  it('is in breach for what her main engines burnt inside, though they stopped as she arrived', () => {
    const ship = entered.and(
      ...burnt('2026-02-04', vlsfo(9, 'main-engine'), mgo(1, 'auxiliary')),
      arrived('2026-02-04', 'NLRTM', rotterdam),
    );
    expect(ship.at('2026-02-04T01:00').status(IN_USE)).toBe('breach');
  });

  it('is not held for ever to one old changeover', () => {
    const ship = given(
      cargoShip,
      ...bunkers,
      completed('2026-02-01', 'V', ocean),
      departed('2026-02-01T12:00', ocean),
      ...noon('02', ocean, mgo(20)),
      ...noon('03', biscay, mgo(20)),
      ...noon('04', channel, vlsfo(5), mgo(15)),
    );
    expect(ship.at('2026-02-04T13:00').breaches(IN_USE)).toEqual([]);
  });

  it('may burn heavy fuel as she berths in the EU, but not all day', () => {
    const berthed = given(
      cargoShip,
      ...bunkers,
      departed('2026-02-01', { lat: 37, lon: -10 }),
      arrived('2026-02-02', 'PTLIS', lisbon),
      ...burnt('2026-02-02', vlsfo(20)),
      ...burnt('2026-02-02T12:00', vlsfo(0.6), mgo(1.2)),
    );
    const lawful = berthed.and(...burnt('2026-02-03T12:00', mgo(3))).at('2026-02-03T13:00');
    expect([lawful.status(BERTH), troubles(lawful)]).toEqual(['ok', []]);
    expect(
      berthed
        .and(...burnt('2026-02-03T12:00', vlsfo(3)))
        .at('2026-02-03T13:00')
        .status(BERTH),
    ).toBe('breach');
  });
});

describe('a ship with a scrubber on her main engines', () => {
  const main = { consumer: 'main-engine' };
  const fitted = given(
    cargoShip,
    ['2026-01-01', 'scrubber.approved', { approval: 'EGC-1', ...main }],
    delivered('2026-02-01', 'H', 2.7, { fuelType: 'hfo' }),
    bunkers[1],
    completed('2026-02-01', 'G', dover),
    departed('2026-02-01', dover),
    completed('2026-02-01T01:00', 'H', dover, main),
  );
  const berthed = fitted.and(
    ['2026-02-01T02:00', 'scrubber.measured', { so2Co2Ratio: 3 }],
    arrived('2026-02-01T12:00', 'NLRTM', rotterdam),
    ['2026-02-01T12:30', 'scrubber.stopped', {}],
  );

  it('is asked for the reading that she lacks', () => {
    expect(fitted.at('2026-02-01T01:30').finding(IN_USE)).toMatchObject({
      status: 'unknown',
      actions: [{ type: 'scrubber.measured', data: main }, expect.anything()],
    });
  });

  it('lies at berth lawfully with her auxiliaries on gas oil, and sails again with no breach', () => {
    const stay = berthed.and(...burnt('2026-02-02', mgo(2)), ...burnt('2026-02-03', mgo(4)));
    expect([IN_USE, BERTH].map((rule) => stay.at('2026-02-03').status(rule))).toEqual(['ok', 'ok']);
    const sailed = stay.and(departed('2026-02-03T06:00', rotterdam)).at('2026-02-03T07:00');
    expect([sailed.status(IN_USE), troubles(sailed)]).toEqual(['unknown', []]);
  });

  it('may not fire her boiler on heavy fuel, whether she logs it or only reports it', () => {
    const logged = berthed.and(completed('2026-02-02', 'H', rotterdam, { consumer: 'boiler' }));
    expect(logged.at('2026-02-02').finding(IN_USE)).toMatchObject({
      status: 'breach',
      values: { consumer: 'boiler' },
    });
    const reported = berthed.and(
      ...burnt('2026-02-02', mgo(2)),
      ...burnt('2026-02-03', mgo(2, 'auxiliary'), { fuelType: 'hfo', massT: 3, consumer: 'boiler' }),
    );
    expect(reported.at('2026-02-03T01:00').finding(BERTH)).toMatchObject({
      status: 'breach',
      cause: { rule: IN_USE },
    });
  });

  it('is asked for a new reading, not convicted, by one from before she entered', () => {
    const ship = fitted.and(
      ['2026-02-02T12:00', 'scrubber.measured', { so2Co2Ratio: 16, ...biscay }],
      fixed('2026-02-03T12:00', channel),
      ['2026-02-03T12:30', 'scrubber.measured', { so2Co2Ratio: 16 }],
    );
    expect(ship.at('2026-02-03T13:00').breaches(IN_USE)).toEqual([[utc('2026-02-03T12:30'), null]]);
  });
});

describe('a dual-fuel ship', () => {
  const onGas = (pilotBdn) =>
    given(
      cargoShip,
      ...bunkers,
      delivered('2026-02-01', 'L', undefined, { fuelType: 'lng' }),
      completed('2026-02-01', 'L', rotterdam, { pilotBdn }),
    ).at('2026-02-02');

  it('needs no sulphur figure for gas, and is judged by her pilot oil', () => {
    expect([onGas('G').status(IN_USE), onGas('V').status(IN_USE)]).toEqual(['ok', 'breach']);
    expect(onGas('G').status('sulphur.carriage', 'L')).toBe('ok');
  });
});

describe.each([
  ['lay-up.started', { inDock: true }],
  ['berth.power-changed', { shorePower: true }],
  ['consumer.stopped', {}],
])('after %s', (type, data) => {
  const cold = given(cargoShip, ...bunkers, completed('2026-02-01', 'V', places.bodo), [
    '2026-02-02',
    type,
    data,
  ]);

  it('nothing burns when the limit falls, until consumption or her sailing says otherwise', () => {
    const later = cold.at('2027-04-01');
    expect([later.status(IN_USE), troubles(later)]).toEqual(['ok', []]);
    expect(cold.and(departed('2027-04-01', places.bodo)).at('2027-04-01').status(IN_USE)).toBe('breach');
    const warm = cold.and(...burnt('2027-04-01', vlsfo(2)), ...burnt('2027-04-02', vlsfo(2)));
    expect(warm.at('2027-04-02').status(IN_USE)).toBe('breach');
  });
});

it('does not believe a stop once she makes way, nor a berth that she is far from', () => {
  const berthed = given(
    cargoShip,
    ...bunkers,
    completed('2026-02-01', 'V', lisbon),
    arrived('2026-02-01', 'PTLIS', lisbon),
    ['2026-02-01', 'berth.power-changed', { shorePower: true }],
  );
  expect(berthed.and(fixed('2026-02-03', biscay)).at('2026-02-03').status(BERTH)).toBe('absent');
  expect(berthed.and(fixed('2026-02-04', channel)).at('2026-02-04').status(IN_USE)).toBe('breach');
  const drifting = given(
    cargoShip,
    ...bunkers,
    completed('2026-02-01', 'V', biscay),
    departed('2026-02-01', biscay),
    ['2026-02-01T06:00', 'consumer.stopped', {}],
  );
  expect(
    drifting
      .and(fixed('2026-02-02', { ...channel, speedKn: 13 }))
      .at('2026-02-02')
      .status(IN_USE),
  ).toBe('breach');
});

describe('a change made hours after her last position', () => {
  const eased = (position) =>
    given(
      cargoShip,
      ...bunkers,
      completed('2026-02-01', 'G', rotterdam),
      ['2026-02-01', 'scrubber.approved', { approval: 'EGC-1' }],
      departed('2026-02-01', rotterdam),
      fixed('2026-02-02', position),
      ['2026-02-02T02:00', 'scrubber.measured', { so2Co2Ratio: 3 }],
      completed('2026-02-02T02:00', 'V', position),
      fixed('2026-02-02T03:00', { ...position, courseDeg: 230, speedKn: 14 }),
      ['2026-02-02T09:00', 'scrubber.stopped', {}],
    ).at('2026-02-02T09:00');

  it('convicts her in the middle of an area, and not near its edge', () => {
    expect(eased({ lat: 56, lon: 4 }).status(IN_USE)).toBe('breach');
    expect(eased({ lat: 49.4, lon: -4.4 }).finding(IN_USE)).toMatchObject({
      status: 'unknown',
      actions: [{ type: 'position.reported' }, expect.anything()],
    });
  });
});

it('takes only distillate off California', () => {
  const on = (fuelType) =>
    given(
      cargoShip,
      delivered('2026-02-01', 'A', 0.09, { fuelType }),
      completed('2026-02-01', 'A', losAngeles),
    )
      .at('2026-02-01')
      .finding(IN_USE);
  expect([on('mgo'), on('lfo')]).toMatchObject([
    { status: 'ok' },
    { status: 'breach', citation: '17 CCR 93118.2' },
  ]);
});

describe('at berth', () => {
  const call = (port, place, bdn) =>
    given(cargoShip, ...bunkers, completed('2026-02-01', bdn, ocean), arrived('2026-02-02', port, place));

  it('she may change back for two hours before she sails, and no longer', () => {
    const back = call('PTLIS', lisbon, 'G').and(
      started('2026-02-04', 'V', lisbon),
      completed('2026-02-04T01:00', 'V', lisbon),
    );
    expect(back.at('2026-02-04T01:59').status(BERTH)).toBe('ok');
    expect(back.at('2026-02-05').breaches(BERTH)).toEqual([[utc('2026-02-04T02:00'), null]]);
  });

  it.each([
    ['TRAMR', { lat: 40.96, lon: 28.68 }, '02:00'],
    ['KRPUS', busan, '01:00'],
  ])('in %s has its own grace', (port, place, time) => {
    expect(call(port, place, 'V').at('2026-02-03').breaches(BERTH)).toEqual([
      [utc(`2026-02-02T${time}`), null],
    ]);
  });
});

it('convicts a changeover completed well inside an area, not one on its line', () => {
  const at = (lon) =>
    given(
      cargoShip,
      ...bunkers,
      completed('2026-02-01', 'V', biscay),
      completed('2026-02-02', 'G', { lat: 49.3, lon }),
    )
      .at('2026-02-03')
      .status('fuel.changeover-record');
  expect([at(-4.99), at(-4.5)]).toEqual(['ok', 'breach']);
});

describe('a parcel', () => {
  it('that runs out is followed by the next of its grade, and not by one of more sulphur', () => {
    const next = (sulphur) =>
      given(
        cargoShip,
        delivered('2026-02-01', 'A', 0.08, { fuelType: 'hfo' }),
        delivered('2026-02-01', 'B', sulphur, { fuelType: 'hfo' }),
        completed('2026-02-01', 'A', rotterdam),
        ['2026-02-09', 'fuel.exhausted', { bdn: 'A' }],
      )
        .at('2026-02-09')
        .status(IN_USE);
    expect([next(0.09), next(0.47)]).toEqual(['ok', 'unknown']);
  });

  it.each([
    [0.47, 0.08],
    [0.08, 0.47],
  ])('of %d is not hidden by, nor hides, one of %d under the same note', (first, second) => {
    const ship = given(
      cargoShip,
      delivered('2026-02-01', 'N', first),
      delivered('2026-02-01', 'N', second, { massT: 70 }),
      completed('2026-02-02', 'N', rotterdam),
    ).at('2026-02-02');
    expect([ship.status(IN_USE), ship.report.fuel.onBoard.length]).toEqual(['unknown', 2]);
  });

  it("goes by a laboratory's single figure where that belies its note", () => {
    const ship = given(
      cargoShip,
      delivered('2026-02-01', 'A', 0.09),
      completed('2026-02-01', 'A', rotterdam),
      tested('2026-02-02', 'delivered', [0.14]),
    );
    expect(ship.at('2026-02-02').finding(IN_USE)).toMatchObject({
      status: 'breach',
      values: { sulphurPercent: 0.14 },
    });
  });

  it('delivered long before her record starts is taken as burnt, unless a sounding finds it', () => {
    const joined = given(
      { ...cargoShip, recordFrom: '2026-06-01' },
      delivered('2025-03-01', 'A', 2.7),
      completed('2025-03-02', 'A', rotterdam),
      tested('2025-03-09', 'delivered', [2.7]),
    );
    expect(troubles(joined.at('2026-06-02'))).toEqual([]);
    const found = joined.and(['2026-06-02', 'fuel.sounded', { bdn: 'A', massT: 30 }]);
    expect(found.at('2026-06-02').status('sulphur.carriage', 'A')).toBe('breach');
  });
});

it('asks an engine for its NOx figure only if a tier binds it', () => {
  const engine = ['2026-01-01', 'engine.registered', { engine: 'ME', powerKw: 4000, ratedRpm: 150 }];
  const built = (keelLaidOn) =>
    given({ ...cargoShip, keelLaidOn }, engine)
      .at('2026-01-02')
      .status('nox.limit', 'ME');
  expect([built('1995-01-01'), built('2005-01-01')]).toEqual(['absent', 'unknown']);
});
