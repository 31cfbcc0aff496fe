import { eventually, install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const NOW = '2027-04-01T00:00:00.000Z';
const reykjavik = { lat: 64.15, lon: -21.94 };
const iceland = {
  type: 'Feature',
  properties: { name: 'Iceland' },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [-25, 63],
        [-13, 63],
        [-13, 67],
        [-25, 67],
        [-25, 63],
      ],
    ],
  },
};

let installation, server;

beforeAll(async () => {
  installation = await install({ now: NOW });
  server = await installation.serve();
});
afterAll(() => installation.remove());

async function burning(sulphurPercent, place) {
  const ship = newShip();
  await server.record(
    ship.registration,
    ship.event('2027-03-30', 'fuel.delivered', { bdn: 'A', massT: 400, sulphurPercent }),
    ship.event('2027-03-30', 'fuel.delivered', { bdn: 'B', massT: 60, sulphurPercent: 0.08 }),
    ship.event('2027-03-31', 'fuel.changeover-completed', { toBdn: 'A', ...place }),
  );
  return { ...ship, get: async (route) => (await server.get(`/vessels/${ship.vessel}/${route}`)).body };
}

const inUse = async (ship, query = '') =>
  (await ship.get(`compliance${query}`)).findings.find(({ rule }) => rule === 'sulphur.in-use');

describe('importing an area', () => {
  it('is recorded for one vessel or the fleet, and changes findings from then on', async () => {
    const [first, second] = [await burning(0.47, reykjavik), await burning(0.47, reykjavik)];
    const geoJson = server.as(installation.env.PLIMSOLL_ADMIN_TOKEN, {
      'content-type': 'application/geo+json',
    });
    expect((await geoJson.post(`/areas?vessel=${first.vessel}`, iceland)).body).toEqual({
      areas: ['iceland'],
      vessels: [first.vessel],
      added: 1,
    });
    expect([(await inUse(first)).status, (await inUse(second)).status]).toEqual(['breach', 'unknown']);
    expect((await inUse(first, '?at=2027-03-31T12:00:00Z')).status).toBe('unknown');

    expect((await server.post('/areas', iceland)).body).toMatchObject({
      vessels: [first.vessel, second.vessel],
      added: 1,
    });
    expect((await inUse(second)).values).toMatchObject({ area: 'iceland', limitPercent: 0.1 });
    const boundaryIn = ({ features }) =>
      features.find(({ properties }) => properties.id === 'iceland').properties.boundary;
    expect([boundaryIn(await second.get('areas')), boundaryIn((await server.get('/areas')).body)]).toEqual([
      'imported',
      'missing',
    ]);
  });

  it.each([
    ['?area=my-port', iceland, /not a designated area/],
    ['?vesel=9000003', iceland, /vesel is not a known field/],
    ['?vessel=9074729', iceland, /not registered/],
    ['', { type: 'Point', coordinates: [0, 0] }, /type must be FeatureCollection/],
  ])('with "%s" is refused, saying why', async (query, body, reason) => {
    expect(await server.post(`/areas${query}`, body)).toMatchObject({
      status: 400,
      body: { detail: expect.stringMatching(reason) },
    });
  });
});

it('keeps the changeover log and the record book, with corrections applied', async () => {
  const ship = await burning(0.47, { lat: 48, lon: -7 });
  const lowSulphurTanks = [{ tank: 'MGO 1', volumeM3: 70 }];
  const end = { toBdn: 'B', lat: 48.9, lon: -5.2 };
  await server.record(
    ship.event('2027-03-31T06:00Z', 'fuel.changeover-completed', end, 'end'),
    ship.event('2027-03-31T09:00Z', 'entry.amended', {
      target: 'end',
      reason: 'Tanks left out',
      data: { ...end, lowSulphurTanks },
    }),
    ship.event('2027-01-01', 'ods.equipment-registered', {
      equipment: 'Chiller',
      substance: 'hcfc',
      chargeKg: 40,
      installedOn: '2012-06-01',
    }),
    ship.event('2027-02-01', 'ods.handled', { equipment: 'Chiller', operation: 'recharge', massKg: 4 }),
    ship.event('2027-03-01', 'ods.handled', { equipment: 'Chiller', operation: 'recharge', massKg: 3 }),
  );
  expect((await ship.get('changeover-log?from=2027-03-31T01:00:00Z')).items).toMatchObject([
    { fromBdn: 'A', toBdn: 'B', completed: { lowSulphurTanks }, missing: null },
  ]);
  expect(await ship.get('ods-record-book?from=2027-02-15T00:00:00Z')).toMatchObject({
    records: [{ substance: 'hcfc', massKg: 3 }],
    totalsKg: { recharge: 3 },
  });
  expect(await ship.get('iapp')).toMatchObject({ status: 'unknown', toShow: { odsEquipment: ['Chiller'] } });
});

it('alerts ahead of the North Sea on a plan from Gibraltar, with no further event', async () => {
  const waypoints = [
    [36.12, -5.38],
    [35.95, -5.6],
    [35.95, -6.5],
    [36.8, -9.5],
    [43.2, -9.8],
    [49, -6],
    [49, -4],
    [51.1, 1.6],
    [51.95, 4.14],
  ].map(([lat, lon]) => ({ lat, lon }));
  const plan = { waypoints, speedKn: 12, flushingHours: 5, consumptionTPerDay: 24 };
  const ship = await burning(0.47, waypoints[0]);

  const { body: analysis } = await server.post(`/vessels/${ship.vessel}/passage-analysis`, plan);
  expect(analysis).toMatchObject({
    areas: [
      { area: 'mediterranean', entry: null },
      { area: 'north-sea', entry: { lon: -5 } },
    ],
    reserves: [{ willLast: true }],
  });
  expect((await ship.get('passage')).status).toBe(404);

  await server.record(
    ship.event(NOW, 'passage.planned', plan),
    ship.event(NOW, 'voyage.departed', { port: 'GIGIB' }),
  );
  expect(await ship.get('passage')).toMatchObject({ ...analysis, delayHours: 0 });
  const alertsAhead = async () =>
    (await server.get(`/alerts?vessel=${ship.vessel}`)).body.items.filter(
      ({ rule }) => rule === 'sulphur.ahead',
    );
  await installation.projected();
  expect(await alertsAhead()).toEqual([]);

  installation.setClock(Date.parse(analysis.areas[1].beginChangeoverBy) - 23 * 3_600_000);
  await eventually(async () => expect(await alertsAhead()).toMatchObject([{ status: 'due' }]));
});
