import { cargoShip, ferry, given, utc } from '../../testing/given.js';

const t = (time) => `2026-03-02T${time}`;
const departs = (more, time = '06:00') => [t(time), 'voyage.departed', { port: 'GBDVR', ...more }];
const arrives = (time) => [t(time), 'voyage.arrived', { port: 'FRCQF' }];
const limits = (data) => [t('00:00'), 'ferry.limits-approved', data];
const lorry = (more) => [
  t('05:00'),
  'vehicle.secured',
  {
    vehicle: 'T',
    massT: 30,
    xM: 60,
    level: 'tween-deck',
    frontAreaM2: 0,
    sideAreaM2: 0,
    friction: 0.4,
    tippingLeverM: 1,
    stabilityLeverM: 1,
    lashings: [],
    ...more,
  },
];
const atSea = (ship, ...rows) => given(ship, ...rows).at(t('07:00'));

describe('passengers', () => {
  const RULE = 'passengers.limit';

  it.each([
    ['her registration', ferry, 600],
    ['her seats, in China', { ...ferry, trade: 'china-domestic', seatsAndBerths: 550 }, 550],
    ['1,500 m² of goods decks with doors', { ...ferry, goodsDeckM2: 1500 }, 72],
    ['her being a cargo ship', cargoShip, 12],
  ])('are limited by %s', (_, ship, limit) => {
    expect([limit, limit + 1].map((passengers) => atSea(ship, departs({ passengers })).status(RULE))).toEqual(
      ['ok', 'breach'],
    );
  });

  it('are asked of a ship that has given them before', () => {
    expect(atSea(ferry, departs()).status(RULE)).toBe('absent');
    expect(atSea(ferry, departs({ passengers: 9 }, '01:00'), arrives('02:00'), departs()).status(RULE)).toBe(
      'unknown',
    );
  });

  it('keep off the vehicle decks at sea, unless they have consent', () => {
    const cleared = (time) => [t(time), 'vehicle-deck.cleared', {}];
    const entered = (time, authorisedBy) => [t(time), 'vehicle-deck.entered', { authorisedBy }];
    const ship = given(
      ferry,
      cleared('05:50'),
      departs(),
      entered('06:10', 'Mate'),
      entered('06:30'),
      cleared('06:40'),
      arrives('08:00'),
      departs({}, '09:00'),
    );
    const { breaches, status } = ship.at(t('09:10'));
    expect(breaches('vehicle-deck.access')).toEqual([[utc(t('06:30')), utc(t('06:40'))]]);
    expect(status('vehicle-deck.access')).toBe('unknown');
  });
});

describe('a vehicle', () => {
  const found = (vehicle) =>
    atSea(
      ferry,
      limits({ maxMassT: 44 }),
      limits({ deck: 'Ramp', maxAxleT: 12 }),
      lorry(vehicle),
      departs(),
    ).finding('vehicle.limits', 'T');

  it('with a 13 t axle may not use a 12 t ramp', () => {
    expect(found({ decks: ['Ramp'], axleT: 13 })).toMatchObject({
      status: 'breach',
      values: { exceeded: ['axleT'] },
    });
    expect(found({ decks: ['Ramp'], axleT: 12 }).status).toBe('ok');
  });

  it('is unknown without a limited figure, or the deck that decides', () => {
    expect(
      [{ decks: ['Ramp'] }, { axleT: 13 }, { axleT: 12 }].map((vehicle) => found(vehicle).status),
    ).toEqual(['unknown', 'unknown', 'ok']);
  });

  it.each([
    [{ braked: true, chocked: true }, 45, 'ok', []],
    [{ braked: true, chocked: false }, 45, 'breach', ['chocks']],
    [{ braked: true }, 45, 'unknown', []],
    [{ braked: true, chocked: true }, 61, 'due', ['angle']],
  ])('that is %j and lashed at %d° is %s', (more, verticalDeg, status, faults) => {
    const lashings = [{ side: 'port', mslKn: 100, verticalDeg, leverM: 1 }];
    expect(
      atSea(ferry, lorry({ ...more, lashings }), departs()).finding('lashing.practice', 'T'),
    ).toMatchObject({ status, values: { faults } });
  });
});

describe('the weather', () => {
  const RULE = 'voyage.weather-limit';
  const limited = given(ferry, limits({ maxBeaufort: 6 }));

  it('of force 7 against 6 is due in port and a breach at sea', () => {
    const ship = limited.and([t('05:00'), 'forecast.received', { beaufort: 7 }], departs());
    expect([ship.at(t('05:30')).status(RULE), ship.at(t('06:00')).status(RULE)]).toEqual(['due', 'breach']);
  });

  it('is a breach while she shows her speed with no departure, and not for ever', () => {
    const ship = limited.and(
      [t('05:00'), 'forecast.received', { beaufort: 7 }],
      [t('06:00'), 'position.reported', { lat: 51, lon: 2, speedKn: 14 }],
    );
    expect(ship.at(t('09:00')).breaches(RULE)).toEqual([[utc(t('06:00')), utc(t('07:00'))]]);
  });

  it('is unknown once its forecast is three days old', () => {
    const ship = limited.and(departs({ beaufort: 6 }));
    expect(['2026-03-05T05:59', '2026-03-05T06:00'].map((time) => ship.at(time).status(RULE))).toEqual([
      'ok',
      'unknown',
    ]);
  });
});

describe('equipment', () => {
  const changed = (system, working, space) => [t('01:00'), 'equipment.changed', { system, working, space }];
  const status = (subject, ...rows) => atSea(ferry, ...rows).status('equipment.working', subject);

  it('for the bridge watch may be off only in port', () => {
    expect([
      status('bnwas', changed('bnwas', false)),
      status('bnwas', changed('bnwas', false), departs()),
    ]).toEqual(['ok', 'breach']);
  });

  it('for ventilation runs while vehicles are aboard', () => {
    const stopped = changed('deck-fans', false, 'Deck 3');
    expect([
      status('deck-fans/Deck 3', stopped, departs()),
      status('deck-fans/Deck 3', stopped, lorry()),
    ]).toEqual(['ok', 'due']);
  });

  it('for fire detection may give way to a fire watch in the same space', () => {
    const watched = (space) =>
      status(
        'fire-detection/3',
        changed('fire-detection', false, '3'),
        changed('fire-watch', true, space),
        departs(),
      );
    expect([watched('3'), watched('5')]).toEqual(['ok', 'breach']);
  });
});
