import fs from 'node:fs';
import path from 'node:path';
import { eventually, install, plimsoll } from '../support/installation.js';
import { startWebhookReceiver } from '../support/receivers.js';
import { newShip } from '../support/ships.js';

const DAY = 86_400_000;
const YEAR = 365 * DAY;
const dayIn = (days) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10);
const isTrue = ({ recordedAt }) => Date.parse(recordedAt) <= Date.now();
const fix = (ship) => ship.event(Date.now(), 'position.reported', { lat: 51.3, lon: 3.2 });

let site;
afterEach(() => site.remove());

it("neither starts nor goes on with a clock a year ahead of the database's", async () => {
  site = await install();
  const SHIFT_FILE = path.join(site.folder, 'shift');
  const env = {
    SHIFT_FILE,
    NODE_OPTIONS: `--import ${new URL('../support/shifted-clock.js', import.meta.url)}`,
  };
  const shift = (ms) => {
    fs.writeFileSync(`${SHIFT_FILE}.next`, String(ms));
    fs.renameSync(`${SHIFT_FILE}.next`, SHIFT_FILE);
  };
  shift(YEAR);
  const { code, stderr } = await plimsoll(['serve'], { ...site.env, ...env });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^The server's clock says[^\n]*\n$/)]);

  shift(0);
  const [server, ship] = [await site.serve('all', env), newShip()];
  await server.record(ship.registration);
  for (const ms of [YEAR, -YEAR]) {
    shift(ms);
    const refused = { status: 503, body: { detail: expect.stringContaining('clock') } };
    expect(await server.post('/events', fix(ship))).toMatchObject(refused);
    expect(await server.get('//health')).toMatchObject(refused);
  }
  shift(0);
  await server.record(fix(ship));
  expect((await server.get(`/vessels/${ship.vessel}/events`)).body.items.map(isTrue)).toEqual([true, true]);
});

it('spreads a recordedAt a year ahead to no other ship, and a rebuild clears what that clock left', async () => {
  site = await install({ now: Date.now() - 1000, env: { PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
  const [server, ship, other] = [await site.serve(), newShip(), newShip()];
  const lastOf = async ({ vessel }) => (await server.get(`/vessels/${vessel}/events`)).body.items.at(-1);
  const standing = async () => {
    await site.projected();
    return (await server.get(`/alerts?vessel=${ship.vessel}&topic=surveys&status=breach&state=open`)).body
      .items;
  };
  const receiver = await startWebhookReceiver();
  await server.post('/webhooks', { url: receiver.url, topics: ['surveys'], vessels: [ship.vessel] });
  const certificate = { certificate: 'iapp', issuedOn: dayIn(-10), expiresOn: dayIn(200) };
  await server.record(
    ship.registration,
    other.registration,
    ship.event(dayIn(-10), 'certificate.issued', certificate),
  );
  expect(await standing()).toEqual([]);

  site.setClock(Date.now() + YEAR);
  await server.record(fix(ship));
  expect(await standing()).not.toEqual([]);
  const told = (type) =>
    eventually(() => expect(receiver.calls.map(({ body }) => JSON.parse(body).type)).toContain(type));
  await Promise.all([told('alert.raised'), told('digest')]);
  await server.stop();

  site.setClock(Date.now());
  const righted = await site.serve();
  expect(righted.output()).toContain('plimsoll rebuild');
  Object.assign(server, righted);
  await server.record(fix(ship), fix(other));
  expect([isTrue(await lastOf(ship)), isTrue(await lastOf(other))]).toEqual([false, true]);

  expect(await site.plimsoll('rebuild')).toMatchObject({ code: 0 });
  site.setClock(Date.now());
  expect(await standing()).toEqual([]);
  await server.record(fix(ship));
  expect(isTrue(await lastOf(ship))).toBe(true);
  await told('alert.withdrawn');
  const [{ next }] = await site.sql('SELECT next_daily_at AS next FROM subscriptions');
  expect(next.getTime()).toBeLessThanOrEqual(Date.now() + DAY);
  await receiver.stop();
});
