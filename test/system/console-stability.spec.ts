import { box, boxBooklet, boxStrength, cargoFor, cargoOver } from '../../libs/naval/intact/testing/box.js';
import {
  chromiumPath,
  launchBrowser,
  openTab,
  scriptBytes,
  seriousViolations,
  settled,
} from '../support/browser.js';
import { ADMIN_TOKEN, install } from '../support/installation.js';
import { newShip } from '../support/ships.js';

let browser, site, api, page;

const button = (name) => page.getByRole('button', { name, exact: true });
const shows = (text) => page.getByText(text).first().waitFor();

async function openStability(...entries) {
  const ship = newShip(box);
  await api.record(
    ship.registration,
    ...entries.map((entry, at) => ship.event(`2026-03-0${at + 1}`, ...entry)),
  );
  await page.goto(`/vessels/${ship.vessel}/stability`);
  await settled(page);
}

(chromiumPath ? describe : describe.skip)('stability in the console', () => {
  beforeAll(async () => {
    site = await install({ now: '2026-03-10T00:00:00Z' });
    api = await site.serve();
    browser = await launchBrowser();
    page = await openTab(browser, api.url);
    await page.goto(`/#token=${ADMIN_TOKEN}`);
    await settled(page);
  });
  afterAll(() => Promise.all([browser?.close(), site.remove()]));
  afterEach(() => expect(page.complaints).toEqual([]));

  it('asks how a booklet measures, and reruns one of its conditions before saving', async () => {
    await api.record({ ...newShip().registration, vessel: '9900019' });
    await page.goto('/import');
    const files = ['particulars', 'hydro-trims', 'kn-trims'].map(
      (name) => `test/fixtures/booklets/${name}.csv`,
    );
    await page.getByLabel('File to import').setInputFiles(files);
    await page.getByLabel('Trim is positive').selectOption('stern');
    await page.getByRole('img', { name: 'KM (m)' }).waitFor();
    expect(await button('Import 1 entry').isDisabled()).toBe(true);
    await page.getByLabel('Lengths are measured from').selectOption('aft');
    await page.getByText('First say, above').waitFor({ state: 'detached' });

    // Her table for 1 m by the stern has LCB 48.611 m and KM 7.65 m at this displacement.
    const totals = { 'Displacement (t)': 11_070, 'LCG, as printed': 48.611, 'KG after': 7, 'GM after': 0.65 };
    const rerun = async (aftM, forwardM) => {
      const typed = { ...totals, 'Draught at the aft': aftM, 'Draught at the forward': forwardM };
      for (const [label, value] of Object.entries(typed)) await page.getByLabel(label).fill(String(value));
      await button('Rerun it').click();
    };
    await rerun(5.5, 6.5);
    await shows('The results differ from the booklet');
    await rerun(6.5, 5.5);
    await shows('The results match');
    expect(await seriousViolations(page)).toEqual([]);
    expect(await scriptBytes(page)).toBeLessThan(250_000);
    expect((await api.get('/vessels/9900019/stability')).status).toBe(404);

    await button('Import 1 entry').click();
    await shows('Imported: 1 new');
    expect((await api.get('/vessels/9900019/stability')).body.condition.approvedOn).toBe('2026-01-01');
  });

  it('draws strength, and judges a ballast exchange step by step', async () => {
    const minimumGm = [8, 12].map((draughtM) => ({ draughtM, gmM: 0.5 }));
    const booklet = { ...boxBooklet, minimumGm, summerDraughtM: 10.1, strength: boxStrength };
    await openStability(['booklet.approved', booklet], ['loading.recorded', { weights: [cargoOver(60)] }]);
    // 15,500 t over 60 m sags her by 760 MN·m, of 1,000.
    await Promise.all([shows('76%'), page.getByRole('img', { name: /^Bending moment/ }).waitFor()]);
    expect(await scriptBytes(page)).toBeLessThan(250_000);
    await button('Ballast exchange').click();
    // She has 205 t in hand, and the tank holds 400 m³.
    for (const [percent, verdict] of [
      ['25', 'Every step meets'],
      ['100', 'Do not pump step 2'],
    ]) {
      await page.getByLabel('Pump it to').fill(percent);
      await button('Add as the next step').click();
      await shows(verdict);
    }
  });

  it('gives indicative figures beyond the tables, and says that strength was not checked', async () => {
    await openStability(
      ['booklet.approved', boxBooklet],
      ['loading.recorded', { weights: [cargoFor({ lcgM: 49 })] }],
    );
    await Promise.all(['only indicative', '≈ 1.33', 'Hull strength was not checked'].map(shows));
  });

  it("shows a loading computer's results", async () => {
    const results = {
      draughtAftM: 10.4,
      draughtForwardM: 9.8,
      gmM: 1.62,
      shearPercent: 71,
      bendingPercent: 104,
    };
    await openStability(
      ['stability-limits.approved', { summerDraughtM: 10.8 }],
      ['stability.reported', results],
    );
    await Promise.all([shows('1.62'), page.getByRole('img', { name: 'Over the limit' }).waitFor()]);
  });
});
