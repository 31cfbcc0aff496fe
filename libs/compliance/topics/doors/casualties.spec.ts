import { cargoShip, ferry, given, utc } from '../../testing/given.js';

const RULE = 'door.closed-at-sea';
const t = (time) => `2026-03-06T${time}`;
const berth = { port: 'BEZEE', lat: 51.33, lon: 3.2 };
const fitted = (door, kind = 'shell', more) => [t('00:00'), 'door.registered', { door, kind, ...more }];
const opens = (time, door, reason, more) => [t(time), 'door.opened', { door, reason, ...more }];
const shuts = (time, door) => [t(time), 'door.closed', { door, locked: true }];
const departs = (time, more) => [t(time), 'voyage.departed', { ...berth, ...more }];
const arrives = (time, port = berth) => [t(time), 'voyage.arrived', port];
// A minute of latitude is a nautical mile.
const out = (time, miles, speedKn) => [
  t(time),
  'position.reported',
  { lat: 51.33 + miles / 60, lon: 3.2, speedKn },
];
const period = (since, until) => [utc(t(since)), until && utc(t(until))];
const lorry = (time, vehicle = 'Lorry') => [
  t(time),
  'vehicle.secured',
  {
    vehicle,
    massT: 30,
    xM: 60,
    level: 'tween-deck',
    frontAreaM2: 0,
    sideAreaM2: 0,
    friction: 0.4,
    tippingLeverM: 1,
    stabilityLeverM: 1,
    lashings: [],
  },
];

describe('the Herald of Free Enterprise', () => {
  const fromDover = given(
    ferry,
    fitted('bow'),
    fitted('inner', 'shell', { innerBow: true }),
    fitted('stern'),
    ...['bow', 'inner', 'stern'].map((door) => shuts('11:00', door)),
    [t('11:30'), 'voyage.departed', { port: 'GBDVR' }],
    arrives('16:00'),
  );
  const bow = (ship, time = '18:28') => ship.at(t(time)).finding(RULE, 'bow');

  describe('with the door logged open "for berthing"', () => {
    const sailed = fromDover.and(opens('16:05', 'bow', 'berthing'), departs('18:05'), out('18:08', 0.1, 3));

    it('is in breach from the first position at speed, and stays so when she stops', () => {
      const { breaches, finding } = sailed.and(out('18:24', 1.5, 18), out('18:29', 2, 0)).at(t('18:30'));
      expect(breaches(RULE, 'bow')).toEqual([period('18:24', null)]);
      expect(finding(RULE, 'bow')).toMatchObject({
        values: { speedKn: 18 },
        evidence: expect.arrayContaining(['e12']),
      });
    });

    it('shows her speed by the distance run, where no position states it', () => {
      expect(bow(sailed.and(out('18:28', 5))).status).toBe('breach');
    });

    it('gains nothing by logging the reason again', () => {
      expect(bow(sailed.and(out('18:24', 1.5, 18), opens('18:25', 'bow', 'berthing'))).status).toBe('breach');
    });

    it('gains nothing by closing it and leaving it unlocked', () => {
      const ship = sailed.and(
        [t('18:10'), 'door.closed', { door: 'bow', locked: false }],
        out('18:24', 1.5, 18),
      );
      expect(ship.at(t('18:28')).breaches('door.locked-at-sea', 'bow')).toEqual([period('18:24', null)]);
    });
  });

  describe('with no departure logged', () => {
    it.each([undefined, 'berthing'])('is in breach once she shows her speed, open for %s', (reason) => {
      const ship = fromDover.and(opens('16:05', 'bow', reason), out('18:24', 1.5, 18));
      expect(ship.at(t('18:28')).breaches(RULE, 'bow')).toEqual([period('18:24', null)]);
    });

    it('is unknown where a position shows only that she has gone', () => {
      expect(bow(fromDover.and(opens('16:05', 'bow'), out('18:24', 15)))).toMatchObject({
        status: 'unknown',
        cause: { rule: 'voyage.unrecorded-departure' },
      });
    });
  });

  describe('with the door last logged shut at Dover', () => {
    it('is unknown, closed and locked alike, until the action is taken', () => {
      const ship = fromDover.and(departs('18:05'));
      const { finding } = ship.at(t('18:28'));
      const { status, actions } = finding(RULE, 'bow');
      expect(status).toBe('unknown');
      expect(finding('door.locked-at-sea', 'bow')).toMatchObject({
        status,
        cause: { rule: RULE, subject: 'bow' },
      });
      const checked = ship.and([t('18:10'), actions[0].type, actions[0].data]).at(t('18:28'));
      expect([checked.status(RULE, 'bow'), checked.status('door.locked-at-sea', 'bow')]).toEqual([
        'ok',
        'ok',
      ]);
      expect(checked.status(RULE, 'stern')).toBe('unknown');
    });

    it.each([
      ['only the inner door is logged', [opens('16:05', 'inner'), shuts('18:00', 'inner'), departs('18:05')]],
      ['no departure is logged either', [out('18:24', 1.5, 18)]],
      [
        'lorries come aboard after it is shut again',
        [shuts('16:30', 'bow'), lorry('17:01'), departs('18:05')],
      ],
      [
        'the next port’s door is logged',
        [departs('17:00'), arrives('17:30'), shuts('18:00', 'stern'), departs('18:05')],
      ],
    ])('is unknown when %s', (_, rows) => {
      expect(bow(fromDover.and(...rows)).status).toBe('unknown');
    });

    it('is unknown when her arrival is missing too', () => {
      const ship = given(
        ferry,
        fitted('bow'),
        shuts('11:00', 'bow'),
        departs('11:30', { port: 'GBDVR' }),
        departs('18:05'),
      );
      expect(bow(ship).status).toBe('unknown');
    });

    it.each([
      [
        'she loads through the stern',
        [opens('16:05', 'stern'), lorry('17:00'), shuts('18:00', 'stern'), departs('18:05')],
      ],
      [
        'the last lorry is lashed behind the closed door',
        [shuts('17:30', 'bow'), lorry('18:00'), departs('18:05')],
      ],
      ['the stern is logged in the minute of departure', [departs('18:05'), shuts('18:05', 'stern')]],
    ])('is in order when %s', (_, rows) => {
      expect(bow(fromDover.and(...rows)).status).toBe('ok');
    });
  });

  it('with the door never registered is unknown twice over', () => {
    const { status } = given(
      ferry,
      fitted('engine room', 'sliding'),
      opens('16:05', 'bow'),
      out('18:24', 1.5, 18),
    ).at(t('18:28'));
    expect([status('door.register'), status('log.reference', 'bow')]).toEqual(['unknown', 'unknown']);
  });
});

