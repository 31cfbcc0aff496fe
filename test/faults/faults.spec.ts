import { createHash } from 'node:crypto';
import { spawnSync } from 'node:child_process';
import { eventually, install } from '../support/installation.js';
import { startWebhookReceiver } from '../support/receivers.js';
import { startPostgres, startRedis } from '../support/services.js';
import { Traffic } from './traffic.js';

/** `npm run test:faults` makes 300. The API, a worker, Postgres and Redis take their turns. */
const KILLS = Number(process.env.FAULT_KILLS ?? 4);
const SHIPS = 6;

let postgres, redis, site, receiver, traffic;
const apis = [];
const workers = [];
const checkpoints = [];
const killed = { API: 0, worker: 0, Postgres: 0, Redis: 0 };
let killingMs = 0;

/** Gives the root of a log's first texts, by RFC 6962's definition and apart from the product's code. */
function treeOf(texts) {
  const hash = (...parts) => createHash('sha256').update(Buffer.concat(parts)).digest();
  const known = new Map();
  return function rootOf(size, from = 0) {
    if (size === 1) return hash(Buffer.of(0), Buffer.from(texts[from]));
    const [key, left] = [`${from}+${size}`, 2 ** Math.ceil(Math.log2(size) - 1)];
    if (!known.has(key))
      known.set(key, hash(Buffer.of(1), rootOf(left, from), rootOf(size - left, from + left)));
    return known.get(key);
  };
}

async function trafficFlows() {
  const before = traffic.count;
  await eventually(() => expect(traffic.count).toBeGreaterThan(before + SHIPS * 2));
  const { vessel } = traffic.ships[checkpoints.length % SHIPS];
  const { body } = await eventually(async () => {
    const answer = await apis[checkpoints.length % 2].get(`/vessels/${vessel}/checkpoint`);
    expect(answer.status).toBe(200);
    return answer;
  });
  const [, size, root] = String(body.checkpoint ?? body).split('\n');
  checkpoints.push({ vessel, size: Number(size), root });
}

/** So that each round's kills strike work under way, and not a queue that has stood still since the last. */
async function alertsFlow() {
  const before = receiver.calls.length;
  await eventually(() => expect(receiver.calls.length).toBeGreaterThan(before));
}

async function restart(processes, role, turn) {
  const index = turn % processes.length;
  // No exit code: it was alive until this signal.
  expect(await processes[index].stop('SIGKILL')).toBeNull();
  processes[index] = await site.serve(role);
}

const faults = {
  API: (turn) => restart(apis, 'api', turn),
  async worker(turn) {
    await alertsFlow();
    await restart(workers, 'worker', turn);
  },
  async Postgres() {
    await postgres.crashAndRestart();
    for (const server of [...apis, ...workers]) {
      await eventually(async () => expect((await server.get('//health')).status).toBe(200));
    }
  },
  async Redis() {
    await redis.stop();
    await trafficFlows();
    redis = await startRedis(redis.port);
  },
};

beforeAll(async () => {
  [postgres, redis, receiver] = await Promise.all([startPostgres(), startRedis(), startWebhookReceiver()]);
  const env = {
    REDIS_URL: redis.url,
    PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: 'true',
    NODE_OPTIONS: `--import ${new URL('../support/faulty-rule.js', import.meta.url).href}`,
  };
  site = await install({ postgresUrl: postgres.url, env });
  const started = await Promise.all(['api', 'api', 'worker', 'worker'].map((role) => site.serve(role)));
  apis.push(...started.slice(0, 2));
  workers.push(...started.slice(2));
  await apis[0].post('/webhooks', { url: receiver.url, topics: ['doors'], escalateAfterHours: null });
  traffic = new Traffic(SHIPS, apis);
  await trafficFlows();
});

afterAll(async () => {
  await traffic?.stop().catch(() => undefined);
  await site?.remove();
  await Promise.all([receiver?.stop(), redis?.stop(), postgres?.stop()]);
});

describe('under load, events go on being recorded', () => {
  const victims = Object.keys(faults);
  it.each(Array.from({ length: KILLS }, (_, n) => [n + 1, victims[n % victims.length]]))(
    'after kill %i, of %s',
    async (_, victim) => {
      const began = performance.now();
      await faults[victim](killed[victim]);
      await trafficFlows();
      killed[victim] += 1;
      killingMs += performance.now() - began;
    },
  );

  it('after Redis is flushed', async () => {
    expect(String(spawnSync('redis-cli', ['-p', String(redis.port), 'flushall']).stdout)).toMatch(/OK/);
    await trafficFlows();
  });
});

