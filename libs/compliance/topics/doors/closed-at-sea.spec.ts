import { ferry, given, utc } from '../../testing/given.js';

const RULE = 'door.closed-at-sea';
const t = (time) => `2026-03-06T${time}`;
const sails = [t('10:00'), 'voyage.departed', { port: 'BEZEE' }];
const arrives = (time) => [t(time), 'voyage.arrived', { port: 'GBDVR' }];
const opens = (time, reason, more) => [t(time), 'door.opened', { door: 'd', reason, ...more }];
const closes = (time, locked) => [t(time), 'door.closed', { door: 'd', locked }];
const withDoor = (door, ship = ferry) => given(ship, [t('00:00'), 'door.registered', { door: 'd', ...door }]);
const atSeaWith = (door, ship) => withDoor(door, ship).and(closes('09:00', true), sails);
const status = (ship, time, rule = RULE) => ship.at(t(time)).status(rule, 'd');
const period = (since, until) => [utc(t(since)), until && utc(t(until))];

describe('any door', () => {
  it('may be open in port, and is in breach from departure to arrival', () => {
    const ship = withDoor({ kind: 'shell' }).and(opens('08:00'), sails, arrives('14:00'));
    expect(status(ship, '09:59')).toBe('ok');
    expect(ship.at(t('15:00')).breaches(RULE, 'd')).toEqual([period('10:00', '14:00')]);
  });

  it('is unknown at sea with no recorded state', () => {
    const ship = withDoor({ kind: 'sliding' }).and(sails);
    expect([status(ship, '09:00'), status(ship, '10:00')]).toEqual(['ok', 'unknown']);
  });

  it('is closed in time in the minute of departure, whichever entry came first', () => {
    const ship = withDoor({ kind: 'shell' }).and(opens('08:00'), sails, closes('10:00'));
    expect(ship.at(t('11:00')).breaches(RULE, 'd')).toEqual([]);
  });

  it('counts an opening logged before it was registered', () => {
    const ship = given(ferry, opens('08:00'), sails, [
      t('11:00'),
      'door.registered',
      { door: 'd', kind: 'cargo' },
    ]);
    expect(ship.at(t('10:30')).finding('log.reference', 'd')).toMatchObject({
      status: 'unknown',
      evidence: ['e1'],
    });
    expect([status(ship, '11:00'), status(ship, '11:00', 'log.reference')]).toEqual(['breach', 'absent']);
  });

  it('may be called anything', () => {
    const door = '__proto__';
    const ship = given(
      ferry,
      [t('00:00'), 'door.registered', { door, kind: 'cargo' }],
      [t('01:00'), 'door.opened', { door }],
      sails,
    );
    expect(ship.at(t('11:00')).status(RULE, door)).toBe('breach');
  });

  it('is no longer judged once removed', () => {
    expect(
      status(
        atSeaWith({ kind: 'cargo' }).and([t('11:00'), 'door.removed', { door: 'd', reason: 'Welded up' }]),
        '11:00',
      ),
    ).toBe('absent');
  });

  it('is shown in the report with its state', () => {
    expect(atSeaWith({ kind: 'shell' }).and(closes('09:30')).at(t('11:00')).report.doors).toEqual([
      { door: 'd', kind: 'shell', state: 'locked', since: utc(t('09:00')), reason: null, joins: null },
    ]);
  });
});

describe.each(['shell', 'cargo', 'sidescuttle'])('a %s door', (kind) => {
  it.each(['passage', 'work', 'test', 'emergency'])('may not be opened at sea for %s', (reason) => {
    expect(status(atSeaWith({ kind }).and(opens('11:00', reason)), '11:00')).toBe('breach');
  });
});