it('the Estonia’s visor is not "closed and locked" once its locks are found broken', () => {
  const ship = given(ferry, fitted('visor'), shuts('00:10', 'visor'), departs('00:15'), [
    t('00:55'),
    'door.fault-found',
    { door: 'visor', fault: 'mechanism' },
  ]);
  const { status } = ship.at(t('01:00'));
  expect([status('door.fault', 'visor'), status('door.locked-at-sea', 'visor')]).toEqual([
    'breach',
    'unknown',
  ]);
});

it('the Express Samina’s watertight doors, opened at sea and left so, are a breach with no departure logged', () => {
  const ship = given(
    ferry,
    fitted('7', 'sliding'),
    out('17:10', 0, 18),
    opens('17:20', '7', 'passage'),
    out('18:00', 15, 18),
  );
  expect(ship.at(t('22:00')).status(RULE, '7')).toBe('breach');
});

describe('a lawful ship', () => {
  const atSea = given(ferry, fitted('bow'), shuts('09:00', 'bow'), departs('10:00'));

  it('may open for berthing once she has slowed, but not within a minute of full speed', () => {
    const opened = (time) =>
      atSea
        .and(out('13:50', 60, 18), opens(time, 'bow', 'berthing'))
        .at(t('13:56'))
        .status(RULE, 'bow');
    expect([opened('13:55'), opened('13:50:30')]).toEqual(['ok', 'breach']);
  });

  it('is not convicted at the berth by her speed up the river', () => {
    const ship = given(
      cargoShip,
      fitted('1', 'hatch'),
      arrives('08:00'),
      out('08:30', 4, 10),
      opens('12:00', '1'),
    );
    expect(ship.at(t('20:00')).report.breaches).toEqual([]);
  });

  it('must log her doors again after a docking', () => {
    const ship = given(
      cargoShip,
      fitted('tunnel', 'access'),
      shuts('01:00', 'tunnel'),
      [t('02:00'), 'lay-up.started', { inDock: true }],
      departs('20:00'),
    );
    expect(ship.at(t('21:00')).status(RULE, 'tunnel')).toBe('unknown');
  });
});

describe('the pilot door', () => {
  const opened = (ship, reason, authorisedBy, more) =>
    given(
      ship,
      fitted('side', 'shell', more),
      shuts('09:00', 'side'),
      departs('10:00'),
      opens('11:00', 'side', reason, { authorisedBy }),
    )
      .at(t('12:00'))
      .breaches(RULE, 'side');

  it('may be open briefly on a cargo ship, by authority', () => {
    expect(opened(cargoShip, 'passage', 'Master')).toEqual([period('11:10', null)]);
    expect(opened(cargoShip, 'pilot', 'Master')).toEqual([period('11:30', null)]);
  });

  it.each([
    ['with no authority', cargoShip, undefined, {}],
    ['on a passenger ship', ferry, 'Master', {}],
    ['as the inner bow door', cargoShip, 'Master', { innerBow: true }],
  ])('may not %s', (_, ship, authorisedBy, more) => {
    expect(opened(ship, 'pilot', authorisedBy, more)).toEqual([period('11:00', null)]);
  });
});

describe('hatches and weathertight openings', () => {
  const sailed = given(
    cargoShip,
    fitted('1', 'hatch'),
    fitted('scuttle', 'weathertight'),
    shuts('01:00', '1'),
    shuts('01:00', 'scuttle'),
    departs('02:00', { beaufort: 3 }),
  );
  const breaches = (door, ...rows) =>
    sailed
      .and(...rows)
      .at(t('23:00'))
      .breaches(RULE, door);

  it('may be open for a day’s work in fair weather, a hatch only by authority', () => {
    expect(breaches('1', opens('08:00', '1', 'work', { authorisedBy: 'Master' }))).toEqual([
      period('20:00', null),
    ]);
    expect(breaches('1', opens('08:00', '1', 'work'))).toEqual([period('08:00', null)]);
  });

  it('must be shut when a gale is forecast, as El Faro’s scuttle was not', () => {
    const gale = [t('09:00'), 'forecast.received', { beaufort: 7 }];
    expect(breaches('scuttle', opens('08:00', 'scuttle', 'work'), gale)).toEqual([period('09:10', null)]);
  });

  it('are unknown after a call in which no hatch was logged', () => {
    const { status } = sailed.and(arrives('10:00'), departs('20:00')).at(t('21:00'));
    expect([status(RULE, '1'), status(RULE, 'scuttle')]).toEqual(['unknown', 'ok']);
  });
});
