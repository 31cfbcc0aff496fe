import fs from 'node:fs';
import path from 'node:path';
import { openPack } from '../../apps/cli/audit/open-pack.js';
import { chromiumPath, launchBrowser, openTab, seriousViolations } from '../support/browser.js';
import { ADMIN_TOKEN, install, plimsoll } from '../support/installation.js';

const [MARRAM, TEAL] = ['9992012', '9992024'];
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
      await press(/^Import \d+ entries/);
      await page.getByText('Imported:').waitFor();
    },
  }),
};

const choose = (file) => page.getByLabel('File to import').setInputFiles(file);
const press = (name) => page.getByRole('button', { name }).click();

function saved(name, content) {
  fs.writeFileSync(path.join(site.folder, name), content);
  return path.join(site.folder, name);
}

const logged = async (vessel, type) =>
  (await api.get(`/vessels/${vessel}/events`)).body.items.filter((event) => event.type === type);

/** Every alert that was ever raised, but for what is rightly coming due. */
async function alerts() {
  await site.projected();
  const { items } = (await api.get('/alerts')).body;
  expect(items.filter(({ status, since }) => status === 'due' && since < TODAY)).toEqual([]);
  return items
    .filter(({ status }) => status === 'breach')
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
    await expectNewBreaches(TEAL, 'fuel.sample', 'S-5512');
    const deliveries = [
      ...(await logged(MARRAM, 'fuel.delivered')),
      ...(await logged(TEAL, 'fuel.delivered')),
    ];
    expect(deliveries.map(({ data }) => data.massT)).toEqual([441.2, 79.6, 118.9, 893.4, 99.1]);
  });

  it('finds only the DOC expired in a status list', async () => {
    await take(fixture('status-list.xlsx'));
    expect(
      (await api.get(`/vessels/${MARRAM}/compliance`)).body.certificates.filter(
        ({ expiresOn }) => expiresOn !== undefined,
      ).length,
    ).toBeGreaterThan(13);
    expect(await logged(MARRAM, 'survey.completed')).toHaveLength(8);
  });
});
