import fc from 'fast-check';
import { entriesOf } from '#events';
import { timelineOf } from '../../../assess.js';
import { addDays, derived } from '../../../engine/index.js';
import { cargoShip, ferry, given } from '../../../testing/given.js';
import { issued, serviced, surveyed } from '../testing/rows.js';
import { fewestAttendances, surveyPlanOf } from './attendances.js';
import { calendarOf } from './calendar.js';
import { checklistFor } from './checklist.js';
import { mattersOf, stillOpen } from './matters.js';
import { scheduleOf } from './schedule.js';

const ship = given(
  cargoShip,
  issued('iapp', '2023-06-10', '2028-05-31'),
  issued('load-line', '2023-09-30', '2028-09-30'),
  issued('smc', '2022-03-15', '2027-03-15'),
  surveyed('iapp', 'annual', '2024-06-01'),
  serviced('internal-audit', '2024-02-01'),
);

describe('the calendar', () => {
  const calendar = (today, from, to) =>
    ship
      .at(today)
      .read(derived((view) => calendarOf(scheduleOf(view), { from, to }, today)))
      .map(
        ({ subject, closesOn, state, projected }) => `${closesOn} ${subject} ${state}${projected ? '?' : ''}`,
      );

  it('lists what overlaps the period, soonest first', () => {
    expect(calendar('2024-07-01', '2024-08-31', '2025-02-27')).toEqual([
      '2024-08-31 iapp done',
      '2024-12-30 load-line open',
      '2025-02-01 internal-audit coming',
      '2025-03-15 smc open',
    ]);
  });

  it('keeps what is overdue in any period that includes today', () => {
    expect(calendar('2025-01-10', '2025-01-10', '2025-01-10')).toContain('2024-12-30 load-line missed');
  });

  it('remembers the terms before the present ones', () => {
    const renewed = ship.and(
      surveyed('iapp', 'renewal', '2028-04-01'),
      issued('iapp', '2028-04-01', '2033-05-31'),
    );
    const items = renewed
      .at('2029-01-01')
      .read(
        derived((view) =>
          calendarOf(scheduleOf(view), { from: '2024-01-01', to: '2028-12-31' }, '2029-01-01'),
        ),
      );
    expect(
      items
        .filter(({ subject }) => subject === 'iapp')
        .map(({ completedOn, state }) => `${state} ${completedOn}`),
    ).toEqual([
      'done 2024-06-01',
      'done-late 2028-04-01',
      'done-late 2028-04-01',
      'done-late 2028-04-01',
      'done 2028-04-01',
    ]);
  });

  it('projects the terms after the present ones', () => {
    expect(calendar('2024-07-01', '2033-04-01', '2033-04-30')).toEqual(['2033-05-31 iapp coming?']);
  });
});

describe('the fewest attendances', () => {
  it('share a visit between windows that overlap, and never plan in the past', () => {
    const { attendances, outstanding } = ship
      .at('2025-03-01')
      .read(derived((view) => surveyPlanOf(view, '2025-03-01', '2025-12-31')));
    expect(
      attendances.map(({ opensOn, closesOn, items }) => [
        opensOn,
        closesOn,
        ...items.map(({ subject }) => subject),
      ]),
    ).toEqual([
      ['2025-03-01', '2025-03-01', 'load-line', 'smc', 'iapp'],
      ['2025-06-30', '2025-12-30', 'load-line'],
    ]);
    expect(outstanding.map(({ message }) => message)).toContainEqual(
      expect.stringContaining('ISM internal audit: was due by 2025-02-01'),
    );
  });

  it('cover every window, and no smaller set of days does', () => {
    const day = (number) => addDays('2026-01-01', number);
    const window = fc
      .tuple(fc.nat(7), fc.nat(7))
      .map((ends) => ({ opensOn: day(Math.min(...ends)), closesOn: day(Math.max(...ends)) }));
    const within =
      (on) =>
      ({ opensOn, closesOn }) =>
        opensOn <= on && on <= closesOn;
    const setsOfDays = Array.from({ length: 256 }, (_, bits) =>
      [0, 1, 2, 3, 4, 5, 6, 7].filter((n) => bits & (1 << n)).map(day),
    );
    const property = fc.property(fc.array(window, { maxLength: 8 }), (windows) => {
      const plan = fewestAttendances(windows, day(0));
      expect(plan.flatMap(({ items }) => items)).toHaveLength(windows.length);
      for (const { opensOn, closesOn, items } of plan)
        expect(items.every(within(opensOn)) && items.every(within(closesOn))).toBe(true);
      const covering = setsOfDays.filter((days) =>
        windows.every((each) => days.some((on) => within(on)(each))),
      );
      expect(plan).toHaveLength(Math.min(...covering.map((days) => days.length)));
    });
    fc.assert(property, { numRuns: 200, seed: 1 });
  });
});