describe.each(['sliding', 'access', 'ro-ro-access', 'flood-barrier'])('a %s door', (kind) => {
  it('is due when opened with a reason, and a breach after ten minutes', () => {
    const ship = atSeaWith({ kind }).and(opens('11:00', 'work'));
    expect(ship.at(t('11:09:59')).finding(RULE, 'd')).toMatchObject({
      status: 'due',
      deadline: utc(t('11:10')),
    });
    expect(status(ship, '11:10')).toBe('breach');
  });

  it.each([undefined, 'berthing'])('is a breach at once when the reason is %s', (reason) => {
    expect(status(atSeaWith({ kind }).and(opens('11:00', reason)), '11:00')).toBe('breach');
  });

  it('is a breach at once when left open at departure', () => {
    expect(status(withDoor({ kind }).and(opens('09:59', 'passage'), sails), '10:00')).toBe('breach');
  });
});

describe('the minutes that a door may be open', () => {
  const opened = atSeaWith({ kind: 'sliding' }).and(opens('11:00', 'passage'));

  it('are the company’s', () => {
    const ship = opened.and([t('01:00'), 'policy.set', { doorOpenMinutes: 3 }]);
    expect(ship.at(t('12:00')).breaches(RULE, 'd')).toEqual([period('11:03', null)]);
  });

  it('do not start again when the opening is logged twice', () => {
    expect(opened.and(opens('11:08', 'passage')).at(t('12:00')).breaches(RULE, 'd')).toEqual([
      period('11:10', null),
    ]);
  });

  it('may be used to the full', () => {
    expect(opened.and(closes('11:10')).at(t('12:00')).breaches(RULE, 'd')).toEqual([]);
  });
});

describe.each([{ kind: 'portable-plate' }, { kind: 'sliding', clearWidthM: 1.21 }])('%j', (door) => {
  it('opens only for an emergency, of which the office is told', () => {
    expect(status(atSeaWith(door).and(opens('11:00', 'work')), '11:00')).toBe('breach');
    const emergency = atSeaWith(door).and(opens('11:00', 'emergency'), closes('13:00'));
    expect([status(emergency, '12:00'), status(emergency, '12:00', 'door.emergency-opening')]).toEqual([
      'ok',
      'due',
    ]);
    expect(status(emergency, '13:00', 'door.emergency-opening')).toBe('absent');
  });

  it('must be in place before she sails, whatever happened in port', () => {
    expect(status(withDoor(door).and(opens('08:00', 'emergency'), sails), '10:00')).toBe('breach');
  });
});

it('a sliding door of exactly 1.2 m may be opened for passage', () => {
  expect(
    status(atSeaWith({ kind: 'sliding', clearWidthM: 1.2 }).and(opens('11:00', 'passage')), '11:00'),
  ).toBe('due');
});

it.each([
  [{ keelLaidOn: '2019-12-31' }, 'ok'],
  [{ keelLaidOn: '2020-01-01' }, 'breach'],
  [{ keelLaidOn: '2020-03-01', contractedOn: '2019-06-01' }, 'ok'],
  [{ keelLaidOn: '2019-12-31', deliveredOn: '2024-01-01' }, 'breach'],
])('a door permitted to stay open on a ship of %j is %s', (built, expected) => {
  const ship = withDoor({ kind: 'permitted-open' }, { ...ferry, ...built }).and(opens('08:00'), sails);
  expect(status(ship, '12:00')).toBe(expected);
});

describe('a shell door while berthing', () => {
  it('may be open for thirty minutes of the approach', () => {
    const ship = atSeaWith({ kind: 'shell' }).and(opens('13:00', 'berthing'));
    expect([status(ship, '13:29'), status(ship, '13:30')]).toEqual(['ok', 'breach']);
  });

  it('may stay open as she draws away, for the company’s minutes', () => {
    const ship = withDoor({ kind: 'shell' }).and(
      [t('01:00'), 'policy.set', { berthingMinutes: 5 }],
      opens('07:00', 'berthing'),
      sails,
    );
    expect([status(ship, '10:04'), status(ship, '10:05')]).toEqual(['ok', 'breach']);
  });

  it('does not carry the last approach’s reason into the next voyage', () => {
    const ship = atSeaWith({ kind: 'shell' }).and(opens('13:50', 'berthing'), arrives('14:00'), [
      t('18:00'),
      'voyage.departed',
      { port: 'GBDVR' },
    ]);
    expect(ship.at(t('19:00')).breaches(RULE, 'd')).toEqual([period('18:00', null)]);
  });

  it('is never the inner bow door', () => {
    expect(
      status(atSeaWith({ kind: 'shell', innerBow: true }).and(opens('13:00', 'berthing')), '13:00'),
    ).toBe('breach');
  });
});

