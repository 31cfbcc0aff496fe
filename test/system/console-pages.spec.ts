import fs from 'node:fs';
import {
  chromiumPath,
  launchBrowser,
  openTab,
  scriptBytes,
  seriousViolations,
  settled,
} from '../support/browser.js';
import { ADMIN_TOKEN, PLIMSOLL, startProcess } from '../support/installation.js';
import { scratchFolder } from '../support/services.js';

const folder = scratchFolder();
let browser, demo, ferry, pages;

async function signedIn(options) {
  const page = await openTab(browser, demo.url, options);
  await page.goto(`/#token=${ADMIN_TOKEN}`);
  await settled(page);
  return page;
}

(chromiumPath ? describe : describe.skip)("the console's pages, with the demo fleet", () => {
  beforeAll(async () => {
    const env = { PORT: '0', PLIMSOLL_DATA_DIR: folder, PLIMSOLL_ADMIN_TOKEN: ADMIN_TOKEN };
    [browser, demo] = await Promise.all([launchBrowser(), startProcess([PLIMSOLL, 'serve', '--demo'], env)]);
    ferry = (await demo.get('/vessels')).body.items.find(({ flag }) => flag === 'GB').vessel;
    const tanker = (await demo.get('/vessels')).body.items.find(({ flag }) => flag === 'MT').vessel;
    const [alert] = (await demo.get('/alerts')).body.items;
    pages = [
      ...['', 'alerts', `alerts/${alert.id}`, 'calendar', 'import', 'register', 'certificates'],
      `vessels/${ferry}/take-over/today`,
      ...['port-state', `vessels/${tanker}/port-state`],
      ...['logbook', 'passage', 'changeovers', 'ods'].map((book) => `vessels/${ferry}/log?book=${book}`),
      ...['overview', 'certificates', 'doors', 'fuel', 'voyages', 'stability', 'log', 'damage', 'design'].map(
        (tab) => `vessels/${ferry}/${tab}`,
      ),
      ...[
        'subscriptions',
        'deliveries',
        'feeds',
        'policy',
        'areas',
        'users',
        'tokens',
        'access',
        'account',
      ].map((tab) => `settings/${tab}`),
    ];
  });
  afterAll(async () => {
    await Promise.all([browser.close(), demo.stop()]);
    fs.rmSync(folder, { recursive: true });
  });

  it.each([
    ['in English on a desktop', {}],
    [
      'in Chinese, dark, on a phone',
      { locale: 'zh-CN', colorScheme: 'dark', viewport: { width: 390, height: 844 } },
    ],
  ])(
    'have under 250 KB of script, and no serious violation, error or overflow, %s',
    async (_, options) => {
      const page = await signedIn(options);
      const faults = [];
      for (const route of pages) {
        await page.goto(`/${route}`);
        await settled(page);
        faults.push(...(await seriousViolations(page)), ...(await page.getByRole('alert').allTextContents()));
        if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
          faults.push(`${route} is too wide`);
        const bytes = await scriptBytes(page);
        if (!(bytes > 0 && bytes < 250_000)) faults.push(`${route} loads ${bytes} bytes of script`);
        const narrowest = await page.evaluate(() =>
          Math.min(...[...document.querySelectorAll('.panel')].map((panel) => panel.clientWidth || Infinity)),
        );
        if (narrowest < 300) faults.push(`${route} has a panel only ${narrowest} px wide`);
      }
      expect([...faults, ...page.complaints]).toEqual([]);
    },
    240_000,
  );

  it("give findings' messages in Chinese", async () => {
    const page = await signedIn();
    await page.getByRole('button', { name: '中文' }).click();
    const [{ worst }] = (await demo.get('/vessels')).body.items;
    await page.getByText(worst.messageZh).waitFor();
    expect(await page.getByText(worst.message).count()).toBe(0);
  });

  it('set a requirement beside her figure and its paragraph', async () => {
    const page = await signedIn();
    const { vessel } = (await demo.get('/vessels')).body.items.find(({ flag }) => flag === 'CN');
    await page.goto(`/vessels/${vessel}/design`);
    await page.locator('summary', { hasText: '9/4.3.9.5(1)' }).click();
    expect(await page.getByRole('row', { name: /^OK Drainage/ }).innerText()).toMatch(/≥ 362\.5\s+380$/);
  });

  it('recompute a loading as it is typed, and store nothing', async () => {
    const page = await signedIn();
    const { stability } = (await demo.get(`/vessels/${ferry}/compliance`)).body;
    await page.goto(`/vessels/${ferry}/stability`);
    await page.getByRole('button', { name: 'Loading editor' }).click();
    await page
      .getByLabel(/^Mass/)
      .first()
      .fill(String(stability.loading.weights[0].massT + 100));
    await page
      .getByText(`${Math.round(stability.displacementT + 100).toLocaleString('en')}\u00a0t`)
      .waitFor();
    expect((await demo.get(`/vessels/${ferry}/compliance`)).body.stability).toEqual(stability);
  });
});
