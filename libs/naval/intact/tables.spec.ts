import { bookletFromHull } from '../hull/index.js';
import { boxHull } from '../testing/barge.js';
import { doubtsInBooklet, judgeWorked, weighTank, workLoading } from './index.js';
import { box, boxBooklet, boxTank, cargoFor, kmAt, wallSidedGz } from './testing/box.js';

const RADIANS = Math.PI / 180;
const INERTIA_M4 = 10 ** 4 / 12;

function work(more, loading = {}, centre = {}) {
  const booklet = { ...boxBooklet, ...more };
  const given = {
    ship: { ...box, kind: 'other' },
    booklet,
    loading: { weights: [cargoFor(centre)], ...loading },
  };
  const worked = workLoading(booklet, box, given.loading);
  const criteria = Object.fromEntries((judgeWorked(given, worked) ?? []).map((each) => [each.id, each]));
  return { ...worked, ...worked.afloat, criteria };
}

describe('the real shift of liquid in a tank 10 m square and 4 m deep', () => {
  const [tank] = bookletFromHull(boxHull(100, 20, 30), {
    ...{ lbpM: 100, summerDraughtM: 10.8, lightship: boxBooklet.lightship, trimsM: [0], detailedTanks: true },
    tanks: [{ tank: 'A', boxes: [[45, 55, -5, 5, 0, 4]] }],
  }).tanks;
  const tabled = (volumeM3, angleDeg) =>
    tank.shiftMoments.rows.find((row) => Math.abs(row.volumeM3 - volumeM3) < 0.01).momentsM4[
      angleDeg / 5 - 1
    ];

  const wallSidedM4 = (deg) => INERTIA_M4 * Math.sin(deg * RADIANS) * (1 + Math.tan(deg * RADIANS) ** 2 / 2);

  /** At 98% the 8 m³ of air lies as a wedge in the high corner. */
  function nearlyFullM4(deg) {
    const heel = deg * RADIANS;
    const acrossM = Math.sqrt(1.6 / Math.tan(heel));
    return (
      8 * ((5 - acrossM / 3) * Math.cos(heel) + ((acrossM * Math.tan(heel)) / 3 - 0.04) * Math.sin(heel))
    );
  }

  test('is tabled from the hull as the closed forms give it', () => {
    expect(tabled(200, 20)).toBeCloseTo(wallSidedM4(20), 2);
    expect(tabled(392, 30)).toBeCloseTo(nearlyFullM4(30), 2);
  });

  test.each([
    [50, 20, wallSidedM4(20)],
    [98, 30, nearlyFullM4(30)],
  ])('at %s%% full corrects GZ at %s° in place of the free surface', (fillPercent, angleDeg, momentM4) => {
    const tanks = [{ ...tank, contents: 'liquid-cargo', densityTM3: 1 }];
    const filled = { tanks: [{ tank: 'A', fillPercent }] };
    const { curve, figures } = work({ tanks }, filled, { displacementT: 20_500 - 4 * fillPercent });
    expect(curve.at(angleDeg)).toBeCloseTo(wallSidedGz(10, figures.kgM, angleDeg) - momentM4 / 20_500, 4);
  });

  test('gives a full cargo tank the GM correction of its shift at 5°', () => {
    const booklet = { ...boxBooklet, tanks: [{ ...tank, contents: 'liquid-cargo', densityTM3: 1 }] };
    const { freeSurfaceTm } = weighTank(booklet, { tank: 'A', fillPercent: 99 });
    expect(freeSurfaceTm).toBeCloseTo(nearlyFullM4(5) / Math.sin(5 * RADIANS), 1);
  });
});

test('a tank that is always slack counts its greatest free surface when full, and none when empty', () => {
  const tanks = [boxTank('A', { densityTM3: 1, alwaysSlack: true })];
  const at = (fillPercent) => work({ tanks }, { tanks: [{ tank: 'A', fillPercent }] }).figures.freeSurfaceTm;
  expect([at(100), at(0)]).toEqual([INERTIA_M4, 0]);
});

test('a mass rounded up to a tenth of a tonne does not overfill a small tank', () => {
  const rows = [0, 5.18].map((volumeM3) => ({ volumeM3, lcgM: 50, tcgM: 0, vcgM: 1, inertiaM4: 1 }));
  const booklet = { ...boxBooklet, tanks: [{ tank: 'Lube', densityTM3: 0.9, rows }] };
  expect([4.7, 5].map((massT) => weighTank(booklet, { tank: 'Lube', massT }).overfilled)).toEqual([
    false,
    true,
  ]);
});

