import fs from 'node:fs';
import path from 'node:path';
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
});

it('serves a demo fleet with a breach in each of the four topics', async () => {
  await start('--demo');
  await eventually(async () => {
    const { items } = (await server.as(shownToken()).get('/alerts?status=breach')).body;
    expect(items.map(({ topic }) => topic)).toEqual(
      expect.arrayContaining(['surveys', 'doors', 'air', 'stability']),
    );
  }, 5000);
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
