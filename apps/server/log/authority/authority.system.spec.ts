import { eventually, install } from '../../../../test/support/installation.js';
import { startMailServer, startWebhookReceiver } from '../../../../test/support/receivers.js';
import { newShip } from '../../../../test/support/ships.js';

const PASSWORD = 'correct horse battery';
let site, admin, mail, hook, officer, mate, master, relief, office;

async function staff(name, role, vessels = null) {
  const { token, id } = (await admin.post('/tokens', { name, role, vessels })).body;
  return { ...admin.as(token), token, id };
}

async function user(username, role, vessels) {
  const { id } = (await admin.post('/users', { username, name: username, password: PASSWORD, role, vessels }))
    .body;
  const { headers } = await admin.as().post('/session', { username, password: PASSWORD });
  const cookie = headers.get('set-cookie').split(';')[0];
  return {
    ...admin.as(undefined, { cookie }),
    change: (change) => admin.call('PATCH', `/users/${id}`, change),
  };
}

async function ship(particulars) {
  const made = newShip(particulars);
  await admin.record(made.registration);
  const now = (type, data, id) => made.event('2026-05-31', type, data, id);
  const correct = (type, target, more, id) => now(type, { target, reason: 'Entered in error', ...more }, id);
  return {
    ...made,
    route: `/vessels/${made.vessel}`,
    now,
    voided: (target, id) => correct('entry.voided', target, {}, id),
    amended: (target, data, id) => correct('entry.amended', target, { data }, id),
    detention: now(
      'inspection.completed',
      { inspection: 'port-state', completedOn: '2026-05-31', detained: true },
      'psc',
    ),
  };
}

const statusOf = async (who, ...events) => (await who.post('/events', events)).status;

