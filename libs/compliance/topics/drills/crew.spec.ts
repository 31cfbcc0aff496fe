import { cargoShip, given, utc } from '../../testing/given.js';

const fire = (time, more) => [time, 'drill.held', { kind: 'fire', ...more }];
const change = (time, joined, more) => [time, 'crew.changed', { joined, crew: 20, ...more }];
const departs = (time) => [time, 'voyage.departed', { port: 'SGSIN' }];

describe('a change of crew', () => {
  const RULE = 'drill.crew-change';
  const drilled = given(cargoShip, fire('2026-07-01'));
  const sails = departs('2026-07-06T08:00');
  const status = (ship, time, kind = 'fire') => ship.at(time).status(RULE, kind);

  it('of exactly a quarter needs no drill', () => {
    expect(status(drilled.and(change('2026-07-03', 5), sails), '2026-07-09')).toBe('ok');
  });

  it('of more is due on departure, and a breach 24 hours after', () => {
    const ship = drilled.and(change('2026-07-03', 6), sails);
    const times = ['2026-07-06T07:59', '2026-07-06T08:00', '2026-07-07T07:59', '2026-07-07T08:00'];
    expect(times.map((time) => status(ship, time))).toEqual(['ok', 'due', 'due', 'breach']);
  });

  it('is not made by listing those who were aboard already', () => {
    const alreadyAboard = ['Master', 'Chief mate', 'Second mate', 'Bosun', 'Cook', 'Oiler'];
    const ship = drilled.and(change('2026-07-03', 0, { alreadyAboard }), sails);
    expect(status(ship, '2026-07-09')).toBe('ok');
    expect(ship.at('2026-07-09').report.crew).toEqual({ count: 20, names: alreadyAboard.toSorted() });
  });

  it('adds up since each drill by itself', () => {
    const ship = drilled.and(
      change('2026-07-02', 3),
      ['2026-07-03', 'drill.held', { kind: 'abandon-ship' }],
      change('2026-07-04', 3),
      sails,
    );
    expect(['fire', 'abandon-ship'].map((kind) => status(ship, '2026-07-07', kind))).toEqual(['due', 'ok']);
  });

  it('gains no time by calling at another port', () => {
    const ship = drilled.and(
      change('2026-07-03', 6),
      sails,
      ['2026-07-06T12:00', 'voyage.arrived', { port: 'MYPKG' }],
      departs('2026-07-06T20:00'),
    );
    expect(ship.at('2026-07-09').breaches(RULE, 'fire')).toEqual([[utc('2026-07-07T08:00'), null]]);
  });

  it('counts in the minute of departure, though logged after it', () => {
    expect(status(drilled.and(sails, change('2026-07-06T08:00', 6)), '2026-07-07T08:00')).toBe('breach');
  });

  it('made at sea is due, with no deadline until she next leaves port', () => {
    const ship = drilled.and(sails, change('2026-07-08', 6));
    expect(ship.at('2026-07-12').finding(RULE, 'fire')).toMatchObject({ status: 'due', deadline: null });
  });
});

describe('attendance', () => {
  const RULE = 'drill.attendance';
  const cookMissed = given(
    cargoShip,
    fire('2026-01-10', { attended: ['Bosun', 'Cook'] }),
    fire('2026-01-30', { attended: ['Bosun'] }),
  );
  const status = (ship, time) => ship.at(time).status(RULE, 'fire');

  it('is not judged where it is not recorded', () => {
    expect(
      status(
        given(cargoShip, fire('2026-01-10'), change('2026-01-11', 1, { joiners: ['Cook'] })),
        '2026-06-01',
      ),
    ).toBe('absent');
  });

  it('gives each member a month from their own last drill', () => {
    expect(status(cookMissed, '2026-01-31')).toBe('ok');
    expect(status(cookMissed, '2026-02-10T23:59')).toBe('due');
    expect(cookMissed.at('2026-02-11').finding(RULE, 'fire')).toMatchObject({
      status: 'breach',
      values: { absentees: [{ name: 'Cook', dueBy: '2026-02-10', status: 'breach' }] },
    });
  });

  it('gives a joiner a month from joining', () => {
    const ship = given(
      cargoShip,
      change('2026-01-05', 1, { joiners: ['Oiler'] }),
      fire('2026-01-30', { attended: ['Bosun'] }),
    );
    expect(ship.at('2026-02-10').breaches(RULE, 'fire')).toEqual([[utc('2026-02-06'), null]]);
  });

  it('is put right by attending, or by leaving', () => {
    expect(status(cookMissed.and(fire('2026-02-05', { attended: ['Cook'] })), '2026-02-11')).toBe('ok');
    expect(status(cookMissed.and(change('2026-02-05', 0, { leavers: ['Cook'] })), '2026-02-11')).toBe('ok');
  });

  it('is unknown if they may have been at a drill with no list', () => {
    expect(status(cookMissed.and(fire('2026-02-05')), '2026-02-11')).toBe('unknown');
  });
});

it('a defect is due until it is closed, and a breach after its day', () => {
  const defects = [
    { defect: 'F1', description: 'Hose burst', dueBy: '2026-01-20' },
    { defect: 'F2', description: 'Lamp out' },
  ];
  const ship = given(cargoShip, fire('2026-01-10', { defects }), fire('2026-01-15'), [
    '2026-01-25',
    'drill.defect-closed',
    { defect: 'F1' },
  ]);
  const statuses = (time) => ['F1', 'F2'].map((defect) => ship.at(time).status('drill.defect', defect));
  expect(statuses('2026-01-20T23:59')).toEqual(['due', 'due']);
  expect(statuses('2026-01-21')).toEqual(['breach', 'due']);
  expect(statuses('2026-01-25')).toEqual(['absent', 'due']);
});
