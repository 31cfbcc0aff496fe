import { DAY, dayOf, HOUR, MINUTE } from '../../engine/index.js';
import * as habits from './habits.js';
import { booklet, CARGO_PAPERS, changeOver, fitDoor, keepPapers, loading, note } from './habits.js';
import { END, Life, Passage, START, ticks } from './life.js';

const hull = {
  flag: 'MT',
  grossTonnage: 14_000,
  keelLaidOn: '2014-04-10',
  lengthM: 100,
  breadthM: 20,
  depthM: 30,
};

/** Rotterdam to Dakar, on 0.10% fuel until 140 miles beyond the North Sea area, and back. */
const SOUTH = [
  { port: 'NLRTM', lat: 51.95, lon: 4.05, low: true },
  { lat: 51.05, lon: 1.6, low: true },
  { lat: 49.9, lon: -2.5, low: true },
  { lat: 48.3, lon: -8.3 },
  { lat: 43.5, lon: -11 },
  { lat: 28, lon: -19 },
  { port: 'SNDKR', lat: 14.68, lon: -17.43 },
];
const NORTH = SOUTH.map((point, index) => ({ ...point, low: index <= 3 })).reverse();

/** Trades between the two from `from`, and stops in Rotterdam when a round would outlast `until`. */
function trade(life, each, { from = START, until = END + 30 * DAY, placed = true } = {}) {
  let at = from;
  while (at + 30 * DAY < until) {
    for (const route of [SOUTH, NORTH]) {
      const stay = life.random.between(1.5, 4) * DAY;
      const passage = new Passage(route, at, Math.round(at + stay), life.random.between(11, 14));
      const { departsAt, arrivesAt, to } = passage;
      life.log(departsAt - 3 * HOUR, 'loading.recorded', loading(life));
      life.log(departsAt - 2 * HOUR, 'drill.held', { kind: 'steering-gear-test' });
      const expectedDays = ((arrivesAt - departsAt) / DAY) * life.random.between(0.9, 1.1);
      life.sail(passage, { placed, destination: to.port, expectedDays });
      // The pilot boards by a door in her side.
      life.log(arrivesAt - 90 * MINUTE, 'door.opened', {
        door: 'pilot',
        reason: 'pilot',
        authorisedBy: 'Master',
      });
      life.log(arrivesAt - 84 * MINUTE, 'door.closed', { door: 'pilot', locked: true });
      each(passage, life.passages.length);
      at = arrivesAt;
    }
  }
  return at;
}

function cargoShip(particulars, seed) {
  const life = new Life({ ...hull, ...particulars }, seed);
  life.log(START, 'booklet.approved', booklet);
  fitDoor(life, 'pilot', 'shell');
  return life;
}

const atNoon = (life, passage, hours = 24) => {
  for (const at of passage.every(hours)) life.log(at, 'position.reported', passage.fixAt(at));
};

/** Bunkers both fuels in Rotterdam, for the round. */
function bunker(life, passage, round, fuels) {
  if (!passage.from.low) return;
  for (const [name, massT, product, percent] of fuels)
    life.log(
      passage.staysFrom + 2 * HOUR,
      'fuel.delivered',
      note(`${name}-${round}`, massT, product, percent),
    );
}

const roundOf = (count) => Math.ceil(count / 2);

/** Fossil fuel alone leaves a FuelEU deficit, which her company covers. */
const joinPool = (life) => life.log(START, 'fueleu.arranged', { year: 2026, pool: 'Company pool' });

function bulkCarrier(seed) {
  const life = cargoShip({ name: 'Noon Report', type: 'bulk-carrier' }, seed);
  keepPapers(life, CARGO_PAPERS);
  habits.drillAsCargoShip(life);
  joinPool(life);
  let reportedAt = START + 2 * HOUR;
  const report = (passage, at) => {
    const burnt = { low: 0, heavy: 0 };
    for (let hour = reportedAt; hour < at; hour += HOUR)
      burnt[passage.isLowAt(hour) ? 'low' : 'heavy'] += hour < passage.departsAt ? 0.1 : 0.7;
    if (burnt.low) life.log(at, 'fuel.consumed', { fuelType: 'mgo', massT: burnt.low });
    if (burnt.heavy) life.log(at, 'fuel.consumed', { grade: 'vlsfo', massT: burnt.heavy });
    reportedAt = at;
  };
  const fuels = [
    ['HV', 340, 'VLSFO', 0.47],
    ['GO', 110, 'LSMGO', 0.08],
  ];
  trade(
    life,
    (passage, count) => {
      const { staysFrom, departsAt, arrivesAt } = passage;
      bunker(life, passage, roundOf(count), fuels);
      atNoon(life, passage);
      const inPort = ticks(staysFrom + 2 * HOUR, departsAt, 24);
      for (const at of [...inPort, departsAt, ...passage.every(24), arrivesAt]) report(passage, at);
    },
    { placed: false },
  );
  return life;
}

