import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, install, plimsoll } from '../../../../test/support/installation.js';
import { startWebhookReceiver } from '../../../../test/support/receivers.js';
import { newShip } from '../../../../test/support/ships.js';

const { vessel, event, registration } = newShip();
const route = `/vessels/${vessel}`;
const fix = (lon) => event(Date.now(), 'position.reported', { lat: 1, lon });
const env = { PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true' };

let site, admin, hook, firstKey;
let made = 0;
function saved(content) {
  const file = path.join(site.folder, `file-${made++}`);
  fs.writeFileSync(file, content);
  return file;
}
const checkpointOf = async (server) => String((await server.get(`${route}/checkpoint`)).body);
const verify = async (server, ...flags) =>
  plimsoll(['verify', saved((await server.get(`${route}/audit-pack`)).body), ...flags]);
const noted = async (server, kind) =>
  (await server.get('/access-log')).body.items.filter(({ action }) => action === kind);

beforeAll(async () => {
  hook = await startWebhookReceiver();
  site = await install({ env });
  const started = await Promise.all([site.serve(), site.serve('api')]);
  [admin] = started;
  await admin.record(registration);
  [{ verifierKey: firstKey }] = (await started[1].get('/keys')).body.items;
  await started[1].stop();
});
afterAll(() => Promise.all([site.remove(), hook.stop()]));

test('processes that start together agree on one key', async () => {
  const { stdout } = await site.plimsoll('key', 'show');
  expect((await admin.get('/keys')).body.items).toMatchObject([{ verifierKey: firstKey, pem: stdout }]);
});

test.each(['show', 'rotate'])('key %s in the wrong folder makes no key', async (command) => {
  const PLIMSOLL_DATA_DIR = path.join(site.folder, 'elsewhere');
  expect(await plimsoll(['key', command], { PLIMSOLL_DATA_DIR })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('PLIMSOLL_DATA_DIR'),
  });
  expect(fs.existsSync(PLIMSOLL_DATA_DIR)).toBe(false);
});

test('a new key is endorsed by the old one, however it was made, and is on record', async () => {
  await admin.post('/keys/rotation');
  await site.plimsoll('key', 'rotate');
  const { stdout } = await plimsoll(['key', 'rotate'], { PLIMSOLL_DATA_DIR: site.env.PLIMSOLL_DATA_DIR });
  expect(await verify(admin, '--key', firstKey)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('with its endorsement'),
  });
  expect((await admin.get('/keys')).body.items).toMatchObject([
    { current: true, pem: stdout },
    {},
    {},
    { verifierKey: firstKey },
  ]);
  expect((await noted(admin, 'key-rotated')).map(({ actor }) => actor)).toEqual([
    'command line',
    'command line',
    expect.stringContaining('admin'),
  ]);
});

describe('a restore', () => {
  let drill, restored, output, kept, revoked, feed, before, after, webhook;
  beforeAll(async () => {
    const token = async (name) =>
      (await admin.post('/tokens', { name, role: 'officer', vessels: null })).body;
    [kept, revoked] = [await token('kept'), await token('revoked')];
    feed = (await admin.post('/calendar-feeds', { name: 'Office' })).body;
    webhook = (
      await admin.post('/webhooks', { url: hook.url, severity: 'unacknowledged', escalateAfterHours: 99 })
    ).body;
    before = await checkpointOf(admin);
    const backup = path.join(site.folder, 'backup');
    await site.plimsoll('backup', backup);
    await admin.call('DELETE', `/tokens/${revoked.id}`);
    await admin.record(fix(1));
    after = await checkpointOf(admin);

    drill = await install({ env });
    output = await drill.plimsoll('restore', backup);
    restored = await drill.serve();
    await restored.record(fix(2));
  });
  afterAll(() => drill.remove());

  it('does not bring a revoked token back', async () => {
    const readFeed = async () => (await fetch(restored.url + new URL(feed.url).pathname)).status;
    const statuses = async () => [
      (await restored.as(kept.token).get('/vessels')).status,
      (await restored.as(revoked.token).get('/vessels')).status,
      await readFeed(),
    ];
    expect(output.stdout).toContain('suspended (3)');
    expect(await statuses()).toEqual([401, 401, 503]);
    expect((await restored.get('/suspensions')).body.items.map(({ name }) => name)).toEqual([
      'Office',
      'kept',
      'revoked',
    ]);
    await restored.post('/reinstatements', { ids: [kept.id, feed.id] });
    expect(await statuses()).toEqual([200, 401, 200]);
  });

  it('signs its other history under another origin and another key', async () => {
    const [[origin, size, root, , signature], then] = [
      (await checkpointOf(restored)).split('\n'),
      after.split('\n'),
    ];
    expect([size, root === then[2]]).toEqual([then[1], false]);
    expect(origin).not.toBe(then[0]);
    // A signature begins with its key's id.
    expect(signature.slice(0, 16)).not.toBe(then[4].slice(0, 16));
  });

  it('is shown to the inspector, who can still hold the log to its earlier checkpoints', async () => {
    expect(await verify(restored, '--key', firstKey, '--since', saved(before))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/only grown[^]*was restored at \S+ from the backup of/),
    });
    expect(await verify(restored, '--since', saved(after))).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/rewritten.*restored/),
    });
    expect((await restored.get('/restores')).body.items).toHaveLength(1);
    expect(await noted(restored, 'restored')).toHaveLength(1);
  });

  it('calls no webhook until deliveries are released', async () => {
    await restored.post(`/webhooks/${webhook.id}/test`);
    // Longer than the courier's sweep.
    await sleep(1500);
    expect([(await restored.get('/deliveries')).body.items, hook.calls]).toMatchObject([
      [{ waitingFor: 'release' }],
      [],
    ]);
    expect((await drill.plimsoll('release-deliveries')).stdout).toContain('Released');
    await eventually(() => expect(hook.calls).toHaveLength(1));
  });
});

test('a server whose key folder is lost makes no new key, until it is told that it is lost for good', async () => {
  const folder = path.join(site.env.PLIMSOLL_DATA_DIR, 'keys');
  await admin.stop();
  fs.rmSync(folder, { recursive: true });
  admin = await site.serve();
  expect(admin.output()).toContain('plimsoll key rotate --lost');
  expect((await admin.get(`${route}/audit-pack`)).status).toBe(503);
  expect((await admin.post('/keys/rotation')).status).toBe(503);
  expect((await admin.get('/keys')).body.items[0]).toMatchObject({ number: 4, held: false });
  await admin.record(fix(3));
  expect(fs.existsSync(folder)).toBe(false);

  const { stdout } = await site.plimsoll('key', 'rotate', '--lost');
  expect(await verify(admin, '--key', firstKey)).toMatchObject({ code: 1 });
  expect(await verify(admin, '--key', saved(stdout))).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('was lost'),
  });
});
