import fc from 'fast-check';
import { withKg } from './afloat.js';
import { columnsOf, rowsOf } from './columns.js';
import {
  doubtsInBooklet,
  judgeCriteria,
  limitingKg,
  reduceInclining,
  weighTank,
  workLoading,
} from './index.js';
import { bmAt, box, boxBooklet, boxTank, cargoFor, kmAt, wallSidedGz } from './testing/box.js';

const RADIANS = Math.PI / 180;
const [KM, BM] = [kmAt(10), bmAt(10)];

function condition(centre = {}, { ship = {}, booklet = {}, loading = {}, cargo = {} } = {}) {
  const given = {
    ship: { ...box, kind: 'other', ...ship },
    booklet: { ...boxBooklet, ...booklet },
    loading: { weights: [{ ...cargoFor(centre), ...cargo }], ...loading },
  };
  const worked = workLoading(given.booklet, given.ship, given.loading);
  const criteria = worked.afloat ? judgeCriteria(given, worked.afloat) : [];
  return {
    given,
    ...worked,
    ...worked.afloat,
    criteria: Object.fromEntries(criteria.map((each) => [each.id, each])),
  };
}

describe('a box, against closed forms', () => {
  test.each([2, 12.5, 27, 38])('has the wall-sided GZ at %s°, to a millimetre', (angleDeg) => {
    expect(Math.abs(condition().curve.at(angleDeg) - wallSidedGz(10, 7, angleDeg))).toBeLessThan(0.001);
  });

  test('has the wall-sided area', () => {
    const cos = Math.cos(30 * RADIANS);
    expect(condition().criteria['area-30'].actual).toBeCloseTo(
      (KM - 7) * (1 - cos) + (BM / 2) * (1 / cos + cos - 2),
      4,
    );
  });

  test('lists, lolls and trims', () => {
    const tan = Math.tan(8 * RADIANS);
    expect(condition({ tcgM: tan * (KM - 7 + (BM / 2) * tan ** 2) }).figures.listDeg).toBeCloseTo(8, 2);
    expect(condition({ kgM: KM + 0.1 }).figures.lollDeg).toBeCloseTo(
      Math.atan(Math.sqrt(0.2 / BM)) / RADIANS,
      1,
    );
    expect(condition({ lcgM: 49.8 }).figures.trimM).toBeCloseTo((-0.2 * 100) / (100 ** 2 / 120), 6);
  });

  test('loses GM to a slack tank, and none to one 98% full unless it is cargo', () => {
    const { figures } = condition({}, { loading: { tanks: [{ tank: 'A', fillPercent: 50 }] } });
    expect(figures.kgFluidM - figures.kgM).toBeCloseTo(10 ** 4 / 12 / 20_700, 9);
    const full = { tank: 'A', fillPercent: 98, densityTM3: 1 };
    expect(weighTank(boxBooklet, full).freeSurfaceTm).toBe(0);
    const tanker = { ...boxBooklet, tanks: [boxTank('A', { contents: 'liquid-cargo' })] };
    expect(weighTank(tanker, full).freeSurfaceTm).toBeCloseTo(10 ** 4 / 12, 6);
  });

  test.each([{ volumeM3: 150 }, { massT: 120 }, { fillPercent: 37.5 }, { soundingM: 1.5 }, { ullageM: 2.5 }])(
    'gauges a tank by %j',
    (gauge) => {
      expect(weighTank(boxBooklet, { tank: 'A', densityTM3: 0.8, ...gauge })).toMatchObject({
        volumeM3: 150,
        vcgM: 0.75,
      });
    },
  );

  test('sinks in fresh water, and gathers ice', () => {
    expect(condition({}, { loading: { waterDensityTM3: 1 } }).figures.draughtM).toBeCloseTo(10.25, 9);
    expect(condition({}, { loading: { icingFactor: 1 } }).ice.massT).toBeCloseTo(
      0.03 * 2000 + 0.015 * 1.05 * 2000,
      6,
    );
  });

  test('is not floated beyond the tables', () => {
    expect(condition({ displacementT: 25_000 }).beyondTables.beyond).toBe('displacement');
    expect(condition({ lcgM: 49.5 }).beyondTables.beyond).toBe('trim');
  });
});

