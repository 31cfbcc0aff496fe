import { assess } from '#compliance';
import { logsOf } from '#events';
import { demoEvents } from './histories.js';

it('has one ship that slips from C or better to D, and no other trouble with carbon', () => {
  const now = Date.parse('2026-12-19T09:00:00Z');
  const events = demoEvents(now).filter(({ type }) => !/^(subdivision|booklet)\./.test(type));
  const troublesAt = (at) =>
    [...logsOf(events)].flatMap(([vessel, log]) => {
      const { findings, ship } = assess(vessel, log, at);
      return findings
        .filter(({ topic, status }) => topic === 'carbon' && status !== 'ok')
        .map(({ rule, values }) => `${ship.name} ${rule} ${values.rating}`);
    });
  expect(troublesAt(now - 20 * 86_400_000)).toEqual([]);
  expect(troublesAt(now)).toEqual(['Iron Shearwater carbon.intensity D']);
});
