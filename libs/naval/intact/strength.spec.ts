import fc from 'fast-check';
import { boxHull } from '../testing/barge.js';
import { checkStrength, workLoading } from './index.js';
import { box, boxBooklet, boxStrength, cargoFor, cargoOver } from './testing/box.js';

const WEIGHT_KN = 15_500 * 9.81;

function strengthOf(weights, { strength = {}, ship = {}, loading = {} } = {}) {
  const given = {
    ship: { ...box, ...ship },
    booklet: { ...boxBooklet, strength: { ...boxStrength, ...strength } },
    loading: { weights, ...loading },
  };
  return checkStrength(given, workLoading(given.booklet, box, given.loading));
}

test.each([
  ['her Bonjean areas', {}],
  ['her hull', { strength: { bonjean: undefined }, ship: { hull: boxHull(100, 20, 30) } }],
  ['fresh water', { loading: { waterDensityTM3: 1 } }],
])('a box with a point load amidships has W/2 and WL/8, by %s', (_, options) => {
  const { sea } = strengthOf([cargoOver(0)], options);
  expect(Math.abs(sea.shear.actual) / (WEIGHT_KN / 2)).toBeCloseTo(1, 5);
  expect(sea.bending.actual / ((-WEIGHT_KN * 100) / 8)).toBeCloseTo(1, 5);
  expect(sea.bending.xM).toBeCloseTo(50, 3);
});

test('loads at her ends hog her, against the hogging limit', () => {
  const ends = [0, 100].map((xM) => ({ ...cargoFor(), massT: 7750, lcgM: xM, fromM: xM, toM: xM }));
  const { harbour } = strengthOf(ends);
  expect(harbour.bending).toMatchObject({
    actual: expect.closeTo((WEIGHT_KN * 100) / 8, 0),
    permissible: 1e6,
  });
});

test('cargo that lies as her buoyancy does, trimmed, bends her nowhere', () => {
  const { sea } = strengthOf([{ ...cargoOver(100), lcgM: 50.4 }]);
  expect(sea.bending.percent + sea.shear.percent).toBeCloseTo(0, 4);
});

test('shear and moment close at the bow, however the weights lie', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const weight = fc.tuple(share, share, share).map(([from, length, centre]) => {
    const [fromM, lengthM] = [50 * from, 50 * length];
    return {
      name: 'W',
      massT: 200,
      tcgM: 0,
      vcgM: 5,
      fromM,
      toM: fromM + lengthM,
      lcgM: fromM + centre * lengthM,
    };
  });
  fc.assert(
    fc.property(fc.array(weight, { maxLength: 5 }), (weights) => {
      const { shearKn, momentKnM } = strengthOf([cargoOver(80), ...weights]).at(100);
      return Math.abs(shearKn) < 0.01 && Math.abs(momentKnM) < 1;
    }),
    { seed: 20, numRuns: 100 },
  );
});

test.each([
  ['extents', [cargoFor()], {}],
  ['bonjean', [cargoOver(60)], { bonjean: undefined }],
  ['lightship', [cargoOver(60)], { lightshipDistribution: [{ fromM: -50, toM: 50, massT: 5000 }] }],
  ['balance', [cargoOver(60)], { bonjean: { ...boxStrength.bonjean, draughtsM: [0, 60] } }],
])('gives no answer for want of %s', (lacks, weights, strength) => {
  expect(strengthOf(weights, { strength }).lacks).toBe(lacks);
});
