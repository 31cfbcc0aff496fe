// A whole fleet on one server: rebuild, event to alert under load, queries and memory. Postgres has fsync on.
//   node bench/fleet.js [--ships 1000] [--events 5000000] [--seconds 60] [--queue redis|postgres]
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { ADMIN_TOKEN, install } from '../test/support/installation.js';
import { hasRedis, startPostgres, startRedis } from '../test/support/services.js';
import { historyOf, vesselNumber } from './support/fleet.js';
import {
  inParallel,
  millisecondsOf,
  openStore,
  peakMegabytes,
  percentile,
  whole,
} from './support/measure.js';
import { scaled } from './support/scale.js';

const defaults = {
  ships: String(scaled(1000)),
  events: String(scaled(5_000_000)),
  seconds: String(scaled(60)),
  queue: hasRedis() ? 'redis' : 'postgres',
};
const { values } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]),
  ),
});
const [SHIPS, EVENTS, SECONDS] = [values.ships, values.events, values.seconds].map(Number);
const RATE = 300;

/** Lighter than fetch, since the load and the server share the machine. */
function caller(url) {
  const agent = new http.Agent({ keepAlive: true });
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' };
  return (route, body) =>
    new Promise((resolve, reject) => {
      const answered = async (response) => {
        const answer = await text(response);
        if (response.statusCode < 300) resolve(answer);
        else reject(new Error(`${route}: ${answer}`));
      };
      http
        .request(`${url}/api/v1${route}`, { agent, headers, method: body ? 'POST' : 'GET' }, answered)
        .on('error', reject)
        .end(JSON.stringify(body));
    });
}

async function load(site) {
  const store = await openStore(site.env);
  const lastFixes = [];
  await inParallel(3, SHIPS, async (ship) => {
    const events = historyOf(ship, EVENTS / SHIPS + 60, Date.now());
    lastFixes[ship] = events.findLast(({ type }) => type === 'position.reported').data;
    for (let n = 0; n < events.length; n += 1000) await store.append(events.slice(n, n + 1000));
  });
  await store.close();
  await site.sql('VACUUM ANALYZE');
  return lastFixes;
}

/** Sends on a fixed schedule, whatever the server does. One event in twenty opens a shell door at sea. */
async function eventToAlert(call, lastFixes, seconds, doorName) {
  const awaited = new Map();
  const delays = [];
  const requests = [];
  let sending = true;
  const watching = (async () => {
    for (
      let giveUpAt = Infinity;
      (sending || awaited.size > 0) && performance.now() < giveUpAt;
      await sleep(25)
    ) {
      if (!sending) giveUpAt = Math.min(giveUpAt, performance.now() + 60_000);
      const limit = Math.min(1000, 10 + 3 * awaited.size);
      for (const { vessel, subject } of JSON.parse(
        await call(`/alerts?rule=door.closed-at-sea&state=raised&limit=${limit}`),
      ).items) {
        if (subject === doorName && awaited.has(vessel)) delays.push(performance.now() - awaited.get(vessel));
        if (subject === doorName) awaited.delete(vessel);
      }
    }
  })();
  const began = performance.now();
  for (let n = 0, doors = 0; n < RATE * seconds; n++) {
    const wait = began + (n * 1000) / RATE - performance.now();
    if (wait > 1) await sleep(wait);
    const opens = n % 20 === 0 && doors < SHIPS;
    const ship = opens ? doors++ : (n * 617) % SHIPS;
    const vessel = vesselNumber(ship);
    const fix = { ...lastFixes[ship], lat: lastFixes[ship].lat + n / 1e6 };
    const said = opens
      ? { type: 'door.opened', data: { door: doorName } }
      : { type: 'position.reported', data: fix };
    const sent = call('/events', {
      id: `${doorName} ${n}`,
      vessel,
      occurredAt: new Date().toISOString(),
      ...said,
    });
    requests.push(sent.then(() => opens && awaited.set(vessel, performance.now())));
  }
  await Promise.all(requests);
  const rate = (requests.length * 1000) / (performance.now() - began);
  sending = false;
  await watching;
  return { rate, delays: [...delays, ...[...awaited].map(() => Infinity)] };
}

async function p95Of(count, request) {
  const times = [];
  for (let n = 0; n < count; n++) times.push(await millisecondsOf(() => request(n)));
  return percentile(times, 0.95).toFixed(1);
}

const postgres = await startPostgres();
const redis = values.queue === 'redis' ? await startRedis() : undefined;
const site = await install({ postgresUrl: postgres.url, env: { REDIS_URL: redis?.url } });
try {
  const lastFixes = await load(site);
  const [{ events }] = await site.sql('SELECT sum(head)::int AS events FROM streams');
  console.log(`${whole(SHIPS)} ships, ${whole(events)} events, jobs on ${values.queue}`);
  const rebuild = await millisecondsOf(async () =>
    console.log((await site.plimsoll('rebuild')).stdout.trim()),
  );
  console.log(`Rebuild, start-up included: ${whole((events * 1000) / rebuild)} events a second`);
  await site.sql('VACUUM ANALYZE');
  await site.sql('CHECKPOINT');

  const server = await site.serve();
  const call = caller(server.url);
  const report = (n) => call(`/vessels/${vesselNumber(n % SHIPS)}/compliance`);
  console.log(`One ship's report, first after a start: p95 ${await p95Of(SHIPS, report)} ms`);
  await eventToAlert(call, lastFixes, scaled(10), 'bunker door');
  await site.projected();

  const { rate, delays } = await eventToAlert(call, lastFixes, SECONDS, 'pilot port');
  const [p50, p99] = [0.5, 0.99].map((fraction) => whole(percentile(delays, fraction)));
  console.log(
    `Acknowledged to alert visible at ${whole(rate)} events a second: p50 ${p50} ms, p99 ${p99} ms (${delays.length} alerts)`,
  );
  await site.projected();
  console.log(`Fleet list: p95 ${await p95Of(100, () => call('/vessels'))} ms`);
  console.log(`One ship's report: p95 ${await p95Of(SHIPS, report)} ms`);
  console.log(`Server's peak memory: ${whole(peakMegabytes(server.pid))} MB`);

  // These have no projection, and ask each ship in turn.
  const seconds = async (route) => ((await millisecondsOf(() => call(route))) / 1000).toFixed(1);
  const threeDaysAgo = new Date(Date.now() - 3 * 86_400_000).toISOString();
  console.log(`Fleet calendar: ${await seconds('/calendar')} s`);
  console.log(`Fleet list as at three days ago: ${await seconds(`/vessels?at=${threeDaysAgo}`)} s`);
} finally {
  await site.remove();
  await redis?.stop();
  await postgres.stop();
}
