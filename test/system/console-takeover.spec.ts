import {
  chromiumPath,
  fillIn,
  launchBrowser,
  openTab,
  saveForm,
  seriousViolations,
  settled,
} from '../support/browser.js';
import { ADMIN_TOKEN, eventually, install } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const VESSEL = '9074729';
const day = (fromToday) => new Date(Date.now() + fromToday * 86_400_000).toISOString().slice(0, 10);
const scan = (name) => ({ name, mimeType: 'application/pdf', buffer: Buffer.from(`%PDF-1.4 ${name}`) });

let browser, site, api, page, forms;

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const report = async (vessel = VESSEL) => (await api.get(`/vessels/${vessel}/compliance`)).body;
const notOk = ({ findings }) =>
  findings.filter(({ status }) => status !== 'ok').map(({ message }) => message);
const group = (name) => page.getByRole('group', { name });

async function saveStep(next) {
  expect(await seriousViolations(page)).toEqual([]);
  await press('Save and go on');
  await page.waitForURL(next);
}

const saveDialog = () => saveForm(page);

(chromiumPath ? describe : describe.skip)("a superintendent's first week", () => {
  beforeAll(async () => {
    site = await install();
    [browser, api] = await Promise.all([launchBrowser(), site.serve()]);
    page = await openTab(browser, api.url);
    await page.exposeFunction('countForm', () => void (forms += 1));
    await page.addInitScript(() => addEventListener('submit', () => void globalThis.countForm()));
  });
  beforeEach(() => void (forms = 0));
  afterAll(() => Promise.all([browser.close(), site.remove()]));
  afterEach(() => expect(page.complaints).toEqual([]));

  it('takes a 2012 bulk carrier to green in at most ten forms, with no breach in her history', async () => {
    await page.goto(`/#token=${ADMIN_TOKEN}`);
    await page.getByRole('link', { name: 'Register your first ship' }).click();
    await fillIn(page, {
      'IMO number': VESSEL,
      Name: 'Amber Strait',
      Flag: 'MT',
      Type: 'bulk-carrier',
      'Gross tonnage': '33 044',
      'Keel laid': '2012-03-01',
      Length: '185,3',
      Breadth: '32.26',
      Depth: '18',
      Manager: 'Strait Shipping',
    });
    await press('Save');

    // In the second half of their terms, half a year from an anniversary, and last endorsed at the third.
    const term = { 'Issued on': day(-1280), 'Expires on': day(540) };
    await group('(IAPP)').waitFor();
    const rows = await page.locator('.paper-grid').getByRole('group').all();
    expect(rows).toHaveLength(12);
    for (const row of rows) {
      const endorsement =
        (await row.getByLabel('Last annual').count()) > 0 ? 'Last annual' : 'Last intermediate';
      await fillIn(row, { ...term, [endorsement]: day(endorsement === 'Last annual' ? -185 : -300) });
    }
    await fillIn(group('(IAPP)'), { Number: 'A-1207', 'Issued by': 'DNV' });
    await group('(IAPP)').getByLabel('Add a scan').setInputFiles(scan('iapp.pdf'));
    await group('(DOC)').getByLabel('Add a scan').setInputFiles(scan('doc.pdf'));
    await page.getByRole('link', { name: 'Particulars' }).click();
    await page.getByText('185.30').waitFor();
    await page.getByRole('link', { name: '2 Certificates' }).click();
    await saveStep(/last-done$/);

    const lastDone = async (heading, on) => {
      const section = page.locator('section', { hasText: heading });
      await section.waitFor();
      for (const field of await section.locator('input').all()) await field.fill(on);
    };
    await lastDone('Last drills', day(-4));
    await lastDone('Last services', day(-100));
    await fillIn(page, { 'Last in dry dock': day(-400), 'In dry dock before': day(-1285) });
    await saveStep(/on-board$/);

    await press('All are on board');
    await fillIn(group('Engine 1'), {
      Engine: 'Main',
      Power: '9480',
      'Rated speed': '127',
      Certified: '13,6',
    });
    await saveStep(/today$/);

    await fillIn(page.getByRole('region', { name: 'Where she is' }), {
      'Arrived at': 'SGSIN',
      'When it happened': `${day(-1)}T06:00`,
    });
    const fuel = page.getByRole('region', { name: 'The fuel in use' });
    await fillIn(fuel, {
      'Bunkered on': day(-20),
      Burnt: '3,2',
      Left: '610',
      'Bunker delivery note': 'FJR-2291',
      Mass: '850,5',
      Sulphur: '0,47',
      Port: 'AEFJR',
      Product: 'VLSFO RMG 380',
      Density: '962',
      Flashpoint: '74',
      Name: 'Gulf Bunkers',
      Address: 'Fujairah',
      Telephone: '+971 9 555 0100',
      "Supplier's declaration": 'true',
      Sample: '448812',
    });
    await saveStep(/elsewhere$/);

    await group(/stability/i)
      .first()
      .waitFor();
    const topics = await group(/stability/i).all();
    expect(await Promise.all(topics.map((topic) => topic.getAttribute('aria-label')))).toEqual([
      expect.stringMatching(/stability/i),
      expect.stringMatching(/stability|subdivision/i),
    ]);
    for (const topic of topics) {
      await topic.getByRole('combobox').selectOption('handled-elsewhere');
      await fillIn(topic, { Reason: 'Her approved loading computer' });
    }
    await saveStep(new RegExp(`${VESSEL}$`));

    for (let part = 0; part < 2; part += 1) {
      await page.getByRole('button', { name: 'SEEMP approved' }).first().click();
      await fillIn(page, { 'Last year that part III plans for': '2028' });
      await saveDialog();
      await eventually(async () =>
        expect(await page.getByRole('button', { name: 'SEEMP approved' }).count()).toBe(1 - part),
      );
    }
    await press('EEXI verified');
    await fillIn(page, { 'Attained EEXI': '4,1', 'Required EEXI': '4,2' });
    await saveDialog();

    const green = await report();
    expect(notOk(green)).toEqual([]);
    expect(green).toMatchObject({
      status: 'ok',
      breaches: [],
      setAside: [{ topic: 'stability' }, { topic: 'subdivision' }],
    });
    await page.getByText('Nothing, in all that is checked here.').waitFor();
    expect(forms).toBe(9);
    await site.projected();
    expect((await api.get('/alerts')).body.items).toEqual([]);
    const [{ scans }] = (await api.get('/certificates')).body.items;
    expect(scans.map(({ name }) => name)).toEqual(['iapp.pdf', 'doc.pdf']);
  }, 180_000);

  it('takes back what was set aside, shows a missing booklet as one line, and sets it aside from there', async () => {
    await page.getByRole('button', { name: 'Track here again' }).first().click();
    await saveDialog();
    const needs = page.locator('section', { hasText: 'What she needs' });
    await needs.getByText('No stability booklet is on record').waitFor();
    expect(await needs.getByRole('listitem').count()).toBe(1);
    await needs.getByRole('button', { name: 'Set aside' }).click();
    await fillIn(page, { Reason: 'Her loading computer' });
    await saveDialog();
    expect((await report()).status).toBe('ok');
  });

  it('corrects her particulars later, for all her record', async () => {
    await press('Correct her particulars');
    await fillIn(page, { 'Gross tonnage': '33 440', Why: 'Mistyped' });
    await saveDialog();
    expect(await report()).toMatchObject({
      status: 'ok',
      ship: { grossTonnage: 33440, manager: 'Strait Shipping' },
    });
  });

  const sister = newShip();

  it("records a surveyor's whole visit from a survey's alert, with its deficiency and scan, in one form", async () => {
    const { vessel, registration, event } = sister;
    const term = { issuedOn: day(-350), expiresOn: day(1470) };
    await api.record(
      { ...registration, data: { ...registration.data, flag: 'MT', manager: 'Strait Shipping' } },
      ...['iapp', 'iopp', 'load-line', 'ispp', 'bwm'].map((certificate) =>
        event(day(-350), 'certificate.issued', { certificate, ...term }),
      ),
    );
    await site.projected();
    await page.goto('/alerts');
    await page.getByRole('link', { name: /Next survey.*IAPP/ }).click();
    await press('Survey completed');

    const form = page.getByRole('dialog');
    await fillIn(form, { 'Completed on': day(-3), Port: 'NLRTM', 'Surveyed by': 'DNV' });
    await form.getByRole('checkbox', { name: /IOPP/ }).check();
    await press('Add a row');
    await fillIn(form, {
      'Deficiency reference': 'CC 4',
      Description: 'Renew the sample valve',
      'Due by': day(85),
    });
    await form.getByLabel('Scan').setInputFiles(scan('survey.pdf'));
    await form.getByText('Due → OK').first().waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    await saveDialog();
    expect(forms).toBe(1);

    const surveys = (await api.get(`/vessels/${vessel}/events`)).body.items.filter(
      ({ type, data }) => type === 'survey.completed' && data.certificate !== 'doc',
    );
    expect(surveys).toMatchObject([
      {
        occurredAt: `${day(-3)}T00:00:00.000Z`,
        data: { certificate: 'iapp', survey: 'annual', deficiencies: [{ deficiency: 'CC 4' }] },
      },
      {
        occurredAt: `${day(-3)}T00:00:00.000Z`,
        data: { certificate: 'iopp', survey: 'annual', port: 'NLRTM' },
      },
    ]);
    const [{ scans }] = (await api.get(`/certificates?vessel=${vessel}`)).body.items;
    expect(scans.map(({ target }) => target)).toEqual(surveys.map(({ id }) => id));
    await eventually(async () =>
      expect((await api.get('/alerts?state=resolved&rule=survey.window')).body.items).toHaveLength(2),
    );
  });

  it("shows the DOC that was entered once for both ships, and a paper's scan from the matrix", async () => {
    await page.goto('/certificates');
    await settled(page);
    const docs = page.getByTitle(/ · Document of Compliance/);
    await press('Expiry');
    expect(await docs.allInnerTexts()).toEqual([day(540), day(540)]);
    await page.getByTitle(/^Amber Strait · Air Pollution/).click();
    await page.getByRole('dialog').getByRole('link', { name: 'iapp.pdf' }).waitFor();
    expect(await page.getByRole('dialog').innerText()).toMatch(/A-1207.*DNV/s);
  });

  it('acknowledges many alerts at once, or none if one is not hers', async () => {
    const unseen = async () => (await api.get('/alerts?state=unseen')).body.items.map(({ id }) => id);
    const ids = await unseen();
    expect(ids.length).toBeGreaterThan(1);
    expect((await api.post('/alerts/acknowledge', { ids: [...ids, crypto.randomUUID()] })).status).toBe(404);
    expect(await unseen()).toEqual(ids);

    await page.goto('/alerts');
    await page.getByLabel('Tick all').check();
    await fillIn(page, { 'Note for them all': 'Surveyor booked' });
    await press(`Acknowledge ${ids.length}`);
    await page.getByText('No alerts here').waitFor();
    expect((await api.post('/alerts/acknowledge', { ids, note: 'Again' })).body).toEqual({ acknowledged: 0 });
    expect((await api.get(`/alerts/${ids[0]}`)).body.acknowledgement.note).toBe('Surveyor booked');
  });
});
