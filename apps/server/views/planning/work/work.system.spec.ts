import { spawnSync } from 'node:child_process';
import { read, utils } from '@e965/xlsx';
import { eventually, install } from '../../../../../test/support/installation.js';
import { startMailServer } from '../../../../../test/support/receivers.js';
import { newShip } from '../../../../../test/support/ships.js';

const [petrel, tern] = [newShip({ name: '=Petrel 海燕' }), newShip({ name: 'Tern' })];
const issued = (ship, certificate, issuedOn, expiresOn) =>
  ship.event(issuedOn, 'certificate.issued', { certificate, issuedOn, expiresOn });
const surveyed = (certificate, completedOn) =>
  petrel.event(completedOn, 'survey.completed', { certificate, survey: 'annual', completedOn });

let mail, site, api, work;
const route = () => `/planned-work/${work.id}`;
const as = async (role, ...ships) =>
  api.as(
    (await api.post('/tokens', { name: role, role, vessels: ships.map(({ vessel }) => vessel) })).body.token,
  );
const findings = async () => (await api.get(`/vessels/${petrel.vessel}/report`)).body.findings;
const mailed = (to, pattern) =>
  eventually(() => {
    const email = mail.to(to).findLast(({ text }) => pattern.test(text));
    expect(email).toBeDefined();
    return email;
  }, 20_000);

beforeAll(async () => {
  mail = await startMailServer();
  // A Tuesday. Both annual windows run from 02-28 to 08-31.
  site = await install({ now: '2026-03-10T00:00:00Z', env: { SMTP_URL: mail.url, TZ: 'America/Adak' } });
  api = await site.serve();
  await api.record(
    petrel.registration,
    issued(petrel, 'iapp', '2025-06-10', '2030-05-31'),
    issued(petrel, 'load-line', '2025-06-10', '2030-05-31'),
    tern.registration,
    issued(tern, 'p-and-i', '2025-04-21', '2026-04-20'),
  );
});
afterAll(() => Promise.all([site.remove(), mail.stop()]));

describe('planned work', () => {
  it('is proposed for the whole attendance, and booking it changes neither log nor finding', async () => {
    const before = [await findings(), (await api.get(`/vessels/${petrel.vessel}/events`)).body];
    const { body } = await api.get(`/vessels/${petrel.vessel}/work-proposal?rule=survey.window&subject=iapp`);
    expect(body).toMatchObject({ opensOn: '2026-03-10', closesOn: '2026-08-31' });
    const covers = body.matters.filter(({ chosen }) => chosen).map(({ key }) => key);
    const booking = { startsOn: '2026-07-10', port: 'Rotterdam', responsible: 'Chief officer', covers };
    work = (await api.post(`/vessels/${petrel.vessel}/planned-work`, booking)).body;
    expect(work).toMatchObject({ state: 'booked', port: 'NLRTM', endsOn: '2026-07-10' });
    expect(work.covers.map(({ subject }) => subject).sort()).toEqual(['iapp', 'load-line']);
    expect([await findings(), (await api.get(`/vessels/${petrel.vessel}/events`)).body]).toEqual(before);
  });

  it('keeps every tick made at once, and is not done for being ticked or closed', async () => {
    const officer = await as('officer', petrel);
    await Promise.all(
      work.checklist.map(({ id }) => officer.call('PATCH', `${route()}/checklist/${id}`, { ticked: true })),
    );
    const { body } = await officer.post(`${route()}/comments`, { text: 'Agent told' });
    expect(body).toMatchObject({ state: 'booked', stepsTicked: work.checklist.length });
    expect(body.steps).toBeGreaterThan(3);
    expect((await api.call('PATCH', route(), { state: 'closed' })).status).toBe(409);
    expect((await officer.call('PATCH', route(), { state: 'cancelled' })).status).toBe(403);
  });

  it('warns of a day outside the window, and refuses what makes no sense', async () => {
    const move = async (change) => (await api.call('PATCH', route(), change)).body;
    expect((await move({ startsOn: '2026-09-01' })).covers[0].misses).toBe('late');
    expect((await move({ startsOn: '2026-08-31' })).covers[0].misses).toBeNull();
    expect((await move({ endsOn: '2026-08-01' })).errors).toMatchObject([{ field: 'endsOn' }]);
    expect((await move({ covers: ['survey/none'] })).errors).toMatchObject([{ field: 'covers' }]);
    expect((await move({ covers: [] })).errors).toMatchObject([{ field: 'title' }]);
    expect((await move({ startsOn: '2026-07-10' })).comments.at(-1).text.en).toContain(
      '2026-07-10 · Rotterdam',
    );
  });

  it('is in the calendar and the feed, and hidden from an inspector and from another ship', async () => {
    const calendarOf = async (caller) =>
      (await caller.get(`/calendar?vessel=${petrel.vessel}`)).body.items[0];
    expect((await calendarOf(api)).work).toMatchObject([{ id: work.id }]);
    const { url } = (await api.post('/calendar-feeds', {})).body;
    const feed = await (await fetch(url)).text();
    expect(feed).toMatch(new RegExp(`UID:${work.id}@plimsoll[^]*?DTSTART;VALUE=DATE:20260710`));
    expect(feed).toContain('DTSTART;VALUE=DATE:20260831');

    const link = (await api.post(`/vessels/${petrel.vessel}/inspector-links`, { name: 'PSC' })).body;
    const inspector = api.as(link.token);
    expect((await calendarOf(inspector)).work).toEqual([]);
    for (const path of [route(), '/planned-work', '/reports/falling-due'])
      expect((await inspector.get(path)).status).toBe(403);
    const stranger = await as('master', tern);
    expect((await stranger.get(route())).status).toBe(404);
    expect((await stranger.get('/planned-work')).body.items).toEqual([]);
  });
});