describe('a shell door at a safe anchorage', () => {
  const anchors = [t('11:00'), 'anchor.dropped', {}];
  const authorised = opens('12:00', 'at-anchor', { authorisedBy: 'Master' });

  it('may be open by authority until the anchor is weighed', () => {
    const ship = atSeaWith({ kind: 'shell' }).and(anchors, authorised, [t('16:00'), 'anchor.weighed', {}]);
    expect(ship.at(t('17:00')).breaches(RULE, 'd')).toEqual([period('16:00', null)]);
  });

  it.each([
    ['with no authority', {}, [anchors, opens('12:00', 'at-anchor')]],
    ['when she has not anchored', {}, [authorised]],
    ['if it is the inner bow door', { innerBow: true }, [anchors, authorised]],
  ])('is a breach %s', (_, door, rows) => {
    expect(status(atSeaWith({ kind: 'shell', ...door }).and(...rows), '12:00')).toBe('breach');
  });
});

describe('locking', () => {
  const both = (ship, time) => [status(ship, time), status(ship, time, 'door.locked-at-sea')];

  it.each([
    [true, 'ok'],
    [false, 'breach'],
    [undefined, 'unknown'],
  ])('a shell door closed with locked: %s is %s, and closed all the same', (locked, expected) => {
    const ship = withDoor({ kind: 'shell' }).and(closes('09:00', locked), sails);
    expect(both(ship, '09:30')).toEqual(['ok', 'absent']);
    expect(both(ship, '10:00')).toEqual(['ok', expected]);
  });

  it('is forgotten when the door opens', () => {
    const ship = withDoor({ kind: 'shell' }).and(
      closes('07:00', true),
      opens('08:00'),
      closes('09:00'),
      sails,
    );
    expect(both(ship, '10:00')).toEqual(['ok', 'unknown']);
  });

  it('is in breach from unlocking to locking', () => {
    const ship = atSeaWith({ kind: 'shell' }).and(
      [t('11:00'), 'door.unlocked', { door: 'd' }],
      [t('11:20'), 'door.locked', { door: 'd' }],
    );
    expect(ship.at(t('12:00')).breaches('door.locked-at-sea', 'd')).toEqual([period('11:00', '11:20')]);
  });

  it('is excused for the minutes of berthing', () => {
    const approaching = atSeaWith({ kind: 'shell' }).and([
      t('13:00'),
      'door.unlocked',
      { door: 'd', reason: 'berthing' },
    ]);
    expect(approaching.at(t('14:00')).breaches('door.locked-at-sea', 'd')).toEqual([period('13:30', null)]);
    const leaving = withDoor({ kind: 'shell' }).and(
      opens('09:00', 'berthing'),
      sails,
      closes('10:05', false),
    );
    expect(leaving.at(t('14:00')).breaches('door.locked-at-sea', 'd')).toEqual([period('10:30', null)]);
  });

  it('is asked of other openings only where they are registered so', () => {
    const unlocked = (door) =>
      status(withDoor(door).and(closes('09:00', false), sails), '10:00', 'door.locked-at-sea');
    expect([unlocked({ kind: 'cargo' }), unlocked({ kind: 'cargo', mustLock: true })]).toEqual([
      'absent',
      'breach',
    ]);
  });
});
