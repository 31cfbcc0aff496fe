import { builtInAtlas, HOUR, isoOf, MINUTE } from '#compliance';
import type { DataOf, Instant } from '#events';
import type { DemoShip, Place } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

const GRADES = {
  VLSFO: {
    product: 'VLSFO RMG 380',
    fuelType: 'hfo',
    sulphurPercent: 0.47,
    densityKgM3: 948,
    flashpointC: 78,
  },
  MGO: {
    product: 'Marine gas oil DMA',
    fuelType: 'mgo',
    sulphurPercent: 0.08,
    densityKgM3: 856,
    flashpointC: 66,
  },
} as const;
type Grade = keyof typeof GRADES;

const FLUSHING_HOURS = 4;

const bdnOf = (ship: DemoShip, grade: Grade) => `${grade}-${ship.vessel.slice(-4)}`;

function bunker(ship: DemoShip, grade: Grade, massT: number): void {
  const bdn = bdnOf(ship, grade);
  ship.log(ship.openedAt + HOUR, 'fuel.delivered', {
    bdn,
    massT,
    ...GRADES[grade],
    port: ship.legs[0]?.from.port,
    supplier: { name: 'Demo Bunkers', address: '1 Example Quay', phone: '+00 0000 0000' },
    declarationSigned: true,
    sampleSeal: `SEAL-${bdn}`,
  });
}

function changeOver(
  ship: DemoShip,
  step: 'started' | 'completed',
  grade: Grade,
  at: Instant,
  { lat, lon }: Place,
) {
  const lowSulphurTanks = [
    { tank: 'MGO service', volumeM3: 38 },
    { tank: 'MGO storage', volumeM3: 210 },
  ];
  ship.log(at, `fuel.changeover-${step}`, { toBdn: bdnOf(ship, grade), lat, lon, lowSulphurTanks });
}

/** Her engines and her first fuel. */
function fitOut(
  ship: DemoShip,
  grade: Grade,
  consumptionTPerDay: number,
  mainEngine: Partial<DataOf<'engine.registered'>> = {},
) {
  const { openedAt, legs } = ship;
  const hoursAtSea = legs.reduce((sum, { departsAt, arrivesAt }) => sum + (arrivesAt - departsAt) / HOUR, 0);
  bunker(ship, grade, Math.ceil((consumptionTPerDay * hoursAtSea) / 24 / 100) * 100 + 200);
  if (legs[0]) changeOver(ship, 'completed', grade, openedAt + 2 * HOUR, legs[0].from);
  ship.log(openedAt, 'fuel.procedure-adopted', { flushingHours: FLUSHING_HOURS, consumptionTPerDay });
  ship.log(openedAt, 'engine.registered', {
    engine: 'Main engine',
    powerKw: 8400,
    ratedRpm: 500,
    certifiedNoxGKwh: 10.1,
    ...mainEngine,
  });
  ship.log(openedAt, 'engine.registered', {
    engine: 'Generator 1',
    powerKw: 760,
    ratedRpm: 900,
    certifiedNoxGKwh: 8.6,
  });
}

/** Fits her out, and reports what she burnt at the end of each passage. */
export function commission(...fitting: Parameters<typeof fitOut>) {
  fitOut(...fitting);
  const [ship, , consumptionTPerDay] = fitting;
  for (const { departsAt, arrivesAt } of ship.legs) {
    const massT = Math.round((consumptionTPerDay * (arrivesAt - departsAt)) / HOUR / 24);
    ship.log(arrivesAt - MINUTE, 'fuel.consumed', { massT });
  }
}

/** She changes over in good time for the North Sea and for her Portuguese berth, until her last passage. */
function tankerMissesHerChangeover(ship: DemoShip): void {
  commission(ship, 'MGO', 24, { ratedRpm: 115, certifiedNoxGKwh: 13.6 });
  bunker(ship, 'VLSFO', 600);
  ship.log(ship.openedAt, 'voc.arrangements-recorded', {
    carriesCrudeOil: false,
    vapourSystemApproved: true,
  });
  for (const leg of ship.legs) {
    const fixes = ship.fixes.filter(({ at }) => at > leg.departsAt && at < leg.arrivesAt);
    const open = fixes.filter(({ lat, lon }) => builtInAtlas.watersAt(lat, lon).key !== 'north-sea');
    const steps = [
      ['started', 'VLSFO', open[0]],
      ['completed', 'VLSFO', open[1]],
      ['started', 'MGO', open.at(-3)],
      ['completed', 'MGO', open.at(-2)],
    ] as const;
    const isLast = leg === ship.legs.at(-1);
    for (const [step, grade, fix] of steps.slice(0, isLast ? 2 : 4))
      if (fix) changeOver(ship, step, grade, fix.at, fix);
    if (!isLast) continue;
    const waypoints = [
      { name: 'Sines', lat: leg.from.lat, lon: leg.from.lon, at: isoOf(leg.departsAt) },
      ...fixes.filter((_, index) => index % 2 === 0).map(({ lat, lon }) => ({ lat, lon })),
      { name: 'Rotterdam', lat: leg.to.lat, lon: leg.to.lon, at: isoOf(leg.arrivesAt) },
    ];
    ship.log(leg.departsAt - HOUR, 'passage.planned', { waypoints });
  }
}

function coasterKeepsHerRecordBook(ship: DemoShip): void {
  const equipment = 'Provision refrigeration plant';
  const { openedAt } = ship;
  ship.log(openedAt, 'ods.equipment-registered', {
    equipment,
    substance: 'hcfc',
    designation: 'R-22',
    chargeKg: 40,
    installedOn: '2009-04-20',
  });
  ship.log(ship.hoursAgo(300), 'ods.handled', {
    equipment,
    operation: 'accidental-emission',
    massKg: 3.5,
    remarks: 'Shaft seal leaked',
  });
  ship.log(ship.hoursAgo(298), 'ods.handled', {
    equipment,
    operation: 'repair',
    massKg: 0,
    remarks: 'Shaft seal renewed',
  });
  ship.log(ship.hoursAgo(296), 'ods.handled', { equipment, operation: 'recharge', massKg: 3.5 });
}

export function airHistory({ ferry, domesticFerry, tanker, bulker, coaster, boxShip }: DemoFleet): void {
  commission(ferry, 'MGO', 42);
  commission(domesticFerry, 'MGO', 30);
  commission(coaster, 'MGO', 12);
  fitOut(bulker, 'VLSFO', 26, { ratedRpm: 105, certifiedNoxGKwh: 15.8 });
  commission(boxShip, 'VLSFO', 38, { ratedRpm: 110, certifiedNoxGKwh: 13.2 });
  tankerMissesHerChangeover(tanker);
  coasterKeepsHerRecordBook(coaster);

  const incinerator = 'Incinerator';
  const approved = { typeApproved: true, manualOnBoard: true, operatorsTrained: true };
  boxShip.log(boxShip.openedAt, 'incinerator.registered', {
    incinerator,
    installedOn: '2019-11-01',
    feed: 'continuous',
    ...approved,
  });
  boxShip.log(boxShip.hoursAgo(30), 'waste.incinerated', {
    waste: 'sludge',
    burntIn: 'incinerator',
    incinerator,
    outletC: 930,
  });
  boxShip.log(boxShip.hoursAgo(200), 'fuel.sample-tested', {
    bdn: bdnOf(boxShip, 'VLSFO'),
    sample: 'delivered',
    resultsPercent: [0.47, 0.48],
  });
}
