import fs from 'node:fs';
import path from 'node:path';
import { bookletFromHull } from '#naval';
import { barge, boxHull } from '../../../../libs/naval/testing/barge.js';
import { install, plimsoll } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-03-10T00:00:00Z' });
  api = await site.serve();
});
afterAll(() => site.remove());

describe('plimsoll hull', () => {
  const manual = fs.readFileSync('docs/rules/damage-stability.md', 'utf8');
  const [offsets, rooms, booklet] = [...manual.matchAll(/```\w+\n(.*?)```/gs)].map(([, text]) => text);
  const ship = newShip({ lengthM: 100, depthM: 10 });

  function file(name, text) {
    fs.writeFileSync(path.join(site.folder, name), text);
    return path.join(site.folder, name);
  }
  const convert = (kind, hull, plan) =>
    plimsoll([
      'hull',
      kind,
      file('hull.csv', hull),
      '--plan',
      file('plan.json', plan),
      '--vessel',
      ship.vessel,
      '--at',
      '2026-01-01T00:00:00Z',
    ]);

  it("turns the manual's examples into events that the server and the offline check judge alike", async () => {
    const runs = [await convert('subdivision', offsets, rooms), await convert('booklet', offsets, booklet)];
    expect(runs.map(({ stderr }) => stderr)).toEqual(['', '']);
    const events = [ship.registration, ...runs.map(({ stdout }) => JSON.parse(stdout))];
    await api.record(...events);

    const ours = ({ findings }) =>
      findings
        .filter(({ topic }) => topic === 'subdivision')
        .map(({ rule, status, values }) => ({ rule, status, values }));
    const served = ours((await api.get(`/vessels/${ship.vessel}/compliance`)).body);
    const checked = await plimsoll(
      ['check', '-', '--json'],
      {},
      events.map((event) => JSON.stringify(event)).join('\n'),
    );
    expect(served[0]).toMatchObject({ rule: 'subdivision.index', status: 'ok' });
    expect(ours(JSON.parse(checked.stdout).vessels[0])).toEqual(served);
  });

  it('names the file, the place and the cause of bad input', async () => {
    expect(await convert('subdivision', offsets.replace('9.8', 'x'), rooms)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/hull\.csv: Line 3, column 3: "x" is not a number\n$/),
    });
    expect(await convert('subdivision', offsets, rooms.replace('"machinery"', '"engines"'))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/plan\.json: rooms\[0\]\.use must be one of/),
    });
  });
});

