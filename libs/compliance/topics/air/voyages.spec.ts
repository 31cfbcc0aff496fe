// Whole voyages, sailed hour by hour and logged as each kind of ship would log them.
import fc from 'fast-check';
import { entriesOf } from '#events';
import { rhumbLine } from '#naval';
import { HOUR, isoOf, timelineOf } from '../../index.js';
import { builtInAtlas } from './areas/atlas.js';
import { asAt, strictestOf } from './areas/limits.js';
import { cargoShip, delivered, given, lowSulphurTanks } from './testing/rows.js';

const START = Date.parse('2026-02-02');
const ROUTE = [
  [14.68, -17.42, 'SNDKR'],
  [21, -18],
  [38.6, -9.6],
  [38.7, -9.16, 'PTLIS'],
  [38.7, -9.8],
  [43.2, -9.8],
  [48.9, -5.6],
  [50.3, -0.5],
  [51.1, 1.6],
  [51.95, 4.14, 'NLRTM'],
  [51.1, 1.6],
  [50.3, -0.5],
  [49.3, -6],
  [40, -50],
  [40.4, -73.7],
  [40.67, -74.04, 'USNYC'],
].map(([lat, lon, port]) => ({ lat, lon, port }));

/** Each hour's place, whether she lies at a berth, and whether 0.10% binds her. */
function hoursOf(speedKn, stayHours) {
  const hours = ROUTE.slice(1).flatMap((to, leg) => {
    const steps = Math.ceil(rhumbLine.distanceNm(ROUTE[leg], to) / speedKn);
    const sailed = Array.from({ length: steps }, (_, step) =>
      rhumbLine.between(ROUTE[leg], to, step / steps),
    );
    return [...sailed.map(({ lat, lon }) => ({ lat, lon })), ...new Array(to.port ? stayHours : 0).fill(to)];
  });
  return hours.map((hour) => {
    const { limitPercent } = strictestOf(builtInAtlas.watersAt(hour.lat, hour.lon).within, asAt(START));
    return { ...hour, strict: limitPercent === 0.1 || !!hour.port };
  });
}

const heavy = (massT, consumer) => ({ fuelType: 'hfo', massT, consumer });
const gasOil = (massT, consumer) => ({ fuelType: 'mgo', massT, consumer });

/** What each burns in an hour, and what else she logs. `clean` is true from two hours before a strict place. */
const SHIPS = {
  'sends only noon reports': {
    sulphur: 0.47,
    burns: ({ clean }) => [clean ? gasOil(1) : heavy(1)],
  },
  'reports by consumer': {
    sulphur: 0.47,
    burns: ({ clean, port }) =>
      (port ? ['auxiliary', 'boiler'] : ['main-engine', 'auxiliary']).map((each) =>
        (clean ? gasOil : heavy)(1, each),
      ),
  },
  'scrubs her main engines': {
    sulphur: 2.7,
    first: [['scrubber.approved', { approval: 'EGC-1', consumer: 'main-engine' }]],
    burns: ({ port }) => [gasOil(1, 'auxiliary'), port ? gasOil(1, 'boiler') : heavy(1, 'main-engine')],
    logs: ({ clean, port, noon, arrives }) => [
      ...(noon && !port ? [['scrubber.measured', { so2Co2Ratio: clean ? 3 : 16 }]] : []),
      ...(arrives ? [['scrubber.stopped', {}]] : []),
    ],
  },
  'logs her changeovers': {
    sulphur: 0.47,
    reminded: true,
    burns: ({ clean }) => [clean ? gasOil(1) : heavy(1)],
    logs: ({ clean, changed, lat, lon }) =>
      changed ? [['fuel.changeover-completed', { toBdn: clean ? 'G' : 'H', lat, lon, lowSulphurTanks }]] : [],
  },
};

function sail(ship, { speedKn, stayHours, noonAt }, cheats = () => false) {
  const hours = hoursOf(speedKn, stayHours);
  const isClean = (index) => hours.slice(index, index + 3).some(({ strict }) => strict);
  const rows = [
    delivered('2026-02-01', 'H', ship.sulphur, { fuelType: 'hfo', massT: 5000 }),
    delivered('2026-02-01', 'G', 0.08, { fuelType: 'mgo', massT: 5000 }),
    ...(ship.first ?? []).map((row) => ['2026-02-01', ...row]),
  ];
  let burnt = new Map();
  hours.forEach((hour, index) => {
    const { lat, lon, port } = hour;
    const from = index === 0 ? ROUTE[0].port : hours[index - 1].port;
    const log = (...row) => rows.push([isoOf(START + index * HOUR), ...row]);
    const [noon, arrives, clean] = [index % 24 === noonAt, port && !from, isClean(index)];
    if (noon || !port !== !from) {
      for (const data of burnt.values()) log('fuel.consumed', data);
      burnt = new Map();
    }
    if (arrives) log('voyage.arrived', { port });
    else if (from && !port) log('voyage.departed', { port: from });
    else if (noon) log('position.reported', { lat, lon });
    const now = { ...hour, noon, arrives, clean, changed: index === 0 || clean !== isClean(index - 1) };
    for (const row of ship.logs?.(now) ?? []) log(...row);
    for (const data of [...ship.burns(now), ...(cheats(hour) ? [heavy(1, 'boiler')] : [])]) {
      const key = `${data.fuelType} ${data.consumer}`;
      burnt.set(key, { ...data, massT: data.massT + (burnt.get(key)?.massT ?? 0) });
    }
  });
  const timeline = timelineOf(entriesOf(given(cargoShip, ...rows).log), START + hours.length * HOUR);
  expect(timeline.failedRules).toEqual([]);
  return [...timeline.takeEndedEpisodes(), ...timeline.openEpisodes].filter(({ rule }) =>
    /^(sulphur|fuel)\./.test(rule),
  );
}

const voyages = fc.record({
  speedKn: fc.integer({ min: 10, max: 21 }),
  stayHours: fc.integer({ min: 55, max: 100 }),
  noonAt: fc.nat(23),
});
const SEEDED = { seed: 1997, numRuns: 4 };

describe.each(Object.entries(SHIPS))('a ship that %s', (_, ship) => {
  it('shows no breach and raises no needless alert on a lawful voyage', () => {
    fc.assert(
      fc.property(voyages, (voyage) => {
        const alerts = sail(ship, voyage).filter(({ rule }) => !(ship.reminded && rule === 'sulphur.ahead'));
        expect(alerts.map(({ finding }) => finding.message)).toEqual([]);
      }),
      SEEDED,
    );
  });

  it.each(['PTLIS', 'NLRTM'])('is in breach if her boiler burns heavy fuel at %s', (berth) => {
    const [voyage] = fc.sample(voyages, SEEDED);
    const episodes = sail(ship, voyage, ({ port }) => port === berth);
    expect(episodes.some(({ breaches }) => breaches.length > 0)).toBe(true);
  });
});
