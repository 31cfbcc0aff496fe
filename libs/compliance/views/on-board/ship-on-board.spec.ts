import fc from 'fast-check';
import { entriesOf, isCorrection, logsOf, rootOf } from '#events';
import { assess, timelineOf } from '../../assess.js';
import { cargoShip } from '../../testing/given.js';
import { logs, momentInLog } from '../../testing/logs.js';
import { ShipOnBoard } from './index.js';

const vessel = '9074729';
const logOf = (events) => logsOf(events.map((event) => ({ vessel, ...event }))).get(vessel);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** The office's copy of a log: how she stood at `from`, and every entry that ever stood later. */
function copyOf(log, from) {
  const copy = { vessel, head: log.length, start: null, events: log, calculations: {} };
  const entries = entriesOf(log);
  if (!entries.some(({ at }) => at <= from)) return copy;
  const timeline = timelineOf(entries, from);
  const originalOf = (event) => rootOf(event, (id) => log.find((one) => one.id === id));
  const timeOf = (event) => Date.parse(isCorrection(event) ? event.data.occurredAt : event.occurredAt);
  const recent = log.filter((event) => timeOf(event) > from).map(originalOf);
  return throughJson({
    ...copy,
    start: { snapshot: timeline.snapshot(), ended: timeline.takeEndedEpisodes() },
    events: log.filter((event) => recent.includes(originalOf(event))),
  });
}

it('gives the report of the whole log, wherever the copy starts and whichever entries are unsent', () => {
  const START = Date.parse('2025-04-25T00:00:00Z');
  const from = fc.integer({ min: -24, max: 24 * 30 }).map((hours) => START + hours * 3_600_000);
  let counted = 0;
  fc.assert(
    fc.property(logs(50), fc.nat(12), fc.nat(3), from, momentInLog, ({ events }, few, fewer, from, at) => {
      const log = logOf(events);
      const logged = log.slice(0, -few - fewer - 1);
      const [unsent, supposed] = [log.slice(logged.length, -fewer - 1), log.slice(-fewer - 1)];
      const copy = copyOf(logged, from);
      new ShipOnBoard(copy).at(Math.max(at, from));
      // The office has the first of them already: its answer was lost on the way back.
      const ship = new ShipOnBoard(copy, [logged.at(-1), ...unsent]);
      const known = [...logged, ...unsent.filter(({ id }) => !ship.uncounted.includes(id))];
      at = Math.max(at, from);
      counted += known.length - logged.length;
      expect(throughJson(ship.at(at).report())).toEqual(throughJson(assess(vessel, known, at)));
      const tried = ship.at(at, supposed)?.report();
      if (tried) expect(throughJson(tried)).toEqual(throughJson(assess(vessel, [...known, ...supposed], at)));
    }),
    { numRuns: 25, seed: 19 },
  );
  expect(counted).toBeGreaterThan(50);
});

describe('a copy that starts on 2 March', () => {
  const event = (id, day, type, data) => ({ id, vessel, type, occurredAt: `2026-03-${day}:00Z`, data });
  const log = logOf([
    event('r', '01T00:00', 'vessel.registered', cargoShip),
    event('bow', '01T01:00', 'door.registered', { door: 'Bow', kind: 'shell' }),
    event('shut', '03T05:00', 'door.closed', { door: 'Bow', locked: true }),
    event('left', '03T06:00', 'voyage.departed', { port: 'NLRTM' }),
  ]);
  const copy = copyOf(log, Date.parse('2026-03-02T00:00:00Z'));
  const NOW = Date.parse('2026-03-03T12:00:00Z');
  const moved = (occurredAt) =>
    event('m', '03T11:00', 'entry.amended', { target: 'shut', reason: 'Slip', occurredAt });
  const breachesOf = (ship) =>
    ship
      .at(NOW)
      .report()
      .breaches.flatMap(({ subject, since, until }) => (subject === 'Bow' ? [[since, until]] : []));

  it('puts a late entry and a correction in their places', () => {
    const late = event('open', '03T05:30', 'door.opened', { door: 'Bow' });
    const sailed = '2026-03-03T06:00:00.000Z';
    expect(throughJson(breachesOf(new ShipOnBoard(copy)))).toEqual([]);
    const times = (ship) => breachesOf(ship).map((period) => period.map((time) => time && Date.parse(time)));
    expect(times(new ShipOnBoard(copy, [late]))).toContainEqual([Date.parse(sailed), null]);
    expect(times(new ShipOnBoard(copy, [late, moved('2026-03-03T07:00:00Z')]))).toContainEqual([
      Date.parse(sailed),
      Date.parse('2026-03-03T07:00:00Z'),
    ]);
  });

  it.each([
    ['an earlier entry', event('m', '01T12:00', 'door.opened', { door: 'Bow' })],
    ['a correction of one', event('m', '03T11:00', 'entry.voided', { target: 'bow', reason: 'Slip' })],
    ['a correction that moves an entry there', moved('2026-03-01T12:00:00Z')],
  ])('says that it cannot judge %s', (_, unsent) => {
    expect(new ShipOnBoard(copy, [unsent]).uncounted).toEqual(['m']);
    expect(new ShipOnBoard(copy).at(NOW, [unsent])).toBeUndefined();
  });
});
