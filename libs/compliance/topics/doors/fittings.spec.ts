import { cargoShip, ferry, given, utc } from '../../testing/given.js';

const t = (time) => `2026-03-06T${time}`;
const sails = [t('10:00'), 'voyage.departed', { port: 'BEZEE' }];
const registered = [t('00:00'), 'door.registered', { door: 'd', kind: 'sliding' }];

describe('closing times', () => {
  const timed = (times, time = '01:00') => [t(time), 'door.timed', { door: 'd', ...times }];
  const status = (ship, ...rows) =>
    given(ship, registered, ...rows)
      .at(t('09:00'))
      .status('door.closing-time', 'd');

  it.each([
    ['powerSeconds', [20, 40], [19.9, 40.1]],
    ['handSeconds', [90], [90.1]],
    ['alarmSeconds', [5, 10], [0, 4.9, 10.1]],
  ])('%s passes at %j and fails at %j', (measure, passes, failures) => {
    for (const seconds of passes) expect(status(ferry, timed({ [measure]: seconds }))).toBe('ok');
    for (const seconds of failures) expect(status(ferry, timed({ [measure]: seconds }))).toBe('breach');
  });

  it('clears a failure only by the same test', () => {
    const failed = timed({ handSeconds: 120 });
    expect(status(ferry, failed, timed({ powerSeconds: 30 }, '02:00'))).toBe('breach');
    expect(status(ferry, failed, timed({ handSeconds: 80 }, '02:00'))).toBe('ok');
  });

  it.each([
    [60, 'ok'],
    [61, 'breach'],
  ])('from the bridge in %d seconds is %s', (closingSeconds, expected) => {
    const ship = given(ferry, [t('01:00'), 'door.central-closing-timed', { closingSeconds }]);
    expect(ship.at(t('02:00')).status('door.closing-time')).toBe(expected);
  });

  it('binds special purpose ships, but not cargo ships', () => {
    expect(status({ ...cargoShip, type: 'special-purpose' }, timed({ powerSeconds: 50 }))).toBe('breach');
    expect(status(cargoShip, timed({ powerSeconds: 50 }))).toBe('absent');
  });

  it('refuses a test with no time in it', () => {
    expect(() => given(ferry, timed({}))).toThrow('data.powerSeconds is required');
  });
});

it('a fault is due in port and a breach at sea, until each is cleared', () => {
  const fault = (time, type, fault) => [t(time), `door.fault-${type}`, { door: 'd', fault }];
  const ship = given(
    ferry,
    registered,
    fault('01:00', 'found', 'indicator'),
    fault('02:00', 'found', 'leakage-detection'),
    sails,
    fault('11:00', 'cleared', 'indicator'),
    fault('12:00', 'cleared', 'leakage-detection'),
  );
  expect(ship.at(t('09:00')).finding('door.fault', 'd')).toMatchObject({
    status: 'due',
    values: { faults: ['indicator', 'leakage-detection'] },
  });
  expect(ship.at(t('13:00')).breaches('door.fault', 'd')).toEqual([[utc(t('10:00')), utc(t('12:00'))]]);
});

it('a scupper valve must be open at sea, on a ro-ro passenger ship', () => {
  const rows = [
    [t('08:00'), 'scupper.closed', { valve: 'v' }],
    sails,
    [t('10:30'), 'scupper.opened', { valve: 'v' }],
  ];
  expect(
    given(ferry, ...rows)
      .at(t('11:00'))
      .breaches('scupper.open-at-sea', 'v'),
  ).toEqual([[utc(t('10:00')), utc(t('10:30'))]]);
  expect(
    given(cargoShip, ...rows)
      .at(t('10:10'))
      .status('scupper.open-at-sea', 'v'),
  ).toBe('absent');
});

