import { addDays, endOf, isoOf, startOf } from '#compliance';
import { climb, deadlinesIn } from './ladder.js';

const finding = (rule, dueBy, values, status = 'ok') => ({
  ...{ rule, subject: 'one', status, deadline: isoOf(endOf(dueBy)) },
  values: { dueBy, ...values },
});

/** The reminders that a subscriber on the usual terms gets, looking each day from `from` to the last. */
function remindersOf(given, from) {
  const told = new Map();
  for (let day = from; day <= given.values.dueBy; day = addDays(day, 1)) {
    for (const deadline of deadlinesIn([given])) {
      const { rung } = climb(deadline, [60, 30, 7, 1], startOf(day));
      if (rung) told.set(rung.key, rung.reminder.daysBefore);
    }
  }
  return [...told.values()];
}

it.each([
  ['a weekly drill', 'drill.interval', { lastOn: '2026-06-23' }, []],
  ['a monthly drill', 'drill.interval', { lastOn: '2026-05-30' }, [1]],
  ['a quarterly drill', 'drill.interval', { lastOn: '2026-03-30' }, [7, 1]],
  ['a yearly drill', 'drill.interval', { lastOn: '2025-06-30' }, [60, 30, 7, 1]],
  ['a defect with two weeks to put it right', 'drill.defect', { foundOn: '2026-06-16' }, [7, 1]],
  ['a monthly service', 'service.interval', { completedOn: '2026-05-30', opensOn: '2026-06-23' }, [null, 1]],
])('reminds of %s in keeping with its interval', (_, rule, values, expected) => {
  expect(remindersOf(finding(rule, '2026-06-30', values), Object.values(values)[0])).toEqual(expected);
});

it("gives a drill's last day by the ship's clock", () => {
  const westward = {
    ...finding('drill.interval', '2026-06-30', { lastOn: '2026-03-30' }),
    deadline: '2026-07-01T08:00:00.000Z',
  };
  expect(deadlinesIn([westward])).toMatchObject([{ closesOn: '2026-06-30', topic: 'drills' }]);
});

it('does not remind of a date that ran out before her record starts', () => {
  const [deadline] = deadlinesIn([finding('survey.bottom', '2024-01-31', {}, 'unknown')]);
  expect(climb(deadline, [60, 1], startOf('2026-01-01')).rung).toBeUndefined();
});
