import { entriesOf, logsOf } from '#events';
import { timelineOf } from '../../index.js';
import { cargoShip, ferry, given, utc, VESSEL } from '../../testing/given.js';

const RULE = 'drill.interval';
const held = (time, kind, more) => [time, 'drill.held', { kind, ...more }];
const every = (time, kind, more) => [time, 'drill.scheduled', { kind, ...more }];

it.each([
  ['2026-03-01T07:30:00+08:00', '2026-03-08T16:00'],
  ['2026-03-01T18:00:00-08:00', '2026-03-09T08:00'],
  ['2026-03-01T02:00:00+05:30', '2026-03-08T18:30'],
])('a weekly drill held at %s lasts to the ship’s own midnight, %s UTC', (occurredAt, deadline) => {
  const events = given(ferry, held('2026-01-01', 'fire')).events.with(1, {
    id: 'd',
    vessel: VESSEL,
    type: 'drill.held',
    occurredAt,
    data: { kind: 'fire' },
  });
  const { findings } = timelineOf(entriesOf(logsOf(events).get(VESSEL)), Date.parse('2026-03-03'));
  expect(findings.find(({ subject }) => subject === 'fire')).toMatchObject({
    values: { lastOn: '2026-03-01', dueBy: '2026-03-08' },
    deadline: utc(deadline),
  });
});

describe('drills from before her record starts', () => {
  const joined = given(
    { ...cargoShip, recordFrom: '2026-12-19' },
    held('2026-03-05', 'fire'),
    held('2026-11-01', 'fire', { defects: [{ defect: 'F1', description: 'Hose', dueBy: '2026-11-10' }] }),
    held('2026-11-01', 'steering-gear-test'),
    ['2026-11-02', 'crew.changed', { joined: 10, crew: 20 }],
    ['2026-11-03', 'voyage.departed', { port: 'SGSIN' }],
  );

  it('leave no breach and no alert', () => {
    const { report, status } = joined.at('2026-12-20');
    expect(report.findings.filter(({ topic, status }) => topic === 'drills' && status !== 'unknown')).toEqual(
      [],
    );
    expect([status(RULE, 'fire'), report.breaches]).toEqual(['unknown', []]);
  });

  it('are a breach once a whole interval of her record has none', () => {
    expect(joined.at('2027-02-01').breaches(RULE, 'fire')).toEqual([[utc('2027-01-20'), null]]);
  });

  it('still fall due inside it', () => {
    expect(joined.and(held('2026-11-25', 'fire')).at('2027-01-01').breaches(RULE, 'fire')).toEqual([
      [utc('2026-12-26'), null],
    ]);
  });
});

describe('a company’s interval', () => {
  const dueBy = (ship, interval) =>
    given(ship, every('2026-01-01', 'fire', interval), held('2026-01-10', 'fire'))
      .at('2026-01-11')
      .finding(RULE, 'fire').values.dueBy;

  it('shortens the regulation’s, and never lengthens it', () => {
    expect([dueBy(cargoShip, { everyDays: 14 }), dueBy(cargoShip, { everyMonths: 3 })]).toEqual([
      '2026-01-24',
      '2026-02-10',
    ]);
  });

  it('replaces it on a domestic ship, which is otherwise only reminded', () => {
    const domestic = { ...ferry, trade: 'domestic' };
    expect(dueBy(domestic, { everyMonths: 1 })).toBe('2026-02-10');
    const { status } = given(domestic, held('2026-01-10', 'fire')).at('2026-02-01');
    expect([status(RULE, 'fire'), status(RULE, 'damage-control')]).toEqual(['due', 'absent']);
  });

  it('follows its own drill by name, however it is written', () => {
    const ship = given(cargoShip, every('2026-01-01', 'other', { name: 'Ice drill', everyMonths: 2 }));
    const status = (log, time) => log.at(time).status(RULE, 'other/Ice drill');
    const drilled = ship.and(
      held('2026-01-10', 'other', { name: 'ICE  drill' }),
      held('2026-03-01', 'other', { name: 'Polar' }),
    );
    const withdrawn = drilled.and(['2026-03-01', 'drill.unscheduled', { kind: 'other', name: 'ice drill' }]);
    expect([
      status(ship, '2026-01-05'),
      status(drilled, '2026-01-11'),
      status(drilled, '2026-03-11'),
      status(withdrawn, '2026-03-11'),
    ]).toEqual(['unknown', 'ok', 'breach', 'absent']);
  });

  it('cannot have been missed before it was set, though the regulation’s can', () => {
    const ship = given(
      cargoShip,
      held('2026-01-10', 'fire'),
      held('2026-01-10', 'oil-spill'),
      ...['fire', 'oil-spill'].map((kind) => every('2026-02-08', kind, { everyDays: 7 })),
    );
    const { breaches } = ship.at('2026-03-01');
    expect([breaches(RULE, 'fire'), breaches(RULE, 'oil-spill')]).toEqual([
      [[utc('2026-02-11'), null]],
      [[utc('2026-02-16'), null]],
    ]);
  });
});

