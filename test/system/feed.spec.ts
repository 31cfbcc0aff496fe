import { spawn } from 'node:child_process';
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { counted, dor, ferryAt, gga, rmc, summed } from '../support/bridge.js';
import { ADMIN_TOKEN, eventually, install, PLIMSOLL, plimsoll } from '../support/installation.js';
import { newShip } from '../support/ships.js';

const START = Date.parse('2026-03-06T08:00:00Z');
const at = (minute) => START + Math.round(minute * 60_000);
const iso = (minute) => new Date(at(minute)).toISOString();

let site, api;
const stops = [];
beforeAll(async () => {
  site = await install({ now: at(0) });
  api = await site.serve();
});
afterAll(async () => {
  for (const stop of stops) stop();
  await site.remove();
});

const logOf = async ({ vessel }) => (await api.get(`/vessels/${vessel}/events?limit=1000`)).body.items;
const fileOf = (name, text) => (
  fs.writeFileSync(path.join(site.folder, name), text),
  path.join(site.folder, name)
);
const flagsFor = ({ vessel }) => ['feed', '--vessel', vessel, '--spool', path.join(site.folder, vessel)];
const office = (token = ADMIN_TOKEN) => ({ PLIMSOLL_URL: api.url, PLIMSOLL_TOKEN: token });
const officerOf = async ({ vessel }) =>
  (await api.post('/tokens', { name: `feed ${vessel}`, role: 'officer', vessels: [vessel] })).body.token;

function startFeed(args, env) {
  const child = spawn(process.execPath, [PLIMSOLL, ...args], { env });
  const exited = once(child, 'close');
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  stops.push(() => child.kill('SIGKILL'));
  return {
    says: (pattern) => eventually(() => pattern.exec(said) ?? Promise.reject(new Error(`It said: ${said}`))),
    stop: async (signal) => (child.kill(signal), (await exited)[0]),
  };
}

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  stops.push(() => server.close());
  return server.address().port;
}

/** The ship's link. While `deaf`, requests arrive and their answers are lost. */
async function startLink() {
  const link = { state: 'up' };
  const relay = net.createServer((near) => {
    const far = net.connect(new URL(api.url).port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('error', () => undefined).on('close', () => to.destroy());
      const passes = () => link.state === 'up' || (link.state === 'deaf' && from === near);
      from.on('data', (bytes) => (passes() ? to.write(bytes) : from.destroy()));
    }
  });
  return Object.assign(link, { url: `http://127.0.0.1:${await listening(relay)}` });
}

