import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const { vessel, event, registration } = newShip({ type: 'ro-ro-passenger', passengers: 600 });
const readiness = `/vessels/${vessel}/readiness`;
const logbook = `/vessels/${vessel}/logbook`;
const doorsIn = (findings) =>
  findings.filter(({ rule }) => rule === 'door.closed-at-sea').map(({ subject }) => subject);

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-06-04T12:00Z' });
  api = await site.serve();
  const voyage = (day) => [
    event(`2026-06-0${day}T07:45Z`, 'door.closed', { door: 'bow', locked: true }, `closed-${day}`),
    event(`2026-06-0${day}T08:00Z`, 'voyage.departed', { port: 'GBDVR' }),
    event(`2026-06-0${day}T10:00Z`, 'voyage.arrived', { port: 'FRCQF' }),
    event(`2026-06-0${day}T10:05Z`, 'door.opened', { door: 'bow' }),
  ];
  await api.record(
    registration,
    event('2026-05-01', 'door.registered', { door: 'bow', kind: 'shell' }),
    ...[1, 2, 3].flatMap(voyage),
  );
});
afterAll(() => site.remove());

describe('the readiness check', () => {
  it('says what must be done, and leaves her in port with her log as it was', async () => {
    const events = async () => (await api.get(`/vessels/${vessel}/events`)).body.items.length;
    await site.projected();
    const before = await events();
    const { status, body } = await api.get(`${readiness}?beaufort=7&waveHeightM=2.5&expectedDays=8`);
    expect([status, body.verdict, body.at]).toEqual([200, 'not-ready', '2026-06-04T12:00:00.000Z']);
    expect(doorsIn(body.blocking)).toEqual(['bow']);
    expect(body.blocking.map(({ rule }) => rule)).toContain('drill.long-voyage');
    expect(await events()).toBe(before);
    expect((await api.get(`/vessels/${vessel}/compliance`)).body.ship.voyage.atSea).toBe(false);
  });

  it('answers for another time', async () => {
    const { body } = await api.get(`${readiness}?at=2026-06-03T07:50:00Z`);
    expect([body.atSea, doorsIn(body.blocking)]).toEqual([false, []]);
  });

  it.each(['beaufort=', 'beaufort=18', 'beaufort=6.5', 'expectedDays=0', 'beafort=9'])(
    'refuses ?%s by name',
    async (query) => {
      const { status, body } = await api.get(`${readiness}?${query}`);
      expect(status).toBe(400);
      expect(JSON.stringify(body)).toContain(query.split('=')[0]);
    },
  );
});

describe('the log-book extract', () => {
  const numbers = async (query) =>
    (await api.get(`${logbook}?${query}`)).body.items.map(({ number }) => number);

  it('comes in pages, newest voyage first', async () => {
    const { body } = await api.get(`${logbook}?limit=3`);
    expect(body.items.map(({ number }) => number)).toEqual([4, 3, 2]);
    expect((await api.get(`${logbook}?limit=3&cursor=${body.next}`)).body).toMatchObject({
      items: [{ number: 1 }],
      next: null,
    });
  });

  it('keeps to a period', async () => {
    expect(await numbers('from=2026-06-02T00:00:00Z&at=2026-06-03T09:00:00Z')).toEqual([3, 2]);
  });

  it('shows a corrected time of closing', async () => {
    const amendment = { target: 'closed-1', reason: 'Wrong minute', occurredAt: '2026-06-01T07:55:00Z' };
    await api.record(event('2026-06-04', 'entry.amended', amendment));
    const { items } = (await api.get(logbook)).body;
    expect(items.at(-1).closings).toMatchObject([
      { door: 'bow', state: 'locked', closedAt: '2026-06-01T07:55:00.000Z' },
    ]);
  });
});

it('knows neither of a ship that is not registered', async () => {
  const stranger = newShip().vessel;
  for (const route of ['readiness', 'logbook'])
    expect((await api.get(`/vessels/${stranger}/${route}`)).status).toBe(404);
});

it('counts a drill’s day by the offset that it was sent with, and says what was set aside', async () => {
  await api.record(
    { vessel, type: 'drill.held', occurredAt: '2026-06-02T07:30:00+08:00', data: { kind: 'fire' } },
    event('2026-06-02', 'rule.set-aside', { topic: 'air', as: 'handled-elsewhere', reason: 'Charterer' }),
  );
  const { findings } = (await api.get(`/vessels/${vessel}/compliance`)).body;
  expect(findings.find(({ rule, subject }) => rule === 'drill.interval' && subject === 'fire')).toMatchObject(
    {
      values: { dueBy: '2026-06-09' },
      deadline: '2026-06-09T16:00:00.000Z',
    },
  );
  expect((await api.get(readiness)).body.setAside).toMatchObject([{ topic: 'air' }]);
});
