import { entriesOf } from '#events';
import { LogbookWriter } from '../../index.js';
import { ferry, given, utc } from '../../testing/given.js';

const RULE = 'door.closed-at-sea';
const t = (time) => `2026-03-06T${time}`;
const period = (since, until) => [utc(t(since)), until && utc(t(until))];
const sees = (time, sensor, reading, more) => [t(time), 'door-sensor.read', { sensor, reading, ...more }];
const typed = (time, verb, door, more) => [t(time), `door.${verb}`, { door, ...more }];
const panel = (time, condition, more) => [t(time), 'door-sensor.panel-reported', { condition, ...more }];
const counts = (time, openDoors) => [t(time), 'door-sensor.counted', { section: 'aft', openDoors }];
const watched = (door, kind, sensor) => [
  [t('00:00'), 'door.registered', { door, kind }],
  [t('00:00'), 'door-sensor.registered', { sensor, door }],
];

const ship = given(
  ferry,
  ...watched('bow', 'shell', 'HD1'),
  ...watched('engine', 'sliding', 'WT1'),
  sees('09:00', 'HD1', 'secured', { panel: 'HD' }),
  sees('09:00', 'WT1', 'closed', { panel: 'WT', section: 'aft' }),
  [t('10:00'), 'voyage.departed', { port: 'GBDVR' }],
);
const statuses = (time, ...rows) => {
  const { status } = ship.and(...rows).at(t(time));
  return ['bow', 'engine'].map((door) => status(RULE, door));
};

describe('a door that a sensor sees', () => {
  it('is closed and locked with nobody typing, through a port call too', () => {
    const again = ship.and(
      [t('12:00'), 'voyage.arrived', { port: 'FRCQF' }],
      [t('13:00'), 'voyage.departed', { port: 'FRCQF' }],
    );
    const { status } = again.at(t('14:00'));
    expect([status(RULE, 'bow'), status('door.locked-at-sea', 'bow')]).toEqual(['ok', 'ok']);
    expect(
      again
        .and(sees('13:30', 'HD1', 'free'))
        .at(t('14:00'))
        .status('door.locked-at-sea', 'bow'),
    ).toBe('breach');
  });

  it('has the company’s minutes if it slides, with no alert and no restart by a repeat', () => {
    const rows = [sees('11:00', 'WT1', 'open'), sees('11:08', 'WT1', 'open')];
    expect(statuses('11:09', ...rows)).toEqual(['ok', 'ok']);
    expect(
      ship
        .and(...rows)
        .at(t('12:00'))
        .breaches(RULE, 'engine'),
    ).toEqual([period('11:10', null)]);
  });

  it('takes a reason afterwards, which serves that opening alone', () => {
    const opened = ship.and(sees('11:00', 'HD1', 'open'));
    const breaches = (...rows) =>
      opened
        .and(...rows)
        .at(t('11:20'))
        .breaches(RULE, 'bow');
    const reason = (time) => typed(time, 'opened', 'bow', { reason: 'berthing' });
    expect(breaches(reason('11:02'))).toEqual([period('11:00', '11:02')]);
    expect(breaches(reason('11:00'))).toEqual([]);
    expect(breaches(reason('11:00'), sees('11:03', 'HD1', 'secured'), sees('11:06', 'HD1', 'open'))).toEqual([
      period('11:06', null),
    ]);
  });

  it('is as the sensor says, whatever is typed', () => {
    expect(
      statuses('11:10', sees('11:00', 'HD1', 'open'), typed('11:05', 'closed', 'bow', { locked: true })),
    ).toEqual(['breach', 'ok']);
    const { status } = ship.and(typed('11:00', 'opened', 'bow')).at(t('11:10'));
    expect([status(RULE, 'bow'), status('door.sensor', 'door bow')]).toEqual(['ok', 'unknown']);
  });

  it('goes by the worst of several sensors', () => {
    const second = [t('00:00'), 'door-sensor.registered', { sensor: 'HD2', door: 'bow' }];
    expect(statuses('11:00', second, sees('11:00', 'HD2', 'open'))).toEqual(['breach', 'ok']);
  });

  it('stands in the log-book under its door', () => {
    const writer = new LogbookWriter();
    for (const entry of entriesOf(ship.log)) writer.add(entry);
    const { closings, lines } = writer.finish();
    expect(closings[0]).toMatchObject({ door: 'bow', state: 'locked', closedAt: utc(t('09:00')) });
    expect(lines[0]).toMatchObject({ subject: 'bow', text: expect.stringContaining('Closed and locked') });
  });
});

