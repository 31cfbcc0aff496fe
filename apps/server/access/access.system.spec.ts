import { randomUUID } from 'node:crypto';
import { install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const PASSWORD = 'correct horse battery';
const [ours, theirs] = [newShip(), newShip()];
const tokens = {};

let site, admin;
beforeAll(async () => {
  site = await install({ now: '2026-06-01T00:00Z' });
  admin = await site.serve();
  for (const { registration, event } of [ours, theirs]) {
    await admin.record(
      registration,
      event('2026-01-01', 'certificate.issued', {
        certificate: 'iapp',
        issuedOn: '2021-09-01',
        expiresOn: '2026-08-31',
      }),
    );
  }
  await site.projected();
  const token = async (role, vessels) =>
    (await admin.post('/tokens', { name: role, role, vessels })).body.token;
  tokens.administrator = await token('administrator');
  for (const role of ['superintendent', 'master', 'officer']) tokens[role] = await token(role, [ours.vessel]);
  tokens.inspector = (await admin.post(`/vessels/${ours.vessel}/inspector-links`)).body.token;
  tokens.stranger = await token('superintendent', [theirs.vessel]);
});
afterAll(() => site.remove());

async function signIn(credentials) {
  const answer = await admin.as().post('/session', credentials);
  const cookie = answer.headers.get('set-cookie')?.split(';')[0];
  return { ...answer, cookie, browser: admin.as(undefined, { cookie }) };
}

async function newUser(username, role = 'officer') {
  const user = { username, name: 'Second officer', password: PASSWORD, role, vessels: [ours.vessel] };
  return (await admin.post('/users', user)).body;
}

describe('every route in the OpenAPI document', () => {
  const staff = ['administrator', 'superintendent', 'master', 'officer'];
  const everybody = [...staff, 'inspector'];

  /** Who should get in, written from the manual and not from the code. The first match counts. */
  const policy = [
    [/^GET \/(health|metrics)|^POST \/api\/v1\/session$|^GET \S*\/feeds?\/|\.ics$/, 'anybody'],
    [/\/(invitation-(offer|acceptance)|password-resets|mail-status)$|^PUT \/api\/v1\/password$/, 'anybody'],
    [/^(PUT|DELETE) .*\/delivery-hold$/, ['administrator']],
    [/\/(users|tokens|suspensions|reinstatements|access-log|webhooks|keys\/rotat\w*)\b/, ['administrator']],
    [/^POST .*\/verifications$/, ['master']],
    [/^POST .*\/(areas|company-papers)$|\/invitations\b/, staff.slice(0, 2)],
    [
      /\/(inspector-links|subscriptions|deliveries|delivery-hold|calendar-feeds|acknowledge)\b/,
      staff.slice(0, 3),
    ],
    [/^POST .*\/planned-work$|^PATCH .*\/planned-work\/\{id\}$/, staff.slice(0, 3)],
    [/\/(account|copy|planned-work|work-proposal|reports)\b/, staff],
    [/^GET |\/session|\/(what-if|passage-analysis|flooding|ballast-exchange)$/, everybody],
    [/./, staff],
  ];

  async function routes() {
    const { paths } = (await admin.get('//docs-json')).body;
    return Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((lower) => {
        const method = lower.toUpperCase();
        const url = `/${path.replace('{vessel}', ours.vessel).replace(/\{\w+\}/g, randomUUID())}`;
        const name = `${method} ${path}`;
        const call = (token) =>
          admin.as(token).call(method, url, method === 'GET' || method === 'DELETE' ? undefined : {});
        return { name, call, allowed: policy.find(([pattern]) => pattern.test(name))[1] };
      }),
    );
  }

  it('admits the roles that it should, and nobody else', async () => {
    const wrong = [];
    const all = await routes();
    for (const { name, call, allowed } of all) {
      for (const who of [undefined, ...everybody]) {
        const { status } = await call(tokens[who]);
        const want = allowed === 'anybody' || allowed.includes(who) ? 'in' : who ? 403 : 401;
        const got = status === 401 || status === 403 || status >= 500 ? status : 'in';
        if (got !== want) wrong.push(`${name} as ${who ?? 'nobody'}: ${status}, not ${want}`);
      }
    }
    expect(all.length).toBeGreaterThan(20);
    expect(wrong).toEqual([]);
  });

  it("shows nothing of a vessel to another vessel's token", async () => {
    const wrong = [];
    for (const { name, call } of await routes()) {
      const { status, body } = await call(tokens.stranger);
      const text = Buffer.isBuffer(body) ? body.toString() : JSON.stringify(body);
      if (name.includes('{vessel}') ? status !== 403 : new RegExp(`\\b${ours.vessel}\\b`).test(text))
        wrong.push(`${name}: ${status}`);
    }
    expect(wrong).toEqual([]);
  });
});

