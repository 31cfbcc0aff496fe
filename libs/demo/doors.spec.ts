import { assess, MINUTE } from '#compliance';
import { logsOf } from '#events';
import { doorHistories } from './doors.js';
import { launchFleet } from './fleet.js';

it('has a ferry whose bow door, open "for berthing", is a breach from the first position that shows her speed', () => {
  const now = Date.parse('2028-02-29T09:00:00Z');
  const fleet = launchFleet(now);
  doorHistories(fleet);
  const { vessel, events, legs } = fleet.ferry;
  const fast = events.find(({ data }) => data.speedKn > 6);
  const { breaches } = assess(vessel, logsOf(events).get(vessel), now);
  expect(Date.parse(fast.occurredAt)).toBe(legs[15].departsAt + 9 * MINUTE);
  expect(breaches.filter(({ rule }) => rule.startsWith('door.'))).toEqual([
    {
      rule: 'door.closed-at-sea',
      subject: 'Bow door',
      since: fast.occurredAt,
      until: new Date(legs[15].departsAt + 14 * MINUTE).toISOString(),
      evidence: expect.arrayContaining([fast.id]),
    },
  ]);
});
