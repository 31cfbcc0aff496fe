import fc from 'fast-check';
import { assess, HOUR, rulebook } from '#compliance';
import { logsOf } from '#events';
import { logs } from '../../../libs/compliance/testing/logs.js';
import { eventually, install } from '../../../test/support/installation.js';
import { newShip, newVessel } from '../../../test/support/ships.js';

const iso = (instant) => new Date(instant).toISOString();
const timeOf = ({ occurredAt }) => Date.parse(occurredAt);

let site, servers;
beforeAll(async () => {
  site = await install({ now: '2024-01-01' });
  // The second forgets most ships between their events.
  servers = await Promise.all([site.serve(), site.serve('all', { PLIMSOLL_SHIPS_IN_MEMORY: '2' })]);
});
afterAll(() => site.remove());

const get = async (route) => (await servers[0].get(route)).body;

it('keeps a fleet equal to the plain fold while two processes take turns at its events', async () => {
  const fleet = fc
    .sample(logs(120), { seed: 1876, numRuns: 6 })
    .map(({ events: [registration, ...rest] }) => {
      const vessel = newVessel();
      const entries = rest.filter(({ data }) => !data.target).sort((a, b) => timeOf(a) - timeOf(b));
      // One in seven is sent late.
      for (let n = 0; n + 3 < entries.length; n += 7) entries.splice(n + 3, 0, ...entries.splice(n, 1));
      return [registration, ...entries].map((event) => ({ ...event, vessel }));
    });
  const plainFolds = (sent, at) =>
    fleet.map((events) => {
      const [[vessel, log]] = logsOf(events.slice(0, sent));
      return JSON.parse(JSON.stringify(assess(vessel, log, at)));
    });

  let clock = 0;
  const longest = Math.max(...fleet.map(({ length }) => length));
  for (let sent = 0, round = 0; sent < longest; round++) {
    const news = fleet.flatMap((events) => events.slice(sent, sent + 4));
    sent += 4;
    // Some are an hour ahead of the clock, and take effect in the next round.
    site.setClock((clock = Math.max(clock + 1000, ...news.map((event) => timeOf(event) - HOUR))));
    await servers[round % 3 === 0 ? 1 : 0].record(...news);
    await site.projected();

    const { items } = await get('/vessels');
    expect((await get(`/vessels?at=${iso(clock)}`)).items).toEqual(items);
    for (const { vessel, findings } of plainFolds(sent, clock)) {
      const counts = { breach: 0, due: 0, unknown: 0, ok: 0 };
      for (const { rule, status } of findings) if (!rulebook.isRollUp(rule)) counts[status] += 1;
      expect(items.find((item) => item.vessel === vessel).counts).toEqual(counts);
    }
  }

  for (const report of plainFolds(longest, clock))
    expect(await get(`/vessels/${report.vessel}/compliance`)).toEqual(report);
  const alerts = () => site.sql('SELECT * FROM alerts ORDER BY number');
  const before = await alerts();
  expect(before.length).toBeGreaterThan(fleet.length);
  await site.sql('DELETE FROM projections');
  await site.projected();
  expect(await alerts()).toEqual(before);
});

it('alerts for the others of a batch when one ship has a broken snapshot', async () => {
  site.setClock('2026-02-01');
  const minute = (n) => Date.parse('2026-01-31') + n * 60_000;
  const ships = [newShip(), newShip()];
  for (const { registration, event } of ships) {
    await servers[0].record(
      registration,
      event(minute(0), 'door.registered', { door: 'bow', kind: 'shell' }),
      event(minute(0), 'door.closed', { door: 'bow' }),
      event(minute(1), 'voyage.departed', { port: 'BEZEE' }),
      ...Array.from({ length: 60 }, (_, n) => event(minute(2 + n), 'position.reported', { lat: 52, lon: 3 })),
    );
  }
  await site.projected();
  const [broken, sound] = ships.map(({ vessel }) => vessel);
  await site.sql(`UPDATE snapshots SET body = '{' WHERE vessel = $1`, [broken]);
  await site.sql('UPDATE projections SET generation = gen_random_uuid()');

  await servers[1].record(...ships.map(({ event }) => event(minute(70), 'door.opened', { door: 'bow' })));
  await eventually(async () => {
    const { items } = await get(`/alerts?vessel=${sound}&rule=door.closed-at-sea`);
    expect(items).toMatchObject([{ subject: 'bow', status: 'breach' }]);
    expect(servers[1].output()).toContain(`projection failed for ${broken}`);
  });
});