describe('the reports for people', () => {
  it('show an expiry of 04-20 as 04-20, under plain headings, with names as text', async () => {
    const { body } = await api.get('/reports/falling-due?format=xlsx&days=180');
    const sheet = read(body).Sheets['Falling due'];
    const rows = utils.sheet_to_json(sheet, { raw: false });
    expect(rows[0]).toMatchObject({ 'Last day': '2026-04-20', 'Days left': '41', Ship: 'Tern' });
    expect(rows[1]).toMatchObject({
      'Last day': '2026-08-31',
      Ship: '=Petrel 海燕',
      Booked: '2026-07-10 · Rotterdam · Chief officer',
    });
    expect([sheet.A2.t, sheet.D3.t, sheet.D3.f]).toEqual(['n', 's', undefined]);
  });

  it('leave the raw export its deadline, and give the last day with it', async () => {
    const { body } = await (await as('master', tern)).get('/vessels?format=xlsx');
    const [row] = utils.sheet_to_json(Object.values(read(body).Sheets)[0]);
    expect(row).toMatchObject({
      'nextDeadline.deadline': '2026-04-21T00:00:00.000Z',
      'nextDeadline.lastDay': '2026-04-20',
    });
  });

  it("hold only the caller's ships, in her language", async () => {
    const { body } = await (await as('master', tern)).get('/reports/fleet-status?language=zh');
    expect(body.subarray(0, 5).toString()).toBe('%PDF-');
    const { stdout, error } = spawnSync('pdftotext', ['-', '-'], { input: body, encoding: 'utf8' });
    if (error) return;
    expect(stdout).toMatch(/船队状态报告[^]*Tern[^]*2026-04-20/);
    expect(stdout).not.toMatch(/Petrel|2026-04-21/);
  });

  it('come once a week by email, though the server slept through the day', async () => {
    const terms = { severity: 'unacknowledged', escalateAfterHours: null, weeklyReportOn: 'monday' };
    await api.post('/subscriptions', { email: 'weekly@example.com', ...terms, vessels: [tern.vessel] });
    site.setClock('2026-03-18T00:00Z');
    const email = await mailed('weekly@example.com', /Both reports/);
    expect(email.attachments.map(({ filename }) => filename)).toEqual(
      ['fleet-status', 'falling-due'].flatMap((name) => [
        `${name}-2026-03-18.pdf`,
        `${name}-2026-03-18.xlsx`,
      ]),
    );
    expect(email.text).not.toContain('Petrel');
    site.setClock('2026-03-22T12:00Z');
    await eventually(async () =>
      expect(await site.sql(`SELECT FROM subscriptions WHERE next_daily_at < '2026-03-23'`)).toEqual([]),
    );
    expect(await site.sql(`SELECT FROM messages WHERE type = 'report'`)).toHaveLength(1);
  });
});

describe('a booking', () => {
  it('stops no reminder, is reminded of, and is chased when its day passes', async () => {
    await api.post('/subscriptions', { email: 'super@example.com', vessels: [petrel.vessel] });
    await mailed('super@example.com', /DUE BY 2026-08-31[^]*Booked: 2026-07-10 · Rotterdam/);
    site.setClock('2026-07-03');
    await mailed('super@example.com', /BOOKED FOR 2026-07-10/);
    site.setClock('2026-07-13');
    await mailed('super@example.com', /BOOKED, AND NOT RECORDED/);
    expect((await api.get(route())).body.state).toBe('overdue');
  });

  it('is settled by her log alone, and open again if the entry is voided', async () => {
    const last = surveyed('load-line', '2026-07-10');
    await api.record(surveyed('iapp', '2026-07-10'));
    expect((await api.get(route())).body.state).toBe('overdue');
    await api.record(last);
    expect((await api.get(route())).body.state).toBe('settled');
    expect((await api.get('/planned-work')).body.items).toEqual([]);
    await api.record(petrel.event('2026-07-13', 'entry.voided', { target: last.id, reason: 'Not held' }));
    expect((await api.get(route())).body.state).toBe('overdue');
  });
});
