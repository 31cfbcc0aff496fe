import { entriesOf } from '#events';
import { carbonYearOf, HOUR, isoOf, timelineOf, VoyageWriter } from '../../index.js';
import { seeded } from '../../lives/testing/life.js';
import { cargoShip, given } from '../../testing/given.js';

const bulker = { ...cargoShip, type: 'bulk-carrier', grossTonnage: 36_000, deadweightT: 62_000 };

function yearOf(rows, year, time, plan) {
  const entries = entriesOf(given(bulker, ...rows).log);
  const [opens, at] = [Date.UTC(year, 0), Date.parse(time)];
  const writer = new VoyageWriter(year, timelineOf(entries, opens).snapshot());
  entries.filter((entry) => entry.at > opens && entry.at <= at).every((entry) => writer.add(entry));
  const { view } = timelineOf(entries, at);
  return { legs: writer.voyages(view, at, []), year: carbonYearOf(view, year, at, writer.curve(), plan) };
}

const PORTS = ['NLRTM', 'SGSIN', 'GBHUL', 'GBBEL', 'NOOSL', 'ESVLC', 'USNYC'];
const FIGURES = ['distanceNm', 'fuelT', 'co2T', 'mrvT', 'euAllowances', 'ukAllowances'];

/** Fourteen months of voyages and stays. Only `cuts` decides in how many reports each one's figures come. */
function trading(seed, cuts) {
  const [{ between, pick }, cutter] = [seeded(seed), seeded(cuts)];
  const rows = [];
  const burnt = { 2025: 0, 2026: 0, 2027: 0 };
  const report = (from, to, milesAnHour) => {
    const fuelType = pick(['hfo', 'mgo', 'lng']);
    const tonnesAnHour = between(0.1, 1);
    // She always reports as a scheme or a year begins.
    const fixed = ['2026-01-01', '2026-07-01', '2027-01-01']
      .map(Date.parse)
      .filter((at) => at > from && at < to);
    const free = Array.from({ length: cuts && cutter.pick([0, 1, 4]) }, () =>
      Math.round(cutter.between(from, to)),
    );
    for (const at of [...fixed, ...free, to].sort((a, b) => a - b)) {
      const hours = (at - from) / HOUR;
      const both = [
        [isoOf(at), 'fuel.consumed', { fuelType, massT: hours * tonnesAnHour }],
        [isoOf(at), 'distance.run', { distanceNm: hours * milesAnHour }],
      ];
      // Before or after the arrival or departure of the same instant.
      rows[cutter.pick(['push', 'unshift'])](...both);
      burnt[new Date(at - 1).getUTCFullYear()] += hours * tonnesAnHour;
      from = at;
    }
  };
  for (let at = Date.parse('2025-12-01'), port = 'NLRTM'; at < Date.parse('2027-02-01');) {
    const [departs, arrives] = [between(10, 200), between(300, 900)].map(
      (hours) => at + Math.round(hours) * HOUR,
    );
    rows.push([isoOf(departs), 'voyage.departed', { port }]);
    port = pick(PORTS);
    rows.push([isoOf(arrives), 'voyage.arrived', { port, cargoWorked: pick([true, true, false]) }]);
    report(at, departs, 0);
    report(departs, arrives, 12);
    at = arrives;
  }
  return { rows, burnt };
}

describe.each([1, 2, 3, 4, 5, 6])('a year of random trading, seed %i', (seed) => {
  const [whole, split] = [0, seed + 100].map((cuts) => yearOf(trading(seed, cuts).rows, 2026, '2027-06-01'));

  it('has the same totals however its consumption is split among reports', () => {
    expect(split.year.fuelT).toBeCloseTo(trading(seed, 0).burnt[2026], 2);
    for (const figure of FIGURES) expect(split.year[figure]).toBeCloseTo(whole.year[figure], 1);
    expect(split.year.cii.attained).toBeCloseTo(whole.year.cii.attained, 4);
    expect(split.year.fuelEu.balanceT).toBeCloseTo(whole.year.fuelEu.balanceT, 3);
    expect([whole.year.gaps, split.year.gaps]).toEqual([[], []]);
  });

  it('is the sum of its voyages and stays', () => {
    const sumOf = (figure) => split.legs.reduce((sum, leg) => sum + leg[figure], 0);
    for (const figure of [...FIGURES, 'hoursUnderway'])
      expect(sumOf(figure)).toBeCloseTo(split.year[figure], 0);
    expect(sumOf('hours')).toBeCloseTo(365 * 24, 1);
  });
});

