import { addMonths, HOUR } from '#compliance';
import { type DataOf, fields, type Instant } from '#events';
import { bookletFromHull, shipHull, uprightAt } from '#naval';
import { commission } from './air.js';
import { DemoShip, type Particulars } from './demo-ship.js';
import { drill } from './drills.js';
import { writePapers } from './surveys.js';

const particulars = {
  name: 'Deep Gannet',
  flag: 'BS',
  type: 'drilling-unit',
  unitKind: 'surface',
  grossTonnage: 16_000,
  keelLaidOn: '2013-03-18',
  lengthM: 150,
  breadthM: 27,
  depthM: 13,
  serviceSpeedKn: 11,
} as const satisfies Particulars;

const DAMPIER = { port: 'AUDAM', lat: -20.65, lon: 116.7 };
const WELL = { lat: -19.7, lon: 115.9 };
const DRAUGHT_M = 7.5;
const GM_M = 1.9;

function bookletOfUnit(): DataOf<'booklet.approved'> {
  const tables = bookletFromHull(shipHull(particulars), {
    lbpM: particulars.lengthM,
    summerDraughtM: 8,
    lightship: { massT: 12_000, lcgM: 74, tcgM: 0, vcgM: 11 },
    trimsM: [0],
    downfloodingPoints: [[40, 10, 15]],
  });
  return {
    ...tables,
    windElements: [
      { name: 'Hull', shape: 'flat', areaM2: 780, heightM: 2.6 },
      { name: 'Accommodation and drill floor', shape: 'clustered-houses', areaM2: 950, heightM: 13 },
      { name: 'Derrick', shape: 'derrick', areaM2: 520, heightM: 48, truss: true },
      { name: 'Cranes', shape: 'isolated', areaM2: 90, heightM: 24 },
    ],
  };
}

/** A drillship on her well, sound for the wind of drilling, with a cyclone forecast. */
export function drillship(now: Instant): DemoShip {
  const ship = new DemoShip(`000107${fields.imoCheckDigit('000107')}`, particulars, now);
  const departsAt = ship.hoursAgo(98);
  ship.legs.push({ from: DAMPIER, to: DAMPIER, departsAt, arrivesAt: now + 500 * HOUR });
  ship.log(ship.openedAt, 'vessel.registered', particulars);
  writePapers(ship, addMonths(ship.day(0), -5));
  commission(ship, 'MGO', 20);
  drill(ship, 1.25);

  const booklet = bookletOfUnit();
  const { lightship } = booklet;
  const upright = uprightAt(booklet, DRAUGHT_M, 0);
  if ('beyond' in upright) throw new RangeError("The drillship's draught is beyond her tables");
  const massT = Math.round(upright.displacementT - lightship.massT);
  const arm = (wholeM: number, lightM: number) =>
    Number(((wholeM * upright.displacementT - lightM * lightship.massT) / massT).toFixed(2));
  const centre = {
    lcgM: arm(upright.lcbM, lightship.lcgM),
    tcgM: 0,
    vcgM: arm(upright.kmtM - GM_M, lightship.vcgM),
  };
  ship.log(ship.openedAt, 'booklet.approved', booklet);
  ship.log(departsAt - 2 * HOUR, 'loading.recorded', {
    weights: [{ name: 'Riser, mud, fuel and stores', massT, ...centre }],
    unitMode: 'operating',
  });

  ship.log(departsAt, 'voyage.departed', DAMPIER);
  for (let at = departsAt + 12 * HOUR; at <= now; at += 12 * HOUR) ship.log(at, 'position.reported', WELL);
  ship.log(ship.hoursAgo(3), 'forecast.received', { beaufort: 13, windMS: 41, waveHeightM: 9 });
  return ship;
}
