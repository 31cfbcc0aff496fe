// The bytes that a day of `plimsoll feed` costs, counted in a relay between the ship and a real server.
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { areasOf, sentenceIn, Watch } from '#formats';
import { Sender } from '../dist/apps/cli/feed/sender.js';
import { Spool } from '../dist/apps/cli/feed/spool.js';
import { Client } from '../dist/apps/cli/import/client.js';
import { makeCertificate } from '../test/support/between.js';
import { counted, dor, ferryAt, gga, rmc } from '../test/support/bridge.js';
import { install } from '../test/support/installation.js';
import { startPostgres } from '../test/support/services.js';
import { newShip } from '../test/support/ships.js';
import { whole } from './support/measure.js';

const START = Date.UTC(2026, 2, 6);
const STEP_S = 2;

const deepSea = (minute) => ({
  lat: 35 + minute / 9000 + Math.sin(minute) / 2000,
  lon: -40 + minute / 230,
  speedKn: 13 + Math.sin(minute / 7) / 2,
  courseDeg: 88 + 2 * Math.sin(minute / 3),
});

/** Two shell doors, one opened at each call; and twelve sliding doors, one opened for a minute each half hour. */
function ferryDoors(minute) {
  const sliding = minute % 30 >= 17 && minute % 30 < 18 ? Math.floor(minute / 30) % 12 : -1;
  const shell = (minute + 14) % 120 < 40 ? Math.floor((minute + 14) / 120) % 2 : -1;
  return [
    ...[0, 1].map((n) => dor(`HD,,,00${n + 1}`, n === shell ? 'O' : 'S', `Shell door ${n + 1}`)),
    ...Array.from({ length: 12 }, (_, n) =>
      dor(`WT,01,002,${101 + n}`, n === sliding ? 'O' : 'C', `WTD ${n + 1}`),
    ),
    counted('WT', Number(sliding >= 0)),
  ];
}

const days = [
  { name: 'Deep-sea ship', fixAt: deepSea },
  { name: 'Deep-sea ship, --send-every 60', fixAt: deepSea, sendEvery: 60 },
  { name: 'Ferry', fixAt: ferryAt, doorsAt: ferryDoors },
];

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.unref().address().port;
}

function passTo(port, count = () => undefined) {
  return (near) => {
    const far = net.connect(port, '127.0.0.1');
    for (const [from, to, way] of [
      [near, far, 'up'],
      [far, near, 'down'],
    ])
      from
        .on('error', () => undefined)
        .on('data', ({ length }) => count(way, length))
        .pipe(to);
  };
}

/** The feed's own parts, with the day's waits left out. A connection is never kept, since minutes lie between requests. */
async function sail({ fixAt, doorsAt, sendEvery }, vessel, folder) {
  const client = new Client();
  const send = globalThis.fetch;
  globalThis.fetch = (url, request) =>
    send(url, { ...request, headers: { ...request.headers, connection: 'close' } });
  const spool = new Spool(folder, vessel);
  const quiet = { drop() {}, unmatched() {} };
  const watch = new Watch({ vessel, sendEvery, areasAt: await areasOf(vessel), ...quiet });
  for (let second = 0; second < 86_400; second += STEP_S) {
    const [at, fix] = [START + second * 1000, fixAt(second / 60)];
    const lines = [rmc(at, fix), gga(at, fix), ...(doorsAt && second % 30 === 0 ? doorsAt(second / 60) : [])];
    for (const line of lines) watch.hear(sentenceIn(line, quiet));
    const { events, pressing } = watch.take();
    if (events.length > 0) spool.keep(events, watch.memory);
    if (pressing) await new Sender(spool, client).finish();
  }
  if (!(await new Sender(spool, client).finish())) throw new Error('Entries were left waiting');
}

async function measure(site) {
  const api = await site.serve();
  const files = makeCertificate(site.folder);
  const [key, cert] = [files.key, files.cert].map((file) => fs.readFileSync(file));
  const plain = new URL(api.url).port;
  const ports = { http: plain, https: await listen(tls.createServer({ key, cert }, passTo(plain))) };
  for (const [index, { name }] of days.entries()) {
    for (const [scheme, port] of Object.entries(ports)) {
      const { vessel, registration } = newShip();
      await api.record(registration);
      const { token } = (await api.post('/tokens', { name: vessel, role: 'officer', vessels: [vessel] }))
        .body;
      const bytes = { up: 0, down: 0, requests: 0 };
      const relay = net.createServer(passTo(port, (way, length) => (bytes[way] += length)));
      const url = `${scheme}://127.0.0.1:${await listen(relay.on('connection', () => (bytes.requests += 1)))}`;
      const env = { PLIMSOLL_URL: url, PLIMSOLL_TOKEN: token, NODE_EXTRA_CA_CERTS: files.cert };
      const args = [fileURLToPath(import.meta.url), index, vessel, path.join(site.folder, vessel)];
      const [code] = await once(spawn(process.execPath, args, { env, stdio: 'inherit' }), 'close');
      if (code !== 0) throw new Error(`${name} failed`);
      const [{ head }] = await site.sql('SELECT head FROM streams WHERE vessel = $1', [vessel]);
      const kB = (count) => `${whole(count / 1000)} kB`;
      console.log(
        `${name}, ${scheme}: ${head - 1} entries in ${bytes.requests} requests, ` +
          `${kB(bytes.up)} up + ${kB(bytes.down)} down = ${kB(bytes.up + bytes.down)}`,
      );
    }
  }
}

// The ship is a process of her own, since only a new one can be told to trust the certificate.
const [day, ...rest] = process.argv.slice(2);
if (day) await sail(days[day], ...rest);
else {
  const postgres = await startPostgres();
  const site = await install({ postgresUrl: postgres.url, now: START + 86_400_000 });
  await measure(site).finally(() => site.remove().then(() => postgres.stop()));
}