describe("the caller's vessels", () => {
  it('limit lists, alerts by id, and batches', async () => {
    const stranger = admin.as(tokens.stranger);
    const [alert] = (await admin.get(`/alerts?vessel=${ours.vessel}`)).body.items;
    expect((await stranger.get('/vessels')).body.items.map(({ vessel }) => vessel)).toEqual([theirs.vessel]);
    expect((await stranger.get(`/alerts?vessel=${ours.vessel}`)).status).toBe(403);
    expect((await stranger.get(`/alerts/${alert.id}`)).status).toBe(404);
    expect((await stranger.post(`/alerts/${alert.id}/acknowledge`)).status).toBe(404);
    const fixes = [theirs, ours].map(({ event }) =>
      event('2026-02-01', 'position.reported', { lat: 1, lon: 1 }),
    );
    expect((await stranger.post('/events', fixes)).status).toBe(403);
  });

  it('do not let an officer change the terms by which the ship is judged, even by amendment', async () => {
    const officer = admin.as(tokens.officer);
    const data = { ...ours.registration.data, grossTonnage: 100 };
    const amendment = ours.event('2026-02-01', 'entry.amended', { target: 'e0', reason: 'Smaller', data });
    expect((await officer.post('/events', amendment)).status).toBe(403);
    expect(
      (await officer.post('/events', ours.event('2026-02-01', 'policy.set', { doorOpenMinutes: 99 }))).status,
    ).toBe(403);
  });
});

describe('sessions', () => {
  it("record events under the user's name, and end on signing out", async () => {
    await newUser('mate');
    const { headers, browser } = await signIn({ username: ' Mate', password: PASSWORD });
    expect(headers.get('set-cookie')).toMatch(/HttpOnly.*SameSite=Strict/);
    await browser.record(ours.event('2026-02-02', 'position.reported', { lat: 1, lon: 1 }, 'by-mate'));
    expect((await browser.get(`/vessels/${ours.vessel}/events?id=by-mate`)).body.items[0].recordedBy).toBe(
      'mate',
    );
    await browser.call('DELETE', '/session');
    expect((await browser.get('/vessels')).status).toBe(401);
  });

  it.each([{ 'sec-fetch-site': 'same-site' }, { origin: 'http://elsewhere.example' }, { origin: 'null' }])(
    'refuse a change asked for by another site: %j',
    async (headers) => {
      const { cookie } = await signIn({ token: tokens.officer });
      const event = ours.event('2026-02-03', 'position.reported', { lat: 1, lon: 1 });
      expect((await admin.as(undefined, { cookie, ...headers }).post('/events', event)).status).toBe(403);
    },
  );

  it('follow changes to the user at once', async () => {
    const { id } = await newUser('relief');
    const { browser } = await signIn({ username: 'relief', password: PASSWORD });
    await admin.call('PATCH', `/users/${id}`, { vessels: [theirs.vessel] });
    expect((await browser.get(`/vessels/${ours.vessel}/compliance`)).status).toBe(403);
    await admin.call('PATCH', `/users/${id}`, { disabled: true });
    expect((await browser.get('/vessels')).status).toBe(401);
    expect((await signIn({ username: 'relief', password: PASSWORD })).status).toBe(401);
  });

  it('end with the token that opened them', async () => {
    const { id, token } = (await admin.post('/tokens', { name: 'VDR', role: 'officer', vessels: null })).body;
    const { browser } = await signIn({ token });
    await admin.call('DELETE', `/tokens/${id}`);
    expect([(await browser.get('/vessels')).status, (await admin.as(token).get('/vessels')).status]).toEqual([
      401, 401,
    ]);
  });

  it('are refused after ten wrong passwords, until the command line resets it', async () => {
    await newUser('forgetful');
    for (let n = 0; n < 10; n++)
      expect((await signIn({ username: 'forgetful', password: 'wrong' })).status).toBe(401);
    const locked = await signIn({ username: 'forgetful', password: PASSWORD });
    expect([locked.status, locked.headers.get('retry-after')]).toEqual([429, '900']);

    const password = (await site.plimsoll('reset-password', 'forgetful')).stdout.trim().split(' ').at(-1);
    expect((await signIn({ username: 'forgetful', password })).status).toBe(200);
  });
});

it("lets an inspector's link expire", async () => {
  const inspector = admin.as(tokens.inspector);
  site.setClock('2026-06-03T23:59Z');
  expect((await inspector.get('/vessels')).status).toBe(200);
  site.setClock('2026-06-04T00:00Z');
  expect((await inspector.get('/vessels')).status).toBe(401);
});

it('keeps a record of sign-ins, grants and exports, and no secret anywhere', async () => {
  await admin.get(`/vessels/${ours.vessel}/audit-pack`);
  const { body, headers } = await admin.get('/access-log');
  expect(body.items.map(({ action }) => action)).toEqual(
    expect.arrayContaining([
      'signed-in',
      'sign-in-refused',
      'granted',
      'revoked',
      'password-changed',
      'exported',
    ]),
  );
  expect(headers.get('content-security-policy')).toContain("script-src 'self'");

  const stored = await site.sql('SELECT t::text FROM tokens t UNION ALL SELECT u::text FROM users u');
  const everything = JSON.stringify([body, stored, admin.output()]);
  for (const secret of [PASSWORD, ...Object.values(tokens)]) expect(everything).not.toContain(secret);
});
