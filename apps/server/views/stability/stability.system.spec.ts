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

describe('a ballast exchange', () => {
  const tried = (...tanks) => api.post(`${route}/ballast-exchange`, { steps: [{ tanks }] });

  test('is checked step by step', async () => {
    const { status, body } = await tried({ tank: 'A', toPercent: 100 });
    expect([status, body.steps[0].after.displacementT]).toEqual([200, expect.closeTo(20_910, 6)]);
    expect(body.steps[0].leastGmM).toBeCloseTo(kmAt(10) - 7 - (1.025 * 10 ** 4) / 12 / 20_500, 6);
  });

  test('is refused with a tank twice in one step', async () => {
    const { status, body } = await tried({ tank: 'A', toPercent: 100 }, { tank: 'A', toPercent: 0 });
    expect([status, body.detail]).toEqual([400, expect.stringContaining('twice')]);
  });
});
