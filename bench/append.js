// Appends at the store, beside a peer and a bare INSERT, on one Postgres with fsync on.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import pg from 'pg';
import { install } from '../test/support/installation.js';
import { createDatabase, startPostgres } from '../test/support/services.js';
import { historyOf, vesselNumber } from './support/fleet.js';
import { inParallel, millisecondsOf, openStore, percentile, whole } from './support/measure.js';
import { scaled } from './support/scale.js';

const PEER = '@event-driven-io/emmett-postgresql';
const WRITERS = 8;
const SHIPS = 200;
const ROUNDS = 5;

function loadPeer() {
  const folder = path.resolve('.cache/peer');
  if (!fs.existsSync(path.join(folder, 'node_modules', PEER))) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    execSync(`npm install --ignore-scripts --loglevel=error ${PEER}@0.42.0`, {
      cwd: folder,
      stdio: 'inherit',
    });
  }
  return createRequire(`${folder}/`)(PEER);
}

async function contenders(postgres, site) {
  const ours = await openStore(site.env);
  for (let ship = 0; ship < SHIPS; ship++) await ours.append(historyOf(ship, 0, Date.now()).slice(0, 1));

  const peer = loadPeer().getPostgreSQLEventStore(await createDatabase(postgres.url));
  await peer.schema.migrate();

  const pool = new pg.Pool({ connectionString: await createDatabase(postgres.url), max: WRITERS });
  await pool.query('CREATE TABLE floor (n bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text)');
  const insert = { name: 'insert', text: 'INSERT INTO floor (body) SELECT unnest($1::text[])' };

  return {
    plimsoll: ours,
    peer: {
      append: (events) =>
        peer.appendToStream(
          `vessel-${events[0].vessel}`,
          events.map(({ type, data, ...metadata }) => ({ type, data, metadata })),
        ),
      close: () => peer.close(),
    },
    floor: {
      append: (events) => pool.query(insert, [events.map((event) => JSON.stringify(event))]),
      close: () => pool.end(),
    },
  };
}

let made = 0;

/** Each writer has ships of her own, so that the peer meets no conflict. */
function batch(size, n, writer) {
  const vessel = vesselNumber(writer + WRITERS * (n % (SHIPS / WRITERS)));
  return Array.from({ length: size }, () => {
    const occurredAt = new Date(Date.UTC(2025, 0) + made * 1000).toISOString();
    return {
      id: `p${made++}`,
      vessel,
      type: 'position.reported',
      occurredAt,
      data: { lat: 51.9 + n / 1e6, lon: 4.14 },
    };
  });
}

const postgres = await startPostgres();
const site = await install({ postgresUrl: postgres.url });
try {
  const stores = await contenders(postgres, site);
  for (const [title, size, count] of [
    ['Single appends', 1, scaled(5000)],
    ['Batches of 500', 500, scaled(96)],
  ]) {
    const rates = { plimsoll: [], peer: [], floor: [] };
    // In turns, so that a slow spell of the machine falls on all alike. Round 0 warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [name, store] of Object.entries(stores)) {
        const ms = await millisecondsOf(() =>
          inParallel(WRITERS, count, (n, writer) => store.append(batch(size, n, writer))),
        );
        if (round > 0) rates[name].push((size * count * 1000) / ms);
      }
    }
    const [ours, peer, floor] = Object.values(rates).map((each) => percentile(each, 0.5));
    console.log(
      `${title}, ${WRITERS} writers, events a second: Plimsoll ${whole(ours)}, peer ${whole(peer)}, floor ${whole(floor)}: ${(ours / peer).toFixed(2)} × the peer`,
    );
  }
  for (const store of Object.values(stores)) await store.close();
} finally {
  await site.remove();
  await postgres.stop();
}