// With the pipe at the tank's after end, 5 m from its middle, a metre of trim by the stern reads 5 cm too high.
test('a sounding is corrected for the trim that it was taken at, or else for her own', () => {
  const trimmedRows = [1, 3].map((soundingM) => ({
    trimM: -1,
    soundingM,
    volumeM3: 100 * (soundingM - 0.05),
  }));
  const tanks = [boxTank('A', { densityTM3: 1, trimmedRows })];
  const sounded = (more) =>
    work({ tanks }, { tanks: [{ tank: 'A', soundingM: 2, ...more }] }, { lcgM: 49.7 });
  expect(sounded({ trimM: -0.5 }).tanks[0].volumeM3).toBeCloseTo(197.5, 6);
  const trimM = -(0.3 * 20_500) / (100 * boxBooklet.hydrostatics[0].mctTmCm);
  expect(sounded({}).tanks[0].volumeM3).toBeCloseTo(200 + 5 * trimM, 4);
});

test("a hold's table gives the centre and grain moment of a mass", () => {
  const row = (volumeM3, vcgM, grainMomentM4) => ({ volumeM3, lcgM: 50, tcgM: 0, vcgM, grainMomentM4 });
  const holds = [{ hold: 'H', rows: [row(0, 0, 0), row(20_000, 7, 2600), row(30_000, 10, 400)] }];
  const holding = (massT) =>
    work(
      { holds },
      { weights: [], holds: [{ hold: 'H', massT, stowageFactorM3T: 1.6, cargoKind: 'bulk-grain' }] },
    );
  const { weights, criteria } = holding(15_625);
  expect(weights[0].vcgM).toBeCloseTo(8.5, 9);
  expect(criteria['grain-heel'].details.grainLeverM).toBeCloseTo(1500 / 1.6 / 20_625, 9);
  expect(holding(20_000).tankFaults).toEqual([{ tank: 'H', lacks: 'room' }]);
});

test('a second hump beyond the flooding angle does not count as the greatest GZ', () => {
  const gzM = { 0: 0, 10: 0.22, 20: 0.3, 30: 0.19, 40: 0.12, 50: 0.3, 60: 0.5, 70: 0.4 };
  const anglesDeg = Object.keys(gzM).map(Number);
  const knM = anglesDeg.map((deg) => gzM[deg] + 7 * Math.sin(deg * RADIANS));
  const crossCurves = {
    anglesDeg,
    rows: [16_400, 24_600].map((displacementT) => ({ trimM: 0, displacementT, knM })),
  };
  const met = (more) =>
    ['max-gz-angle', 'gz-30'].map((id) => work({ crossCurves, ...more }).criteria[id].met);
  expect([met({}), met({ floodingAngles: undefined })]).toEqual([
    [false, false],
    [true, true],
  ]);
});

describe('beyond the tables', () => {
  test('her draught goes on by the last waterplane, and no criterion is met', () => {
    const { indicative, criteria } = work({}, {}, { displacementT: 25_625 });
    expect(indicative.figures.draughtM).toBeCloseTo(12.5, 6);
    expect(Object.values(criteria).filter(({ met }) => met !== null)).toEqual([]);
  });

  test.each([
    [0.1, null],
    [-0.5, false],
  ])('a GM of %s m is judged %s', (gmM, met) => {
    expect(work({}, {}, { lcgM: 49.2, kgM: kmAt(10) - gmM }).criteria.gm).toMatchObject({
      met,
      actual: expect.closeTo(gmM, 6),
    });
  });

  test('a slip of the pen gives the sums alone', () => {
    const { indicative, total } = work({}, {}, { displacementT: 205_000 });
    expect([indicative, total.massT]).toEqual([undefined, 205_000]);
  });

  test('even-keel tables hold for the trims that they are approved for, and no further', () => {
    const approvedTrims = { leastTrimM: -2, greatestTrimM: 0.5 };
    const met = (lcgM) => work({ approvedTrims }, {}, { lcgM }).criteria.gm.met;
    expect([met(48.5), met(48), met(50.6)]).toEqual([true, null, null]);
  });
});

test('a table copied from a trim that is not its neighbour is doubted, and does not raise her KM', () => {
  const at = (trimM, asTrimM = trimM) =>
    boxBooklet.hydrostatics.map((row) => ({
      ...row,
      trimM,
      lcbM: 50 + (asTrimM * 100) / (12 * row.draughtM),
      kmtM: row.kmtM - 0.15 * asTrimM,
    }));
  const hydrostatics = [...at(-2), ...at(-1), ...at(0), ...at(0.5, -2), ...at(1)];
  expect(doubtsInBooklet({ ...boxBooklet, hydrostatics })).toMatchObject([
    { kind: 'repeated-trim', trimM: 0.5, sameAsTrimM: -2 },
  ]);
  expect(work({ hydrostatics }, {}, { lcgM: 50.25 }).figures.kmtM).toBeCloseTo(kmAt(10) - 0.15 * 0.3, 6);
});
