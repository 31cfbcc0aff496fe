import { spawnSync } from 'node:child_process';
import { detailsOf, routes } from '#api';
import { install } from '../../../test/support/installation.js';
import { newShip } from '../../../test/support/ships.js';

const { vessel, event, registration } = newShip({ name: 'Marram', recordFrom: '2026-01-01' });
const route = `/vessels/${vessel}`;
const NOTE = 'Second engineer to be replaced';
const hasPdftotext = !spawnSync('pdftotext', ['-v']).error;
let site, admin, alert, work;

const share = async (scope) => admin.as((await admin.post(`${route}/inspector-links`, { scope })).body.token);

async function printed(client, query = '') {
  const { status, body } = await client.get(`${route}/report.pdf${query}`);
  expect(status).toBe(200);
  return String(spawnSync('pdftotext', ['-layout', '-', '-'], { input: body }).stdout).replace(/ +/g, ' ');
}

beforeAll(async () => {
  site = await install({ now: '2026-06-01T12:00Z' });
  admin = await site.serve();
  const typed = (type, data) => event('2026-05-30', type, data);
  await admin.record(
    registration,
    typed('certificate.issued', {
      certificate: 'iapp',
      issuedOn: '2023-04-10',
      expiresOn: '2028-04-09',
      certificateNumber: 'AP-7731',
    }),
    typed('survey.completed', { certificate: 'iapp', survey: 'intermediate', completedOn: '2026-03-20' }),
    typed('survey.completed', { certificate: 'iapp', survey: 'annual', completedOn: '2025-04-02' }),
    typed('service.completed', {
      service: 'liferaft-service',
      completedOn: '2026-02-11',
      servicedBy: 'Raft Station',
    }),
    typed('inspection.completed', {
      inspection: 'port-state',
      completedOn: '2026-04-17',
      port: 'NLRTM',
      deficiencies: [{ deficiency: '1', description: 'Fire damper seized', actionCodes: [16] }],
    }),
    typed('rule.set-aside', { topic: 'stability', as: 'handled-elsewhere', reason: 'Loading computer' }),
  );
  await site.projected();
  [alert] = (await admin.get('/alerts?rule=deficiency.open')).body.items;
  await admin.post(`/alerts/${alert.id}/acknowledge`, { note: NOTE });
  const booking = { title: 'Damper repair', startsOn: '2026-06-10', responsible: 'Bosun', comment: NOTE };
  work = (await admin.post(`${route}/planned-work`, booking)).body;
});
afterAll(() => site.remove());

