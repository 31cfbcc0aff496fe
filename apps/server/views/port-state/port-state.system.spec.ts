import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const tanker = newShip({
  type: 'oil-tanker',
  flag: 'LR',
  keelLaidOn: '2010-01-01',
  manager: 'Alder Shipping Ltd',
});
const sold = newShip({ flag: 'LR', manager: 'ALDER SHIPPING' });
const briefing = `/vessels/${tanker.vessel}/port-state`;

const inspection = ({ event }, completedOn, more) =>
  event(completedOn, 'inspection.completed', {
    inspection: 'port-state',
    completedOn,
    port: 'BEANR',
    ...more,
  });

let site, api;
beforeAll(async () => {
  site = await install({ now: '2026-06-04T12:00Z' });
  api = await site.serve();
  const fault = (deficiency, deficiencyCode, description) => ({
    deficiency,
    deficiencyCode,
    description,
    actionCodes: [10],
  });
  await api.record(
    tanker.registration,
    sold.registration,
    inspection(tanker, '2025-04-01', {
      deficiencies: [fault('1', '07115', 'Damper seized'), fault('2', '15150', 'Upkeep')],
    }),
    inspection(sold, '2025-05-01', { detained: true }),
    sold.event('2026-05-01', 'vessel.withdrawn', { reason: 'Sold' }),
    tanker.event('2026-05-01', 'certificate.issued', {
      certificate: 'Bunker insurance',
      expiresOn: '2026-07-01',
    }),
    tanker.event('2026-06-04T06:00Z', 'voyage.departed', { port: 'MACAS', destination: 'Rotterdam' }),
  );
});
afterAll(() => site.remove());

it('raises one alert when she sails for a region in which her window is open', async () => {
  await site.projected();
  const { items } = (await api.get(`/alerts?vessel=${tanker.vessel}`)).body;
  expect(items.filter(({ rule }) => rule.startsWith('port-state'))).toMatchObject([
    { subject: 'paris', status: 'due', message: expect.stringContaining('Bound for Rotterdam') },
  ]);
});

it('lists what would be found, what was found before, and what expires', async () => {
  const { body } = await api.get(briefing);
  expect(body.found.length).toBeGreaterThan(0);
  expect(JSON.stringify(body.found)).not.toContain('Bound for');
  expect(body.faults.map(({ description }) => description)).toEqual(['Damper seized', 'Upkeep']);
  expect(body.expiring.map(({ closesOn }) => closesOn)).toContain('2026-07-01');
  expect((await api.get(`${briefing}?at=2025-03-01T00:00:00Z`)).body).toMatchObject({
    portState: null,
    faults: [],
  });
});

it.each(['en', 'zh'])('prints the list in %s', async (language) => {
  const { status, headers } = await api.get(`${briefing}.pdf?language=${language}`);
  expect([status, headers.get('content-type')]).toEqual([200, 'application/pdf']);
});

it('rates the company on every ship that it had, however its name is spelt', async () => {
  const { body } = await api.get('/port-state?meanDetentionPercent=4&meanDeficiencyPoints=2.5');
  expect(body.companies).toMatchObject([
    { inspections: 2, detentionPercent: 50, pointsPerInspection: 3, performance: 'low' },
  ]);
  expect(body.ships).toMatchObject([{ vessel: tanker.vessel, company: body.companies[0].company }]);
});

it.each(['meanDetentionPercent=4', 'meanDetentionPercent=&meanDeficiencyPoints=2'])(
  'refuses ?%s',
  async (query) => {
    const { status, body } = await api.get(`/port-state?${query}`);
    expect([status, JSON.stringify(body)]).toEqual([400, expect.stringContaining('meanDetentionPercent')]);
  },
);