describe('the watch on the vehicle decks', () => {
  const RULE = 'vehicle-deck.watched';
  const patrol = (time) => [t(time), 'vehicle-deck.patrolled', {}];
  const television = (time, working) => [t(time), 'vehicle-deck.surveillance-changed', { working }];
  const breaches = (...rows) =>
    given(ferry, sails, ...rows)
      .at(t('14:00'))
      .breaches(RULE);

  it('is unknown at sea until it is logged, and is not asked of other ships', () => {
    expect(given(ferry, sails).at(t('09:00')).status(RULE)).toBe('absent');
    expect(given(ferry, sails).at(t('10:00')).status(RULE)).toBe('unknown');
    expect(given(cargoShip, sails).at(t('10:00')).status(RULE)).toBe('absent');
  });

  it('needs a patrol every hour from departure', () => {
    expect(breaches(patrol('06:00'), patrol('11:00'), patrol('12:01'), patrol('13:01'))).toEqual([
      [utc(t('12:00')), utc(t('12:01'))],
    ]);
  });

  describe('on crossings shorter than the interval', () => {
    const crossing = (hour, minutes) => [
      [t(`${hour}:00`), 'voyage.departed', { port: 'DKHLS' }],
      [t(`${hour}:${minutes}`), 'voyage.arrived', { port: 'SEHEL' }],
    ];
    const crossings = ['10', '11', '12'].flatMap((hour) => crossing(hour, 25));

    it('adds up those with no patrol', () => {
      const ship = given(ferry, patrol('06:00'), ...crossings);
      expect(ship.at(t('14:00')).breaches(RULE)).toEqual([[utc(t('12:10')), utc(t('12:25'))]]);
    });

    it('carries nothing over from one that had a patrol', () => {
      const ship = given(
        ferry,
        ...crossing('10', 55),
        ...crossing('11', 55),
        patrol('10:05'),
        patrol('11:50'),
      );
      expect(ship.at(t('14:00')).breaches(RULE)).toEqual([]);
    });
  });

  it('needs none under television, and the company’s interval once that fails', () => {
    const rows = [
      television('01:00', true),
      [t('02:00'), 'policy.set', { patrolMinutes: 20 }],
      television('13:00', false),
    ];
    expect(breaches(...rows)).toEqual([[utc(t('13:20')), null]]);
  });
});

it('a ferry at sea with no door registered is not green', () => {
  const status = (ship, ...rows) =>
    given(ship, sails, ...rows)
      .at(t('10:00'))
      .status('door.register');
  const shell = (more) => [t('00:00'), 'door.registered', { door: 's', kind: 'shell', ...more }];
  expect([status(ferry), status(ferry, registered), status(ferry, shell({ innerBow: true }))]).toEqual(
    Array(3).fill('unknown'),
  );
  expect([
    status(ferry, shell()),
    status({ ...ferry, type: 'passenger' }, registered),
    status(cargoShip),
  ]).toEqual(Array(3).fill('absent'));
});

describe('positions that move with no departure', () => {
  const RULE = 'voyage.unrecorded-departure';
  // A minute of latitude is a nautical mile.
  const north = (time, miles) => [t(time), 'position.reported', { lat: 51 + miles / 60, lon: 3 }];
  const berthed = given(cargoShip, north('01:00', 0));
  const status = (...rows) =>
    berthed
      .and(...rows)
      .at(t('12:00'))
      .status(RULE);

  it('are a shift of berth up to ten miles, or the company’s figure', () => {
    expect([status(north('02:00', 9.9)), status(north('02:00', 10.1))]).toEqual(['absent', 'unknown']);
    expect(status([t('00:00'), 'policy.set', { berthShiftNm: 2 }], north('02:00', 2.5))).toBe('unknown');
  });

  it('are measured from the berth, however small each step', () => {
    const ship = berthed.and(north('02:00', 6), north('03:00', 12), north('04:00', 18));
    expect(ship.at(t('12:00')).finding(RULE).evidence).toEqual(['e1', 'e3']);
  });

  it('forget one wild fix', () => {
    expect(status(north('02:00', 300), north('02:01', 0.01))).toBe('absent');
  });

  it('are explained by a departure or an arrival', () => {
    expect(status(north('11:00', 50), sails)).toBe('absent');
    expect(
      status(north('02:00', 50), [t('03:00'), 'voyage.arrived', { port: 'NLRTM' }], north('04:00', 50)),
    ).toBe('absent');
  });

  it('do not take the date line for a voyage', () => {
    const at = (time, lon) => [t(time), 'position.reported', { lat: -16.8, lon }];
    expect(given(cargoShip, at('01:00', 179.99), at('02:00', -179.99)).at(t('03:00')).status(RULE)).toBe(
      'absent',
    );
  });
});
