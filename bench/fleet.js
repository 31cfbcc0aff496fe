// A whole fleet on one server: rebuild, event to alert under load, queries and memory. Postgres has fsync on.
//   node bench/fleet.js [--ships 1000] [--events 5000000] [--rate 300] [--seconds 60] [--queue redis|postgres] [--runs 1]
//     [--against FOLDER]   a built checkout of an earlier release, measured in turn on a copy of the same log
//     [--no-search]        leaves out the search for the highest rate
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { ADMIN_TOKEN, eventually, startProcess } from '../test/support/installation.js';
import { createDatabase, hasRedis, sql, startPostgres, startRedis } from '../test/support/services.js';
import { historyOf, vesselNumber } from './support/fleet.js';
import { inParallel, millisecondsOf, peakMegabytes, percentile, storeOn, whole } from './support/measure.js';
import { scaled } from './support/scale.js';
import { caller, Traffic } from './support/traffic.js';

const text = (value) => ({ type: 'string', default: String(value) });
const { values } = parseArgs({
  options: {
    ships: text(scaled(1000)),
    events: text(scaled(5_000_000)),
    rate: text(300),
    seconds: text(scaled(60)),
    queue: text(hasRedis() ? 'redis' : 'postgres'),
    runs: text(1),
    against: { type: 'string' },
    'no-search': { type: 'boolean' },
  },
});
const [SHIPS, EVENTS, SECONDS, RUNS] = [values.ships, values.events, values.seconds, values.runs].map(Number);
const RATE = Number(values.rate);
const DAY = 86_400_000;
const releases = [values.against ?? [], '.'].flat();

const commandOf = (release) => path.resolve(release, 'dist/apps/cli/main.js');
const plimsoll = (release, env, ...args) =>
  promisify(execFile)(process.execPath, [commandOf(release), ...args], { env });

/** In the earliest release's schema, so that each can have a copy. */
async function load(env) {
  await plimsoll(releases[0], env, 'rebuild');
  const store = await storeOn(env.DATABASE_URL);
  const lastFixes = [];
  await inParallel(3, SHIPS, async (ship) => {
    const events = historyOf(ship, EVENTS / SHIPS + 60, Date.now());
    lastFixes[ship] = events.findLast(({ type }) => type === 'position.reported').data;
    for (let n = 0; n < events.length; n += 1000) await store.append(events.slice(n, n + 1000));
  });
  await store.close();
  await sql(env.DATABASE_URL, 'VACUUM (FREEZE, ANALYZE)');
  return lastFixes;
}

async function timesOf(count, request) {
  const times = [];
  for (let n = 0; n < count; n++) times.push(await millisecondsOf(() => request(n)));
  return times;
}
const p95Of = async (count, request) => percentile(await timesOf(count, request), 0.95).toFixed(1);

async function measure(release, env, events, lastFixes) {
  const query = (statement) => sql(env.DATABASE_URL, statement);
  const rebuild = await millisecondsOf(() => plimsoll(release, env, 'rebuild'));
  console.log(`Rebuild, start-up included: ${whole((events * 1000) / rebuild)} events a second`);
  await query('VACUUM ANALYZE');
  await query('CHECKPOINT');

  const projected = () =>
    eventually(async () => {
      const behind = await query('SELECT FROM streams JOIN projections USING (vessel) WHERE head > sequence');
      if (behind.length > 0) throw new Error('The projection does not catch up');
    }, 300_000);
  const server = await startProcess([commandOf(release), 'serve'], env);
  try {
    const call = caller(server.url);
    const traffic = new Traffic(call, lastFixes, projected);
    const reports = () => p95Of(Math.min(SHIPS, 1000), (n) => call(`/vessels/${vesselNumber(n)}/compliance`));
    console.log(`One ship's report, first after a start: p95 ${await reports()} ms`);
    await traffic.trial(RATE, scaled(10));
    const tried = await traffic.trial(RATE, SECONDS);
    const { reached, p50, p99, alerts } = tried;
    console.log(
      `Acknowledged to alert visible at ${whole(reached)} events a second: p50 ${whole(p50)} ms, p99 ${whole(p99)} ms (${alerts} alerts)`,
    );
    console.log(`Fleet list: p95 ${await p95Of(40, () => call('/vessels'))} ms`);
    if (release === '.')
      console.log(`A page of 200: p95 ${await p95Of(40, () => call('/vessels?limit=200'))} ms`);
    console.log(`One ship's report: p95 ${await reports()} ms`);
    const peak = () => `${whole(peakMegabytes(server.pid))} MB`;
    console.log(`Server's peak memory: ${peak()}`);

    const listAt = (days) => `/vessels?at=${new Date(Date.now() - days * DAY).toISOString()}`;
    const tries = async (routeFor) => {
      const times = [];
      // Slow answers are not worth waiting for three times.
      for (let n = 0; n < 3 && !(times[0] > 5000); n++)
        times.push(await millisecondsOf(() => call(routeFor(n))));
      return `${times.map(whole).join('; ')} ms`;
    };
    console.log(`Fleet calendar: ${await tries(() => '/calendar?limit=1000')}`);
    console.log(`Fleet list as at three, four and five days ago: ${await tries((n) => listAt(3 + n))}`);
    if (SHIPS <= 1000)
      console.log(`Fleet list as at 20, 60 and 100 days ago: ${await tries((n) => listAt(20 + 40 * n))}`);
    console.log(`Peak memory, after those too: ${peak()}`);
    if (values['no-search']) return;

    const highest = await traffic.highestRate(500, Math.ceil(SECONDS / 4), tried);
    console.log(`Highest rate with the alert's p99 under 500 ms: ${whole(highest)} events a second`);
    console.log(`Peak memory, having been overloaded: ${peak()}`);
  } finally {
    await server.stop();
  }
}

const postgres = await startPostgres();
const redis = values.queue === 'redis' ? await startRedis() : undefined;
const envFor = (url, name) => ({
  PORT: '0',
  DATABASE_URL: url,
  REDIS_URL: redis?.url,
  PLIMSOLL_DATA_DIR: path.join(postgres.folder, name),
  PLIMSOLL_ADMIN_TOKEN: ADMIN_TOKEN,
});
try {
  const original = await createDatabase(postgres.url);
  const lastFixes = await load(envFor(original, 'original'));
  const [{ events }] = await sql(original, 'SELECT sum(head)::int AS events FROM streams');
  console.log(`${whole(SHIPS)} ships, ${whole(events)} events, jobs on ${values.queue}`);
  const env = envFor(original.replace(/[^/]*$/, 'copy'), 'copy');
  for (let run = 1; run <= RUNS; run++) {
    for (const release of releases) {
      console.log(`\n${release === '.' ? 'This release' : release}, run ${run}`);
      await sql(postgres.url, `CREATE DATABASE copy TEMPLATE ${path.basename(original)} STRATEGY file_copy`);
      await measure(release, env, events, lastFixes);
      await sql(postgres.url, 'DROP DATABASE copy WITH (FORCE)');
      fs.rmSync(env.PLIMSOLL_DATA_DIR, { recursive: true });
    }
  }
} finally {
  await redis?.stop();
  await postgres.stop();
}
