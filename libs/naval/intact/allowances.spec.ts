import { bookletFromHull } from '../hull/booklet.js';
import { boxHull } from '../testing/barge.js';
import { workLoading } from './condition.js';
import { downfloodingMarginM, dynamicHeelDeg } from './criteria/units.js';
import { gmTimesPeriodSquared } from './criteria/weather.js';
import { waterInPipes } from './deck-cargo.js';
import { icingAreaAt, icingRate } from './icing.js';
import { box, boxBooklet, cargoFor } from './testing/box.js';

it('counts a whole stack of timber as 75% buoyant, and a few logs as nothing', () => {
  const centre = { lcgM: 40, tcgM: 0, vcgM: 6.3 };
  const booklet = bookletFromHull(boxHull(80, 16, 8), {
    lbpM: 80,
    summerDraughtM: 6,
    lightship: { massT: 4000, ...centre },
    trimsM: [0],
    deckTimber: [[10, 70, -8, 8, 8, 10.5]],
  });
  const gzWith = (timberT) => {
    const weights = [
      { name: 'Hold', massT: 80 * 16 * 6 * 1.025 - 4000 - timberT, ...centre },
      { name: 'Logs', massT: timberT, ...centre, cargoKind: 'timber-on-deck' },
    ];
    return workLoading(booklet, { lengthM: 80, breadthM: 16, depthM: 8 }, { weights }).afloat.curve.at(30);
  };
  expect([0, 50, 1000].map(gzWith)).toEqual([-0.183, -0.183, 0.204].map((gzM) => expect.closeTo(gzM, 2.5)));
});

it('adds the water that pipes on deck hold', () => {
  const pipes = { ...cargoFor(), pipeVoidM3: 200 };
  const heldT = (freeboardM) => waterInPipes([pipes], { lengthM: 70, depthM: 7 }, 7 - freeboardM)[0].massT;
  expect([0.5, 1.5, 3].map(heldT)).toEqual([61.5, 43.9, 20.5].map((massT) => expect.closeTo(massT, 1)));
  expect(workLoading(boxBooklet, box, { weights: [pipes] }).afloat.figures.displacementT).toBeCloseTo(
    20_520.5,
  );
});

it('finds GM from the rolling period', () => {
  expect(gmTimesPeriodSquared(16, 5, 80) / 14 ** 2).toBeCloseTo(0.888, 3);
});

it.each([
  [0, 30, undefined],
  [-3, 30, 'slow'],
  [-12, 9, 'slow'],
  [-6, 12, 'rapid'],
  [-4, 16, 'very-rapid'],
  [-9, 10, 'very-rapid'],
])('at %i °C and %i m/s ice builds at the rate %s', (airC, windMS, rate) => {
  expect(icingRate(airC, windMS)).toBe(rate);
});

it.each([
  ['Helsinki', 60.1, 25, 'baltic'],
  ['Gdansk', 54.5, 18.7, undefined],
  ['Tromsø', 69.7, 18.9, undefined],
  ['Bear Island', 74.4, 19, 'european-arctic'],
  ['Jan Mayen', 71, -8.5, 'european-arctic'],
  ['Reykjavik', 64.2, -22, undefined],
  ["St John's", 47.6, -52.6, 'north-west-atlantic'],
  ['mid-Atlantic', 50, -32, undefined],
  ['Magadan', 59.4, 150.8, 'bering-okhotsk'],
  ['the Pribilofs', 57, -170, 'bering-okhotsk'],
  ['the Gulf of Alaska', 56, -148, undefined],
  ['the Drake Passage', -61, -62, 'antarctic'],
])('%s (%d, %d) is in the icing area %s', (_, lat, lon, area) => {
  expect(icingAreaAt({ lat, lon })).toBe(area);
});

it('works the two criteria for twin pontoons', () => {
  const form = {
    survivalDraughtM: 16,
    freeboardM: 20,
    bmM: 10,
    waterplaneM2: 400,
    waterplaneInertiaM4: 216_000,
    pontoonLengthM: 64,
    pontoonSpacingM: 40,
    columnSpacingM: 48,
    columnsM3: 8000,
    pontoonsM3: 10_000,
    buoyantM3: 20_000,
    downfloodingHeightM: 18,
    downfloodingOffsetM: 20,
  };
  // By hand: C = (4/60)^5 × 60,000 × 10 = 0.7901; a = 6, k = 0.6831, X = 17.778, RMW = 9.9147, QSD = 3.7464.
  expect(dynamicHeelDeg(form, 2, 60_000)).toBeCloseTo(24.364 / (1 + 2 / 4.26), 2);
  expect(downfloodingMarginM(form, 2, 10)).toBeCloseTo(18 - 1.1 * (0.6831 * 3.7464 + 9.9147), 2);
});