it("shows one ship's failing rule as unknown, and stops no other", async () => {
  const [ship, other] = traffic.ships;
  const poison = ship.event(Date.now(), 'door.registered', { door: 'poison', kind: 'shell' });
  await apis[0].record(poison);
  traffic.acknowledged.get(ship.vessel).push(poison.id);
  await trafficFlows();
  const doorFindings = async ({ vessel }) =>
    (await apis[0].get(`/vessels/${vessel}/compliance`)).body.findings.filter(
      ({ rule }) => rule === 'door.closed-at-sea',
    );
  expect(await doorFindings(ship)).toMatchObject([
    { status: 'unknown', message: expect.stringContaining('Poisoned') },
  ]);
  expect(await doorFindings(other)).toMatchObject([
    { subject: 'bow', status: expect.stringMatching(/ok|breach/) },
  ]);
});

describe('afterwards', () => {
  beforeAll(async () => {
    await traffic.stop();
    await site.projected();
  });

  afterAll(() => {
    const kills = Object.values(killed).reduce((sum, count) => sum + count);
    const each = Object.entries(killed).map(([victim, count]) => `${victim} ${count}`);
    const messages = new Set(receiver.calls.map(({ headers }) => headers['webhook-id'])).size;
    process.stdout.write(
      `${kills} kills (${each.join(', ')}), ${(killingMs / kills / 1000).toFixed(1)} s each. ` +
        `${traffic.count} events acknowledged, ${messages} webhook messages received, ` +
        `${receiver.calls.length - messages} repeated under the same id.\n`,
    );
  });

  const logOf = (vessel) =>
    site.sql('SELECT id, sequence, body FROM events WHERE vessel = $1 ORDER BY sequence', [vessel]);

  it('every acknowledged event is in the log once, with no gap', async () => {
    expect(traffic.refusals).toEqual([]);
    for (const [vessel, ids] of traffic.acknowledged) {
      const log = await logOf(vessel);
      expect(log.map(({ id }) => id).sort()).toEqual(ids.sort());
      expect(log.at(-1).sequence).toBe(ids.length);
    }
  });

  it('every checkpoint given out on the way is a root of the final log', async () => {
    for (const { vessel } of traffic.ships) {
      const rootOf = treeOf((await logOf(vessel)).map(({ body }) => body));
      for (const { size, root } of checkpoints.filter((checkpoint) => checkpoint.vessel === vessel))
        expect(rootOf(size).toString('base64')).toBe(root);
    }
  });

  it('every opening of a door at sea has one alert', async () => {
    // The first ship's rule was made to fail.
    for (const { vessel } of traffic.ships.slice(1)) {
      const alerts = await site.sql(
        `SELECT breach_since FROM alerts WHERE vessel = $1 AND rule = 'door.closed-at-sea' AND state <> 'withdrawn' ORDER BY 1`,
        [vessel],
      );
      expect(alerts.map((alert) => alert.breach_since.toISOString())).toEqual(traffic.openings.get(vessel));
    }
  });

  it('every change of an alert has reached the webhook, under one id', async () => {
    const changes = await site.sql(
      `SELECT 'alert.' || change || ' ' || id AS told FROM alert_changes JOIN alerts ON id = alert_id WHERE topic = 'doors'`,
    );
    expect(changes.length).toBeGreaterThan(SHIPS);
    await eventually(() => {
      const bodies = new Map(
        receiver.calls.map(({ headers, body }) => [headers['webhook-id'], JSON.parse(body)]),
      );
      const told = [...bodies.values()].flatMap(({ type, data }) =>
        data.alert ? `${type} ${data.alert.id}` : [],
      );
      expect(told.sort()).toEqual(changes.map((change) => change.told).sort());
    }, 100_000);
  });

  it('the projections equal a rebuild', async () => {
    const projections = () =>
      Promise.all([
        site.sql('SELECT vessel, sequence, review_at, summary FROM projections ORDER BY vessel'),
        site.sql('SELECT * FROM past_episodes ORDER BY vessel, until, episode::text'),
        site.sql('SELECT * FROM alerts ORDER BY number'),
      ]);
    const before = await projections();
    expect((await site.plimsoll('rebuild')).code).toBe(0);
    expect(await projections()).toEqual(before);
  });
});
