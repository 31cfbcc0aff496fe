import { read as readWorkbook, utils } from '@e965/xlsx';
import { read } from '../../../../libs/formats/testing/reading.js';
import { install } from '../../../../test/support/installation.js';
import { newShip } from '../../../../test/support/ships.js';

const ship = newShip();
const route = `/vessels/${ship.vessel}`;
let installation, server;

/** Ten voyages of 20 days between Singapore and Rotterdam: 60,000 miles, 5,000 t of HFO and, in port, 400 t of gas oil. */
function yearOfOvd() {
  const lines = [
    'IMO,Date_UTC,Time_UTC,Event,Voyage_From,Voyage_To,Distance,Time_Elapsed_Sailing,ME_Consumption_HFO,AE_Consumption_MGO',
  ];
  for (let voyage = 0; voyage < 10; voyage++) {
    const ports = voyage % 2 ? 'NLRTM,SGSIN' : 'SGSIN,NLRTM';
    for (let day = 0; day <= 20; day++) {
      const date = new Date(Date.UTC(2026, 0, 5 + voyage * 35 + day)).toISOString().slice(0, 10);
      const event = { 0: 'Departure', 20: 'Arrival' }[day] ?? 'Noon';
      lines.push(`${ship.vessel},${date},12:00,${event},${ports},${day ? '300,24,25,0' : '0,0,0,40'}`);
    }
  }
  return lines.join('\n');
}

beforeAll(async () => {
  installation = await install({ now: '2026-12-19T00:00:00.000Z' });
  server = await installation.serve();
  const { events, faults } = await read(yearOfOvd());
  expect(faults).toEqual([]);
  const data = { ...ship.registration.data, type: 'bulk-carrier', grossTonnage: 36_000, deadweightT: 62_000 };
  await server.record({ ...ship.registration, data }, ...events);
});
afterAll(() => installation.remove());

it('takes a year of OVD reports straight to a rating and a bill', async () => {
  const { body } = await server.get(`${route}/carbon?plannedNm=5000&plannedT=900`);
  expect(body).toMatchObject({
    year: 2026,
    distanceNm: 60_000,
    hoursUnderway: 4800,
    gaps: [],
    cii: { attained: expect.closeTo(4.5302, 4), rating: 'C', planned: { rating: 'D' } },
    euAllowances: expect.closeTo(2500 * 3.1631 + 200 * 3.2551, 1),
  });
  const { findings } = (await server.get(`${route}/compliance`)).body;
  expect(findings.find(({ rule }) => rule === 'carbon.intensity')).toMatchObject({
    status: 'ok',
    values: { rating: 'C' },
  });
});

it('lists her voyages and stays in pages, latest first', async () => {
  const first = (await server.get(`${route}/voyages?limit=15`)).body;
  const rest = (await server.get(`${route}/voyages?cursor=${first.next}`)).body;
  expect([first.items.length, rest.items.length, rest.next]).toEqual([15, 6, null]);
  expect(first.items[1]).toMatchObject({
    kind: 'voyage',
    from: 'NLRTM',
    to: 'SGSIN',
    hours: 480,
    fuelT: 500,
    euShare: 0.5,
  });
});

it.each([1999, 2025, 2040])('has nothing for %i', async (year) => {
  expect((await server.get(`${route}/carbon?year=${year}`)).body).toMatchObject({ fuelT: 0, cii: null });
  expect((await server.get(`${route}/voyages?year=${year}`)).body.items).toEqual([]);
});

it('refuses half a planned voyage', async () => {
  expect((await server.get(`${route}/carbon?plannedNm=5000`)).status).toBe(400);
});

it('gives the verifier a workbook whose entries add up to its voyages, and those to its year', async () => {
  const { Sheets } = readWorkbook((await server.get(`${route}/carbon/workbook.xlsx`)).body);
  const [year, legs, entries] = ['Year', 'Voyages and stays', 'Entries'].map((name) =>
    utils.sheet_to_json(Sheets[name]),
  );
  for (const [heading, total] of [
    ['CO₂ (t)', 5000 * 3.114 + 400 * 3.206],
    ['Distance (nm)', 60_000],
  ]) {
    const sumOf = (rows) => rows.reduce((sum, row) => sum + (row[heading] ?? 0), 0);
    expect(year.find(({ Item }) => Item === heading).Value).toBeCloseTo(total, 2);
    expect(sumOf(legs)).toBeCloseTo(total, 2);
    for (const leg of legs)
      expect(sumOf(entries.filter((row) => row['Voyage or stay'] === leg['Voyage or stay']))).toBeCloseTo(
        leg[heading],
        2,
      );
  }
});
