import { drillKind, drillsNamed } from './index.js';

it.each([
  ['Enclosed space entry and rescue', ['enclosed-space']],
  ['SOPEP drill', ['oil-spill']],
  ['Fire & boat drill', ['fire', 'abandon-ship']],
  ['Abandon Ship / Fire Drill', ['abandon-ship', 'fire']],
  ['Fire fighting', ['fire']],
  ['Monthly fire drill', ['fire']],
  ['MOB', ['man-overboard']],
  ['ISPS drill', ['security']],
  ['ISPS exercise', ['security-exercise']],
  ['Lifeboat drill', ['abandon-ship']],
  ['Lifeboat launching', ['lifeboat-launch']],
  ['Emergency steering gear drill', ['emergency-steering']],
  ['消防、弃船演习', ['fire', 'abandon-ship']],
  ['溢油演练', ['oil-spill']],
  ['Fire drill (postponed)', []],
  ['Fire pump test', []],
  ['Drill', []],
])('reads the drill "%s"', (name, kinds) => {
  expect(drillsNamed(name)).toEqual(kinds);
});

it('reads each kind of drill as itself', () => {
  for (const kind of drillKind.options) expect(drillsNamed(kind)).toEqual([kind]);
});
