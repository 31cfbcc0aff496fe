import { HOUR } from '#compliance';
import type { DataOf } from '#events';
import {
  bonjeanFromHull,
  bookletFromHull,
  type Box,
  shipHull,
  totalMass,
  uprightAt,
  workLoading,
} from '#naval';
import type { DemoShip } from './demo-ship.js';
import type { DemoFleet } from './fleet.js';

type Booklet = DataOf<'booklet.approved'>;
type Loading = DataOf<'loading.recorded'>;

interface Design {
  readonly summerDraughtM: number;
  readonly lightshipT: number;
  readonly cargo: string;
  /** She is loaded to this draught and GM. */
  readonly draughtM: number;
  readonly gmM: number;
  /** For a ship with no subdivision to give her a limit curve. */
  readonly leastGmM?: number;
  /** Her booklet has strength data. */
  readonly strength?: boolean;
}

const designs: Record<keyof DemoFleet, Design> = {
  ferry: { summerDraughtM: 6, lightshipT: 9500, cargo: 'Vehicles', draughtM: 5.8, gmM: 2.6 },
  domesticFerry: {
    summerDraughtM: 5.6,
    lightshipT: 6800,
    cargo: '车辆',
    draughtM: 5.4,
    gmM: 1.8,
    leastGmM: 1.1,
  },
  tanker: { summerDraughtM: 11.4, lightshipT: 8500, cargo: 'Gas oil', draughtM: 11, gmM: 2.2 },
  bulker: {
    summerDraughtM: 12.5,
    lightshipT: 9800,
    cargo: 'Steel and project cargo',
    draughtM: 12.42,
    gmM: 2.4,
    strength: true,
  },
  coaster: {
    summerDraughtM: 6.8,
    lightshipT: 2900,
    cargo: 'Paper reels',
    draughtM: 6.5,
    gmM: 1.1,
    leastGmM: 0.6,
  },
  boxShip: { summerDraughtM: 9.8, lightshipT: 8200, cargo: 'Containers', draughtM: 9.4, gmM: 1.6 },
};

const centimetres = (metres: number) => Math.round(metres * 100) / 100;

/** Limits of the size that class rules give such a hull, tapering to her ends. */
function strengthOf({ particulars }: DemoShip, { massT, lcgM }: Booklet['lightship']): Booklet['strength'] {
  const { lengthM, breadthM } = particulars;
  const { draughtsM, stations } = bonjeanFromHull(shipHull(particulars));
  const limitAt = (share: number, ofMoment: number) => {
    const momentKnM = Math.round(ofMoment * lengthM ** 2 * breadthM);
    const seaShearKn = Math.round(8 * lengthM * breadthM);
    return {
      xM: centimetres(share * lengthM),
      ...{ seaShearKn, seaHoggingKnM: momentKnM, seaSaggingKnM: Math.round(0.9 * momentKnM) },
      ...{
        harbourShearKn: 1.25 * seaShearKn,
        harbourHoggingKnM: 1.5 * momentKnM,
        harbourSaggingKnM: 1.5 * momentKnM,
      },
    };
  };
  return {
    bonjean: {
      draughtsM: draughtsM.map(centimetres),
      stations: stations.map(({ xM, areasM2 }) => ({
        xM: centimetres(xM),
        areasM2: areasM2.map(Math.round),
      })),
    },
    lightshipDistribution: [{ fromM: 0, toM: lengthM, massT, lcgM }],
    limits: [limitAt(0, 0.2), limitAt(0.3, 1), limitAt(0.7, 1), limitAt(1, 0.2)],
  };
}

