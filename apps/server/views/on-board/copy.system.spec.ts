import { ShipOnBoard } from '#compliance';
import { demoEvents } from '#demo';
import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const NOW = '2026-03-20T12:00:00Z';

let site, api;

const copyOf = async (vessel, query) =>
  (await api.get(`/vessels/${vessel}/copy?${new URLSearchParams(query)}`)).body;

async function expectTheOfficesReport(copy) {
  const onBoard = new ShipOnBoard(copy).at(Date.parse(NOW)).report();
  expect(JSON.parse(JSON.stringify(onBoard))).toEqual(
    (await api.get(`/vessels/${copy.vessel}/compliance`)).body,
  );
}

beforeAll(async () => {
  site = await install({ now: NOW });
  api = await site.serve();
});
afterAll(() => site.remove());

it('gives a ferry what she needs to reach the office’s report, her damage stability included', async () => {
  const events = demoEvents(Date.parse(NOW));
  const { vessel } = events.find(({ type }) => type === 'subdivision.approved');
  await api.record(...events.filter((event) => event.vessel === vessel));
  await api.get(`/vessels/${vessel}/compliance`);

  const { body: copy, headers } = await api.get(`/vessels/${vessel}/copy?entries=40`);
  expect(headers.get('content-encoding')).toBe('gzip');
  expect(copy.events.length).toBeLessThan(copy.head / 2);
  expect(Object.keys(copy.calculations)).toHaveLength(1);
  await expectTheOfficesReport(copy);

  const { findings } = new ShipOnBoard({ ...structuredClone(copy), calculations: {} })
    .at(Date.parse(NOW))
    .report();
  expect(findings.find(({ rule }) => rule === 'subdivision.index').status).toBe('unknown');
});

describe('a copy that a device holds', () => {
  const { vessel, event, registration } = newShip();
  const noon = (day) => event(`2026-03-${day}T12:00Z`, 'position.reported', { lat: 40, lon: -30 });
  const ask = (cursor) => copyOf(vessel, { entries: 3, ...(cursor && { cursor }) });
  let held;

  beforeAll(async () => {
    await api.record(
      registration,
      event('2026-03-01', 'door.registered', { door: 'Bow', kind: 'shell' }),
      event('2026-03-02', 'door.opened', { door: 'Bow' }),
      event('2026-03-03', 'voyage.departed', { port: 'NLRTM' }),
      event('2026-03-04', 'door.closed', { door: 'Bow', locked: true }, 'shut'),
      ...[10, 11, 12, 13].map(noon),
    );
  });

  it('has the breaches that were over before it starts', async () => {
    held = await ask();
    expect(held.events.map(({ sequence }) => sequence)).toEqual([7, 8, 9]);
    expect(held.start.ended.map(({ subject }) => subject)).toContain('Bow');
    await expectTheOfficesReport(held);
  });

  it('is sent only what is new', async () => {
    expect(await ask(held.cursor)).toMatchObject({ whole: false, events: [], cursor: held.cursor });
    await api.record(noon(14));
    const more = await ask(held.cursor);
    expect(more).toMatchObject({ whole: false, start: null, events: [{ sequence: 10 }] });
    await expectTheOfficesReport(
      (held = { ...held, ...more, start: held.start, events: [...held.events, ...more.events] }),
    );
  });

  it('is made again when a correction reaches behind its start', async () => {
    await api.record(event(NOW, 'entry.voided', { target: 'shut', reason: 'Another door' }));
    held = await ask(held.cursor);
    expect(held.whole).toBe(true);
    await expectTheOfficesReport(held);
  });

  it('is made again for other rules, for another log, and when it has doubled', async () => {
    const otherLog = held.cursor.replace(/-\w+$/, '-0000000000000000');
    for (const cursor of [
      held.cursor.replace(held.rulesVersion, 'other'),
      otherLog,
      `9${held.cursor}`,
      'nonsense',
    ])
      expect((await ask(cursor)).whole).toBe(true);
    await api.record(...[15, 16, 17, 18].map(noon));
    expect((await ask(held.cursor)).whole).toBe(true);
  });

  it('is her whole log while that is short', async () => {
    const copy = await copyOf(vessel, {});
    expect(copy).toMatchObject({ start: null, events: { length: copy.head } });
    await expectTheOfficesReport(copy);
  });
});
