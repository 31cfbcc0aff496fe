import { assess, rulebook } from '#compliance';
import { logsOf } from '#events';
import { demoEvents } from './histories.js';

const now = Date.parse('2028-02-29T09:00:00Z');

// The subdivision index takes seconds, and has tests of its own.
const logs = [...logsOf(demoEvents(now).filter(({ type }) => type !== 'subdivision.approved'))];
const logOf = (name) => logs.find(([, log]) => log.some(({ data }) => data.name === name));

const troubles = ([vessel, log], ...more) =>
  assess(vessel, [...log, ...more], now).findings.filter(
    ({ status, topic }) => status !== 'ok' && topic !== 'subdivision',
  );

describe('the demo, on any day', () => {
  it('has a ferry that four different rules would keep from sailing', () => {
    const departure = {
      id: 'd',
      sequence: 1e6,
      type: 'voyage.departed',
      occurredAt: new Date(now).toISOString(),
      data: { port: 'GBHUL' },
    };
    const breaches = troubles(logOf('Channel Petrel'), departure).filter(({ status }) => status === 'breach');
    expect(breaches.map(({ rule }) => rule).sort()).toEqual([
      'dangerous-goods.stowage',
      'door.closed-at-sea',
      'door.fault',
      'drill.interval',
    ]);
  });

  it('has a drillship that must prepare for a storm', () => {
    expect(
      troubles(logOf('Deep Gannet')).map(({ rule, subject, status }) => [rule, subject, status]),
    ).toEqual([['stability.unit-wind', 'operating', 'due']]);
  });

  it('has one lorry lashed too weakly', () => {
    expect([...new Set(troubles(logOf('渤海银鸥')).map(({ subject }) => subject))]).toEqual(['Lorry 3']);
  });
});

describe("findings' subjects", () => {
  const label = (rule, subject) => rulebook.namesOf({ rule, subject }).about.en;

  it('never show a person one of our own ids', () => {
    const findings = logs.flatMap(([vessel, log]) => assess(vessel, log, now).findings);
    const shown = findings.flatMap(({ rule, subject }) => (subject ? label(rule, subject) : []));
    expect(shown.filter((text) => /^[a-z-]+$/.test(text))).toEqual([]);
    expect(label('service.interval', 'falls-renewal/Boat 1')).toBe('Renewal of the falls/Boat 1');
  });

  it("keep a ship's own names, even those that are also terms of ours", () => {
    expect(label('door.closed-at-sea', 'doc')).toBe('doc');
    expect(label('certificate.validity', 'name')).toBe('name');
  });
});
