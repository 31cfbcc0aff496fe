import { cargoShip, ferry, given, utc } from '../../testing/given.js';

const held = (time, kind) => [time, 'drill.held', { kind }];
const departs = (time, more) => [time, 'voyage.departed', { port: 'FIHEL', ...more }];
const arrives = (time) => [time, 'voyage.arrived', { port: 'FIHEL' }];

describe('the steering gear', () => {
  const RULE = 'drill.steering-test';
  const sails = departs('2026-05-02T18:00');
  const status = (...rows) =>
    given(cargoShip, sails, ...rows)
      .at('2026-05-02T19:00')
      .status(RULE);

  it('is tested within 12 hours before departure', () => {
    expect(status(held('2026-05-02T06:00', 'steering-gear-test'))).toBe('ok');
    expect(status(held('2026-05-02T05:59', 'steering-gear-test'))).toBe('breach');
    expect(status()).toBe('unknown');
  });

  it('tested late leaves its breach on record', () => {
    const ship = given(
      cargoShip,
      held('2026-04-01', 'steering-gear-test'),
      sails,
      held('2026-05-02T20:00', 'steering-gear-test'),
    );
    expect(ship.at('2026-05-03').breaches(RULE)).toEqual([
      [utc('2026-05-02T18:00'), utc('2026-05-02T20:00')],
    ]);
  });

  it('is tested weekly where the flag waives the rest', () => {
    const ship = given(
      ferry,
      ['2026-01-01', 'drill.arrangements-set', { steeringTestWaived: true }],
      held('2026-04-30', 'steering-gear-test'),
      sails,
    );
    expect(ship.at('2026-05-09').breaches(RULE)).toEqual([[utc('2026-05-08'), null]]);
  });
});

describe('a voyage of over a week', () => {
  const status = (ship, expectedDays, drilledAt) =>
    given(
      ship,
      arrives('2026-05-01T12:00'),
      held(drilledAt, 'watertight-doors'),
      departs('2026-05-02', { expectedDays }),
    )
      .at('2026-05-02')
      .status('drill.long-voyage');

  it('needs a door drill in the port that she leaves', () => {
    expect([status(ferry, 7.1, '2026-05-01T13:00'), status(ferry, 7.1, '2026-05-01T11:00')]).toEqual([
      'ok',
      'breach',
    ]);
  });

  it('is not one of seven days, nor a cargo ship’s', () => {
    expect([status(ferry, 7, '2026-04-01'), status(cargoShip, 20, '2026-04-01')]).toEqual([
      'absent',
      'absent',
    ]);
  });
});

it('a passenger ship’s doors are inspected every 7 days', () => {
  const RULE = 'drill.door-inspection';
  const inspected = held('2026-05-01T09:00', 'door-inspection');
  expect(given(ferry).at('2026-05-01').status(RULE)).toBe('unknown');
  expect(given(ferry, inspected).at('2026-05-20').breaches(RULE)).toEqual([[utc('2026-05-09'), null]]);
  expect(given(cargoShip, inspected).at('2026-05-20').status(RULE)).toBe('absent');
});

describe('the doors used at sea', () => {
  const RULE = 'drill.door-operation';
  const door = (name, more) => ['2026-01-01', 'door.registered', { door: name, kind: 'sliding', ...more }];
  const operated = (time) => held(time, 'door-operation');
  const used = (time, name) => [
    [`${time}:00`, 'door.opened', { door: name, reason: 'test' }],
    [`${time}:01`, 'door.closed', { door: name }],
  ];
  const underWay = given(
    ferry,
    door('a'),
    door('b'),
    operated('2026-05-01T07:00'),
    departs('2026-05-01T08:00'),
  );
  const breaches = (ship) => ship.at('2026-05-03T12:00').breaches(RULE);

  it('are operated every day', () => {
    expect(breaches(underWay)).toEqual([[utc('2026-05-03'), null]]);
    expect(breaches(underWay.and(operated('2026-05-02T23:59')))).toEqual([]);
    expect(breaches(underWay.and(held('2026-05-02T12:00', 'watertight-doors')))).toEqual([]);
  });

  it('count their own use, if each was used', () => {
    const one = underWay.and(...used('2026-05-02T10', 'a'));
    expect(breaches(one)).toHaveLength(1);
    expect(breaches(one.and(...used('2026-05-02T11', 'b')))).toEqual([]);
  });

  it('have 24 hours after a day in port, but none after a short call', () => {
    const call = (arrivedAt) =>
      underWay.and(arrives(arrivedAt), departs('2026-05-03T06:00')).at('2026-05-03T12:00').status(RULE);
    expect([call('2026-05-02T06:00'), call('2026-05-02T06:01')]).toEqual(['ok', 'breach']);
  });

  it('keep those 24 hours through her next crossings, and warn only in the last two', () => {
    const ship = underWay.and(
      arrives('2026-05-01T09:00'),
      departs('2026-05-04T06:00'),
      arrives('2026-05-04T06:20'),
      departs('2026-05-04T07:00'),
    );
    const times = ['2026-05-04T07:10', '2026-05-05T03:59', '2026-05-05T04:00', '2026-05-05T06:00'];
    expect(times.map((time) => ship.at(time).status(RULE))).toEqual(['ok', 'ok', 'due', 'breach']);
  });

  it('are unknown, not in breach, on a ship that never logs the routine', () => {
    const ship = given(
      ferry,
      door('a'),
      ['2026-05-01', 'door.closed', { door: 'a' }],
      departs('2026-05-01T08:00'),
    );
    expect(ship.at('2026-05-05').status(RULE)).toBe('unknown');
  });

  it('do not include those that must stay shut', () => {
    const ship = given(
      ferry,
      door('a', { clearWidthM: 1.5 }),
      door('b', { usedAtSea: false }),
      departs('2026-05-01'),
    );
    expect(ship.at('2026-05-05').status(RULE)).toBe('absent');
  });
});