describe('a checklist', () => {
  const text = (...args) =>
    checklistFor(...args)
      .map(({ text }) => text.en)
      .join('\n');

  it('has the ro-ro additions only for a ro-ro ship', () => {
    expect(text(ferry, 'passenger-safety', 'renewal')).toContain('Vehicle securing devices');
    expect(text({ ...ferry, trade: 'china-domestic' }, 'domestic-safety', 'annual')).toContain(
      'Vehicle securing devices',
    );
    expect(text({ ...ferry, type: 'passenger' }, 'passenger-safety', 'renewal')).not.toContain('Vehicle');
  });

  it('follows the ship and the kind of survey', () => {
    expect(text(cargoShip, 'iapp', 'annual')).not.toMatch(/VOC|Incinerator alarms/);
    expect(text({ ...cargoShip, type: 'oil-tanker' }, 'iapp', 'renewal')).toMatch(
      /VOC[^]*Incinerator alarms/,
    );
  });
});

describe('the docking', () => {
  const docked = (completedOn) => [completedOn, 'bottom.inspected', { completedOn }];
  const visitsOf = (...dockings) =>
    given(
      cargoShip,
      issued('safety-construction', '2023-06-30', '2028-06-30'),
      ...['2024', '2025', '2026'].map((year) =>
        surveyed('safety-construction', year === '2026' ? 'intermediate' : 'annual', `${year}-06-15`),
      ),
      ...dockings.map(docked),
    )
      .at('2027-01-10')
      .read(derived((view) => surveyPlanOf(view, '2027-01-10', '2028-06-30')))
      .attendances.map(({ opensOn, closesOn, items }) => [
        opensOn,
        closesOn,
        ...items.map((it) => it.survey ?? it.kind).sort(),
      ]);

  it('is planned with the renewal survey, not alone some months after it', () => {
    // Two in five years puts the next at 2029-03-01, and its six months' notice opens after the renewal has closed.
    expect(visitsOf('2024-03-01', '2026-06-15')).toEqual([
      ['2027-03-30', '2027-09-30', 'annual'],
      ['2028-03-30', '2028-06-30', 'bottom', 'renewal'],
    ]);
  });

  it('is never put off to the renewal when it falls due before that window', () => {
    expect(visitsOf('2023-06-20', '2024-11-01')).toEqual([
      ['2027-05-01', '2027-09-30', 'annual', 'bottom'],
      ['2028-03-30', '2028-06-30', 'renewal'],
    ]);
  });
});

describe('a booked matter', () => {
  const mattersAt = ({ log }, day) => mattersOf(timelineOf(entriesOf(log), Date.parse(day)));
  const lastDayThen = (subject, bookedOn, later, day) => {
    const booked = mattersAt(ship, bookedOn).find((matter) => matter.subject === subject);
    return stillOpen(booked, mattersAt(later, day))?.closesOn;
  };

  it('stays open when it is missed, and is not opened again by the next one being missed', () => {
    expect(lastDayThen('load-line', '2024-07-01', ship, '2025-01-10')).toBe('2024-12-30');
    const held = ship.and(surveyed('load-line', 'annual', '2024-08-01'));
    expect(lastDayThen('load-line', '2024-07-01', held, '2026-02-01')).toBeUndefined();
  });

  it('is not taken for done when its date is only put off', () => {
    const putOff = ship.and([
      '2025-01-10',
      'service.postponed',
      { service: 'internal-audit', dueBy: '2025-04-30', reason: 'No auditor' },
    ]);
    expect(lastDayThen('internal-audit', '2024-12-01', putOff, '2025-01-11')).toBe('2025-04-30');
    const done = ship.and(serviced('internal-audit', '2025-01-10'));
    expect(lastDayThen('internal-audit', '2024-12-01', done, '2025-01-11')).toBeUndefined();
  });
});
