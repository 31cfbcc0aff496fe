import fs from 'node:fs';
import path from 'node:path';
import { startPgBouncer, startRelay } from '../support/between.js';
import { eventually, install, plimsoll } from '../support/installation.js';
import { hasPgBouncer, sql } from '../support/services.js';
import { newShip } from '../support/ships.js';

let site, database, between;
beforeEach(async () => {
  site = await install();
  database = new URL(site.env.DATABASE_URL).pathname.slice(1);
});
afterEach(async () => {
  await site.remove();
  await between?.stop();
  between = undefined;
});

const asOwner = (text) => sql(process.env.TEST_POSTGRES_URL, text);

/** The one line with which `serve` gives up. */
async function refusal(env) {
  const { code, stdout, stderr } = await plimsoll(['serve'], { ...site.env, ...env });
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 2,
    stdout: '',
    lines: [stderr.trim()],
  });
  return stderr.trim();
}

async function raisesAnAlert(server) {
  const ship = newShip();
  await server.record(
    ship.registration,
    ship.event('2026-03-01T00:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
    ship.event('2026-03-06T16:00Z', 'door.opened', { door: 'bow' }),
    ship.event('2026-03-06T18:05Z', 'voyage.departed', { port: 'BEZEE' }),
  );
  await eventually(async () =>
    expect(
      (await server.get(`/alerts?vessel=${ship.vessel}&rule=door.closed-at-sea`)).body.items,
    ).toMatchObject([{ since: '2026-03-06T18:05:00.000Z' }]),
  );
  return ship;
}

const gauge = async (server, name) =>
  Number(new RegExp(`^plimsoll_${name} (\\S+)$`, 'm').exec((await server.get('//metrics')).body)[1]);

it('says what to grant to a bare role, and then runs two processes within 20 connections', async () => {
  await asOwner(`CREATE ROLE ${database} LOGIN PASSWORD 'secret' CONNECTION LIMIT 5`);
  const DATABASE_URL = Object.assign(new URL(site.env.DATABASE_URL), {
    username: database,
    password: 'secret',
  }).href;
  expect(await refusal({ DATABASE_URL })).toMatch(/may have 5 connections.*Raise its CONNECTION LIMIT/);
  await asOwner(`ALTER ROLE ${database} CONNECTION LIMIT 20`);

  await site.sql(`GRANT CREATE ON SCHEMA public TO ${database}`);
  const [grant] = /GRANT CREATE ON DATABASE.*/.exec(await refusal({ DATABASE_URL }));
  await site.sql(grant);

  const servers = await Promise.all([
    site.serve('all', { DATABASE_URL }),
    site.serve('all', { DATABASE_URL }),
  ]);
  await Promise.all(Array.from({ length: 24 }, (_, n) => raisesAnAlert(servers[n % 2])));
  for (const server of servers) expect(server.output()).not.toMatch(/too many connections/);
});

it("answers /alerts whatever the host's defaults, such as DateStyle = 'SQL, DMY'", async () => {
  const defaults = [
    "DateStyle = 'SQL, DMY'",
    "TimeZone = 'Asia/Kathmandu'",
    "default_transaction_isolation = 'serializable'",
    'bytea_output = escape',
    'standard_conforming_strings = off',
  ];
  for (const setting of defaults) await asOwner(`ALTER DATABASE ${database} SET ${setting}`);
  const server = await site.serve();
  const { vessel } = await raisesAnAlert(server);
  const pack = path.join(site.folder, 'pack.zip');
  fs.writeFileSync(pack, (await server.get(`/vessels/${vessel}/audit-pack`)).body);
  expect(await plimsoll(['verify', pack])).toMatchObject({ code: 0 });
});

it('is unready while the database is read-only, answers recording with 503, and recovers', async () => {
  const server = await site.serve();
  const ship = await raisesAnAlert(server);
  await asOwner(`ALTER DATABASE ${database} SET default_transaction_read_only = on`);
  await asOwner(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${database}'`);
  await eventually(async () => expect((await server.get('/vessels')).status).toBe(200));

  const closed = ship.event('2026-03-06T19:00Z', 'door.closed', { door: 'bow' });
  const readOnly = { status: 503, body: { detail: expect.stringContaining('read-only') } };
  expect(await server.get('//health')).toMatchObject(readOnly);
  expect(await server.post('/events', closed)).toMatchObject({ status: 503 });
  expect(await refusal()).toMatch(/read-only: use the primary/);

  await asOwner(`ALTER DATABASE ${database} RESET default_transaction_read_only`);
  await eventually(() => server.record(closed));
  await eventually(async () => expect((await server.get('//health')).status).toBe(200));
});

it('answers /health, keeps its gauges ringing and stops when the connection goes silent', async () => {
  between = await startRelay(site.env.DATABASE_URL);
  const server = await site.serve('all', { DATABASE_URL: between.url });
  await raisesAnAlert(server);
  expect(await gauge(server, 'events')).toBe(4);

  between.silence();
  const [health, ...gauges] = await Promise.all([
    server.get('//health'),
    ...['database_up', 'events', 'outbox_dead', 'projection_lag_seconds'].map((name) => gauge(server, name)),
  ]);
  expect([health.status, ...gauges.slice(0, 3)]).toEqual([503, 0, 4, 0]);
  expect(gauges[3]).toBeGreaterThan(1);
  expect(await server.stop()).toBe(0);
});

(hasPgBouncer() ? describe : describe.skip)('through PgBouncer', () => {
  it('refuses transaction pooling by name, and leaks no migration lock', async () => {
    between = await startPgBouncer(site.env.DATABASE_URL, 'transaction');
    expect(await refusal({ DATABASE_URL: between.url })).toMatch(/transaction mode.*pool_mode = session/);
    const locks = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database WHERE locktype = 'advisory' AND datname = $1`;
    expect(await site.sql(locks, [database])).toEqual([]);
  });

  it("works in session mode, under a provider's own CA once its hint is followed", async () => {
    between = await startPgBouncer(site.env.DATABASE_URL, 'session', { tls: true });
    const required = `${between.url}?sslmode=require`;
    expect(await refusal({ DATABASE_URL: required })).toContain('add sslrootcert=');
    await raisesAnAlert(await site.serve('all', { DATABASE_URL: `${required}&sslrootcert=${between.cert}` }));
  });
});