(hasPdftotext ? describe : describe.skip)('the report', () => {
  it('begins with certificates and their numbers, and says where the record starts and what is set aside', async () => {
    const text = await printed(admin);
    const order = [
      'Her record starts on 2026-01-01',
      'AP-7731',
      'Loading computer',
      'Open matters',
      'Periods of breach',
    ];
    expect(text).toMatch(new RegExp(order.join('.*'), 's'));
    expect(text).toMatch(/2026-02-11 Raft Station 2027-02-11/);
  });

  it('dates papers by their own dates, names the survey that was held, and prints no codes', async () => {
    const text = await printed(admin);
    expect(text).toMatch(/2026-03-20 Intermediate survey.*2025-04-02 Annual survey/s);
    expect(text).toContain('Intermediate survey: held 2026-03-20');
    expect(text).toMatch(/2026-04-17 Port state.*Rotterdam/);
    expect(text).not.toMatch(/port-state|NLRTM|liferaft-service|handled-elsewhere|LATE \d/);
  });

  it('is in Chinese if asked, with every character in its font', async () => {
    const text = await printed(admin, '?language=zh');
    expect(text).toMatch(/本船记录自 2026-01-01 起.*中间检验/s);
    expect(text).not.toMatch(/\[U\+|Certificate|Open matters|page \d/);
  });

  it("holds the office's notes only if staff ask, or a link was given them", async () => {
    expect(await printed(admin)).not.toContain(NOTE);
    expect(await printed(admin, '?notes=true')).toContain(NOTE);
    expect(await printed(await share({ extent: 'report' }), '?notes=true')).not.toContain(NOTE);
    expect(await printed(await share({ extent: 'report', notes: true }))).toContain(NOTE);
  });

  it('holds planned work only if asked', async () => {
    expect(await printed(admin)).not.toContain('Damper repair');
    expect(await printed(await share({ extent: 'report', plannedWork: true }))).toContain('Damper repair');
  });

  it('holds papers alone for a link to her certificates, and says so', async () => {
    const text = await printed(await share({ extent: 'certificates', notes: true, plannedWork: true }));
    expect(text).toMatch(/certificates and surveys only.*AP-7731/s);
    expect(text).not.toMatch(new RegExp(`Fire damper|Damper repair|Open matters|${NOTE}`));
  });
});

describe('a link', () => {
  const alertsFor = async (client, query = '') =>
    (
      await Promise.all(
        ['/alerts?', `/alerts/${alert.id}?`, '/alerts?format=csv&'].map((at) => client.get(at + query)),
      )
    ).map(({ status, body }) => [
      status,
      (Buffer.isBuffer(body) ? String(body) : JSON.stringify(body)).includes(NOTE),
    ]);
  const everywhere = (hasNote) => Array(3).fill([200, hasNote]);

  it("is told of alerts without the office's notes, unless it was given them", async () => {
    expect(await alertsFor(await share(undefined))).toEqual(everywhere(false));
    expect(await alertsFor(await share({ notes: true }))).toEqual(everywhere(true));
  });

  it('is told of planned work only if given it, and of its comments only with the notes', async () => {
    const told = async (scope) => {
      const link = await share(scope);
      const answers = await Promise.all(
        ['/planned-work', `/planned-work/${work.id}`, '/calendar'].map(link.get),
      );
      const texts = answers.map(({ body }) => JSON.stringify(body));
      expect((await link.post(`/planned-work/${work.id}/comments`, { text: 'Seen' })).status).toBe(403);
      return [...texts.map((text) => text.includes('Damper repair')), texts.join().includes(NOTE)];
    };
    expect(await told({ notes: true })).toEqual([false, false, false, false]);
    expect(await told({ plannedWork: true })).toEqual([true, true, true, false]);
    expect(await told({ plannedWork: true, notes: true })).toEqual([true, true, true, true]);
  });

  it('to a PDF opens no other route, nor does its session', async () => {
    const { token } = (await admin.post(`${route}/inspector-links`, { scope: { extent: 'report' } })).body;
    const cookie = (await admin.as().post('/session', { token })).headers.get('set-cookie').split(';')[0];
    for (const link of [admin.as(token), admin.as(undefined, { cookie })]) {
      const open = [];
      for (const [name, each] of Object.entries(routes)) {
        if (each.allow === 'public' || name === 'signOut') continue;
        const { method, path } = detailsOf(each);
        const at = path.replace('{vessel}', vessel).replace(/\{\w+\}/g, alert.id);
        if ((await link.call(method, `/${at}`)).status !== 403) open.push(name);
      }
      expect(open.sort()).toEqual(['getSession', 'printInspectorsReport']);
    }
  });

  it('that has no scope stored shows her whole record, as links first did', async () => {
    const { id, token } = (await admin.post(`${route}/inspector-links`)).body;
    await site.sql('UPDATE tokens SET scope = NULL WHERE id = $1', [id]);
    for (const part of ['events', 'compliance', 'audit-pack'])
      expect((await admin.as(token).get(`${route}/${part}`)).status).toBe(200);
  });

  it('is previewed by the same checks, and cannot widen itself that way', async () => {
    expect(await alertsFor(admin, `preview=${vessel},record`)).toEqual(everywhere(false));
    expect((await admin.get(`${route}/events?preview=${vessel},report`)).status).toBe(403);
    expect((await admin.get(`/alerts?preview=${vessel}`)).status).toBe(400);
    expect((await (await share({})).get(`/alerts?preview=${vessel},record,notes`)).status).toBe(403);
  });
});
