import { entriesOf, logsOf, upcast } from './index.js';

const vessel = '9074729';
const at = (hour) => `2026-03-01T${String(hour).padStart(2, '0')}:00:00Z`;
const event = (id, hour, type, data) => ({ id, vessel, type, occurredAt: at(hour), data });
const amend = (id, hour, target, change) =>
  event(id, hour, 'entry.amended', { target, reason: 'Typo', ...change });
const cancel = (id, hour, target) => event(id, hour, 'entry.voided', { target, reason: 'Wrong' });

const particulars = { name: 'A', flag: 'MT', type: 'container', grossTonnage: 1, keelLaidOn: '2010-01-01' };
const start = [
  event('r', 0, 'vessel.registered', { ...particulars, lengthM: 1, breadthM: 1, depthM: 1 }),
  event('d', 1, 'door.closed', { door: 'bow' }),
];

const standing = (...corrections) =>
  entriesOf(logsOf([...start, ...corrections]).get(vessel))
    .slice(1)
    .map((entry) => [new Date(entry.at).getUTCHours(), entry.data.door]);

describe('corrections', () => {
  it('add up, and the one made last wins however they arrive', () => {
    const later = amend('b', 9, 'd', { data: { door: 'stern' } });
    const earlier = amend('a', 8, 'd', { data: { door: 'side' }, occurredAt: at(2) });
    expect(standing(later, earlier)).toEqual([[2, 'stern']]);
  });

  it('leave a void entry void, until the void is itself voided', () => {
    const log = [cancel('v', 8, 'd'), amend('a', 9, 'd', { occurredAt: at(2) })];
    expect(standing(...log)).toEqual([]);
    expect(standing(...log, cancel('w', 10, 'v'))).toEqual([[2, 'bow']]);
  });

  it('can amend an amendment', () => {
    const first = amend('a', 8, 'd', { occurredAt: at(2) });
    expect(standing(first, amend('b', 9, 'a', { data: { ...first.data, occurredAt: at(3) } }))).toEqual([
      [3, 'bow'],
    ]);
  });

  it.each([
    ['void the registration', [cancel('v', 8, 'r')], /data.target is a registration/],
    ['go round in a circle', [cancel('v', 8, 'w'), cancel('w', 8, 'v')], /must lead to an original entry/],
    ['change nothing', [amend('a', 8, 'd', {})], /must change something/],
    [
      'point a correction elsewhere',
      [cancel('v', 8, 'd'), amend('a', 9, 'v', { data: { target: 'r', reason: 'x' } })],
      /cannot be changed/,
    ],
  ])('cannot %s', (_, corrections, message) => {
    expect(() => standing(...corrections)).toThrow(message);
  });
});

it('upcasts stored data through each later step, and no earlier one', () => {
  const upcasters = [({ name }) => ({ hatch: name }), ({ hatch }) => ({ door: hatch })];
  const read = (schemaVersion, data) =>
    upcast({ type: 'door.closed', schemaVersion, data }, { 'door.closed': { upcasters } });
  const today = { type: 'door.closed', schemaVersion: 3, data: { door: 'bow' } };
  expect([read(1, { name: 'bow' }), read(2, { hatch: 'bow' }), read(3, { door: 'bow' })]).toEqual([
    today,
    today,
    today,
  ]);
});