test('a booklet is prepared once, whatever the number of conditions', () => {
  let reads = 0;
  const booklet = Object.defineProperty({ ...boxBooklet }, 'hydrostatics', {
    get: () => (reads++, boxBooklet.hydrostatics),
  });
  for (const kgM of [6, 7, 8]) workLoading(booklet, box, { weights: [cargoFor({ kgM })] });
  expect(reads).toBe(1);
});

describe('criteria by type', () => {
  test('passengers and a turn heel her until GZ meets their lever', () => {
    const { criteria } = condition(
      {},
      { ship: { kind: 'passenger', serviceSpeedKn: 20 }, booklet: { crowdingMomentTm: 2050 } },
    );
    const [crowdDeg, turnDeg] = [criteria['crowding-heel'].actual, criteria['turning-heel'].actual];
    expect(wallSidedGz(10, 7, crowdDeg)).toBeCloseTo(0.1 * Math.cos(crowdDeg * RADIANS), 4);
    expect(wallSidedGz(10, 7, turnDeg)).toBeCloseTo((0.2 * 10.289 ** 2 * 2) / 100 / 9.81, 4);
  });

  test('grain needs its moments', () => {
    const cargo = { cargoKind: 'bulk-grain', stowageFactorM3T: 1.25 };
    expect(condition({}, { cargo }).criteria['grain-heel'].met).toBeNull();
    const { actual } = condition({}, { cargo: { ...cargo, grainMomentM4: 5125 } }).criteria['grain-heel'];
    expect(wallSidedGz(10, 7, actual)).toBeCloseTo(0.2 * (1 - actual / 200), 4);
  });

  test('alternatives and types bring their own limits', () => {
    const approved = (alternativeCriteria, more = {}) => ({
      ...more,
      booklet: { alternativeCriteria, ...more.booklet },
    });
    expect(condition({}, approved('timber-criteria')).criteria.gm.limit).toBe(0.15);
    expect(
      condition({}, approved('timber-criteria', { cargo: { cargoKind: 'timber-on-deck' } })).criteria.gm
        .limit,
    ).toBe(0.1);
    expect(condition({}, approved('supply-vessel-criteria')).criteria['area-to-max-gz'].limit).toBe(0.055);
    const booklet = { containerForm: { coamingHeightM: 0, coamingBreadthM: 0, coamingLengthM: 0 } };
    const container = condition({}, approved('container-criteria', { ship: { lengthM: 121 }, booklet }));
    expect(container.criteria['area-30'].limit).toBeCloseTo(0.009 / (((10 * 30) / 400) * (10 / 11)), 6);
    expect(condition({}, { ship: { kind: 'pontoon', lengthM: 125 } }).criteria.range.limit).toBe(17.5);
    expect(condition({}, { ship: { kind: 'fishing', lengthM: 60 } }).criteria['fishing-gm'].limit).toBe(0.35);
  });

  test('the stricter limit curve that covers the trim governs the highest KG', () => {
    const curve = (trimM, gmM) => [8, 12].map((draughtM) => ({ trimM, draughtM, gmM }));
    const { given, afloat, criteria } = condition(
      {},
      { booklet: { minimumGm: [...curve(0, 0.8), ...curve(-0.4, 1), ...curve(-2, 3)] } },
    );
    expect(criteria['damage-gm'].limit).toBe(1);
    expect(limitingKg(given, afloat)).toEqual({
      kgFluidM: expect.closeTo(KM - 1, 2),
      governedBy: 'damage-gm',
      complete: true,
    });
  });

  test('a drilling unit with no criterion that can be judged has no highest KG, and does not throw', () => {
    const { given, afloat, criteria } = condition({}, { ship: { kind: 'unit' } });
    expect(Object.values(criteria).map(({ met }) => met)).toEqual([null, null]);
    expect(limitingKg(given, afloat)).toBeNull();
  });
});