describe('distance', () => {
  // Due north, where a degree is 60 miles.
  const fix = (day, lat, more) => [`2026-03-0${day}`, 'position.reported', { lat, lon: -30, ...more }];
  const north = (...rows) =>
    yearOf(
      [
        ['2026-03-01', 'voyage.departed', { port: 'CVRAI', lat: 10, lon: -30 }],
        ...rows,
        ['2026-03-05', 'voyage.arrived', { port: 'PTPDL', lat: 30, lon: -30 }],
      ],
      2026,
      '2026-04-01',
    ).legs.find(({ kind }) => kind === 'voyage');
  const noons = (...runs) => runs.map((distanceNm, day) => fix(day + 2, 15 + 5 * day, { distanceNm }));
  const run = (day) => [`2026-03-0${day}`, 'distance.run', { distanceNm: 310 }];

  it.each([
    ['her track, where no report gives it', noons(undefined, undefined, undefined), 1200, 1200],
    ['noon reports, and her track after the last', noons(310, 310, 310), 1230, 300],
    ['her track, for a noon that gave none', noons(310, undefined, 300), 1210, 600],
    ['one of two reports of the same run', [...noons(310, 310, 310), ...[2, 3, 4, 5].map(run)], 1240, 0],
  ])('comes from %s', (_, rows, distanceNm, trackNm) => {
    expect(north(...rows)).toMatchObject({
      distanceNm: expect.closeTo(distanceNm, 0),
      trackNm: expect.closeTo(trackNm, 0),
      gaps: [],
    });
  });

  it('is not stretched by a mistyped position', () => {
    expect(north(fix(2, 15), fix(3, -20), fix(4, 25)).distanceNm).toBeCloseTo(1200, 0);
  });

  it('shows a gap where there is neither', () => {
    expect(north().gaps).toMatchObject([
      { gap: 'distance', message: { en: expect.stringContaining('96 hours') } },
    ]);
  });
});

it('counts her hours inside a control area, at sea and in port', () => {
  const { legs } = yearOf(
    [
      ['2026-03-01', 'voyage.departed', { port: 'NLRTM', lat: 52, lon: 3.5 }],
      ['2026-03-02', 'voyage.arrived', { port: 'NOSVG', lat: 58.9, lon: 5.2 }],
    ],
    2026,
    '2026-03-04',
  );
  expect(legs.map(({ controlAreas }) => controlAreas.map(({ hours }) => hours))).toEqual([[24], [48]]);
});

it('shows what a planned voyage would do, and the years to 2030', () => {
  const rows = [
    ['2026-01-01', 'voyage.departed', { port: 'SGSIN' }],
    ['2026-10-01', 'distance.run', { distanceNm: 60_000 }],
    ['2026-10-01', 'fuel.consumed', { fuelType: 'hfo', massT: 5000 }],
    ['2026-10-01', 'fuel.consumed', { fuelType: 'mdo', massT: 400 }],
  ];
  const { cii } = yearOf(rows, 2026, '2026-10-02', { distanceNm: 5000, massT: 900, fuelType: 'hfo' }).year;
  expect(cii.outlook.map(({ rating }) => rating).join('')).toBe('CCDDD');
  expect(cii.projected.attained).toBeCloseTo(4.5302, 4);
  expect(cii.planned.rating).toBe('D');
  expect(cii.planned.attained).toBeCloseTo(((5900 * 3.114 + 400 * 3.206) * 1e6) / (62_000 * 65_000), 4);
});
