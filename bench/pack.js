// Time and peak memory to write and to verify a pack of a million events that are not in time order.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ADMIN_TOKEN, install, PLIMSOLL } from '../test/support/installation.js';
import { startPostgres } from '../test/support/services.js';
import { newShip } from '../test/support/ships.js';
import { millisecondsOf, openStore, peakMegabytes, whole } from './support/measure.js';
import { scaled } from './support/scale.js';

const EVENTS = Number(process.env.EVENTS ?? scaled(1_000_000));
const BATCH = 5000;
const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS/1024))`;

const postgres = await startPostgres();
const site = await install({ postgresUrl: postgres.url });
try {
  const { vessel, event, registration } = newShip();
  const store = await openStore(site.env);
  await store.append([registration]);
  // A prime stride scatters the minutes.
  const fix = (n) =>
    event(Date.UTC(2020, 0, 1, 0, (n * 7919) % EVENTS), 'position.reported', {
      lat: -30,
      lon: (n % 1000) / 100,
    });
  for (let from = 0; from < EVENTS; from += BATCH)
    await store.append(Array.from({ length: BATCH }, (_, n) => fix(from + n)));
  await store.close();

  // With no worker there is no snapshot and no tree yet, which is the worst case.
  const server = await site.serve('api');
  const file = path.join(site.folder, 'pack.zip');
  const writing = await millisecondsOf(async () => {
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
    const response = await fetch(`${server.url}/api/v1/vessels/${vessel}/audit-pack`, { headers });
    if (!response.ok) throw new Error(await response.text());
    await pipeline(response.body, fs.createWriteStream(file));
  });
  console.log(
    `Wrote ${whole(EVENTS)} events in ${whole(writing / 1000)} s; peak ${whole(peakMegabytes(server.pid))} MB`,
  );

  let run;
  const verifying = await millisecondsOf(() => {
    run = spawnSync(process.execPath, ['--import', PRINT_PEAK, PLIMSOLL, 'verify', file], {
      encoding: 'utf8',
    });
  });
  if (run.status !== 0) throw new Error(run.stdout + run.stderr);
  console.log(`Verified them in ${whole(verifying / 1000)} s; peak ${whole(Number(run.stderr))} MB`);
} finally {
  await site.remove();
  await postgres.stop();
}
