import { entriesOf } from '#events';
import { LogbookWriter } from '../../index.js';
import { ferry, given, utc } from '../../testing/given.js';

const t = (time) => `2026-03-06T${time}`;
function extract(ship) {
  const writer = new LogbookWriter();
  return [...entriesOf(ship.log).map((entry) => writer.add(entry)), writer.finish()].filter(Boolean);
}
const departs = (time, port) => [t(time), 'voyage.departed', { port }];

const ship = given(
  ferry,
  [t('00:00'), 'door.registered', { door: 'bow', kind: 'shell' }],
  [t('00:00'), 'door.registered', { door: 'stairs', kind: 'ro-ro-access' }],
  [t('00:00'), 'door.registered', { door: 'stern', kind: 'shell' }],
  [t('08:00'), 'door.opened', { door: 'bow' }],
  [t('09:40'), 'door.closed', { door: 'stairs' }],
  departs('10:00', 'BEZEE'),
  [t('10:23'), 'door.closed', { door: 'bow', locked: true }],
  [t('11:00'), 'drill.held', { kind: 'watertight-doors', defects: [{ defect: 'D1', description: 'Slow' }] }],
  [t('14:00'), 'voyage.arrived', { port: 'GBDVR' }],
  [t('14:10'), 'door.opened', { door: 'stern' }],
);

it('puts each stay in port with the passage that follows it', () => {
  const voyages = extract(ship).map(({ number, departure, arrival, lines }) => [
    number,
    departure?.port,
    arrival?.port,
    lines.map(({ entry, atSea }) => [entry, atSea]),
  ]);
  expect(voyages).toEqual([
    [
      1,
      'BEZEE',
      'GBDVR',
      [
        ['e4', false],
        ['e5', false],
        ['e7', true],
        ['e8', true],
      ],
    ],
    [2, undefined, undefined, [['e10', false]]],
  ]);
});

it('gives each door’s last closing before departure, and hides none that had no closing', () => {
  expect(extract(ship)[0].closings).toMatchObject([
    { door: 'bow', state: 'open', closedAt: null, entry: 'e4' },
    { door: 'stairs', state: 'closed', closedAt: utc(t('09:40')), citation: 'SOLAS II-1/23.5' },
    { door: 'stern', state: 'unknown', closedAt: null, entry: null },
  ]);
});

it('states a drill’s defects, in both languages', () => {
  expect(extract(ship)[0].lines.at(-1)).toMatchObject({
    citation: 'SOLAS II-1/21.4',
    text: expect.stringMatching(/Watertight door drill; Defects found: D1 \(Slow\)$/),
    textZh: expect.stringContaining('发现的缺陷：D1 (Slow)'),
  });
});

it('follows corrections, and takes a closing in the minute of departure as in time', () => {
  const amended = ship.and([
    '2026-03-09',
    'entry.amended',
    { target: 'e7', reason: 'Wrong time', occurredAt: utc(t('10:00')) },
  ]);
  expect(extract(amended)[0].closings[0]).toMatchObject({ state: 'locked', closedAt: utc(t('10:00')) });
});

it('starts a new voyage at a departure that follows no arrival', () => {
  const voyages = extract(given(ferry, departs('01:00', 'BEZEE'), departs('09:00', 'GBDVR')));
  expect(voyages.map(({ departure, arrival }) => [departure.port, arrival])).toEqual([
    ['BEZEE', null],
    ['GBDVR', null],
  ]);
});
