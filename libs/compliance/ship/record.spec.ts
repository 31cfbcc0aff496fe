import { entriesOf } from '#events';
import { timelineOf } from '../index.js';
import { cargoShip, given } from '../testing/given.js';

const iapp = (issuedOn, expiresOn) => [
  issuedOn,
  'certificate.issued',
  { certificate: 'iapp', issuedOn, expiresOn },
];

describe('the start of the record', () => {
  it('opens the episode of something due on the day that her record starts, not before', () => {
    const { log } = given({ ...cargoShip, recordFrom: '2026-06-01' }, iapp('2025-08-01', '2026-07-15'));
    const dueSince = (time) =>
      timelineOf(entriesOf(log), Date.parse(time))
        .openEpisodes.filter(({ rule }) => rule === 'certificate.validity')
        .map(({ since }) => new Date(since).toISOString().slice(0, 10));
    expect(dueSince('2026-05-31')).toEqual([]);
    expect(dueSince('2026-06-02')).toEqual(['2026-06-01']);
  });

  it('still counts a door logged open at sea before it', () => {
    const ship = given(
      { ...cargoShip, recordFrom: '2026-06-01' },
      ['2026-03-01', 'door.registered', { door: 'side', kind: 'shell' }],
      ['2026-03-02', 'door.opened', { door: 'side' }],
      ['2026-03-03', 'voyage.departed', { port: 'NLRTM' }],
      ['2026-03-04', 'door.closed', { door: 'side' }],
    );
    expect(ship.at('2026-06-02').breaches('door.closed-at-sea', 'side')).toEqual([
      ['2026-03-03T00:00:00.000Z', '2026-03-04T00:00:00.000Z'],
    ]);
  });
});

describe('what a company sets aside', () => {
  const aside = (what) => [
    '2026-01-01',
    'rule.set-aside',
    { ...what, as: 'handled-elsewhere', reason: 'Class' },
  ];
  const statusesIn = (report, topic) =>
    new Set(report.findings.filter((finding) => finding.topic === topic).map(({ status }) => status));

  it('loses its unknowns, keeps its breaches, and is listed for what it is', () => {
    const ship = given(cargoShip, iapp('2025-01-01', '2025-12-01'));
    expect(statusesIn(ship.at('2026-02-01').report, 'surveys')).toContain('unknown');
    const { report, status } = ship.and(aside({ topic: 'surveys' })).at('2026-02-01');
    expect(statusesIn(report, 'surveys')).not.toContain('unknown');
    expect(statusesIn(report, 'drills')).toContain('unknown');
    expect(status('certificate.validity', 'iapp')).toBe('breach');
    expect(report.setAside).toEqual([
      {
        topic: 'surveys',
        as: 'handled-elsewhere',
        reason: 'Class',
        entry: 'e2',
        since: '2026-01-01T00:00:00.000Z',
      },
    ]);
  });

  it('can be one subject of one rule, and can be taken back', () => {
    const what = { rule: 'certificate.validity', subject: 'ispp' };
    const ship = given(cargoShip, aside(what), ['2026-03-01', 'rule.resumed', what]);
    expect(ship.at('2026-02-01').status('certificate.validity', 'ispp')).toBe('absent');
    expect(ship.at('2026-02-01').status('certificate.validity', 'iopp')).toBe('unknown');
    expect(ship.at('2026-03-01').status('certificate.validity', 'ispp')).toBe('unknown');
  });

  it('is questioned when its name is mistyped', () => {
    const ship = given(cargoShip, aside({ topic: 'stabilty' }));
    expect(ship.at('2026-02-01').status('log.reference', 'stabilty')).toBe('unknown');
  });
});
