import { box, boxBooklet, cargoFor, kmAt } from '../../../../libs/naval/intact/testing/box.js';
import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const ship = newShip({ ...box, name: '渤海' });
const route = `/vessels/${ship.vessel}/stability`;

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-03-10T00:00:00Z' });
  api = await site.serve();
  await api.record(
    ship.registration,
    ship.event('2026-01-01', 'booklet.approved', boxBooklet),
    ship.event('2026-02-01', 'loading.recorded', { weights: [cargoFor()] }),
  );
});
afterAll(() => site.remove());

test('serves the condition, whose loading can be tried again as a what-if', async () => {
  const { condition } = (await api.get(route)).body;
  expect(condition.gmM).toBeCloseTo(kmAt(10) - 7, 6);
  const events = [ship.event('2026-03-01', 'loading.recorded', { ...condition.loading, waterDensityTM3: 1 })];
  const { body } = await api.post(`/vessels/${ship.vessel}/what-if`, { events });
  expect(body.stability.draughtM).toBeCloseTo(10.25, 6);
});

test.each(['2026-01-15', '2026-02-15'])(
  'prints the condition of %s, with or without a loading',
  async (day) => {
    const { status, headers } = await api.get(`${route}/report.pdf?at=${day}T00:00:00Z`);
    expect([status, headers.get('content-type')]).toEqual([200, 'application/pdf']);
  },
);

test('says when there is no booklet', async () => {
  const { status, body } = await api.get(`${route}?at=2025-01-01T00:00:00Z`);
  expect([status, body.detail]).toEqual([404, expect.stringContaining('no stability booklet')]);
});