describe('those who join', () => {
  const [watch, relief] = ['A', 'B'].map((letter) => [1, 2, 3, 4].map((n) => letter + n));
  const swap = (time, joiners, leavers) => [time, 'crew.changed', { joined: 4, crew: 8, joiners, leavers }];
  const status = (...rows) =>
    given(cargoShip, ...rows, ['2026-04-20', 'voyage.departed', { port: 'SGSIN' }])
      .at('2026-04-22')
      .status('drill.crew-change', 'fire');
  const drilled = (time, attended) => held(time, 'fire', { attended });

  it('are drilled only if the list has them', () => {
    const after = (attended) => status(swap('2026-04-19', relief), drilled('2026-04-20T03:00', attended));
    expect([after(watch), after(['B1']), after(['b1', 'B2']), after(undefined)]).toEqual([
      'breach',
      'breach',
      'ok',
      'ok',
    ]);
  });

  it('are not new within a month of a drill aboard', () => {
    const rotation = (day) =>
      status(drilled(day, watch), swap('2026-03-25', relief, watch), swap('2026-04-19', watch, relief));
    expect([rotation('2026-03-20'), rotation('2026-03-19')]).toEqual(['ok', 'breach']);
    expect(status(['2026-04-19', 'crew.changed', { joined: 4, crew: 8, returning: 2 }])).toBe('ok');
  });

  it('are new where a rank changes hands', () => {
    expect(status(drilled('2026-04-18', watch), swap('2026-04-19', watch, watch))).toBe('breach');
  });
});

describe('the passenger muster', () => {
  const MUSTER = 'drill.passenger-muster';
  const t = (time) => `2026-01-13T${time}`;
  const embark = (time, embarked, overADay) => [t(time), 'passengers.embarked', { embarked, overADay }];
  const mustered = (time) => held(t(time), 'passenger-muster');
  const at = (expectedDays, ...rows) =>
    given(
      ferry,
      [t('08:00'), 'voyage.arrived', { port: 'ITCVV' }],
      [t('19:00'), 'voyage.departed', { port: 'ITCVV', expectedDays }],
      ...rows,
    ).at(t('21:45'));

  it('is missed where, as on the Costa Concordia, those who join a cruise wait for the next port', () => {
    expect(at(0.5, mustered('07:00'), embark('16:00', 696, true)).breaches(MUSTER)).toEqual([
      [utc(t('19:30')), null],
    ]);
  });

  it('is in time just after she sails, or just before the count is logged', () => {
    expect(at(2, embark('16:00', 696), mustered('19:20')).breaches(MUSTER)).toEqual([]);
    expect(at(2, mustered('18:00'), embark('18:40', 696)).status(MUSTER)).toBe('ok');
  });

  it('is unknown on a passage of over a day, unless nobody embarked', () => {
    expect([at(2).status(MUSTER), at(2, embark('18:00', 0)).status(MUSTER)]).toEqual(['unknown', 'absent']);
  });

  it('is not asked on a short crossing', () => {
    expect(at(0.1, embark('18:00', 300)).status(MUSTER)).toBe('absent');
  });
});
