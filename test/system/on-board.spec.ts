import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  chromiumPath,
  launchBrowser,
  openTab,
  saveForm,
  scriptBytes,
  seriousViolations,
  settled,
} from '../support/browser.js';
import { ADMIN_TOKEN, eventually, install, plimsoll, startProcess } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const PASSWORD = 'a long enough password';
const HOUR = 3_600_000;
const DOORS = ['Bow door', 'Stern door', ...[1, 2, 3, 4, 5, 6].map((number) => `WTD ${number}`)];

const { vessel, event, registration } = newShip({ type: 'ro-ro-passenger', passengers: 600 });
const ago = (hours) => Math.floor((Date.now() - hours * HOUR) / 60_000) * 60_000;
const inField = (time) => new Date(time).toISOString().slice(0, 16);

let browser, site, api, page, PORT;

const press = (name, within = page) => within.getByRole('button', { name, exact: true }).first().click();
const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
const shows = (text, within = page) => within.getByText(text).first().waitFor();
const dialog = () => page.getByRole('dialog');
const panel = (title, tab = page) =>
  tab.locator('.panel', { has: tab.getByRole('heading', { name: title }) });
const tap = (door, state) => press(state, page.getByRole('group', { name: door }));
const fill = (label, value, nth = 0) => dialog().getByLabel(label).nth(nth).fill(value);
const logged = async () => (await api.get(`/vessels/${vessel}/events`)).body.items;
const byTheMate = async () => (await logged()).filter(({ recordedBy }) => recordedBy === 'mate');
const report = async () => (await api.get(`/vessels/${vessel}/compliance`)).body;
const restart = async () => (api = await site.serve('all', { PORT }));

const save = () => saveForm(page);

async function signIn(username) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill(PASSWORD);
  await press('Sign in');
}

/** Each finding's status, name and message, with those that are folded away. */
const findingsOn = (tab) =>
  panel('What she needs', tab)
    .locator('.finding')
    .evaluateAll((rows) =>
      rows.map((row) =>
        ['.mark', 'strong', '.subject', 'p'].map((part) => row.querySelector(part)?.textContent),
      ),
    );

