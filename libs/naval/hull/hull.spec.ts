import fc from 'fast-check';
import { boxHull } from '../testing/barge.js';
import { bookletFromHull } from './booklet.js';
import { heelThrough, loadAt, waterplaneAt } from './flotation.js';
import { attitudeOf, UPRIGHT } from './immersion.js';
import { loft, shipHull } from './loft.js';
import { facetsOf, faultInMesh, meshOf } from './mesh.js';
import { Solid } from './solid.js';

const radians = (deg) => (deg * Math.PI) / 180;
const between = (min, max) => fc.double({ min, max, noNaN: true });
const box = boxHull();
const ship = Solid.of(shipHull({ lengthM: 100, breadthM: 20, depthM: 10, stations: 10, waterlines: 4 }));

describe('a mesh', () => {
  it('is refused if it is open, naming an edge of the hole', () => {
    const deckless = facetsOf(box).filter((facet) => facet.some(([, , z]) => z < 10));
    expect(faultInMesh(meshOf(deckless))).toMatch(
      /^is not closed: \d+ edges .* from \(.*, 10\) to \(.*, 10\)/,
    );
  });

  it('is refused if both ends are missing, although their areas cancel', () => {
    const tube = facetsOf(box).filter((facet) => new Set(facet.map(([x]) => x)).size > 1);
    expect(faultInMesh(meshOf(tube))).toMatch(/^is not closed/);
  });

  it('is refused if all or part of it is inside out', () => {
    const turned = (count) => ({
      ...box,
      triangles: box.triangles.map((t, i) => (i < count ? t.toReversed() : t)),
    });
    expect(faultInMesh(turned(Infinity))).toMatch(/^is inside out/);
    expect(faultInMesh(turned(1))).toMatch(/^is partly inside out/);
  });

  it('is refused if a triangle names a vertex that is not there', () => {
    expect(faultInMesh({ ...box, triangles: [...box.triangles, [0, 1, 99]] })).toMatch(/no such vertex/);
  });

  it('is accepted where two short edges meet one long one', () => {
    const [[a, b, c], ...rest] = facetsOf(box);
    const middle = a.map((value, axis) => (value + b[axis]) / 2);
    expect(faultInMesh(meshOf([[a, middle, c], [middle, b, c], ...rest]))).toBeUndefined();
  });
});

