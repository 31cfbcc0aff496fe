import fc from 'fast-check';
import { assess } from '#compliance';
import { logsOf } from '#events';
import { logs, momentInLog } from '../../../libs/compliance/testing/logs.js';
import { install } from '../../../test/support/installation.js';
import { newShip, newVessel } from '../../../test/support/ships.js';

const NOW = Date.parse('2025-12-01');
const iso = (instant) => new Date(instant).toISOString();

/** What a plain fold of the whole log gives, with no database, snapshot or cache. */
const plainFold = (events, at) => {
  const [[vessel, log]] = logsOf(events);
  return JSON.parse(JSON.stringify(assess(vessel, log, at)));
};

let site, api;
beforeAll(async () => {
  site = await install({ now: NOW });
  api = await site.serve();
});
afterAll(() => site.remove());

const report = async (vessel, query) => (await api.get(`/vessels/${vessel}/compliance?${query}`)).body;

it('gives the plain fold for any arrival order and duplication, at and as known at any time, and after a rebuild', async () => {
  const samples = fc.sample(fc.tuple(logs(240), momentInLog), { seed: 1876, numRuns: 4 });
  const questions = [];
  let clock = NOW;
  for (const [{ arrival }, at] of samples) {
    const vessel = newVessel();
    const sent = arrival.map((event) => ({ ...event, vessel }));
    for (let end = 0; end < sent.length;) {
      site.setClock((clock += 1000));
      await api.record(...sent.slice(end, (end += end < sent.length - 12 ? 97 : 3)));
      // Asked at once, before the projection can have caught up, and again below.
      const question = [vessel, `at=${iso(at)}&knownAt=${iso(clock)}`, plainFold(sent.slice(0, end), at)];
      expect(await report(...question)).toEqual(question[2]);
      questions.push(question);
      await site.projected();
    }
    questions.push([vessel, `at=${iso(NOW)}`, plainFold(sent, NOW)]);
  }
  expect((await site.sql('SELECT FROM snapshots')).length).toBeGreaterThan(samples.length);

  const projections = async () => [
    (await api.get('/vessels')).body,
    await site.sql('SELECT * FROM alerts ORDER BY number'),
  ];
  const before = await projections();
  for (const question of questions) expect(await report(...question)).toEqual(question[2]);
  await site.sql('DELETE FROM projections');
  await site.projected();
  for (const question of questions) expect(await report(...question)).toEqual(question[2]);
  expect(await projections()).toEqual(before);
});

it('reads a long log across pages, with an entry moved from the last page to the first', async () => {
  const { vessel, registration, event } = newShip();
  const minute = (n) => Date.parse('2025-01-01') + n * 60_000;
  const events = [
    registration,
    event(minute(0), 'door.registered', { door: 'bow', kind: 'shell' }),
    event(minute(0), 'door.opened', { door: 'bow' }),
    event(minute(1), 'voyage.departed', { port: 'BEZEE' }),
    // Three to an instant, so that a page would end inside one.
    ...Array.from({ length: 4500 }, (_, n) =>
      event(minute(2 + Math.floor(n / 3)), 'position.reported', { lat: n / 100, lon: 0 }),
    ),
    event(minute(2000), 'door.closed', { door: 'bow' }, 'closed'),
  ];
  await api.record(...events);
  await site.projected();
  const amendment = event(NOW, 'entry.amended', {
    target: 'closed',
    reason: 'Wrong day',
    occurredAt: iso(minute(20)),
  });

  const supposed = await api.post(`/vessels/${vessel}/what-if`, { events: [amendment], at: iso(NOW) });
  expect(supposed.body).toEqual(plainFold([...events, amendment], NOW));
  expect(await report(vessel, `at=${iso(NOW)}`)).toEqual(plainFold(events, NOW));

  await api.record(amendment);
  await site.projected();
  expect(await report(vessel, `at=${iso(NOW)}`)).toEqual(supposed.body);
  expect(supposed.body.breaches).toContainEqual(
    expect.objectContaining({ subject: 'bow', since: iso(minute(1)), until: iso(minute(20)) }),
  );
});
