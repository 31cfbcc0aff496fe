import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import {
  ADMIN_TOKEN,
  eventually,
  install,
  PLIMSOLL,
  plimsoll,
  startProcess,
} from '../support/installation.js';
import { newShip } from '../support/ships.js';

const ship = newShip({ name: 'Tab\\N "\\." 船' });
const alertsOf = async (server) => (await server.get('/alerts')).body.items;

let site, api;
beforeAll(async () => {
  site = await install();
  api = await site.serve('api');
  await api.record(
    ship.registration,
    ship.event('2026-03-01T00:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
    ship.event('2026-03-06T16:00Z', 'door.opened', { door: 'bow' }),
    ship.event('2026-03-06T18:05Z', 'voyage.departed', { port: 'BEZEE' }),
  );
});
afterAll(() => site.remove());

const metric = async (name) =>
  Number(new RegExp(`^plimsoll_${name} (\\S+)$`, 'm').exec((await api.as().get('//metrics')).body)[1]);

it('measures how far the projections lag, until a worker starts', async () => {
  expect([await metric('projection_lag_events'), await metric('outbox_age_seconds')]).toEqual([4, 0]);
  expect(await metric('projection_lag_seconds')).toBeGreaterThan(0);
  const worker = await site.serve('worker');
  await site.projected();
  expect([await metric('projection_lag_events'), await metric('projection_lag_seconds')]).toEqual([0, 0]);
  const statuses = ['//health/live', '//health/ready', '/vessels'].map(
    async (route) => (await worker.get(route)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 404]);
});

it('rebuilds by itself what other rules projected, serving true reports meanwhile', async () => {
  const report = async () =>
    (await api.get(`/vessels/${ship.vessel}/compliance?at=2026-04-01T00:00:00Z`)).body;
  const before = [await report(), (await api.get('/vessels')).body, await alertsOf(api)];
  await site.sql(`UPDATE projections SET rules_version = 'older', summary = '{}'`);
  expect(await report()).toEqual(before[0]);
  await eventually(async () => expect(await metric('projections_outdated')).toBe(0));
  expect([await report(), (await api.get('/vessels')).body, await alertsOf(api)]).toEqual(before);
});

it('answers overload with 503 and Retry-After, and still takes a small report', async () => {
  const headers = {
    authorization: `Bearer ${ADMIN_TOKEN}`,
    'content-type': 'application/json',
    'content-length': 2 ** 24,
  };
  const upload = () => {
    const request = http
      .request(`${api.url}/api/v1/events`, { method: 'POST', headers })
      .on('error', () => undefined);
    request.write('[');
    return request;
  };
  const slow = [1, 2, 3, 4, 5].map(upload);
  const [refused] = await Promise.race(slow.map((request) => once(request, 'response')));
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([503, '1']);
  await api.record(ship.event('2026-03-06T19:00Z', 'position.reported', { lat: 51.4, lon: 3 }));

  for (const request of slow) request.destroy();
  await eventually(async () =>
    expect((await api.post('/events', `[${' '.repeat(2 ** 20)}]`)).status).toBe(400),
  );
});

describe('a backup', () => {
  const file = (name) => path.join(site.folder, name);
  const embedded = () => ({
    PORT: '0',
    PLIMSOLL_DATA_DIR: file('restored'),
    PLIMSOLL_ADMIN_TOKEN: ADMIN_TOKEN,
  });

  it('is refused when cut short, with nothing restored', async () => {
    await site.projected();
    await api.post(`/alerts/${(await alertsOf(api))[0].id}/acknowledge`, {
      note: 'Line one\n\\.\nline three',
    });
    fs.writeFileSync(file('first.zip'), (await api.get(`/vessels/${ship.vessel}/audit-pack`)).body);
    expect(await site.plimsoll('backup', file('whole'))).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('5 events'),
    });

    fs.writeFileSync(file('cut'), fs.readFileSync(file('whole')).subarray(0, -300));
    const { code, stderr } = await plimsoll(['restore', file('cut')], embedded());
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^Cannot read .* Nothing was restored.\n$/)]);
  });

  it('restores into the embedded database, whose packs verify under the first key and checkpoint', async () => {
    expect(await plimsoll(['restore', file('whole')], embedded())).toMatchObject({ code: 0 });
    const restored = await startProcess([PLIMSOLL, 'serve'], embedded());
    try {
      expect(await alertsOf(restored)).toEqual(await alertsOf(api));
      await restored.record(ship.event('2026-03-06T20:00Z', 'door.closed', { door: 'bow' }));
      await eventually(async () =>
        expect((await alertsOf(restored)).map(({ state }) => state)).toContain('resolved'),
      );
      fs.writeFileSync(file('second.zip'), (await restored.get(`/vessels/${ship.vessel}/audit-pack`)).body);
      expect((await plimsoll(['backup', file('again')], embedded())).stdout).toContain('6 events');
      expect((await plimsoll(['restore', file('again')], embedded())).stderr).toMatch(/overwrites nothing/);
    } finally {
      await restored.stop();
    }
    fs.writeFileSync(file('checkpoint'), (await api.get(`/vessels/${ship.vessel}/checkpoint`)).body);
    const key = (await api.get('/keys')).body.items[0].verifierKey;
    expect(
      await plimsoll(['verify', file('second.zip'), '--key', key, '--since', file('checkpoint')]),
    ).toMatchObject({ code: 0 });
  });
});
