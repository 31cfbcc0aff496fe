import fs from 'node:fs';
import path from 'node:path';
import { openPack } from '../../apps/cli/audit/open-pack.js';
import {
  chooseEvent,
  chromiumPath,
  launchBrowser,
  openTab,
  saveForm,
  seriousViolations,
} from '../support/browser.js';
import { ADMIN_TOKEN, install, plimsoll } from '../support/installation.js';

const [MARRAM, TEAL, HAI_YUN] = ['9992012', '9992024', '9992036'];
const TODAY = '2026-12-19';
const fixture = (name) => path.join('test/fixtures/registers', name);

let site, api, browser, page;

const ways = {
  'the command': async (file) => {
    const env = { PLIMSOLL_URL: api.url, PLIMSOLL_TOKEN: ADMIN_TOKEN, XDG_STATE_HOME: site.folder };
    expect(await plimsoll(['import', file], env)).toMatchObject({ code: 0 });
  },
  ...(chromiumPath && {
    'the console': async (file) => {
      await choose(file);
      await press(/^Import \d+ entr/);
      await imported();
    },
  }),
};

const choose = (file) => page.getByLabel('File to import').setInputFiles(file);
const press = (name) => page.getByRole('button', { name }).click();
const imported = () => page.getByText('Imported:').waitFor();

function saved(name, content) {
  fs.writeFileSync(path.join(site.folder, name), content);
  return path.join(site.folder, name);
}

const logged = async (vessel, type) =>
  (await api.get(`/vessels/${vessel}/events`)).body.items.filter((event) => event.type === type);

/** The alerts of a breach. What is coming due is rightly told too, but only from today. */
async function alerts() {
  await site.projected();
  const { items } = (await api.get('/alerts')).body;
  expect(items.filter(({ status, since }) => status === 'due' && since < TODAY)).toEqual([]);
  return items
    .filter(({ status, state }) => status === 'breach' && state !== 'withdrawn')
    .map(({ vessel, rule, subject }) => `${vessel} ${rule} ${subject}`)
    .sort();
}

