const RADIANS = Math.PI / 180;

/** A box 100 m by 20 m, so deep that it is wall-sided to 45° at 10 m draught. */
export const box = { lengthM: 100, breadthM: 20, depthM: 30 };
export const bmAt = (draughtM) => 20 ** 2 / (12 * draughtM);
export const kmAt = (draughtM) => draughtM / 2 + bmAt(draughtM);

export const wallSidedGz = (draughtM, kgM, angleDeg) =>
  Math.sin(angleDeg * RADIANS) *
  (kmAt(draughtM) - kgM + (bmAt(draughtM) / 2) * Math.tan(angleDeg * RADIANS) ** 2);

const draughtsM = Array.from({ length: 17 }, (_, step) => 8 + step / 4);
const anglesDeg = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45];

/** 10 m by 10 m by 4 m, on the keel. */
export const boxTank = (tank, more = {}) => ({
  tank,
  rows: [0, 1, 2, 3, 4].map((soundingM) => ({
    soundingM,
    ullageM: 4 - soundingM,
    volumeM3: 100 * soundingM,
    lcgM: 50,
    tcgM: 0,
    vcgM: soundingM / 2,
    inertiaM4: 10 ** 4 / 12,
  })),
  ...more,
});

export const boxBooklet = {
  lbpM: 100,
  summerDraughtM: 10.8,
  lightship: { massT: 5000, lcgM: 50, tcgM: 0, vcgM: 8 },
  bilge: 'sharp',
  hydrostatics: draughtsM.map((draughtM) => ({
    trimM: 0,
    draughtM,
    displacementT: 2050 * draughtM,
    lcbM: 50,
    lcfM: 50,
    kmtM: kmAt(draughtM),
    mctTmCm: (1.025 * 20 * 100 ** 2) / 1200,
  })),
  crossCurves: {
    anglesDeg,
    rows: draughtsM.map((draughtM) => ({
      trimM: 0,
      displacementT: 2050 * draughtM,
      knM: anglesDeg.map((deg) => wallSidedGz(draughtM, 0, deg)),
    })),
  },
  floodingAngles: [8, 12].map((draughtM) => ({ trimM: 0, draughtM, angleDeg: 42 })),
  windage: [{ draughtM: 10, areaM2: 2000, centreM: 20 }],
  tanks: [boxTank('A', { densityTM3: 1 }), boxTank('B', { densityTM3: 1 })],
};

/** The one weight that gives the whole ship this mass and centre. */
export function cargoFor({ kgM = 7, tcgM = 0, lcgM = 50, displacementT = 20_500 } = {}) {
  const massT = displacementT - 5000;
  return {
    name: 'Cargo',
    massT,
    lcgM: (lcgM * displacementT - 250_000) / massT,
    tcgM: (tcgM * displacementT) / massT,
    vcgM: (kgM * displacementT - 40_000) / massT,
  };
}

/** Her lightship is spread evenly, so that only the deadweight bends her. */
export const boxStrength = {
  bonjean: { draughtsM: [0, 30], stations: [0, 50, 100].map((xM) => ({ xM, areasM2: [0, 600] })) },
  lightshipDistribution: [{ fromM: 0, toM: 100, massT: 5000 }],
  limits: [{ xM: 50, seaShearKn: 80_000, seaHoggingKnM: 1e6, seaSaggingKnM: 1e6, harbourSaggingKnM: 1.5e6 }],
};

/** Her usual cargo, spread evenly over this length amidships. It sags her by g m (100 − length) / 8. */
export const cargoOver = (lengthM) => ({ ...cargoFor(), fromM: 50 - lengthM / 2, toM: 50 + lengthM / 2 });