describe('a ferry that reports herself', () => {
  // She is at sea from minute 30 to 105, and from 150 to 225.
  const DOORS = {
    bow: {
      kind: 'shell',
      sensor: 'HD,,,001',
      shut: 'S',
      open: [
        [0, 26],
        [226, 240],
      ],
    },
    // Left open as she sails from Calais.
    stern: { kind: 'shell', sensor: 'HD,,,002', shut: 'S', open: [[106, 157]] },
    // Open for six minutes as the link fails, and later for fifteen while it is down.
    engine: {
      kind: 'sliding',
      sensor: 'WT,01,002,003',
      shut: 'C',
      open: [
        [40, 46],
        [60, 75],
      ],
    },
    // Shut in time, while the feed is dead.
    stores: { kind: 'sliding', sensor: 'WT,02,002,004', shut: 'C', open: [[79, 84]] },
  };
  const isOpen = (door, minute) => DOORS[door].open.some(([from, to]) => minute >= from && minute < to);

  function sentences(from, to) {
    const lines = [];
    for (let minute = from; minute < to; minute += 0.25) {
      lines.push(gga(at(minute), ferryAt(minute)), rmc(at(minute), ferryAt(minute)), '$GPRMC,torn');
      for (const [door, { sensor, shut }] of Object.entries(DOORS))
        if (door !== 'stores' || minute < 200)
          lines.push(dor(sensor, isOpen(door, minute) ? 'O' : shut, door));
      lines.push(counted('WT', isOpen('engine', minute) + isOpen('stores', minute)));
      lines.push(summed('VRDOR,E,A,OT,,000,000,C,,005_Pilot_Door_Status(P)'));
    }
    return `${lines.join('\r\n')}\r\n`;
  }

  it('raises the right alerts and no others, though the link is cut and the feed killed', async () => {
    const ship = newShip({ type: 'ro-ro-passenger', passengers: 600 });
    const { vessel, event } = ship;
    await api.record(
      { ...ship.registration, occurredAt: iso(-1) },
      ...Object.entries(DOORS).map(([door, { kind }]) => event(at(-1), 'door.registered', { door, kind })),
      event(at(-1), 'vehicle-deck.surveillance-changed', { working: true }),
      event(at(-1), 'stability-limits.approved', {
        summerDraughtM: 6,
        minimumGm: [4, 6].map((draughtM) => ({ draughtM, gmM: 1 })),
      }),
      ...[28, 148].map((minute) =>
        event(at(minute), 'stability.reported', { draughtAftM: 5, draughtForwardM: 5, gmM: 2 }),
      ),
      event(at(30), 'voyage.departed', { port: 'GBDVR' }),
      event(at(105), 'voyage.arrived', { port: 'FRCQF' }),
      event(at(150), 'voyage.departed', { port: 'FRCQF' }),
      event(at(225), 'voyage.arrived', { port: 'GBDVR' }),
    );
    const doors = fileOf('doors.txt', 'HD/001=bow\nHD/002=stern\nWT/01/002/003=engine\nstores=stores\n');
    const link = await startLink();
    const env = { PLIMSOLL_URL: link.url, PLIMSOLL_TOKEN: await officerOf(ship) };
    let feed, talker;
    const start = async () => {
      feed = startFeed([...flagsFor(ship), '--doors', doors, '--listen', '0'], env);
      const [, port] = await feed.says(/TCP on 127\.0\.0\.1:(\d+)/);
      talker = net.connect(port, '127.0.0.1').on('error', () => undefined);
    };
    const spool = path.join(site.folder, vessel);
    const waiting = () => fs.readdirSync(spool).filter((name) => /^\d/.test(name));
    const sail = async (from, to) => {
      talker.write(sentences(from, to));
      const saved = () => JSON.parse(fs.readFileSync(path.join(spool, 'memory.json')));
      await eventually(() => expect(saved().memory.at).toBeGreaterThanOrEqual(at(to - 0.75)));
      if (link.state !== 'up') return;
      const latest = saved().latest.events.map((one) => expect.objectContaining(one));
      await eventually(async () =>
        expect([await logOf(ship), waiting()]).toEqual([expect.arrayContaining(latest), []]),
      );
    };
    const statusesAt = async (minute) => {
      site.setClock(at(minute));
      await site.projected();
      const { findings } = (await api.get(`/vessels/${vessel}/compliance`)).body;
      const closed = findings.filter(({ rule }) => rule === 'door.closed-at-sea');
      return Object.keys(DOORS).map((door) => closed.find(({ subject }) => subject === door)?.status);
    };

    await start();
    await sail(0, 42);
    await feed.says(/Matches no door in --doors: OT\/005_Pilot_Door_Status\(P\)\n/);
    expect(await statusesAt(42)).toEqual(['ok', 'ok', 'ok', 'ok']);

    link.state = 'down';
    await sail(42, 81);
    await feed.says(/Cannot reach .* Entries wait/);
    expect(await statusesAt(81)).toEqual(['unknown', 'unknown', 'unknown', 'unknown']);
    await feed.stop('SIGKILL');

    link.state = 'deaf';
    await start();
    await sail(95, 100);
    await feed.says(/Cannot reach/);
    link.state = 'up';
    await sail(100, 101);
    expect(await statusesAt(101)).toEqual(['ok', 'ok', 'ok', 'ok']);
    await sail(101, 155);
    expect(await statusesAt(155)).toEqual(['ok', 'breach', 'ok', 'ok']);
    await sail(155, 220);
    expect(await statusesAt(220)).toEqual(['ok', 'ok', 'ok', 'unknown']);
    await sail(220, 240);
    expect(await feed.stop('SIGTERM')).toBe(0);
    await statusesAt(240);

    const { items } = (await api.get(`/alerts?vessel=${vessel}`)).body;
    const told = items.map(({ rule, subject, breaches }) => [rule, subject, breaches]);
    expect(told.sort()).toEqual([
      ['door.closed-at-sea', 'engine', [{ since: iso(70), until: iso(75) }]],
      ['door.closed-at-sea', 'stern', [{ since: iso(150), until: iso(157) }]],
    ]);
    const readings = (await logOf(ship)).filter(
      ({ data }) => data.reading && data.sensor === 'WT/01/002/003',
    );
    expect(readings.map(({ data }) => data.reading).join(' ')).toBe('closed open closed open closed');
  });
});