function scrubberTanker(seed) {
  const life = cargoShip({ name: 'Open Loop', type: 'oil-tanker' }, seed);
  keepPapers(life, CARGO_PAPERS);
  habits.drillAsCargoShip(life);
  const consumer = 'main-engine';
  life.log(START, 'scrubber.approved', { approval: 'EGC-1', consumer });
  trade(life, (passage, count) => {
    const { staysFrom, departsAt, arrivesAt, from } = passage;
    const round = roundOf(count);
    bunker(life, passage, round, [
      ['HS', 400, 'HSFO', 2.8],
      ['GO', 90, 'LSMGO', 0.08],
    ]);
    if (from.low) {
      const berth = passage.placeAt(departsAt);
      for (const other of ['auxiliary', 'boiler'])
        changeOver(life, staysFrom + 3 * HOUR, berth, `GO-${round}`, { consumer: other });
      changeOver(life, departsAt, berth, `HS-${round}`, { consumer });
    }
    atNoon(life, passage);
    for (const at of [departsAt, ...passage.every(24), ...passage.changes])
      life.log(at, 'scrubber.measured', { so2Co2Ratio: passage.isLowAt(at) ? 3 : 18, consumer });
    life.log(arrivesAt + 10 * MINUTE, 'scrubber.stopped', { consumer });
  });
  return life;
}

function dualFuelShip(seed) {
  const life = cargoShip({ name: 'Two Fuels', type: 'container', keelLaidOn: '2022-02-01' }, seed);
  keepPapers(life, CARGO_PAPERS);
  habits.drillAsCargoShip(life);
  const engine = 'ME';
  life.log(START, 'engine.registered', {
    engine,
    powerKw: 9000,
    ratedRpm: 100,
    certifiedNoxGKwh: 13,
    tier3NoxGKwh: 3,
  });
  life.log(START, 'engine.tier-changed', { engine, tier: 3 });
  trade(life, (passage, count) => {
    const round = roundOf(count);
    bunker(life, passage, round, [['GO', 20, 'LSMGO', 0.08]]);
    if (passage.from.low) {
      const gas = {
        ...note(`LNG-${round}`, 400, 'LNG'),
        fuelType: 'lng',
        densityKgM3: 450,
        flashpointC: undefined,
      };
      life.log(passage.staysFrom + 2 * HOUR, 'fuel.delivered', gas);
      const berth = passage.placeAt(passage.departsAt);
      changeOver(life, passage.staysFrom + 3 * HOUR, berth, gas.bdn, { pilotBdn: `GO-${round}` });
    }
    atNoon(life, passage, 6);
    for (const at of passage.changes)
      life.log(at, 'engine.tier-changed', {
        engine,
        tier: passage.isLowAt(at) ? 3 : 2,
        ...passage.placeAt(at),
      });
  });
  return life;
}

/** Trades, docks, is sold to another flag and manager, lies idle for a summer, and trades again. */
function soldShip(seed) {
  const life = cargoShip({ name: 'First Name', type: 'general-cargo', manager: 'First Managers' }, seed);
  const each = (passage, count) => {
    const round = roundOf(count);
    bunker(life, passage, round, [
      ['HV', 340, 'VLSFO', 0.47],
      ['GO', 110, 'LSMGO', 0.08],
    ]);
    if (passage.from.low) changeOver(life, passage.staysFrom + 3 * HOUR, passage.placeAt(0), `GO-${round}`);
    atNoon(life, passage);
    for (const at of passage.changes)
      changeOver(life, at, passage.placeAt(at), `${passage.isLowAt(at) ? 'GO' : 'HV'}-${round}`);
  };
  const dockedAt = trade(life, each, { until: START + 120 * DAY }) + DAY;
  const [soldAt, backAt] = [dockedAt + 20 * DAY, Date.parse('2026-09-10')];
  life.idle.push([dockedAt, backAt]);
  life.log(dockedAt, 'lay-up.started', { inDock: true });
  life.log(dockedAt + 10 * DAY, 'bottom.inspected', { completedOn: dayOf(dockedAt + 10 * DAY) });
  life.log(soldAt, 'vessel.renamed', { name: 'Second Name' });
  life.log(soldAt, 'vessel.flag-changed', { flag: 'LR' });
  life.log(soldAt, 'vessel.manager-changed', { manager: 'Second Managers' });
  for (const paper of [...CARGO_PAPERS, 'ispp'])
    habits.certify(life, soldAt, paper, dayOf(soldAt), '2029-08-31');
  life.log(soldAt + DAY, 'lay-up.started', { reason: 'No cargo' });
  life.log(backAt, 'lay-up.ended');
  for (const paper of habits.MANAGED) habits.interim(life, backAt, paper);
  life.log(backAt, 'crew.changed', { joined: 18, crew: 18 });
  for (const kind of ['fire', 'abandon-ship']) life.log(backAt + HOUR, 'drill.held', { kind });
  keepPapers(life, CARGO_PAPERS, { surveyedAt: backAt - DAY });
  habits.drillAsCargoShip(life);
  trade(life, each, { from: backAt });
  return life;
}

