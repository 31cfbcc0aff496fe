import { eventually, install } from '../../../../test/support/installation.js';
import { startMailServer } from '../../../../test/support/receivers.js';
import { newShip } from '../../../../test/support/ships.js';

const [hers, other] = [newShip(), newShip()];
const password = 'a long enough password';

let mail, site, api, anybody, superintendent, superintendentId;
const secretIn = (text) => /#\w+=(plm_[\w-]+)/.exec(text)[1];
const invite = (more) =>
  superintendent.post('/invitations', {
    name: 'The master',
    role: 'master',
    vessels: [hers.vessel],
    ...more,
  });
const accept = (secret, username) => anybody.post('/invitation-acceptance', { secret, username, password });

async function signIn(username, given = password) {
  const { status, headers } = await anybody.post('/session', { username, password: given });
  return status === 200 && api.as(/=([^;]+)/.exec(headers.get('set-cookie'))[1]);
}

beforeAll(async () => {
  mail = await startMailServer();
  site = await install({ now: '2026-03-10T00:00:00Z', env: { SMTP_URL: mail.url } });
  api = await site.serve();
  anybody = api.as();
  await api.record(hers.registration, other.registration);
  const user = {
    username: 'super',
    name: 'The superintendent',
    role: 'superintendent',
    vessels: [hers.vessel],
  };
  superintendentId = (await api.post('/users', { ...user, password })).body.id;
  superintendent = await signIn('super');
});
afterAll(() => Promise.all([site.remove(), mail.stop()]));

describe('an invitation', () => {
  it("is only for masters and officers of the superintendent's own ships", async () => {
    for (const more of [
      { vessels: [hers.vessel, other.vessel] },
      { vessels: null },
      { role: 'superintendent' },
      { role: 'administrator', vessels: null },
    ])
      expect((await invite(more)).status).toBe(403);
    const { id } = (
      await api.post('/invitations', { name: 'Not hers', role: 'master', vessels: [other.vessel] })
    ).body;
    expect((await superintendent.get('/invitations')).body.items).toEqual([]);
    expect((await superintendent.call('DELETE', `/invitations/${id}`)).status).toBe(404);
  });

  it('is emailed, is stored as a hash, and makes one account however many try at once', async () => {
    expect((await invite({ email: 'Master@example.com', language: 'zh' })).body.emailed).toBe(true);
    const [{ subject, text }] = mail.to('master@example.com');
    expect(subject).toBe('The superintendent 邀请您使用 Plimsoll');
    const secret = secretIn(text);
    expect(
      JSON.stringify(await site.sql('SELECT i::text, l::text FROM invitations i, access_log l')),
    ).not.toContain(secret);

    expect((await accept(secret, 'super')).status).toBe(409);
    const answers = await Promise.all(['one', 'two'].map((name) => accept(secret, name)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 410]);
    const users = (await api.get('/users')).body.items.filter(({ role }) => role === 'master');
    expect(users).toMatchObject([{ vessels: [hers.vessel], email: 'master@example.com' }]);
  });

  it('can be withdrawn, before it is accepted or after', async () => {
    const [unused, used] = [(await invite()).body, (await invite()).body];
    await accept(secretIn(used.url), 'relief');
    const relief = await signIn('relief');
    for (const { id } of [unused, used]) await superintendent.call('DELETE', `/invitations/${id}`);
    expect((await accept(secretIn(unused.url), 'late')).status).toBe(410);
    expect((await relief.get('/session')).status).toBe(401);
  });

  it("lapses with its maker's rights, and after 14 days", async () => {
    const secret = secretIn((await invite()).body.url);
    const offered = async () => (await anybody.post('/invitation-offer', { secret })).status;
    await api.call('PATCH', `/users/${superintendentId}`, { vessels: [other.vessel] });
    expect(await offered()).toBe(410);
    await api.call('PATCH', `/users/${superintendentId}`, { vessels: [hers.vessel] });
    expect(await offered()).toBe(200);
    site.setClock('2026-03-24');
    expect(await offered()).toBe(410);
  });
});

describe('a forgotten password', () => {
  const ask = (account) => anybody.post('/password-resets', { account });
  const reset = (secret) => anybody.call('PUT', '/password', { secret, password: 'a new long password' });
  const links = (count) =>
    eventually(() => {
      expect(mail.to('super@example.com')).toHaveLength(count);
      return mail.to('super@example.com').map(({ text }) => secretIn(text));
    });

  it('needs an address, which takes the password to set', async () => {
    superintendent = await signIn('super');
    const set = (currentPassword) =>
      superintendent.call('PUT', '/account/email', { currentPassword, email: 'super@example.com' });
    expect((await set('not the password')).status).toBe(400);
    expect((await set(password)).body.email).toBe('super@example.com');
  });

  it('is answered alike for any name, and mailed three times an hour at most', async () => {
    for (const account of ['nobody', 'relief', 'super', 'SUPER@example.com', 'super', 'super'])
      expect(await ask(account)).toMatchObject({ status: 202, body: { length: 0 } });
    await links(3);
    expect(await site.sql('SELECT FROM password_resets')).toHaveLength(3);
  });

  it('is reset once, within the hour, which ends the sessions and the other links', async () => {
    site.setClock('2026-03-24T01:00Z');
    expect((await reset((await links(3))[0])).status).toBe(410);
    await ask('super');
    await ask('super');
    const [first, second] = (await links(5)).slice(3);
    expect((await reset(first)).body).toEqual({ username: 'super' });
    for (const secret of [first, second]) expect((await reset(secret)).status).toBe(410);
    expect((await superintendent.get('/session')).status).toBe(401);
    expect(await signIn('super', 'a new long password')).toBeTruthy();
  });

  it('may be asked for 20 times in a quarter of an hour from one address', async () => {
    site.setClock('2026-03-24T02:00Z');
    for (let asked = 0; asked < 20; asked++) expect((await ask('nobody')).status).toBe(202);
    expect((await ask('nobody')).status).toBe(429);
  });
});