describe('the feed', () => {
  const fixes = (...minutes) => minutes.map((minute) => `${rmc(at(minute), ferryAt(0))}\r\n`).join('');
  const timesOf = async (ship) =>
    (await logOf(ship)).flatMap(({ type, occurredAt }) =>
      type === 'position.reported' ? (Date.parse(occurredAt) - START) / 60_000 : [],
    );

  it('hears datagrams cut anywhere, and a talker that hangs up, and keeps its spool to itself', async () => {
    const ship = newShip();
    await api.record(ship.registration);
    const calls = [fixes(0), fixes(10)];
    const port = await listening(net.createServer((socket) => socket.end(calls.shift())));
    const feed = startFeed([...flagsFor(ship), '--udp', '0', '--tcp', `${port}`], office());
    const [, udpPort] = await feed.says(/UDP on 127\.0\.0\.1:(\d+)/);
    await eventually(async () => expect(await timesOf(ship)).toEqual([0, 10]));
    const socket = dgram.createSocket('udp4');
    stops.push(() => socket.close());
    await new Promise((bound) => socket.bind(0, '127.0.0.1', bound));
    for (const part of [fixes(20).slice(0, 30), fixes(20).slice(30), fixes(30).trim()])
      socket.send(part, Number(udpPort), '127.0.0.1');
    await eventually(async () => expect(await timesOf(ship)).toEqual([0, 10, 20, 30]));
    expect(await plimsoll(flagsFor(ship), office())).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Another feed/),
    });
    expect(await feed.stop('SIGINT')).toBe(0);
  });

  it('keeps the entries of a ship not yet registered, and is not held up by those that are refused', async () => {
    const ship = newShip();
    const input = `${fixes(0)}${dor('OT,,,001', 'C')}\n${fixes(10, 20, 5000)}`;
    const flags = [...flagsFor(ship), '--doors', fileOf('ignored.txt', 'OT/001=')];
    const early = await plimsoll(flags, office(), input);
    expect([early.code, early.stderr]).toEqual([3, expect.stringMatching(/is not registered/)]);

    await api.record(ship.registration);
    const later = await plimsoll(flags, office(await officerOf(ship)));
    expect([later.code, await timesOf(ship)]).toEqual([2, [0, 10, 20]]);
    const refused = fs.readFileSync(path.join(site.folder, ship.vessel, 'refused.jsonl'), 'utf8');
    expect(
      refused
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).type)
        .sort(),
    ).toEqual(['door-sensor.panel-reported', 'door-sensor.registered', 'position.reported']);
  });

  it('leaves nothing for an import of the same sentences to add', async () => {
    const ship = newShip();
    await api.record(ship.registration);
    const text = [0, 5, 10]
      .map((minute) => `${fixes(minute)}${dor('WT,,,001', minute ? 'C' : 'O')}\n`)
      .join('');
    expect((await plimsoll(flagsFor(ship), office(), text)).code).toBe(0);
    const fed = await logOf(ship);
    const imported = await plimsoll(['import', fileOf('vdr.log', text), '--vessel', ship.vessel], office());
    expect([imported.code, fed.length > 5, await logOf(ship)]).toEqual([0, true, fed]);
  });
});

it('POST /events takes gzip, within the limit of size when unpacked', async () => {
  const packed = api.as(ADMIN_TOKEN, { 'content-encoding': 'gzip' });
  const body = gzipSync(JSON.stringify(newShip().registration));
  expect((await packed.post('/events', body.subarray(0, -9))).status).toBe(400);
  expect((await packed.post('/events', gzipSync(`[${' '.repeat(2 ** 24)}]`))).status).toBe(413);
  expect(await packed.post('/events', body)).toMatchObject({
    status: 201,
    body: { receipts: [{ sequence: 1 }] },
  });
});
