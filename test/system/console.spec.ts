import path from 'node:path';
import {
  chooseEvent,
  chromiumPath,
  fillIn,
  launchBrowser,
  openTab,
  saveForm,
  scriptBytes,
  seriousViolations,
  settled,
} from '../support/browser.js';
import { ADMIN_TOKEN, eventually, install, plimsoll } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const VESSEL = '9074729';
const NAME = '<script>alert(1)</script>';

let browser, site, api, page;

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const follow = (name) => page.getByRole('link', { name }).first().click();
const shows = (text) => page.getByText(text).first().waitFor();
const log = async () => (await api.get(`/vessels/${VESSEL}/events`)).body.items;

const fill = (fields) => fillIn(page, fields);

async function draft(type, time, fields) {
  await chooseEvent(page, type);
  await fill({ 'When it happened': time, ...fields });
}

const save = () => saveForm(page);

(chromiumPath ? describe : describe.skip)('the console, from an empty installation', () => {
  beforeAll(async () => {
    site = await install();
    [browser, api] = await Promise.all([launchBrowser(), site.serve()]);
    page = await openTab(browser, api.url);
  });
  afterAll(() => Promise.all([browser.close(), site.remove()]));
  afterEach(() => expect(page.complaints).toEqual([]));

  it('signs in, and leads to a first ship, whose name stays text', async () => {
    await page.goto('/');
    await press('Use a token');
    expect(await seriousViolations(page)).toEqual([]);
    await page.keyboard.type(`${ADMIN_TOKEN}\n`);
    await follow('Register your first ship');
    const size = { 'Gross tonnage': '9000', Length: '120', Breadth: '20', Depth: '12' };
    await fill({
      'IMO number': 'IMO 9074728',
      Name: NAME,
      Flag: 'MT',
      Type: 'general-cargo',
      'Keel laid': '2012-03-01',
      ...size,
    });
    await press('Save');
    await shows('has a wrong IMO check digit');
    await fill({ 'IMO number': 'IMO 9074729' });
    await press('Save');
    await page.getByRole('heading', { name: NAME }).waitFor();
    await follow('Finish later');
  });

  it('says what a departure with a door open will change, and the alert arrives in another tab', async () => {
    const inbox = await page.context().newPage();
    await inbox.goto('/alerts');
    await inbox.getByText('No alerts here').waitFor();

    await draft('door.registered', '2026-03-06T10:00', { Door: 'Bow door', Kind: 'shell' });
    await save();
    await draft('door.opened', '2026-03-06T16:00', { Door: 'Bow door' });
    await save();
    await draft('voyage.departed', '2026-03-06T18:05', { Port: 'BEZEE' });
    await shows(/OK → Breach.*Bow door/);
    expect(await seriousViolations(page)).toEqual([]);
    expect(await log()).toHaveLength(3);
    await save();
    expect((await log())[3].occurredAt).toBe('2026-03-06T18:05:00Z');

    await inbox.getByRole('link', { name: /Doors at sea/ }).waitFor();
    await inbox.close();
  });

  it('opens the alert on its evidence and acknowledges it, by keyboard alone', async () => {
    await page.goto('/alerts');
    await shows('Doors at sea');
    const tabTo = async (pattern) => {
      for (let n = 0; n < 40; n++) {
        await page.keyboard.press('Tab');
        if (pattern.test(await page.evaluate(() => document.activeElement.outerHTML))) return;
      }
      throw new Error(`Tab never reaches ${pattern}`);
    };
    await tabTo(/^<a.*Doors at sea/s);
    await page.keyboard.press('Enter');
    await Promise.all([shows('SOLAS II-1'), shows('Door opened')]);
    await tabTo(/^<textarea/);
    await page.keyboard.type('Master called');
    await tabTo(/^<button.*Acknowledge/);
    await page.keyboard.press('Enter');
    await shows('“Master called”');
  });

  it('corrects the entry, and goes back to what was known before', async () => {
    const before = (await log()).at(-1).recordedAt;
    await page.goto(`/vessels/${VESSEL}/log`);
    await page
      .getByRole('listitem')
      .filter({ hasText: 'Door opened' })
      .getByRole('button', { name: 'Correct' })
      .click();
    await press('It never happened');
    await fill({ Why: 'Sensor fault' });
    await shows('Breach → Unknown');
    await save();
    await shows('“Sensor fault”');
    await eventually(async () => expect((await api.get('/alerts')).body.items[0].state).toBe('withdrawn'));

    await follow('Doors and drills');
    await shows('Not logged');
    await page.getByRole('button', { name: /choose a time/ }).click();
    const second = new Date(Date.parse(before) + 1000).toISOString().slice(0, 19).replace(/:00$/, '');
    await fill({ 'As at': '2026-03-06T18:10', 'As known at': second });
    await press('Show');
    await page.reload();
    await page.locator('.tile.breach').getByText('Open', { exact: true }).waitFor();
    await follow('Fleet');
    await shows('As at 2026-03-06 18:10 UTC');
    await press('Back to now');
  });

  it('keeps an entry whose answer was lost, through a reload, and logs it once', async () => {
    await page.goto(`/vessels/${VESSEL}`);
    await page.route('**/api/v1/events', (route) => route.fetch().then(() => route.abort()));
    await draft('door.closed', '2026-03-06T18:00', { Door: 'Bow door' });
    await save();
    await page.reload();
    await shows('Not sent yet');
    await page.unrouteAll({ behavior: 'wait' });
    await page.getByText('Not sent yet').waitFor({ state: 'detached' });
    expect((await log()).filter(({ type }) => type === 'door.closed')).toHaveLength(1);
  });

  it('does not save 75.5W as east, 850,5 t as 8505, or a time in the future unasked', async () => {
    await draft('position.reported', '2026-03-06T21:00', {
      Latitude: '36 54.0 N',
      Longitude: '75.5W',
      'By which clock': '-300',
    });
    await Promise.all([shows('75°30.0′ west'), shows('2026-03-07 02:00 UTC')]);
    await save();
    const tonight = new Date(Date.now() + 8 * 3_600_000).toISOString().slice(0, 16);
    await chooseEvent(page, 'fuel.delivered');
    await fill({
      'By which clock': '0',
      'When it happened': tonight,
      'Bunker delivery note': 'B1',
      Mass: '1,250',
      Sulphur: '900 ppm',
    });
    await Promise.all([shows('Write 1250 or 1.250'), shows('I mean a time in the future')]);
    await fill({ Mass: '850,5' });
    await press('Save');
    await fill({ 'When it happened': '2026-03-05T09:00' });
    await save();
    expect((await log()).slice(-2)).toMatchObject([
      { occurredAt: '2026-03-06T21:00:00-05:00', data: { lat: 36.9, lon: -75.5 } },
      { occurredAt: '2026-03-05T09:00:00Z', data: { massT: 850.5, sulphurPercent: 0.09 } },
    ]);
  });

  it('previews a dropped file before it stores it', async () => {
    await follow('Import');
    const csv = `vessel,occurredAt,lat,lon\n${VESSEL},2026-03-06T19:00:00Z,51.4,3\n${VESSEL},2026-03-06T20:00:00Z,91,3\n`;
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'positions.csv'));
      return transfer;
    }, csv);
    await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
    await shows('row 3');
    expect((await log()).at(-1).type).toBe('fuel.delivered');
    await press('Skip the bad rows and import 1');
    await shows('1 new entries');
  });

  it('gives an inspector, by a link, a pack that verifies and no way to record', async () => {
    await page.goto(`/vessels/${VESSEL}`);
    await press('Share');
    await fill({ 'For whom': 'Port state control' });
    await press('Make a link');
    const inspector = await openTab(browser, api.url);
    await inspector.goto(await page.getByLabel('The link').inputValue());
    const [download] = await Promise.all([
      inspector.waitForEvent('download'),
      inspector.getByRole('link', { name: 'Audit pack' }).click(),
    ]);
    await download.saveAs(path.join(site.folder, 'pack.zip'));
    expect((await plimsoll(['verify', path.join(site.folder, 'pack.zip')])).code).toBe(0);
    expect(inspector.url()).not.toContain('plm_');
    expect(await inspector.getByRole('button', { name: 'Record', exact: true }).count()).toBe(0);
    await inspector.close();
  });

  it('searches the log on the server, and opens a list', async () => {
    const attended = ['Master', 'Chief officer', 'Bosun', 'Cook', 'Cadet Núñez'];
    const occurredAt = (await log()).at(-1).occurredAt;
    await api.record({ vessel: VESSEL, type: 'drill.held', occurredAt, data: { kind: 'medical', attended } });
    await page.goto(`/vessels/${VESSEL}/log`);
    await Promise.all([
      page.waitForResponse(/search=nunez/),
      page.getByLabel('Search the log').fill('nunez'),
    ]);
    await page.getByText('Crew who took part (5)').click();
    await shows(attended.join(', '));
    expect(await page.locator('.entry').count()).toBe(1);
  });

  it('previews a link to the report alone in a tab of its own, and then shares just that', async () => {
    await page.goto(`/vessels/${VESSEL}`);
    await press('Share');
    await page.getByLabel('What it shows').selectOption('report');
    const [preview] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: 'Preview what they will see' }).click(),
    ]);
    await fill({ 'For whom': 'Agent' });
    await press('Make a link');
    await page.getByRole('img', { name: 'QR code' }).waitFor();
    const agent = await openTab(browser, api.url);
    await agent.goto(await page.getByLabel('The link').inputValue());
    for (const tab of [preview, agent]) {
      const href = await tab
        .getByRole('link', { name: 'Report for an inspector (PDF)' })
        .getAttribute('href');
      const answer = await tab.request.get(new URL(href, api.url).href);
      expect([answer.headers()['content-type'], await tab.getByRole('link').count()]).toEqual([
        'application/pdf',
        1,
      ]);
      await tab.close();
    }
  });

  const ships = Array.from({ length: 249 }, () => newShip());
  let fresh;

  it('finds one ship among several pages of them, with under 250 KB of script', async () => {
    await api.record(
      ...ships.flatMap(({ registration, event }, n) => [
        registration,
        event('2026-01-01', 'position.reported', { lat: (n % 100) - 50, lon: n / 3 - 170 }),
      ]),
    );
    await site.projected();
    await page.close();
    fresh = await openTab(browser, api.url);
    await fresh.route('**/vessels?limit=1000*', (route) =>
      route.continue({ url: route.request().url().replace('limit=1000', 'limit=100') }),
    );
    await fresh.goto(`/#token=${ADMIN_TOKEN}`);
    await settled(fresh);
    await fresh.getByRole('button', { name: 'All 250' }).waitFor();
    await fresh.locator('.ship').first().waitFor();
    expect(await fresh.getByRole('rowheader').count()).toBeLessThan(50);
    await fresh.getByRole('group', { name: 'Ships' }).press('End');
    await fresh.locator('[aria-rowindex="251"]').waitFor();
    expect(await scriptBytes(fresh)).toBeGreaterThan(0);
    expect(await scriptBytes(fresh)).toBeLessThan(250_000);

    await fresh.getByRole('searchbox').fill(ships[170].vessel);
    await fresh.getByRole('button', { name: 'All 1', exact: true }).waitFor();
    expect(await fresh.getByRole('rowheader').allTextContents()).toEqual([
      expect.stringContaining(ships[170].vessel),
    ]);
  });

  const rename = (name) => api.record(ships[170].event(Date.now(), 'vessel.renamed', { name }));
  const lists = (name) => fresh.getByRole('rowheader', { name }).waitFor();

  it('asks nothing while nothing changes, and then only for the line that did', async () => {
    await fresh.clock.install();
    await fresh.reload();
    await fresh.getByRole('searchbox').fill(ships[170].vessel);
    await rename('Following');
    await lists('Following');
    const asked = [];
    fresh.on('request', (request) => asked.push(request.url().split('/api/v1')[1]));
    await fresh.clock.runFor(9000);
    await rename('Told');
    await lists('Told');
    // The count of alerts may still be owed to the page's opening.
    const to = (start) => asked.filter((route) => route?.startsWith(start));
    expect(to('/alerts').length).toBeLessThan(2);
    expect(new Set([...to('/vessels'), ...to('/changes')])).toEqual(
      new Set([`/vessels?only=${ships[170].vessel}`]),
    );
  });

  it('catches up after being hidden, asks where the stream is blocked, and says when it is out of touch', async () => {
    const hide = (value) =>
      fresh.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
      }, value);
    let blocked = ['eventsource'];
    await fresh.route('**/changes*', (route) =>
      blocked.includes(route.request().resourceType()) ? route.abort() : route.continue(),
    );
    await hide(true);
    await rename('Missed');
    await site.projected();
    await hide(false);
    await lists('Missed');

    await rename('Asked');
    await site.projected();
    await fresh.clock.runFor(10_000);
    await lists('Asked');

    blocked = ['eventsource', 'fetch'];
    await fresh.clock.runFor(10_000);
    await fresh.getByText('Out of touch with the server.').waitFor();
    blocked = [];
    await fresh.getByText('Out of touch with the server.').waitFor({ state: 'detached' });
  });
});
