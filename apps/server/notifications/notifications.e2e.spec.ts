import { Webhook } from 'standardwebhooks';
import { eventually, install } from '../../../test/support/installation.js';
import { startMailServer, startWebhookReceiver } from '../../../test/support/receivers.js';
import { freePort } from '../../../test/support/services.js';
import { newShip } from '../../../test/support/ships.js';

let mail, site;
beforeAll(async () => (mail = await startMailServer()));
afterAll(() => mail.stop());
afterEach(() => site.remove());

/** Moves the clock, and waits until nothing that is due by then remains to be done. */
async function advanceTo(time, { sending = true } = {}) {
  site.setClock(time);
  await site.projected();
  await eventually(async () => {
    const undone = await site.sql(
      `SELECT 1 FROM watches WHERE look_at <= $1
       UNION ALL SELECT 2 FROM subscriptions WHERE next_daily_at <= $1
       UNION ALL SELECT 3 FROM notices WHERE urgent AND message_id IS NULL
       UNION ALL SELECT 4 FROM messages WHERE $2 AND state = 'pending' AND next_attempt_at <= $1`,
      [new Date(time).toISOString(), sending],
    );
    expect(undone).toEqual([]);
  });
}

const iapp = (ship, issuedOn, expiresOn) =>
  ship.event(issuedOn, 'certificate.issued', { certificate: 'iapp', issuedOn, expiresOn });

const sailWithDoorOpen = (ship, day, door = 'bow') => [
  ship.event(`${day}T01:00Z`, 'door.registered', { door, kind: 'shell' }),
  ship.event(`${day}T02:00Z`, 'door.opened', { door }),
  ship.event(`${day}T03:00Z`, 'voyage.departed', { port: 'BEZEE' }),
];

const reminderIn = ({ subject, text }) => [
  /^Due by (\S+):/.exec(subject)?.[1],
  Number(/Days left after \S+ (\d+)/.exec(text)?.[1]) || 'opens',
];

it("sends each reminder of a ship's five years once, across restarts, a rebuild and two workers", async () => {
  site = await install({ now: '2020-07-01', env: { SMTP_URL: mail.url } });
  const api = await site.serve('api');
  const workers = [await site.serve('worker'), await site.serve('worker')];
  const ship = newShip();
  await api.record(ship.registration, iapp(ship, '2020-07-01', '2025-06-15'));
  await api.post('/subscriptions', { email: 'five@example.com' });

  // MARPOL VI/5.1: three months either side of each anniversary, then the last three months.
  const windows = [
    ...['annual', 'intermediate', 'annual', 'annual'].map((survey, n) => ({
      survey,
      closesOn: `${2021 + n}-09-15`,
      rungs: ['03-15', '07-17', '08-16', '09-08', '09-14'].map((day) => `${2021 + n}-${day}`),
    })),
    { closesOn: '2025-06-15', rungs: ['2025-03-15', '2025-04-16', '2025-05-16', '2025-06-08', '2025-06-14'] },
  ];
  const expected = [];
  for (const { survey, closesOn, rungs } of windows) {
    for (const [index, day] of rungs.entries()) {
      await advanceTo(day);
      expected.push([closesOn, ['opens', 60, 30, 7, 1][index]]);
      expect(mail.to('five@example.com').map(reminderIn)).toEqual(expected);
      if (day === '2022-07-17') {
        await workers[0].stop();
        await site.serve('worker');
      }
      if (day === '2023-08-16') await site.sql('DELETE FROM projections');
    }
    const completedOn = rungs.at(-1);
    if (survey)
      await api.record(
        ship.event(completedOn, 'survey.completed', { certificate: 'iapp', survey, completedOn }),
      );
  }
  expect(new Set(mail.to('five@example.com').map((email) => email.messageId)).size).toBe(25);
  // Each of its 25 steps waits for the servers' sweeps.
}, 300_000);

it('keeps email waiting visibly with no SMTP, then sends only the reminder that matters', async () => {
  site = await install({ now: '2026-03-01' });
  const api = await site.serve();
  const ship = newShip();
  await api.record(ship.registration, iapp(ship, '2025-07-01', '2030-06-15'));
  await api.post('/subscriptions', { email: 'late@example.com' });
  await advanceTo('2026-03-20', { sending: false });
  await advanceTo('2026-07-20', { sending: false });
  const waiting = { state: 'pending', waitingFor: 'smtp', attempts: [] };
  expect((await api.get('/deliveries')).body.items).toMatchObject([waiting, waiting]);

  await api.stop();
  site.setClock('2026-09-10');
  await site.serve('all', { SMTP_URL: mail.url });
  await advanceTo('2026-09-10');
  expect(mail.to('late@example.com').map(reminderIn)).toEqual([['2026-09-15', 5]]);
});