function bookletOf(ship: DemoShip, { summerDraughtM, lightshipT, leastGmM, strength }: Design): Booklet {
  const { particulars } = ship;
  const { lengthM, breadthM, depthM, passengers } = particulars;
  const pair = (name: string, from: number, to: number) =>
    (['P', 'S'] as const).map((side) => {
      const y = side === 'P' ? ([-0.3 * breadthM, 0] as const) : ([0, 0.3 * breadthM] as const);
      const box: Box = [from * lengthM, to * lengthM, ...y, 0, 0.11 * depthM];
      return { tank: `${name} ${side}`, boxes: [box] };
    });
  const booklet = bookletFromHull(shipHull({ lengthM, breadthM, depthM }), {
    lbpM: lengthM,
    summerDraughtM,
    lightship: {
      massT: lightshipT,
      lcgM: centimetres(0.47 * lengthM),
      tcgM: 0,
      vcgM: centimetres(0.68 * depthM),
    },
    trimsM: [-0.01 * lengthM, 0].map(centimetres),
    tanks: [...pair('Fuel', 0.25, 0.37), ...pair('Ballast 2', 0.4, 0.55), ...pair('Ballast 1', 0.55, 0.7)],
    downfloodingPoints: [[0.2 * lengthM, 0.3 * breadthM, 1.25 * depthM]],
    superstructure: { areaM2: (passengers ? 7 : 2.5) * lengthM, centreM: depthM + 4 },
    detailedTanks: strength,
  });
  return {
    ...booklet,
    bilgeKeelAreaM2: Math.round(0.015 * lengthM * breadthM),
    tanks: booklet.tanks?.map((tank) =>
      tank.tank.startsWith('Fuel')
        ? { ...tank, contents: 'fuel-oil', densityTM3: 0.95 }
        : { ...tank, contents: 'ballast-water' },
    ),
    ...(leastGmM && {
      minimumGm: [summerDraughtM / 2, summerDraughtM].map((draughtM) => ({ draughtM, gmM: leastGmM })),
    }),
    ...(strength && { strength: strengthOf(ship, booklet.lightship) }),
    ...(passengers && { crowdingMomentTm: Math.round(passengers * 0.075 * 0.4 * breadthM) }),
  };
}

/** Places the cargo so that she floats as the design says, a little by the stern. */
function loadingOf({ particulars }: DemoShip, booklet: Booklet, { cargo, draughtM, gmM }: Design): Loading {
  const tanks = [
    ...['Fuel P', 'Fuel S'].map((tank) => ({ tank, fillPercent: 85 })),
    ...['Ballast 2 P', 'Ballast 2 S'].map((tank) => ({ tank, fillPercent: 100 })),
  ];
  const stores = { name: 'Crew and stores', massT: 120, lcgM: 20, tcgM: 0, vcgM: particulars.depthM };
  const rest = workLoading(booklet, particulars, { weights: [stores], tanks }).total;
  const wanted = uprightAt(booklet, draughtM, -0.3);
  if ('beyond' in wanted) throw new RangeError(`${particulars.name} is designed beyond her tables`);
  const { displacementT: massT, lcbM: lcgM, kmtM } = wanted;
  const load = totalMass([
    { massT, lcgM, tcgM: 0, vcgM: kmtM - gmM - rest.freeSurfaceTm / massT },
    { ...rest, massT: -rest.massT },
  ]);
  const parcel = {
    name: cargo,
    massT: Math.round(load.massT),
    lcgM: centimetres(load.lcgM),
    tcgM: 0,
    vcgM: centimetres(load.vcgM),
    ...(booklet.strength && { fromM: Math.round(0.1 * booklet.lbpM), toM: Math.round(0.9 * booklet.lbpM) }),
  };
  return { weights: [parcel, stores], tanks };
}

export function stabilityHistories(fleet: DemoFleet): void {
  for (const [key, design] of Object.entries(designs) as [keyof DemoFleet, Design][]) {
    const ship = fleet[key];
    const booklet = bookletOf(ship, design);
    const loading = loadingOf(ship, booklet, design);
    ship.log(ship.openedAt, 'booklet.approved', booklet);
    for (const { departsAt } of ship.legs) ship.log(departsAt - HOUR, 'loading.recorded', loading);
    const { departsAt, arrivesAt } = ship.legs.at(-1)!;
    ship.log(arrivesAt + 2 * HOUR, 'loading.recorded', loading);

    if (key === 'boxShip') {
      const consumers = [{ tanks: ['Fuel P', 'Fuel S'], tonnesPerDay: 28 }];
      ship.log(departsAt - HOUR, 'consumption.planned', { passageDays: 4, consumers });
    }
    // Two ballast tanks filled in mid-ocean take the bulk carrier past her marks.
    if (key === 'bulker') {
      for (const tank of ['Fuel P', 'Fuel S'])
        ship.log(ship.hoursAgo(31), 'tank.sounded', { tank, fillPercent: 70 });
      for (const tank of ['Ballast 1 P', 'Ballast 1 S'])
        ship.log(ship.hoursAgo(30), 'tank.sounded', { tank, fillPercent: 100 });
    }
  }
}
