// One loading condition, from its weights to every criterion and the highest KG that passes.
import {
  bonjeanFromHull,
  bookletFromHull,
  checkStrength,
  judgeCriteria,
  limitingKg,
  shipHull,
  workLoading,
} from '#naval';
import { scaled } from './support/scale.js';

const ship = {
  kind: 'passenger',
  lengthM: 150,
  breadthM: 24,
  depthM: 14,
  passengers: 900,
  serviceSpeedKn: 19,
};
const tanks = Array.from({ length: 20 }, (_, n) => ({
  tank: `T${n}`,
  boxes: [[35 + 4 * n, 39 + 4 * n, -4, 4, 0, 1.5]],
}));
const booklet = {
  ...bookletFromHull(shipHull(ship), {
    lbpM: 150,
    summerDraughtM: 6,
    lightship: { massT: 9500, lcgM: 73, tcgM: 0, vcgM: 9.5 },
    tanks,
    detailedTanks: true,
  }),
  minimumGm: [4, 6].map((draughtM) => ({ draughtM, gmM: 1 })),
  strength: {
    bonjean: bonjeanFromHull(shipHull(ship)),
    lightshipDistribution: Array.from({ length: 1460 }, (_, n) => ({
      fromM: n / 10,
      toM: (n + 1) / 10,
      massT: 9500 / 1460,
    })),
    limits: [0, 50, 100, 150].map((xM) => ({
      xM,
      seaShearKn: 40_000,
      seaHoggingKnM: 9e5,
      seaSaggingKnM: 7e5,
    })),
  },
};
const grain = { cargoKind: 'bulk-grain', grainMomentM4: 20, stowageFactorM3T: 1.3 };
const loading = {
  weights: Array.from({ length: 50 }, (_, n) => ({
    name: `W${n}`,
    massT: 60,
    lcgM: 48 + n,
    fromM: 44 + n,
    toM: 53 + n,
    tcgM: 0.1,
    vcgM: 9,
    ...grain,
  })),
  tanks: tanks.map(({ tank }) => ({ tank, fillPercent: 60, densityTM3: 1 })),
};
const given = { ship, booklet, loading };
const float = () => workLoading(booklet, ship, loading).afloat;

function measure(name, work, runs = scaled(2000)) {
  for (let run = 0; run < 200; run++) work();
  const before = process.cpuUsage();
  for (let run = 0; run < runs; run++) work();
  const { user, system } = process.cpuUsage(before);
  console.log(`${name}: ${((user + system) / runs / 1000).toFixed(3)} ms of CPU`);
}

measure(`A condition and its ${judgeCriteria(given, float()).length} criteria`, () =>
  judgeCriteria(given, float()),
);
const withStrength = () => {
  const worked = workLoading(booklet, ship, loading);
  return [judgeCriteria(given, worked.afloat), checkStrength(given, worked).sea.bending];
};
measure('The same, with shear force and bending moment', withStrength);
measure('The same, with the highest KG', () => {
  const afloat = float();
  return [judgeCriteria(given, afloat), limitingKg(given, afloat)];
});
