import { timelineOf } from '#compliance';
import { entriesOf } from '#events';
import { cargoShip, given, VESSEL } from '../../../../libs/compliance/testing/given.js';
import { summaryOf } from './summary.js';

const summaryAt = (time, ...rows) =>
  summaryOf(VESSEL, timelineOf(entriesOf(given(cargoShip, ...rows).log), Date.parse(time)));
const elsewhere = (topic) => [
  '2026-01-01',
  'rule.set-aside',
  { topic, as: 'handled-elsewhere', reason: 'Class' },
];
const expiredIapp = [
  '2025-01-01',
  'certificate.issued',
  { certificate: 'iapp', issuedOn: '2025-01-01', expiresOn: '2025-12-01' },
];

it('shows no tick for air while her IAPP status is a breach', () => {
  expect(summaryAt('2026-02-01', expiredIapp, elsewhere('air')).topics.air).toBe('breach');
});

it('shows a topic that is handled elsewhere as that, never as ok', () => {
  const drill = ['2026-01-31', 'drill.held', { kind: 'fire' }];
  const { topics, setAside } = summaryAt('2026-02-01', drill, elsewhere('drills'));
  expect(topics).not.toHaveProperty('drills');
  expect(setAside).toEqual({ drills: 'handled-elsewhere' });
});