it('tells each subscriber what was asked for, and escalates what nobody acknowledges', async () => {
  site = await install({ now: '2026-03-02T00:00Z', env: { SMTP_URL: mail.url } });
  const api = await site.serve();
  const [ship, other] = [newShip({ name: '<b>Bold</b> & Co' }), newShip()];
  await api.record(ship.registration, other.registration);
  const doors = { topics: ['doors'], vessels: [ship.vessel] };
  await api.post('/subscriptions', { email: 'now@example.com', ...doors, escalateAfterHours: null });
  await api.post('/subscriptions', {
    email: 'boss@example.com',
    ...doors,
    severity: 'unacknowledged',
    escalateAfterHours: 2,
  });
  await api.post('/subscriptions', {
    email: 'daily@example.com',
    ...doors,
    cadence: 'daily',
    language: 'zh',
  });
  await api.post('/subscriptions', { email: 'air@example.com', topics: ['air'] });

  await api.record(
    ...sailWithDoorOpen(ship, '2026-03-01'),
    ...sailWithDoorOpen(ship, '2026-03-01', 'stern'),
    ...sailWithDoorOpen(other, '2026-03-01'),
  );
  await advanceTo('2026-03-02T00:00Z');
  const [breach, ...rest] = mail.to('now@example.com');
  expect(rest).toEqual([]);
  expect(breach.subject).toMatch(/^Breach: <b>Bold<\/b> & Co, .*and \d+ more/);
  expect(breach.text).toContain('Since 2026-03-01 03:00 UTC');
  expect(breach.html).not.toContain('<b>');

  const { items } = (await api.get(`/alerts?vessel=${ship.vessel}&topic=doors`)).body;
  for (const { id } of items.filter((alert) => alert.subject !== 'stern'))
    await api.post(`/alerts/${id}/acknowledge`);
  await advanceTo('2026-03-02T01:59Z');
  expect(mail.to('boss@example.com')).toEqual([]);
  await advanceTo('2026-03-02T06:00Z');
  expect(mail.to('boss@example.com').map(({ subject }) => subject)).toEqual([
    expect.stringMatching(/^Unacknowledged breach: .*stern/),
  ]);

  const [digest, ...later] = mail.to('daily@example.com');
  expect([digest.subject, later]).toEqual([expect.stringContaining('1 艘违规'), []]);
  expect(digest.attachments[0].content).toMatch(new RegExp(`${ship.vessel}\\n\\d+\\n.*\\n\\n— `));
  expect(mail.to('air@example.com')).toEqual([]);
});

it('gives every webhook, signed, to a receiver that was down', async () => {
  site = await install({ now: '2026-03-02T00:00Z', env: { PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
  const api = await site.serve();
  const port = await freePort();
  const hook = { url: `http://127.0.0.1:${port}/hook`, topics: ['doors'], escalateAfterHours: null };
  const { secret } = (await api.post('/webhooks', hook)).body;
  const ship = newShip();
  await api.record(
    ship.registration,
    ...sailWithDoorOpen(ship, '2026-03-01'),
    ship.event('2026-03-01T04:00Z', 'door.closed', { door: 'bow' }),
  );
  await advanceTo('2026-03-02T00:00Z');
  const deliveries = async () => (await api.get('/deliveries')).body.items;
  const [last] = await deliveries();
  expect(last).toMatchObject({
    state: 'pending',
    nextAttemptAt: expect.stringMatching(/^2026-03-02T00:00:0[56]/),
    attempts: [{ error: expect.stringContaining('ECONNREFUSED') }],
  });

  // One of them has come to its last attempt.
  await site.sql('UPDATE messages SET failures = 11 WHERE id = $1', [last.id]);
  await advanceTo('2026-03-02T00:01Z');
  expect((await api.get('/deliveries?state=dead')).body.items).toMatchObject([{ id: last.id }]);

  const receiver = await startWebhookReceiver(port);
  await api.post(`/deliveries/${last.id}/retry`);
  await advanceTo('2026-03-02T06:00Z');
  await receiver.stop();
  const received = receiver.calls.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  const closed = received.filter(({ data }) => data.alert?.rule === 'door.closed-at-sea');
  expect(closed.map(({ type }) => type).sort()).toEqual(['alert.raised', 'alert.resolved']);
  expect(received.at(-1)).toMatchObject({
    type: 'digest',
    data: { vessels: [{ checkpoint: expect.stringContaining(ship.vessel) }] },
  });
  expect(receiver.calls.map(({ headers }) => headers['webhook-id']).sort()).toEqual(
    (await deliveries()).map(({ id }) => id).sort(),
  );
});

it('refuses a webhook to its own loopback receiver unless the setting allows it', async () => {
  site = await install();
  const [api, receiver] = [await site.serve(), await startWebhookReceiver()];
  const { status, body } = await api.post('/webhooks', { url: receiver.url });
  await receiver.stop();
  expect([status, body.errors[0].field, receiver.calls]).toEqual([400, 'url', []]);
});