describe('properties', () => {
  test('a table by column gives back its rows, whatever they leave out', () => {
    const row = fc.record(
      { draughtM: fc.integer(), opening: fc.string(), knM: fc.array(fc.integer()) },
      { requiredKeys: ['draughtM'], noNullPrototype: true },
    );
    const isWhole = (rows) => void expect(rowsOf(columnsOf(rows))).toStrictEqual(rows);
    fc.assert(fc.property(fc.array(row), isWhole), { seed: 6 });
  });

  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const seeded = { seed: 6, numRuns: 200 };

  test('raising KG never improves a GZ criterion', () => {
    const property = fc.property(between(5, 9), between(0, 0.4), between(0.001, 1), (kgM, tcgM, riseM) => {
      const { given, afloat, criteria } = condition({ kgM, tcgM });
      const raised = judgeCriteria(given, withKg(afloat, kgM + riseM)).filter(({ id }) =>
        /^(gm|area|gz|max-gz)/.test(id),
      );
      for (const { id, actual } of raised) expect(actual).toBeLessThanOrEqual(criteria[id].actual + 1e-9);
    });
    fc.assert(property, seeded);
  });

  test('mirroring a load mirrors the list', () => {
    const property = fc.property(between(5, 8.4), between(0.001, 0.4), (kgM, tcgM) => {
      const [starboard, port] = [condition({ kgM, tcgM }), condition({ kgM, tcgM: -tcgM })];
      expect(starboard.figures.listDeg).toBeGreaterThan(0);
      expect(port.figures.listDeg).toBe(-starboard.figures.listDeg);
      expect(port.criteria).toEqual(starboard.criteria);
    });
    fc.assert(property, seeded);
  });
});

test('each of the four faults of a booklet names its row', () => {
  const booklet = structuredClone(boxBooklet);
  expect(doubtsInBooklet(boxBooklet)).toEqual([]);
  booklet.hydrostatics[3].displacementT = 1793;
  booklet.tanks[1].rows[3].volumeM3 = 0.05;
  booklet.crossCurves.rows.push(
    ...structuredClone(booklet.crossCurves.rows).map((row) => ({ ...row, trimM: 1 })),
  );
  booklet.crossCurves.rows[5].knM[1] = 0.9;
  expect(doubtsInBooklet(booklet).map(({ kind, row }) => [kind, row])).toEqual([
    ['displacement', 'hydrostatics[3]'],
    ['tank-volume', 'tanks[1].rows[3]'],
    ['repeated-trim', 'crossCurves.rows[17]'],
    ['small-angle', 'crossCurves.rows[5]'],
  ]);
});

test('an inclining gives back the GM that made its readings', () => {
  let momentTm = 0;
  const shifts = [1, 1, -1, -1, -1, -1, 1, 1].map((side) => {
    momentTm += side * 400;
    return {
      massT: 40,
      distanceM: 10 * side,
      deflectionsM: [5, 4].map((lengthM) => (lengthM * momentTm) / (20_500 * 1.2)),
    };
  });
  const deductions = [{ name: 'Test weights', massT: 500, lcgM: 50, tcgM: 0, vcgM: 30 }];
  const test = reduceInclining(boxBooklet, {
    draughtAftM: 10,
    draughtForwardM: 10,
    pendulumLengthsM: [5, 4],
    shifts,
    deductions,
  });
  expect(test.flaws).toEqual([]);
  expect(test.lightship).toMatchObject({
    massT: 20_000,
    vcgM: expect.closeTo((20_500 * (KM - 1.2) - 15_000) / 20_000, 6),
  });
});
