// The fleet page in Chromium, with many small ships: how soon it shows, answers a key, scrolls, and what it fetches.
//   node bench/console.js [--ships 10000]
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { chromiumPath, launchBrowser, openTab, scriptBytes } from '../test/support/browser.js';
import { ADMIN_TOKEN, install } from '../test/support/installation.js';
import { startPostgres } from '../test/support/services.js';
import { newShip } from '../test/support/ships.js';
import { millisecondsOf, openStore, peakMegabytes, percentile, whole } from './support/measure.js';
import { scaled } from './support/scale.js';

const { values } = parseArgs({ options: { ships: { type: 'string', default: String(scaled(10_000)) } } });
const ships = Array.from({ length: Number(values.ships) }, () => newShip());
const [RATE, SECONDS] = [300, scaled(20)];

const fixOf = (n) =>
  ships[n].event(Date.now(), 'position.reported', {
    lat: ((n * 37) % 110) - 50,
    lon: ((n * 0.73) % 340) - 170,
  });

const spread = (times) => `p50 ${whole(percentile(times, 0.5))} ms, p95 ${whole(percentile(times, 0.95))} ms`;

/** From each key to the frame that shows the list that it asks for. */
const typing = (page, text) =>
  page.evaluate(async (text) => {
    const { document, requestAnimationFrame, HTMLInputElement } = globalThis;
    const frame = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const box = document.querySelector('input[type=search]');
    const count = () => document.querySelector('.fleet')?.ariaRowCount;
    const times = [];
    for (const typed of text) {
      const [before, began] = [count(), performance.now()];
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(box, typed);
      box.dispatchEvent(new Event('input', { bubbles: true }));
      do await frame();
      while (count() === before && performance.now() - began < 2000);
      if (count() !== before) times.push(performance.now() - began);
    }
    return times;
  }, text);

/** The time between frames, at two rows a frame. */
const scrolling = (page) =>
  page.evaluate(async () => {
    const { document, requestAnimationFrame } = globalThis;
    const list = document.querySelector('.long') ?? document.scrollingElement;
    const times = [];
    for (let last = await new Promise(requestAnimationFrame); times.length < 200;) {
      list.scrollBy(0, 120);
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  });

/** What the page fetches of the fleet list meanwhile. */
async function fetchedDuring(page, work) {
  await page.evaluate(() => performance.clearResourceTimings());
  await work();
  const sizes = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.includes('/api/v1/vessels'))
      .map(({ encodedBodySize }) => encodedBodySize),
  );
  return `${sizes.length} requests, ${whole(sizes.reduce((sum, size) => sum + size, 0) / 1000)} KB`;
}

if (!chromiumPath) {
  console.log('Skipped: there is no chromium on the PATH, and CHROMIUM names none.');
  process.exit(0);
}
const postgres = await startPostgres({ fsync: false });
const site = await install({ postgresUrl: postgres.url });
const browser = await launchBrowser();
try {
  const store = await openStore(site.env);
  const events = ships.flatMap(({ registration }, n) => [registration, fixOf(n)]);
  for (let n = 0; n < events.length; n += 1000) await store.append(events.slice(n, n + 1000));
  await store.close();
  await site.plimsoll('rebuild');
  await site.sql('VACUUM ANALYZE');
  // With no worker, so that the browser has the machine.
  const server = await site.serve('api');

  const page = await openTab(browser, server.url);
  const firstRows = async (address) => {
    await page.goto(address);
    await page.locator('.fleet tbody th').first().waitFor();
  };
  const first = await fetchedDuring(page, async () =>
    console.log(`First rows: ${whole(await millisecondsOf(() => firstRows(`/#token=${ADMIN_TOKEN}`)))} ms`),
  );
  await page.locator('.ship').first().waitFor();
  console.log(
    `${whole(ships.length)} ships: ${first}; script: ${whole((await scriptBytes(page)) / 1000)} KB`,
  );
  await sleep(2000);
  const keys = [3, 4, 5, 6, 5, 4, 3, 0].map((length) => ships.at(-1).vessel.slice(0, length));
  console.log(`A key in the filter: ${spread(await typing(page, [...keys, ...keys, ...keys]))}`);
  await sleep(2000);
  console.log(`A frame while scrolling: ${spread(await scrolling(page))}`);
  console.log(
    `Fetched in ${SECONDS} quiet seconds: ${await fetchedDuring(page, () => sleep(SECONDS * 1000))}`,
  );

  await site.serve('worker');
  const busy = await fetchedDuring(page, async () => {
    for (let second = 0; second < SECONDS; second++) {
      const fixes = Array.from({ length: RATE }, (_, n) => fixOf(((second * RATE + n) * 617) % ships.length));
      await Promise.all([server.record(...fixes), sleep(1000)]);
    }
  });
  console.log(`Fetched in ${SECONDS} seconds of ${RATE} events: ${busy}`);
  console.log(`API's peak memory: ${whole(peakMegabytes(server.pid))} MB`);
} finally {
  await browser.close();
  await site.remove();
  await postgres.stop();
}
