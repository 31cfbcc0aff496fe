import { execFileSync, spawnSync } from 'node:child_process';
import {
  box,
  boxBooklet,
  boxStrength,
  cargoFor,
  cargoOver,
  kmAt,
} from '../../../../libs/naval/intact/testing/box.js';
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

const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

(hasPoppler ? describe : describe.skip)('the printed condition', () => {
  async function printed(booklet, loading, query = '') {
    const other = newShip(box);
    await api.record(
      other.registration,
      other.event('2026-01-01', 'booklet.approved', { ...boxBooklet, reference: 'SB-7', ...booklet }),
      other.event('2026-02-01', 'loading.recorded', loading),
    );
    const { body } = await api.get(`/vessels/${other.vessel}/stability/report.pdf${query}`);
    return String(execFileSync('pdftotext', ['-layout', '-', '-'], { input: body }));
  }

  test('has its verdict, totals, free surfaces, workings and a place to sign', async () => {
    const minimumGm = [8, 12].map((draughtM) => ({ draughtM, gmM: 0.5 }));
    const tanks = [{ tank: 'A', fillPercent: 50 }];
    const text = await printed({ minimumGm }, { weights: [cargoFor({ displacementT: 20_300 })], tanks });
    // The tank's inertia is 10⁴/12, and the wind's lever is 504 Pa on 2,000 m², 15 m above half the draught.
    const lines = [
      /"SB-7", approved on 2026-01-01/,
      /Verdict: every stability criterion is met/,
      /Hull strength was not checked/,
      /Solid GM \(m\) +1\.392/,
      /Free-surface correction \(m\) +0\.041/,
      /Other tanks +200\.0/,
      /DEADWEIGHT +15500\.0/,
      /lw1 \(m\) +0\.0752/,
      /Master \(name, signature\)/,
    ];
    for (const line of lines) expect(text).toMatch(line);
  });

  test('fails a hull that is overloaded amidships, in Chinese', async () => {
    const text = await printed({ strength: boxStrength }, { weights: [cargoOver(10)] }, '?language=zh');
    // 15,500 t over 10 m sags her by 9.81 × 15,500 × 90 / 8.
    for (const line of [/结论：不符合要求/, /海上弯矩.* -171061\d +1000000 +171\.1%/, /船长/])
      expect(text).toMatch(line);
  });

  test('gives indicative figures beyond the tables, and no pass', async () => {
    const text = await printed({}, { weights: [cargoFor({ lcgM: 49 })] });
    for (const line of [/NOT SHOWN TO COMPLY/, /Floating position \(indicative\)/])
      expect(text).toMatch(line);
  });
});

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