(chromiumPath ? describe : describe.skip)('a ferry’s tablet', () => {
  beforeAll(async () => {
    site = await install();
    [browser, api] = await Promise.all([launchBrowser(), site.serve()]);
    PORT = new URL(api.url).port;
    await api.record(
      registration,
      ...DOORS.flatMap((door, index) => [
        event(ago(9), 'door.registered', { door, kind: index < 2 ? 'shell' : 'sliding' }),
        event(ago(4), 'door.opened', { door }),
      ]),
      event(ago(8), 'fuel.delivered', { bdn: 'D-1', massT: 80, sulphurPercent: 0.08, fuelType: 'mgo' }),
      event(ago(5), 'voyage.arrived', { port: 'GBDVR' }),
      event(ago(3), 'forecast.received', { beaufort: 4 }),
    );
    for (const username of ['mate', 'second'])
      await api.post('/users', {
        username,
        name: username,
        password: PASSWORD,
        role: 'officer',
        vessels: [vessel],
      });
    page = await openTab(browser, api.url, { viewport: { width: 820, height: 1180 }, hasTouch: true });
  });
  afterAll(() => Promise.all([browser.close(), site.remove()]));
  afterEach(() => expect(page.complaints).toEqual([]));

  it('gets ready for a lost link unasked, when an officer signs in', async () => {
    await page.goto('/');
    await signIn('mate');
    await shows('Ready to work with no link');
    expect(await seriousViolations(page)).toEqual([]);
  });

  it('with the server stopped, after a reload, warns against sailing with the bow door open', async () => {
    await api.stop('SIGKILL');
    await page.reload();
    await shows('No link.');
    await follow('Before sailing');
    for (const door of DOORS.slice(1)) await tap(door, 'Locked');
    await press('Tested just now');
    await shows('Not sent yet: 8 entries');
    await shows('Not ready:');
    await panel('If she sailed now')
      .locator('.finding:has(.mark.breach)')
      .getByText('Bow door')
      .first()
      .waitFor();
    expect(await page.locator('.tile.breach b').allTextContents()).toEqual(['Bow door']);
    expect(await seriousViolations(page)).toEqual([]);

    await press('Log the departure all the same');
    await dialog().locator('.finding:has(.mark.breach)').getByText('Bow door').first().waitFor();
    await save();
    await shows('At sea from GBDVR');
    expect(await page.locator('.link-line').count()).toBe(1);
  });

  it('takes a late entry, a correction, a noon report and a drill, and keeps them through a reload', async () => {
    await follow('Back');
    await press('Crew list');
    await fill('When it happened', inField(ago(6)));
    await fill('Aboard already', 'Master\nBosun\nCook');
    await save();

    await press('Drill');
    await dialog().getByRole('combobox', { name: 'Drill' }).selectOption('fire');
    await press('Tick everybody');
    await dialog().getByLabel('Cook').uncheck();
    await save();

    await press('Noon report');
    await fill('Latitude', '51 05.0 N');
    await fill('Longitude', '1 30.0 E');
    await fill('Burnt (t)', '2.5');
    await fill('Remaining (t)', '77.5');
    await save();

    await page.reload();
    await press('Show them');
    await press('Correct', dialog().locator('.entry', { hasText: 'WTD 6' }));
    await press('It never happened');
    await fill('Why it is being corrected', 'That was another door');
    await press('Save');
    await dialog().locator('.entry', { hasText: 'WTD 6' }).getByText('Void').waitFor();
    await shows('Not sent yet: 15 entries');
  });

  it('gives the office each entry once, by file and by link, and the same findings', async () => {
    const file = path.join(site.folder, 'unsent.jsonl');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save them to a file')]);
    await download.saveAs(file);
    await press('Close');
    await follow('Doors');
    await tap('Bow door', 'Locked');
    await follow('Back');
    await panel('What she needs')
      .locator('.finding:has(.mark.ok)', { hasText: 'Bow door' })
      .first()
      .waitFor({ state: 'attached' });
    const onTheTablet = await findingsOn(page);

    // The office's server is up, but on a port that the tablet does not know.
    api = await site.serve();
    const before = (await logged()).length;
    const imported = await plimsoll(['import', file], { PLIMSOLL_URL: api.url, PLIMSOLL_TOKEN: ADMIN_TOKEN });
    expect(imported).toMatchObject({ code: 0 });
    expect(await logged()).toHaveLength(before + 15);
    await api.stop();
    await restart();
    await shows('Nothing waits');
    expect(await logged()).toHaveLength(before + 16);
    expect(await byTheMate()).toMatchObject([{ type: 'door.closed', data: { door: 'Bow door' } }]);

    const office = await openTab(browser, api.url);
    await office.request.post('/api/v1/session', { data: { token: ADMIN_TOKEN } });
    await office.goto(`/on-board/${vessel}`);
    await settled(office);
    await eventually(async () => expect(await findingsOn(office)).toEqual(onTheTablet));
    expect(office.workers()).toEqual([]);
    expect(await scriptBytes(office)).toBeLessThan(250_000);
    await office.close();

    const { breaches, crew } = await report();
    const ofDoors = breaches.filter(({ subject }) => DOORS.includes(subject));
    expect(ofDoors.map(({ subject, until }) => [subject, until === null]).sort()).toEqual([
      ['Bow door', false],
      ['WTD 6', true],
    ]);
    expect(crew).toEqual({ count: 3, names: ['Bosun', 'Cook', 'Master'] });
    expect((await logged()).find(({ data }) => data.kind === 'fire').data.attended).toEqual([
      'Bosun',
      'Master',
    ]);
  });

  it('logs a bunkering of two grades and a changeover, each from one form', async () => {
    const before = (await logged()).length;
    await press('Bunkering');
    await press('Add another note');
    for (const [nth, [bdn, massT]] of [
      ['D-2', '40'],
      ['H-1', '300'],
    ].entries()) {
      await fill('Bunker delivery note', bdn, nth);
      await fill('Mass (t)', massT, nth);
    }
    await save();
    await press('Changeover');
    await dialog().getByLabel('To the fuel of delivery note').selectOption('D-2');
    await fill('When it happened', inField(ago(0.5)));
    for (const nth of [0, 1]) {
      await fill('Latitude', '51.1', nth);
      await fill('Longitude', `1.${4 + nth}`, nth);
    }
    await save();
    await eventually(async () =>
      expect((await logged()).slice(before)).toMatchObject([
        { type: 'fuel.delivered', data: { bdn: 'D-2', massT: 40 } },
        { type: 'fuel.delivered', data: { bdn: 'H-1', massT: 300 } },
        { type: 'fuel.changeover-started', data: { toBdn: 'D-2', lon: 1.4 } },
        { type: 'fuel.changeover-completed', data: { toBdn: 'D-2', lon: 1.5 } },
      ]),
    );
  });

  it('loses nothing to an expired session, a refusal or a change of watch', async () => {
    await site.sql("DELETE FROM tokens WHERE kind = 'session'");
    await page.goto(`/vessels/${vessel}/log`);
    await shows('Your session is over');
    // An officer may not correct what the office recorded.
    await press('Correct', page.locator('.entry', { hasText: 'Forecast received' }));
    await press('It never happened');
    await fill('Why it is being corrected', 'Old forecast');
    await save();
    await page.goto(`/on-board/${vessel}/departure`);
    await tap('WTD 6', 'Locked');

    await press('Sign in to send');
    await signIn('second');
    await press('Show them');
    await shows('It goes when mate signs in here');
    await press('Close');
    await press('Sign out');
    await press('Sign out all the same');
    await page.waitForURL((url) => url.pathname === '/');
    await signIn('mate');
    await shows('Refused: 1 entry');
    await eventually(async () =>
      expect((await byTheMate()).flatMap(({ data }) => data.door ?? [])).toEqual(['Bow door', 'WTD 6']),
    );
    await press('Show them');
    await press('Discard');
    await press('Sure?');
    await press('Close');
    await shows('Ready to work with no link');
  });

  it('goes on by the old rules until the new release is whole on the device, and loses nothing', async () => {
    await api.stop('SIGKILL');
    await follow('Doors');
    await tap('Stern door', 'Open');
    api = await startProcess([laterRelease(), 'serve'], { ...site.env, PORT });
    try {
      await shows('The office has other rules now');
      await shows('Update now');
      await shows('Nothing waits');
    } finally {
      await api.stop('SIGKILL');
    }
    await tap('WTD 1', 'Open');
    await shows('No link.');
    await page.locator('.tile.breach', { hasText: 'Stern door' }).waitFor();

    await press('Update now');
    await page.locator('meta[name=release][content=later-release]').waitFor({ state: 'attached' });
    await shows('Not sent yet: 1 entry');
    await page.locator('.tile.breach', { hasText: 'Stern door' }).waitFor();
    expect(await page.locator('.link-line').count()).toBe(1);
  });

  it('sees a deadline pass with no link, and says how old the office’s word is', async () => {
    await page.clock.setSystemTime(Date.now() + 49 * HOUR);
    await follow('Back');
    await shows('Nothing has come from her since');
    await page.reload();
    await shows('Office heard 2 days ago');
    await page.goto(`/vessels/${vessel}/certificates`);
    await page
      .getByRole('table', { name: 'Certificate register' })
      .or(page.getByLabel('Certificate register'))
      .first()
      .waitFor();
  });

  it('clears her record on signing out with no link, and lets nobody back in by the old cookie', async () => {
    await press('Sign out');
    await press('Sign out all the same');
    await page.getByLabel('Username').waitFor();
    const held = () =>
      page.evaluate(async () => ({
        databases: await globalThis.indexedDB.databases(),
        caches: await globalThis.caches.keys(),
        stored: Object.keys(globalThis.localStorage)
          .map((key) => key.split(' ')[0])
          .sort(),
      }));
    await eventually(async () =>
      expect(await held()).toEqual({ databases: [], caches: [], stored: ['signed', 'unsent'] }),
    );
    await restart();
    await page.goto('/');
    await page.getByLabel('Username').waitFor();
    expect((await page.request.get('/api/v1/session')).status()).toBe(401);
  });
});

/** The built product again, with a rule changed and a console to match. Gives its command. */
function laterRelease() {
  const root = path.join(site.folder, 'later');
  const at = (file) => path.join(root, 'dist', file);
  fs.cpSync('dist', at(''), { recursive: true });
  fs.copyFileSync('package.json', path.join(root, 'package.json'));
  fs.symlinkSync(path.resolve('node_modules'), path.join(root, 'node_modules'), 'junction');
  fs.appendFileSync(at('libs/compliance/index.js'), '\n// A later release.\n');
  const script = `import(${JSON.stringify(pathToFileURL(at('apps/server/platform/version.js')))}).then((it) => console.log(it.RULES_VERSION))`;
  const rules = execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }).trim();
  const { id, rulesVersion } = JSON.parse(fs.readFileSync(at('apps/web/release.json'), 'utf8'));
  for (const file of [at('apps/web/release.json'), at('apps/web/index.html')])
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(id, 'later-release').replace(rulesVersion, rules),
    );
  return at('apps/cli/main.js');
}
