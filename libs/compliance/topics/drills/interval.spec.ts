import { cargoShip, ferry, given, utc } from '../../testing/given.js';

const RULE = 'drill.interval';
const held = (time, kind) => [time, 'drill.held', { kind }];
const special = (personsOnBoard) => ({ ...cargoShip, type: 'special-purpose', personsOnBoard });
const subjects = (ship, time = '2026-01-01') =>
  ship
    .at(time)
    .report.findings.filter(({ rule }) => rule === RULE)
    .map(({ subject }) => subject)
    .sort();

const ofCargoShips = [
  'abandon-ship',
  'emergency-steering',
  'enclosed-space',
  'fire',
  'lifeboat-launch',
  'rescue-boat',
];

describe('which drills a ship owes', () => {
  it.each([
    ['a cargo ship of 500 GT', { ...cargoShip, grossTonnage: 500 }, ofCargoShips],
    ['a ferry', ferry, [...ofCargoShips, 'damage-control', 'watertight-doors']],
    ['a special purpose ship', special(61), [...ofCargoShips, 'watertight-doors']],
    ['a cargo ship of 499 GT', { ...cargoShip, grossTonnage: 499 }, ['emergency-steering']],
    ['a pontoon', { ...cargoShip, type: 'pontoon' }, []],
  ])('%s', (_, ship, expected) => {
    expect(subjects(given(ship))).toEqual(expected.toSorted());
  });

  it.each([
    ['enclosed-space', '2014-12-31T23:59', '2015-01-01'],
    ['damage-control', '2019-12-31T23:59', '2020-01-01'],
  ])('%s is not owed before its amendment', (kind, before, from) => {
    expect([before, from].map((time) => given(ferry).at(time).status(RULE, kind))).toEqual([
      'absent',
      'unknown',
    ]);
  });

  it('follows a fishing vessel’s drills once she logs them', () => {
    expect(subjects(given({ ...cargoShip, type: 'fishing' }, held('2025-12-20', 'fire')))).toEqual(['fire']);
  });

  it('does not hold a cargo ship to a passenger ship’s drill that she chose to hold', () => {
    expect(subjects(given(cargoShip, held('2025-01-01', 'damage-control')))).toEqual(ofCargoShips);
  });

  it('goes by her boats', () => {
    const boats = (lifeboats) =>
      subjects(given(cargoShip, ['2025-01-01', 'drill.arrangements-set', { lifeboats }])).filter((kind) =>
        /free-fall|lifeboat/.test(kind),
      );
    expect(boats('free-fall')).toEqual(['free-fall-drill', 'free-fall-launch']);
    expect(boats('liferafts-only')).toEqual([]);
  });
});

it.each([
  ['watertight-doors', '2026-02-07', ferry],
  ['abandon-ship', '2026-02-07', ferry],
  ['fire', '2026-02-07', ferry],
  ['fire', '2026-02-07', special(61)],
  ['fire', '2026-02-28', special(60)],
  ['abandon-ship', '2026-02-28', cargoShip],
  ['enclosed-space', '2026-03-31', cargoShip],
  ['lifeboat-launch', '2026-04-30', cargoShip],
  ['rescue-boat', '2026-04-30', cargoShip],
  ['emergency-steering', '2026-04-30', cargoShip],
  ['damage-control', '2026-04-30', ferry],
  ['free-fall-drill', '2026-04-30', cargoShip],
  ['free-fall-launch', '2026-07-31', cargoShip],
  ['lifesaving-weekly-inspection', '2026-02-07', cargoShip],
  ['lifesaving-monthly-inspection', '2026-02-28', cargoShip],
  ['security', '2026-04-30', cargoShip],
])('%s held on 31 January lasts to the end of %s', (kind, dueBy, particulars) => {
  const ship = given(particulars, held('2026-01-31T10:00', kind));
  expect(ship.at(`${dueBy}T23:59:59`).finding(RULE, kind)).toMatchObject({
    status: 'due',
    values: { dueBy },
  });
  expect(ship.at(`${dueBy}T24:00:00`).status(RULE, kind)).toBe('breach');
});

it('takes a free-fall launch for the three-monthly drill too', () => {
  const ship = given(cargoShip, held('2026-01-31', 'free-fall-launch'));
  expect(ship.at('2026-02-01').finding(RULE, 'free-fall-drill').values.dueBy).toBe('2026-04-30');
});

describe('a monthly drill held on 31 January', () => {
  const ship = given(cargoShip, held('2026-01-31T10:00', 'fire'));
  const statuses = (log, ...times) => times.map((time) => log.at(time).status(RULE, 'fire'));

  it('is due for the last 7 of its 28 days', () => {
    expect(statuses(ship, '2026-02-21T23:59', '2026-02-22')).toEqual(['ok', 'due']);
  });

  it('is due for the company’s share of them', () => {
    const warned = ship.and(['2026-01-01', 'policy.set', { drillWarningPercent: 50 }]);
    expect(statuses(warned, '2026-02-14T23:59', '2026-02-15')).toEqual(['ok', 'due']);
  });

  it('is explained by a logged reason, but not excused', () => {
    const missed = ship.and(
      ['2026-02-28', 'drill.missed', { kind: 'fire', reason: 'Storm' }],
      held('2026-03-03', 'fire'),
    );
    expect(missed.at('2026-03-02').finding(RULE, 'fire')).toMatchObject({
      status: 'breach',
      values: { missedReason: 'Storm' },
      evidence: ['e1', 'e2'],
    });
    expect(missed.at('2026-03-03').finding(RULE, 'fire').values.missedReason).toBeUndefined();
  });

  it('is not owed in lay-up, is due after it, and is a breach if she sails', () => {
    const laidUp = ship.and(
      ['2026-02-10', 'lay-up.started', {}],
      ['2026-06-01', 'lay-up.ended', {}],
      ['2026-06-05', 'voyage.departed', { port: 'MTMLA' }],
    );
    expect(statuses(laidUp, '2026-05-01', '2026-06-02')).toEqual(['absent', 'due']);
    expect(laidUp.at('2026-06-06').breaches(RULE, 'fire')).toEqual([[utc('2026-06-05'), null]]);
  });

  it('is owed by a ship at sea, whatever is said of lay-up', () => {
    const departs = (day) => [day, 'voyage.departed', { port: 'MTMLA' }];
    for (const day of ['2026-02-05', '2026-02-15']) {
      expect(statuses(ship.and(['2026-02-10', 'lay-up.started', {}], departs(day)), '2026-03-01')).toEqual([
        'breach',
      ]);
    }
  });
});

it('counts calendar months where the company chooses, and weeks as before', () => {
  const ship = given(
    ferry,
    ['2026-01-01', 'policy.set', { drillMonths: 'calendar' }],
    held('2026-01-02', 'enclosed-space'),
    held('2026-01-02', 'fire'),
  );
  const { finding } = ship.at('2026-01-03');
  expect(['enclosed-space', 'fire'].map((kind) => finding(RULE, kind).values.dueBy)).toEqual([
    '2026-03-31',
    '2026-01-09',
  ]);
});

it('refuses a misspelt drill, which would otherwise count for nothing', () => {
  expect(() => given(cargoShip, held('2026-01-01', 'fier'))).toThrow('data.kind must be one of');
});