describe('the subdivision routes', () => {
  const ship = newShip({ name: '渤海 Tern', lengthM: 100, depthM: 10 });
  const route = `/vessels/${ship.vessel}/subdivision`;
  const zonesM = [0, 7, 20, 40, 60, 80, 93, 100];
  const at = (draughtM) => ({ draughtM, kgM: 7 });
  const door = (name, joins) =>
    ship.event('2026-01-02', 'door.registered', { door: name, kind: 'sliding', joins });

  beforeAll(() =>
    api.record(
      ship.registration,
      ship.event(
        '2026-01-01',
        'subdivision.approved',
        barge({ zonesM, conditions: { deepest: at(5), partial: at(4), light: at(2.5) } }),
      ),
      door('aft', ['2', '3']),
      door('middle', ['3', '4']),
      door('lost', ['4', 'Sauna']),
      ship.event('2026-02-01', 'door.opened', { door: 'middle' }),
      ship.event('2026-02-10', 'door.opened', { door: 'aft' }),
    ),
  );

  it('give a triangle and cases that add up to the index of the finding', async () => {
    const { findings } = (await api.get(`/vessels/${ship.vessel}/compliance`)).body;
    const { values } = findings.find(({ rule }) => rule === 'subdivision.index');
    const { body } = await api.get(route);
    const total = (items, term) => items.reduce((sum, item) => sum + term(item), 0);
    expect(body).toMatchObject({ state: 'ready', statutory: true, zonesM, required: values.required });
    expect(total(body.indices[0].triangle, ({ contribution }) => contribution)).toBeCloseTo(
      values.attained,
      4,
    );

    const { items } = (await api.get(`${route}/cases?condition=light`)).body;
    expect(total(items, ({ p, v, s }) => (p * v * s) / 2)).toBeCloseTo(values.light, 4);
    expect((await api.get(`${route}/cases?condition=light&firstZone=2&lastZone=3`)).body.items).toMatchObject(
      [
        { side: 'starboard', rooms: ['2', '3'] },
        { side: 'port', rooms: ['2', '3'] },
      ],
    );
  });

  it('rank the doors, and follow them as they open', async () => {
    const todayAt = async (day) => (await api.get(`${route}/today?at=${day}T00:00:00Z`)).body;
    const [shut, one, both] = [
      await todayAt('2026-01-15'),
      await todayAt('2026-02-05'),
      await todayAt('2026-02-15'),
    ];
    expect(one).toMatchObject({
      basis: 'deepest',
      doors: [
        { door: 'middle', state: 'open', index: one.now.index },
        { door: 'aft', state: 'unknown' },
      ],
      unplacedDoors: [{ door: 'lost' }],
    });
    expect(shut.now).toEqual(shut.closed);
    expect(one.closed.index - one.now.index).toBeCloseTo(one.doors[0].cost, 5);
    expect(one.now.index).toBeLessThan(shut.now.index);
    expect(both.now.index).toBeLessThan(one.now.index);
  });

  it('float her with rooms flooded, through the doors that are open', async () => {
    const flood = async (body) => (await api.post(`${route}/flooding`, body)).body;
    expect(await flood({ rooms: ['4'], condition: 'deepest' })).toMatchObject({
      s: 1,
      final: { position: { draughtM: 6.25, trimM: 0, heelDeg: 0 } },
    });
    expect(await flood({ rooms: ['4'] })).toMatchObject({
      openDoors: ['aft', 'middle'],
      rooms: [{ room: '2' }, { room: '3' }, { room: '4' }],
    });
    expect(await flood({ rooms: ['4', 'Sauna'] })).toMatchObject({
      status: 400,
      errors: [{ field: 'rooms[1]' }],
    });
  });

  it('take her present loading, free surfaces included, once there is one', async () => {
    const lightship = { massT: 3000, lcgM: 50, tcgM: 0, vcgM: 6 };
    const weights = [{ name: 'Cargo', massT: 5200, lcgM: 50, tcgM: 0, vcgM: 6, freeSurfaceTm: 820 }];
    await api.record(
      ship.event(
        '2026-03-01',
        'booklet.approved',
        bookletFromHull(boxHull(), { lbpM: 100, summerDraughtM: 5, lightship }),
      ),
      ship.event('2026-03-02', 'loading.recorded', { weights }, 'loaded'),
    );
    const today = (await api.get(`${route}/today`)).body;
    const deepest = (await api.get(`${route}/today?at=2026-02-20T00:00:00Z`)).body;
    expect(today).toMatchObject({
      basis: 'loading',
      loadingEntry: 'loaded',
      intact: { draughtM: 4, kgM: 6.1 },
    });
    expect(today.closed.index).toBeGreaterThan(deepest.closed.index);
    expect((await api.post(`${route}/flooding`, { rooms: ['4'], openDoors: [] })).body).toMatchObject({
      basis: 'loading',
      final: { position: { draughtM: 5 } },
    });

    // Her booklet has no limit curve, so the subdivision's stands in.
    const { findings } = (await api.get(`/vessels/${ship.vessel}/compliance?at=2026-03-03T00:00:00Z`)).body;
    expect(findings.find(({ rule }) => rule === 'stability.damage-gm').values.limit).toBeCloseTo(
      2 + 400 / 48 - 7,
      2,
    );
  });

  it('print the calculation, with a Chinese name in a font that has it', async () => {
    const { headers, body } = await api.get(`${route}/report.pdf`);
    expect(headers.get('content-type')).toBe('application/pdf');
    expect(body.toString('latin1')).toMatch(/^%PDF-.*NotoSansHans.*%%EOF\s*$/s);
  });

  it('say when there is no subdivision, or one that cannot be worked', async () => {
    expect((await api.get(`${route}?at=2025-01-01T00:00:00Z`)).status).toBe(404);
    const other = newShip();
    await api.record(
      other.registration,
      other.event('2026-01-01', 'subdivision.approved', barge({ draughtM: 12 })),
    );
    expect((await api.get(`/vessels/${other.vessel}/subdivision`)).body).toMatchObject({
      status: 422,
      detail: expect.stringMatching(/does not float at 12 m/),
    });
  });
});
