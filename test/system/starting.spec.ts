import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import { eventually, PLIMSOLL, plimsoll, startProcess } from '../support/installation.js';
import { freePort, scratchFolder } from '../support/services.js';
import { newShip } from '../support/ships.js';

const folder = scratchFolder();
const env = { PORT: '0', PLIMSOLL_DATA_DIR: folder };
const lockFile = path.join(folder, 'postgres', 'postmaster.pid');
const postgresPid = () => parseInt(fs.readFileSync(lockFile, 'utf8'));

let server;
const start = async (...args) => (server = await startProcess([PLIMSOLL, 'serve', ...args], env));
const shownToken = () => /plm_\S+/.exec(server.output())?.[0];

afterAll(async () => {
  await server.stop();
  fs.rmSync(folder, { recursive: true });
});

describe('with no settings', () => {
  const ship = newShip();
  let token;
  const vessels = async () => (await server.as(token).get('/vessels')).body.items.map(({ vessel }) => vessel);

  it('starts its own Postgres and shows a first token, which it stores only as a hash', async () => {
    await start();
    token = shownToken();
    await server.as(token).record(ship.registration);
    expect(await vessels()).toEqual([ship.vessel]);
    expect((await server.as('plm_wrong').get('/vessels')).status).toBe(401);
    expect((await server.get('//docs-json')).body.components.schemas['door.opened']).toBeDefined();
  });

  it('serves the API reference with all that its page needs, and as YAML', async () => {
    const page = await (await fetch(`${server.url}/docs`)).text();
    const needed = [...page.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, address]) => address);
    expect(needed).toContain('/docs/swagger-ui-bundle.js');
    for (const address of needed)
      expect((await fetch(server.url + address, { method: 'HEAD' })).status).toBe(200);
    const yaml = await (await fetch(`${server.url}/docs-yaml`)).text();
    expect(load(yaml)).toEqual((await server.get('//docs-json')).body);
  });

  it('lets rebuild share that Postgres, and leave it running', async () => {
    expect((await plimsoll(['rebuild'], env)).stdout).toMatch(/Rebuilt 1 vessels/);
    expect(await vessels()).toEqual([ship.vessel]);
  });

  it('says in one line that the port is in use', async () => {
    const { code, stderr } = await plimsoll(['serve'], { ...env, PORT: new URL(server.url).port });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^Port \d+ is in use[^\n]*\n$/)]);
  });

  it('recovers after a kill, which leaves Postgres running', async () => {
    await server.stop('SIGKILL');
    await start();
    expect(shownToken()).toBeUndefined();
    expect(await vessels()).toEqual([ship.vessel]);
  });

  it('recovers after a kill of Postgres too', async () => {
    process.kill(postgresPid(), 'SIGKILL');
    await server.stop('SIGKILL');
    await start();
    expect(await vessels()).toEqual([ship.vessel]);
  });

  it('stops Postgres on Ctrl-C', async () => {
    expect(await server.stop('SIGINT')).toBe(0);
    expect(fs.existsSync(lockFile)).toBe(false);
  });

  it('names a database of another major version, and the way on', async () => {
    fs.writeFileSync(path.join(folder, 'postgres', 'PG_VERSION'), '17\n');
    const { code, stderr } = await plimsoll(['serve'], env);
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/made by Postgres 17.*PLIMSOLL_POSTGRES_BIN.*\n$/),
    ]);
  });
});

// Where Debian keeps the programs of each version that is installed.
const [olderPrograms] = ['14', '15', '16', '17']
  .map((major) => `/usr/lib/postgresql/${major}/bin`)
  .filter((bin) => fs.existsSync(path.join(bin, 'initdb')));

(olderPrograms ? it : it.skip)('moves an embedded database on to the next major version', async () => {
  const PLIMSOLL_ADMIN_TOKEN = 'token-of-the-older-database';
  const older = { ...env, PLIMSOLL_ADMIN_TOKEN, PLIMSOLL_DATA_DIR: path.join(folder, 'older') };
  const newer = { ...older, PLIMSOLL_DATA_DIR: path.join(folder, 'newer') };
  const [ship, backup] = [newShip(), path.join(folder, 'older.backup')];
  // Before 16, Postgres must be able to reach its folder by name, even when root starts it.
  fs.mkdirSync(older.PLIMSOLL_DATA_DIR);
  for (const open of [folder, older.PLIMSOLL_DATA_DIR]) fs.chmodSync(open, 0o755);
  server = await startProcess([PLIMSOLL, 'serve'], { ...older, PLIMSOLL_POSTGRES_BIN: olderPrograms });
  await server.record(ship.registration);
  await server.stop();

  expect(await plimsoll(['backup', backup], older)).toMatchObject({ code: 2 });
  expect(
    await plimsoll(['backup', backup], { ...older, PLIMSOLL_POSTGRES_BIN: olderPrograms }),
  ).toMatchObject({ code: 0 });
  expect(await plimsoll(['restore', backup], newer)).toMatchObject({ code: 0 });
  server = await startProcess([PLIMSOLL, 'serve'], newer);
  expect((await server.get(`/vessels/${ship.vessel}/events`)).body.items).toHaveLength(1);
  await server.stop();
});

it('serves a demo fleet with a breach in each of the four topics', async () => {
  await start('--demo');
  await eventually(async () => {
    const { items } = (await server.as(shownToken()).get('/alerts?status=breach')).body;
    expect(items.map(({ topic }) => topic)).toEqual(
      expect.arrayContaining(['surveys', 'doors', 'air', 'stability']),
    );
  });
});

it.each([
  ['PORT', async () => 'eighty'],
  ['DATABASE_URL', async () => 'mysql://user:secret@127.0.0.1/db'],
  ['DATABASE_URL', async () => `postgres://user:secret@127.0.0.1:${await freePort()}/db`],
  ['REDIS_URL', async () => 'localhost'],
  ['PLIMSOLL_DATA_DIR', async () => PLIMSOLL],
])('answers a wrong %s with one line', async (name, value) => {
  const { code, stderr } = await plimsoll(['serve'], { ...env, [name]: await value() });
  expect(code).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(name)]);
  expect(stderr).not.toContain('secret');
});