describe('doors are unknown', () => {
  it.each(['fault', 'silent'])(
    'while their sensor reads %s, until it recovers or somebody looks',
    (reading) => {
      const blind = sees('11:00', 'WT1', reading);
      const earlier = typed('10:30', 'closed', 'engine');
      expect(ship.and(earlier, blind).at(t('12:00')).finding(RULE, 'engine')).toMatchObject({
        status: 'unknown',
        cause: { rule: 'door.sensor', subject: 'sensor WT1' },
      });
      expect(statuses('12:00', blind, sees('11:30', 'WT1', 'closed'))).toEqual(['ok', 'ok']);
      expect(statuses('12:00', blind, typed('11:30', 'closed', 'engine'))).toEqual(['ok', 'ok']);
    },
  );

  it('while their own panel is out of order', () => {
    const fault = panel('11:00', 'fault', { panel: 'WT' });
    expect(statuses('12:00', fault)).toEqual(['ok', 'unknown']);
    expect(statuses('12:00', fault, panel('11:30', 'working', { panel: 'WT' }))).toEqual(['ok', 'ok']);
  });

  it('once the feed has not reported in the time that it gave', () => {
    const alive = panel('11:00', 'working', { nextWithinMinutes: 60 });
    expect([...statuses('11:59', alive), ...statuses('12:00', alive)]).toEqual([
      'ok',
      'ok',
      'unknown',
      'unknown',
    ]);
  });

  it('when their section’s count has disagreed for a minute', () => {
    expect(statuses('11:00:59', counts('11:00', 1))).toEqual(['ok', 'ok']);
    expect(statuses('11:01', counts('11:00', 1))).toEqual(['ok', 'unknown']);
    expect(statuses('11:05', counts('11:00', 1), sees('11:00:02', 'WT1', 'open'))).toEqual(['ok', 'ok']);
    expect(statuses('11:20', counts('11:00', 2), sees('11:00', 'WT1', 'open'))).toEqual(['ok', 'breach']);
  });

  it('but not when the count is of a whole that their section is part of', () => {
    const part = sees('11:00', 'WT1', 'open', { section: 'aft/2' });
    expect(statuses('11:05', part, counts('11:00', 1))).toEqual(['ok', 'ok']);
    expect(statuses('11:05', part, counts('11:00', 0))).toEqual(['ok', 'unknown']);
  });

  it('when the indicator is logged as faulty, and then the crew’s word counts', () => {
    const fault = typed('11:00', 'fault-found', 'bow', { fault: 'indicator' });
    expect(statuses('12:00', fault)).toEqual(['unknown', 'ok']);
    expect(statuses('12:00', fault, typed('11:30', 'opened', 'bow'))).toEqual(['breach', 'ok']);
  });
});

it('lists a sensor that matches no door, until it is matched or ignored', () => {
  const stray = ship.and(sees('11:00', '__proto__', 'open'));
  const matched = (door) =>
    stray.and([t('11:30'), 'door-sensor.registered', { sensor: '__proto__', door }]).at(t('12:00'));
  expect(stray.at(t('12:00')).status('door.sensor', 'sensor __proto__')).toBe('unknown');
  expect(matched().status('door.sensor', 'sensor __proto__')).toBe('absent');
  expect(matched('bow').status(RULE, 'bow')).toBe('breach');
});