beforeAll(async () => {
  [mail, hook] = [await startMailServer(), await startWebhookReceiver()];
  site = await install({
    now: '2026-06-01T00:00Z',
    env: { SMTP_URL: mail.url, PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true' },
  });
  admin = await site.serve();
  [officer, mate] = [await staff('second', 'officer'), await staff('mate', 'officer')];
  [master, relief] = [await staff('master', 'master'), await staff('relief', 'master')];
  office = await staff('office', 'superintendent');
});
afterAll(async () => {
  await site.remove();
  await Promise.all([mail.stop(), hook.stop()]);
});

describe('an officer', () => {
  it('cannot void a detention that the superintendent recorded', async () => {
    const { detention, voided } = await ship();
    await office.record(detention);
    expect(await officer.post('/events', voided('psc'))).toMatchObject({
      status: 403,
      body: {
        detail: expect.stringMatching(/entry 2 \(inspection.completed\), which token:office.* master/),
      },
    });
    expect(await statusOf(master, voided('psc'))).toBe(201);
  });

  it("corrects another officer's entry only until the master verifies it", async () => {
    const { route, now, amended, voided } = await ship();
    await mate.record(now('drill.held', { kind: 'fire' }, 'drill'));
    const amendment = amended('drill', { kind: 'abandon-ship' }, 'fix');
    expect(await statusOf(officer, amendment)).toBe(201);
    await master.post(`${route}/verifications`, { targets: ['fix'] });
    expect([await statusOf(officer, voided('drill')), await statusOf(officer, voided('fix'))]).toEqual([
      403, 403,
    ]);
    expect(await statusOf(officer, amendment)).toBe(200);
  });

  it("cannot undo the master's correction of his own entry, even in two steps", async () => {
    const { now, amended, voided } = await ship();
    await officer.record(now('drill.held', { kind: 'fire' }, 'drill'));
    await master.record(voided('drill', 'struck'));
    expect(await statusOf(officer, voided('struck'))).toBe(403);
    expect(await statusOf(officer, voided('b', 'a'), amended('drill', { kind: 'fire' }, 'b'))).toBe(403);
  });

  it('cannot correct what he recorded while he was master', async () => {
    const { vessel, detention, voided } = await ship();
    const acting = await user('acting', 'master', [vessel]);
    await acting.record(detention);
    await acting.change({ role: 'officer' });
    expect(await statusOf(acting, voided('psc'))).toBe(403);
  });

  it("cannot register the office's door again as a kind that may stand open", async () => {
    const { now } = await ship();
    await office.record(now('door.registered', { door: 'D1', kind: 'cargo' }));
    expect(await statusOf(officer, now('door.registered', { door: 'D1', kind: 'sliding' }))).toBe(403);
    expect(await statusOf(officer, now('door.registered', { door: 'D1', kind: 'cargo' }))).toBe(201);
    expect(await statusOf(officer, now('door.registered', { door: 'D2', kind: 'sliding' }))).toBe(201);
  });

  it("cannot change the office's certificate by importing an edited register, and stores none of it", async () => {
    const { vessel, route } = await ship();
    const upload = (who, rows, query = '') => {
      const body = new FormData();
      body.append(
        'file',
        new Blob([`IMO,Certificate,Issued,Expires\n${rows.join('\n')}\n`]),
        'certificates.csv',
      );
      const headers = { authorization: `Bearer ${who.token}` };
      return fetch(`${admin.url}/api/v1/imports${query}`, { method: 'POST', headers, body });
    };
    expect((await upload(office, [`${vessel},IOPP,2021-05-01,2026-04-30`])).status).toBe(201);
    const edited = [`${vessel},IOPP,2021-05-01,2026-03-30`, `${vessel},ISSC,2025-01-01,2029-12-31`];
    expect((await upload(officer, edited, '?confirm=all')).status).toBe(403);
    expect((await admin.get(`${route}/events`)).body.items).toHaveLength(2);
    expect((await upload(master, edited, '?confirm=all')).status).toBe(201);
  });
});

describe('what ends a finding with nothing put right', () => {
  const reason = 'Not needed';
  const paper = { certificate: 'doc', issuedOn: '2025-01-01', expiresOn: '2029-12-31' };
  it.each([
    ['service.waived', { service: 'vdr', reason }, 'office'],
    ['service.postponed', { service: 'internal-audit', dueBy: '2026-12-01', reason }, 'office'],
    ['service.scheduled', { service: 'vdr', intervalMonths: 24 }, 'office'],
    ['certificate.withdrawn', { certificate: 'iopp', reason }, 'office'],
    ['certificate.issued', { ...paper, wholeFleet: true }, 'office'],
    ['rule.set-aside', { topic: 'drills', as: 'not-applicable', reason }, 'office'],
    ['door.removed', { door: 'D1', reason }, 'office'],
    ['door.registered', { door: 'D1', kind: 'permitted-open' }, 'office'],
    ['engine.removed', { engine: 'DG1' }, 'office'],
    ['drill.arrangements-set', { steeringTestWaived: true }, 'office'],
    ['detention.lifted', {}, 'master'],
    ['lay-up.started', {}, 'master'],
    ['certificate.issued', paper, 'officer'],
  ])('%s %j needs the %s', async (type, data, least) => {
    const { now } = await ship();
    const admitted = { officer: [201, 201, 201], master: [403, 201, 201], office: [403, 403, 201] }[least];
    const statuses = [];
    for (const who of [officer, master, office]) statuses.push(await statusOf(who, now(type, data)));
    expect(statuses).toEqual(admitted);
  });

  it('cannot be slipped in by an amendment, or by an amendment of one', async () => {
    const { now, amended } = await ship();
    const exempt = { door: 'D1', kind: 'permitted-open' };
    await master.record(
      now('door.registered', { door: 'D1', kind: 'cargo' }, 'door'),
      amended('door', { door: 'D1', kind: 'sliding' }, 'fix'),
    );
    expect(await statusOf(master, amended('door', exempt))).toBe(403);
    expect(await statusOf(master, amended('fix', { target: 'door', reason, data: exempt }))).toBe(403);
  });
});

test("a master cannot widen another's verification, and his own is dated by the widening", async () => {
  const { route, now, amended, voided } = await ship();
  await officer.record(now('drill.held', { kind: 'fire' }), now('drill.held', { kind: 'abandon-ship' }));
  const [{ id }] = (await master.post(`${route}/verifications`, { from: 2, through: 2 })).body.items;
  const wider = amended(id, { fromSequence: 2, toSequence: 3 });
  expect([await statusOf(relief, wider), await statusOf(relief, voided(id))]).toEqual([403, 403]);
  site.setClock('2026-06-01T00:10Z');
  await master.record(wider);
  const { items } = (await admin.get(`${route}/records?from=2&to=3`)).body;
  expect(items.map(({ verified }) => verified.at)).toEqual([
    '2026-06-01T00:00:00.000Z',
    '2026-06-01T00:10:00.000Z',
  ]);
});

describe('a correction that takes away a breach', () => {
  const callsAbout = (vessel) =>
    hook.calls
      .map(({ body }) => JSON.parse(body))
      .filter(({ data }) => data.vessel === vessel && /detention|door/.test(data.alert.rule));

  it('is told to the subscribers: who, what and why', async () => {
    const { vessel, detention, voided } = await ship();
    // The company's DOC puts each new ship in breach, which must be old news by the time anybody subscribes.
    await site.projected();
    await office.post('/subscriptions', { email: 'dpa@example.com', vessels: [vessel], severity: 'breach' });
    await admin.post('/webhooks', { url: hook.url, vessels: [vessel], severity: 'breach' });
    await office.record(detention);
    await eventually(() => expect(mail.to('dpa@example.com')).toHaveLength(1));
    await master.record(voided('psc'));
    await eventually(() =>
      expect([mail.to('dpa@example.com').length, callsAbout(vessel).length]).toEqual([2, 2]),
    );

    const { subject, text } = mail.to('dpa@example.com')[1];
    expect(subject).toMatch(/^Breach removed by a correction/);
    expect(text).toMatch(
      /token:master:\w+ voided the entry "Inspection completed" of .*token:office.*"Entered in error"/,
    );
    const { type, data } = callsAbout(vessel)[1];
    const by = expect.stringContaining('master');
    expect([type, data.corrections]).toMatchObject([
      'alert.withdrawn',
      [{ type: 'entry.voided', by, reason: 'Entered in error', entry: { id: 'psc' } }],
    ]);
    expect((await admin.get(`/alerts/${data.alert.id}`)).body.history.at(-1)).toMatchObject({
      by,
      note: 'Entered in error',
    });
  });

  it('is told when it only shortens one that was over', async () => {
    const { vessel, event, now } = await ship();
    await admin.post('/webhooks', { url: hook.url, vessels: [vessel], severity: 'breach' });
    await admin.record(
      event('2026-05-01', 'door.registered', { door: 'D1', kind: 'cargo' }),
      event('2026-05-01', 'door.closed', { door: 'D1' }),
      event('2026-05-31T00:00Z', 'voyage.departed', { port: 'NLRTM' }),
      event('2026-05-31T02:00Z', 'door.opened', { door: 'D1' }),
      event('2026-05-31T09:00Z', 'door.closed', { door: 'D1' }, 'shut'),
    );
    await site.projected();
    await admin.record(
      now('entry.amended', { target: 'shut', reason: 'Wrong hour', occurredAt: '2026-05-31T02:05:00Z' }),
    );
    await eventually(() =>
      expect(callsAbout(vessel).at(-1)).toMatchObject({
        type: 'alert.corrected',
        data: { alert: { until: '2026-05-31T02:05:00.000Z' }, corrections: [{ reason: 'Wrong hour' }] },
      }),
    );
  });
});

test('a voided scan is no longer served, and each download is on record', async () => {
  const { route, voided } = await ship();
  const { id, sha256 } = (
    await admin
      .as(officer.token, { 'content-type': 'application/octet-stream' })
      .post(`${route}/attachments?target=e0&name=passport.pdf`, Buffer.from('%PDF-1.4 the wrong paper'))
  ).body;
  expect((await mate.get(`${route}/attachments/${sha256}`)).status).toBe(200);
  expect((await admin.get('/access-log')).body.items[0]).toMatchObject({
    action: 'exported',
    actor: expect.stringContaining('mate'),
    detail: expect.stringContaining(sha256),
  });
  await officer.record(voided(id));
  expect((await mate.get(`${route}/attachments/${sha256}`)).status).toBe(404);
});

test("an inspector's link ends with its maker's right to share", async () => {
  const [{ vessel, route }, other] = [await ship(), await ship()];
  const makers = [await staff('leaver', 'master'), await user('moved', 'master', [vessel]), master];
  const links = [];
  for (const maker of makers) links.push(admin.as((await maker.post(`${route}/inspector-links`)).body.token));
  await admin.call('DELETE', `/tokens/${makers[0].id}`);
  await makers[1].change({ vessels: [other.vessel] });
  expect(await Promise.all(links.map(async (link) => (await link.get('/vessels')).status))).toEqual([
    401, 401, 200,
  ]);

  const expiresAt = '2026-06-01T06:00:00.000Z';
  const { token } = (await admin.post('/tokens', { name: 'brief', role: 'superintendent', expiresAt })).body;
  expect((await admin.as(token).post(`${route}/inspector-links`)).body.expiresAt).toBe(expiresAt);
});

test('the access log has the 403s of the guard and of handlers, and a repeated one once', async () => {
  const { now } = await ship();
  const cadet = await staff('cadet', 'officer');
  await cadet.get('/users');
  await cadet.get('/users');
  await cadet.post('/events', now('lay-up.started', {}));
  const { items } = (await admin.get('/access-log')).body;
  expect(items.filter(({ actor }) => actor.includes('cadet'))).toMatchObject([
    { action: 'refused', detail: expect.stringContaining('Recording lay-up.started') },
    { action: 'refused', detail: expect.stringContaining('GET /api/v1/users') },
  ]);
});

test('a digest does not carry a ship that its owner has since lost', async () => {
  const [kept, lost] = [await ship({ name: 'Kept Star' }), await ship({ name: 'Lost Star' })];
  const owner = await user('fleet-two', 'superintendent', [kept.vessel, lost.vessel]);
  await owner.post('/subscriptions', { email: 'two@example.com', cadence: 'daily' });
  await office.record(kept.detention, lost.detention);
  await site.projected();
  await owner.change({ vessels: [kept.vessel] });
  site.setClock('2026-06-02T00:20Z');
  const [digest] = await eventually(() => {
    expect(mail.to('two@example.com')).toHaveLength(1);
    return mail.to('two@example.com');
  });
  expect(digest.text).toContain('Kept Star');
  expect(digest.text).not.toContain('Lost Star');
});
