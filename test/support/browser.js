import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

export const chromiumPath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'))
    .find((file) => fs.existsSync(file));

// A page lives for a second or so, which is too short for optimising its script to pay.
const args = ['--disable-quic', '--js-flags=--max-opt=1'];

export const launchBrowser = () =>
  require('playwright-core').chromium.launch({ executablePath: chromiumPath, args });

/** A tab far from UTC, which notes every script error, refusal by the security policy and request to another host. */
export async function openTab(browser, url, options = {}) {
  const viewport = { width: 1440, height: 900 };
  const context = await browser.newContext({
    baseURL: url,
    timezoneId: 'Asia/Shanghai',
    locale: 'en-GB',
    viewport,
    ...options,
  });
  const page = await context.newPage();
  page.complaints = [];
  page.on('pageerror', (error) => page.complaints.push(error.message));
  page.on(
    'console',
    (message) => /Content Security/.test(message.text()) && page.complaints.push(message.text()),
  );
  page.on('request', (request) => request.url().startsWith(url) || page.complaints.push(request.url()));
  return page;
}

export async function settled(page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !globalThis.document.querySelector('.loading'), null, { timeout: 90_000 });
}

export async function seriousViolations(page) {
  await page.evaluate(fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  // Every rule runs, but what passes is neither described nor sent back.
  const violations = await page.evaluate(
    async () => (await globalThis.axe.run({ resultTypes: ['violations'] })).violations,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** Fills in the first control, within a page or a part of one, whose label begins with each name. */
export async function fillIn(within, fields) {
  const page = within.page?.() ?? within;
  for (const [label, value] of Object.entries(fields)) {
    const control = within
      .getByLabel(new RegExp(`^${label}`))
      .and(page.locator('input, select, textarea'))
      .first();
    const isChoice = await control.evaluate((element) => element.tagName === 'SELECT');
    await (isChoice ? control.selectOption(value) : control.fill(value));
  }
}

/** Opens a ship's form for a type of event. */
export async function chooseEvent(page, type) {
  await page.getByRole('button', { name: 'Record', exact: true }).click();
  await page.getByLabel('What happened').fill(type);
  await page.keyboard.press('Enter');
}

/** By keyboard: the button moves when the preview above it comes, and a click at that moment is lost. */
export async function saveForm(page) {
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Save', exact: true }).first().press('Enter');
  await dialog.waitFor({ state: 'detached' });
}

/** The bytes of script, as sent, that a page has loaded. */
export const scriptBytes = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
