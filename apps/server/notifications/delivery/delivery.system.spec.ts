import fs from 'node:fs';
import { Webhook } from 'standardwebhooks';
import { makeCertificate } from '../../../../test/support/between.js';
import { eventually, install } from '../../../../test/support/installation.js';
import { startMailServer, startWebhookReceiver } from '../../../../test/support/receivers.js';
import { newShip } from '../../../../test/support/ships.js';

const [SECOND, HOUR] = [1000, 3_600_000];

let site, api, mail;
let now = Date.parse('2026-03-02T07:00Z');
const receivers = [];

/** Its answer depends on the address. */
function onRcptTo({ address }, _, done) {
  if (address.startsWith('silent')) return;
  const responseCode = Number(/^\d+/.exec(address));
  done(responseCode ? Object.assign(new Error('No'), { responseCode }) : null);
}

beforeAll(async () => {
  mail = await startMailServer({ onRcptTo });
  site = await install({ now, env: { SMTP_URL: mail.url, PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
  api = await site.serve();
});
afterEach(async () => {
  for (const kind of ['/webhooks', '/subscriptions'])
    for (const { id } of (await api.get(kind)).body.items) await api.call('DELETE', `${kind}/${id}`);
  await Promise.all(receivers.splice(0).map((receiver) => receiver.stop()));
});
afterAll(async () => {
  await site.remove();
  await mail.stop();
});

const wait = (ms) => site.setClock((now += ms));
const terms = { topics: ['doors'], escalateAfterHours: null };

async function webhook(answer) {
  const receiver = await startWebhookReceiver(0, answer);
  receivers.push(receiver);
  const { id, secret } = (await api.post('/webhooks', { url: receiver.url, ...terms })).body;
  return {
    id,
    secret,
    calls: receiver.calls,
    test: async () => (await api.post(`/webhooks/${id}/test`)).body.id,
  };
}

async function subscription(email) {
  const { id } = (await api.post('/subscriptions', { email, ...terms })).body;
  return { id, test: async () => (await api.post(`/subscriptions/${id}/test`)).body.id };
}

const delivery = async (id) => (await api.get(`/deliveries/${id}`)).body;
const deliveriesOf = async ({ id }) => (await api.get(`/deliveries?subscriptionId=${id}`)).body.items;
const tried = (id, times = 1) =>
  eventually(async () => {
    const found = await delivery(id);
    expect(found.attempts).toHaveLength(times);
    return found;
  });

/** A message that was made later has gone, so the courier has had its chance at the others. */
const courierHasPassed = async () => tried(await (await webhook()).test());

async function breach() {
  const ship = newShip();
  await api.record(
    ship.registration,
    ship.event('2026-03-01T01:00Z', 'door.registered', { door: 'bow', kind: 'shell' }),
    ship.event('2026-03-01T02:00Z', 'door.opened', { door: 'bow' }),
    ship.event('2026-03-01T03:00Z', 'voyage.departed', { port: 'BEZEE' }),
  );
  await site.projected();
}

describe('a webhook', () => {
  it('that answers 410 is called no more until it is tested, and others are told', async () => {
    let status = 410;
    const [gone, healthy] = [await webhook(() => [status]), await webhook()];
    await subscription('office@example.com');
    await breach();
    await eventually(() => {
      expect(healthy.calls.map(({ body }) => JSON.parse(body))).toContainEqual(
        expect.objectContaining({
          type: 'delivery.failed',
          data: expect.objectContaining({ subscriptionId: gone.id, gone: true }),
        }),
      );
      expect(mail.to('office@example.com').map(({ subject }) => subject)).toContainEqual(
        expect.stringMatching(/not reaching http:\/\/127.0.0.1:\d+$/),
      );
    });
    expect((await api.get('/webhooks')).body.items.find(({ id }) => id === gone.id).active).toBe(false);

    await breach();
    wait(HOUR);
    await courierHasPassed();
    expect(gone.calls).toHaveLength(1);
    status = 204;
    expect(await tried(await gone.test())).toMatchObject({ state: 'sent' });
  });

  it.each([
    [429, () => '600'],
    [503, () => new Date(now + 600 * SECOND).toUTCString()],
  ])('that answers %i is left alone, with all its messages, until its Retry-After', async (status, when) => {
    let answer = [status, { 'retry-after': when() }];
    const busy = await webhook(() => answer);
    const first = await tried(await busy.test());
    expect(Date.parse(first.nextAttemptAt)).toBe(now + 600 * SECOND);
    await breach();
    wait(599 * SECOND);
    await courierHasPassed();
    expect(busy.calls).toHaveLength(1);

    answer = [204];
    wait(SECOND);
    await eventually(async () =>
      expect(new Set((await deliveriesOf(busy)).map(({ state }) => state))).toEqual(new Set(['sent'])),
    );
  });

  it('is not retried in step with others that failed with it', async () => {
    const hooks = await Promise.all([1, 2, 3, 4].map(() => webhook(() => [500])));
    const failed = await Promise.all(hooks.map(async (hook) => tried(await hook.test())));
    expect(new Set(failed.map(({ nextAttemptAt }) => nextAttemptAt)).size).toBeGreaterThan(1);
  });

  it('is signed with both secrets while one replaces the other', async () => {
    const hook = await webhook();
    const { secret } = (await api.post(`/webhooks/${hook.id}/rotate-secret`, { overlapHours: 1 })).body;
    const verifiesWith = async () => {
      await tried(await hook.test());
      const { body, headers } = hook.calls.at(-1);
      return [hook.secret, secret].filter((key) => {
        try {
          return new Webhook(key).verify(body, headers);
        } catch {
          return false;
        }
      });
    };
    expect(await verifiesWith()).toEqual([hook.secret, secret]);
    wait(HOUR);
    expect(await verifiesWith()).toEqual([secret]);
  });

  it('does not wait for a silent mail server, or for silent webhooks', async () => {
    const silent = [];
    for (const n of [1, 2, 3])
      silent.push(await webhook(() => undefined), await subscription(`silent${n}@example.com`));
    const stuck = await Promise.all(silent.map((one) => one.test()));
    await eventually(async () =>
      expect(
        await site.sql('SELECT FROM messages WHERE id = ANY ($1) AND claimed_until > now()', [stuck]),
      ).toHaveLength(6),
    );
    expect(await courierHasPassed()).toMatchObject({ state: 'sent' });
    for (const id of stuck) expect(await delivery(id)).toMatchObject({ attempts: [] });
    await api.stop('SIGKILL');
    await site.sql(`UPDATE messages SET state = 'dropped' WHERE id = ANY ($1)`, [stuck]);
    api = await site.serve();
  });
});

it('holds every delivery, losing none, until they are released', async () => {
  const hook = await webhook();
  await api.call('PUT', '/delivery-hold', { reason: 'A drill' });
  await breach();
  await eventually(async () => expect(await deliveriesOf(hook)).not.toEqual([]));
  const test = await hook.test();
  await breach();
  expect(await delivery(test)).toMatchObject({ state: 'pending', waitingFor: 'release' });
  expect([(await api.get('/delivery-hold')).body, hook.calls]).toMatchObject([
    { held: true, reason: 'A drill' },
    [],
  ]);

  await api.call('DELETE', '/delivery-hold');
  await tried(test);
  expect(JSON.parse(hook.calls[0].body).type).toBe('alert.raised');
});

describe('email', () => {
  it('is not retried after a 550, as it is after a 450, and somebody is told once', async () => {
    const [unknown, full] = [await subscription('550@example.com'), await subscription('450@example.com')];
    await subscription('manager@example.com');
    expect(await tried(await full.test())).toMatchObject({ state: 'pending' });
    await breach();
    await breach();
    await eventually(async () =>
      expect(await deliveriesOf(unknown)).toMatchObject(Array(2).fill({ state: 'dead', attempts: [{}] })),
    );
    await tried(await (await subscription('last@example.com')).test());
    await eventually(() =>
      expect(
        mail.to('manager@example.com').filter(({ subject }) => /not reaching 550@/.test(subject)),
      ).toHaveLength(1),
    );
  });

  it('sends no password where STARTTLS is not offered, and sends it where it is', async () => {
    const signIns = [];
    const { key, cert } = makeCertificate(site.folder);
    const start = async (disabledCommands) => {
      const server = await startMailServer({
        disabledCommands,
        key: fs.readFileSync(key),
        cert: fs.readFileSync(cert),
        allowInsecureAuth: true,
        onAuth: (_, { secure }, done) =>
          done(null, { user: signIns.push(secure ? 'encrypted' : 'in clear') }),
      });
      receivers.push(server);
      await api.stop();
      api = await site.serve('all', {
        SMTP_URL: server.url.replace('//', '//user:secret@'),
        NODE_EXTRA_CA_CERTS: cert,
      });
    };
    await start(['STARTTLS']);
    const id = await (await subscription('plain@example.com')).test();
    expect(await tried(id)).toMatchObject({
      state: 'pending',
      attempts: [{ error: expect.stringContaining('offers no STARTTLS') }],
    });

    await start([]);
    wait(10 * SECOND);
    expect([(await tried(id, 2)).state, signIns]).toEqual(['sent', ['encrypted']]);
  });
});