describe('a solid', () => {
  it("has a Wigley hull's volume, 4/9 LBT, and centre, 5/8 T", () => {
    const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);
    const stations = steps(40).map((x) => ({
      xM: 100 * x,
      offsets: steps(30).map((z) => [6 * z, 5 * (1 - (2 * x - 1) ** 2) * (1 - (1 - z) ** 2)]),
    }));
    const { volumeM3, centre } = Solid.of(loft(stations));
    expect(volumeM3 / ((4 / 9) * 100 * 10 * 6)).toBeCloseTo(1, 2);
    expect(centre[2]).toBeCloseTo((5 / 8) * 6, 2);
  });

  it('is the sum of its eight parts, however it is cut and however it floats', () => {
    const cuts = fc.tuple(between(0, 100), between(-10, 10), between(0, 10));
    fc.assert(
      fc.property(cuts, between(-1.5, 1.5), between(-0.1, 0.1), between(0, 8), (cut, heel, pitch, level) => {
        const halves = (axis, half) => (half & (1 << axis) ? [cut[axis], 200] : [-200, cut[axis]]);
        const attitude = attitudeOf(heel, pitch);
        const rest = ship.immersedTo(attitude, level);
        for (let part = 0; part < 8; part++) {
          ship.within([[0, 1, 2].flatMap((axis) => halves(axis, part))]).addTo(rest, attitude, level, -1);
        }
        for (const sum of ['volume', 'x', 'y', 'z']) expect(Math.abs(rest[sum])).toBeLessThan(1e-3);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it('is cut rightly where a section falls into two hulls', () => {
    const moved = (byM) =>
      facetsOf(boxHull(100, 4)).map((facet) => facet.map(([x, y, z]) => [x, y + byM, z]));
    const slice = Solid.of(meshOf([...moved(-8), ...moved(8)])).within([[10, 30, -9, 50, 0, 5]]);
    expect(slice.volumeM3).toBeCloseTo(20 * (3 + 4) * 5, 8);
    expect(slice.immersedTo(UPRIGHT, 2).area).toBeCloseTo(20 * (3 + 4), 8);
  });

  it('counts the overlap of two boxes once', () => {
    const boxes = [
      [0, 20, -5, 5, 0, 4],
      [10, 30, 0, 8, 2, 6],
    ];
    expect(Solid.of(box).within(boxes).volumeM3).toBeCloseTo(800 + 640 - 100, 8);
  });

  it('keeps its volume and its balance in trim at every heel', () => {
    const plane = waterplaneAt({ lengthM: 100, middleM: 50 }, 6, -1);
    const load = loadAt(ship, plane, 7);
    const positions = heelThrough(ship, load, [0, 20, 40, 60, 80], plane);
    expect(positions).toHaveLength(5);
    for (const { attitude, level } of positions) {
      const { volume, centre } = ship.immersedTo(attitude, level);
      const aheadM = centre.reduce((sum, value, i) => sum + (value - load.gravity[i]) * attitude.along[i], 0);
      expect(volume / load.volumeM3).toBeCloseTo(1, 4);
      expect(aheadM).toBeCloseTo(0, 3);
    }
  });
});

describe("a box's booklet", () => {
  const plan = {
    lbpM: 100,
    summerDraughtM: 6,
    lightship: { massT: 8000, lcgM: 50, tcgM: 0, vcgM: 6 },
    trimsM: [0, -1],
    tanks: [{ tank: 'wing', boxes: [[40, 60, 4, 50, 1, 5]] }],
    downfloodingPoints: [[50, -10, 8]],
    superstructure: { areaM2: 200, centreM: 14 },
  };
  const booklet = bookletFromHull(box, plan);
  const row = 10;
  const { draughtM } = booklet.hydrostatics[row];
  const bmM = 20 ** 2 / (12 * draughtM);
  const near = (value) => expect.closeTo(value, 3);

  it('has the hydrostatics of the closed forms', () => {
    expect(booklet.hydrostatics[row]).toEqual({
      trimM: 0,
      draughtM,
      displacementT: near(2000 * draughtM * 1.025),
      lcbM: 50,
      lcfM: 50,
      kmtM: near(draughtM / 2 + bmM),
      mctTmCm: near((1.025 * 20 * 100 ** 3) / 12 / (100 * 100)),
    });
    const trimmed = booklet.hydrostatics.find((each) => each.trimM === -1 && each.draughtM === draughtM);
    expect(trimmed.lcbM).toBeCloseTo(50 - 100 / (12 * draughtM), 3);
  });

  it('has the wall-sided KN until the bilge or the deck edge meets the water', () => {
    const expected = [0, 5, 10, 15, 20].map(radians).map((heel) => {
      return near(Math.sin(heel) * (draughtM / 2 + bmM + (bmM * Math.tan(heel) ** 2) / 2));
    });
    expect(booklet.crossCurves.rows[row].knM.slice(0, 5)).toEqual(expected);
  });

  it('has the flooding angle, the windage and the tank table', () => {
    expect(radians(booklet.floodingAngles[row].angleDeg)).toBeCloseTo(Math.atan((8 - draughtM) / 10), 3);
    const sideM2 = 100 * (10 - draughtM);
    const centreM = (sideM2 * (5 + draughtM / 2) + 200 * 14) / (sideM2 + 200);
    expect(booklet.windage[row]).toEqual({ draughtM, areaM2: near(sideM2 + 200), centreM: near(centreM) });
    expect(booklet.tanks[0].rows[10]).toEqual({ volumeM3: 240, lcgM: 50, tcgM: 7, vcgM: 2, inertiaM4: 360 });
  });

  it('says what is wrong with a plan that does not fit the hull', () => {
    expect(() => bookletFromHull(box, { ...plan, summerDraughtM: 11 })).toThrow(/less than the depth/);
    expect(() => bookletFromHull(box, { ...plan, lbpM: 100_000 })).toThrow(/origin and units/);
    const tanks = [{ tank: 'lost', boxes: [[200, 210, 0, 1, 0, 1]] }];
    expect(() => bookletFromHull(box, { ...plan, tanks })).toThrow(/"lost" lies outside/);
  });
});