function ferryOf(particulars, seed, offsetHours) {
  const life = new Life(
    { ...hull, type: 'ro-ro-passenger', passengers: 600, serviceSpeedKn: 15, ...particulars },
    seed,
    offsetHours,
  );
  life.log(START, 'booklet.approved', booklet);
  fitDoor(life, 'bow', 'shell');
  fitDoor(life, 'engine room', 'sliding');
  habits.drillAsFerry(life);
  return life;
}

/** A parcel of the same grade each week, and what she burnt each night. */
function burnOneFuel(life, berth, product, percent) {
  for (let week = 0; START + week * 7 * DAY < END; week++)
    life.log(START + week * 7 * DAY + HOUR, 'fuel.delivered', note(`F-${week}`, 72, product, percent));
  changeOver(life, START + 2 * HOUR, { lat: berth.lat, lon: berth.lon }, 'F-0');
  for (let at = START + DAY; at < END; at += DAY) life.log(at, 'fuel.consumed', { massT: 10 });
}

function cross(life, passage, departure) {
  const { departsAt, arrivesAt } = passage;
  life.log(departsAt - 3 * MINUTE, 'loading.recorded', loading(life));
  life.log(departsAt - MINUTE, 'door.closed', { door: 'bow', locked: true });
  life.sail(passage, departure);
  life.log(arrivesAt - 2 * MINUTE, 'door.opened', { door: 'bow', reason: 'berthing' });
}

function shuttleFerry(seed) {
  const life = ferryOf({ name: 'Short Hop', flag: 'DK' }, seed);
  keepPapers(life, habits.FERRY_PAPERS);
  habits.renewYearly(life, 'passenger-safety');
  const ends = [
    { port: 'DKHLS', lat: 56.033, lon: 12.617 },
    { port: 'SEHEL', lat: 56.043, lon: 12.692 },
  ];
  burnOneFuel(life, ends[0], 'LSMGO', 0.08);
  joinPool(life);
  // So few miles a day rate her E.
  life.log(START, 'carbon.filed', { filing: 'corrective-plan', year: 2026 });
  life.log(START, 'vehicle-deck.surveillance-changed', { working: true });
  let staysFrom = START;
  for (let day = START; day < END; day += DAY) {
    for (const hour of [4.5, 14]) life.log(day + hour * HOUR, 'drill.held', { kind: 'steering-gear-test' });
    for (let crossing = 0; crossing < 20; crossing++) {
      const departsAt = Math.round(day + 5 * HOUR + (crossing * 50 + life.random.between(0, 5)) * MINUTE);
      const passage = new Passage(crossing % 2 ? ends.toReversed() : ends, staysFrom, departsAt, 9);
      cross(life, passage, { placed: false });
      life.log(departsAt + 8 * MINUTE, 'position.reported', passage.fixAt(departsAt + 8 * MINUTE));
      staysFrom = passage.arrivesAt;
    }
  }
  return life;
}

export const lorry = (vehicle, massT = 20) => ({
  vehicle,
  massT,
  xM: 50,
  level: 'tween-deck',
  frontAreaM2: 0,
  sideAreaM2: 0,
  friction: 0.3,
  tippingLeverM: 1.2,
  stabilityLeverM: 1.2,
  lashings: ['port', 'starboard'].flatMap((side) =>
    Array(4).fill({ side, mslKn: 100, verticalDeg: 45, leverM: 2 }),
  ),
});

function domesticRoPax(seed) {
  const life = ferryOf({ name: 'Bo Hai', flag: 'CN', trade: 'china-domestic', roRoClass: 1 }, seed, 8);
  keepPapers(life, ['domestic-safety'], { others: [] });
  const ends = [
    { port: 'CNYNT', lat: 37.55, lon: 121.39 },
    { port: 'CNDLC', lat: 38.93, lon: 121.66 },
  ];
  burnOneFuel(life, ends[0], 'VLSFO', 0.47);
  let staysFrom = START;
  for (let trip = 0; START + trip * 12 * HOUR < END; trip++) {
    const departsAt = Math.round(START + (3 + trip * 12 + life.random.between(0, 1)) * HOUR);
    const passage = new Passage(trip % 2 ? ends.toReversed() : ends, staysFrom, departsAt, 14);
    life.log(departsAt - 50 * MINUTE, 'drill.held', { kind: 'steering-gear-test' });
    life.log(departsAt - 30 * MINUTE, 'vehicle.secured', lorry(`Lorry ${trip}`));
    cross(life, passage, { beaufort: 5 });
    for (let at = departsAt + 20 * MINUTE; at < passage.arrivesAt - 10 * MINUTE; at += 45 * MINUTE) {
      life.log(at, 'vehicle-deck.patrolled');
      life.log(at, 'position.reported', passage.fixAt(at));
    }
    life.log(passage.arrivesAt + 30 * MINUTE, 'vehicle.all-discharged');
    staysFrom = passage.arrivesAt;
  }
  return life;
}

export const ships = { bulkCarrier, scrubberTanker, dualFuelShip, soldShip, shuttleFerry, domesticRoPax };