describe.each(Object.keys(ways))('a fleet taken over from its own spreadsheets, by %s', (way) => {
  const take = ways[way];
  const breaches = [];
  const expectNewBreaches = async (vessel, rule, ...subjects) => {
    breaches.push(...subjects.map((subject) => `${vessel} ${rule} ${subject}`));
    expect(await alerts()).toEqual(breaches.sort());
  };

  beforeAll(async () => {
    site = await install({ now: `${TODAY}T09:00Z` });
    api = await site.serve();
    if (way !== 'the console') return;
    browser = await launchBrowser();
    page = await openTab(browser, api.url);
    await page.goto('/import');
    await press('Use a token');
    await page.keyboard.type(`${ADMIN_TOKEN}\n`);
  });
  afterAll(() => Promise.all([browser?.close(), site.remove()]));

  it('starts each record today, with no alert, and once only', async () => {
    const list = saved('fleet.csv', fs.readFileSync(fixture('fleet.csv'), 'utf8').replace(/,[^,\n]*$/gm, ''));
    await take(list);
    await site.projected();
    expect((await api.get('/alerts')).body.items).toEqual([]);
    await take(saved('fleet again.csv', fs.readFileSync(list)));
    expect(await logged(MARRAM, 'vessel.registered')).toMatchObject([{ occurredAt: `${TODAY}T00:00:00Z` }]);
  });

  it('finds the three expired certificates in a matrix of the fleet', async () => {
    await take(fixture('fleet-matrix.xlsx'));
    await expectNewBreaches(TEAL, 'certificate.validity', 'iopp', 'load-line', 'safety-construction');
    expect(await logged(MARRAM, 'certificate.issued')).toHaveLength(3);
  });

  it('gives each sheet to its ship', async () => {
    await take(fixture('sheet-per-ship.xlsx'));
    await expectNewBreaches(MARRAM, 'certificate.validity', 'issc', 'smc');
  });

  it('counts the drills that were held, and not those planned', async () => {
    await take(fixture('drill-matrix.xlsx'));
    await expectNewBreaches(MARRAM);
    expect(await logged(MARRAM, 'drill.held')).toHaveLength(9);
  });

  it("takes bunkers by the mass received, and heeds the laboratory's figure", async () => {
    await take(fixture('bunker-log.xlsx'));
    await expectNewBreaches(TEAL, 'sulphur.sample', 'S-5512');
    const deliveries = [
      ...(await logged(MARRAM, 'fuel.delivered')),
      ...(await logged(TEAL, 'fuel.delivered')),
    ];
    expect(deliveries.map(({ data }) => data.massT)).toEqual([441.2, 79.6, 118.9, 893.4, 99.1]);
  });

  it('finds only the DOC expired in a status list, whose later SMC takes back that breach', async () => {
    await take(fixture('status-list.xlsx'));
    const { findings } = (await api.get(`/vessels/${MARRAM}/compliance`)).body;
    // Her expired ISSC came from another workbook.
    expect(
      findings
        .filter(({ status, cause }) => status === 'breach' && !cause)
        .map(({ subject }) => subject)
        .sort(),
    ).toEqual(['doc', 'issc']);
    const papers = findings.filter(
      ({ rule, status }) => rule === 'certificate.validity' && status !== 'unknown',
    );
    expect([papers.length, (await logged(MARRAM, 'survey.completed')).length]).toEqual([17 + 1, 8]);
    breaches.splice(breaches.indexOf(`${MARRAM} certificate.validity smc`), 1);
    await expectNewBreaches(MARRAM, 'certificate.validity', 'doc');
  });

  it('leaves an audit pack with no breach but those that the papers state', async () => {
    const pack = saved('pack.zip', (await api.get(`/vessels/${MARRAM}/audit-pack`)).body);
    const chunks = [];
    for await (const chunk of (await openPack(pack)).get('findings.json')()) chunks.push(chunk);
    const { breaches: periods } = JSON.parse(Buffer.concat(chunks));
    expect(new Set(periods.map(({ subject, since }) => `${subject} ${since.slice(0, 10)}`))).toEqual(
      new Set(['doc 2026-10-01', 'issc 2026-11-02']),
    );
  });

  if (way !== 'the console') return;

  const deliveries = (...rows) =>
    ['Ship,Delivery date,BDN no,Menge,Sulphur (%)', ...rows.map((row) => `Hai Yun 8,${row}`)].join('\n');

  it('asks what a column holds, remembers the answer, and amends a row once confirmed', async () => {
    await choose(saved('bunker.csv', deliveries('2026-11-03,R-9,120,0.08')));
    await page.getByLabel('The column for Mass').selectOption({ label: 'Menge' });
    await press('Import 1 entry');
    await imported();
    await page.reload();
    await choose(saved('bunker new.csv', deliveries('2026-11-03,R-9,102,0.08')));
    await page.getByText('As you chose last time').waitFor();
    await press('Confirm all');
    expect(await page.locator('main').innerText()).not.toMatch(/--[a-z]/);
    expect(await seriousViolations(page)).toEqual([]);
    await press('Settle 1 change');
    await imported();
    expect(await logged(HAI_YUN, 'entry.amended')).toMatchObject([{ data: { data: { massT: 102 } } }]);
  });

  it('takes a port by its name in a form', async () => {
    await page.goto(`/vessels/${HAI_YUN}/overview`);
    await chooseEvent(page, 'voyage.arrived');
    await page.getByLabel(/^When it happened/).fill(`${TODAY}T06:00`);
    await page.getByRole('dialog').getByLabel(/^Port/).pressSequentially('Brest');
    await page.getByText('Brest, France · FRBES').waitFor();
    await saveForm(page);
    expect(await logged(HAI_YUN, 'voyage.arrived')).toMatchObject([{ data: { port: 'FRBES' } }]);
    expect(page.complaints).toEqual([]);
  });
});
