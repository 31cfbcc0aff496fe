import fc from 'fast-check';
import { holds } from './balance.js';
import {
  deckPointMslKn,
  lashingAdvice,
  lashingBalances,
  lashingForces,
  mslOfParts,
  securingPointsFor,
} from './index.js';

// The worked example of the CSS Code, annex 13: 62 t, 6 × 4 × 4 m, at 0.7 L on deck low.
const ship = { lengthM: 120, breadthM: 20, speedKn: 15, gmM: 1.4 };
const cargo = { massT: 62, xM: 84, level: 'deck-low', frontAreaM2: 16, sideAreaM2: 24, heightM: 4 };
const classed = (roRoClass) => ({ ...ship, roRoClass });
const whole = ({ fxKn, fyKn, fzKn }) => [fxKn, fyKn, fzKn].map(Math.round);

describe('the forces', () => {
  it('reproduce the CSS Code’s worked example', () => {
    expect(whole(lashingForces(ship, cargo, {}))).toEqual([184, 384, 342]);
  });

  it('leave out sea sloshing by the domestic rule', () => {
    expect(whole(lashingForces(classed(1), cargo, { beaufort: 9 }))).toEqual([176, 372, 342]);
  });

  it('take the whole side as wet where the height is not given', () => {
    expect(whole(lashingForces(ship, { ...cargo, heightM: undefined }, {}))).toEqual([192, 396, 342]);
  });

  // At 100 m and 15 knots k1 is 1, so one tonne out of the wind shows the tables themselves.
  const plain = { lengthM: 100, breadthM: 21, speedKn: 15, gmM: 1 };
  const tonne = { massT: 1, xM: 50, level: 'deck-low', frontAreaM2: 0, sideAreaM2: 0 };
  const on = (ship, vehicle, forecast = {}) =>
    lashingForces({ ...plain, ...ship }, { ...tonne, ...vehicle }, forecast);

  it.each([
    [1, 4, undefined, 0.75, 0.1],
    [1, 5, undefined, 0.75, 0.2],
    [1, 6, undefined, 0.75, 0.2],
    [1, 7, undefined, 0.9, 0.4],
    [1, 8, undefined, 0.9, 0.4],
    [1, 9, undefined, 1, 1],
    [1, 15, undefined, 1, 1],
    [2, 4, 1, 0.4, 0.1],
    [2, 5, 1, 0.6, 0.2],
    [2, 8, 1, 0.7, 0.4],
    [3, 7, 1.5, 0.45, 0.4],
    [3, 9, 4, 0.5, 1],
  ])(
    'for class %d in force %d and waves of %s m use k3 %d and %d kN/m²',
    (roRoClass, beaufort, waveHeightM, k3, q) => {
      const { fxKn, fzKn } = on({ roRoClass }, { frontAreaM2: 1 }, { beaufort, waveHeightM });
      expect(fzKn).toBeCloseTo(4.3 * k3);
      expect(fxKn).toBeCloseTo(2.9 * k3 + q);
    },
  );

  it.each([
    [101, 13, 0.93],
    [134, 14.5, 0.81],
  ])('scale a ship of %d m at %d knots by %d, as the 2011 TDC Code’s examples do', (lengthM, speedKn, k1) => {
    expect(on({ lengthM, speedKn }, { xM: lengthM / 2 }).fzKn / 4.3).toBeCloseTo(k1, 2);
  });

  it('have a table of k1 that agrees with its formula', () => {
    for (const speedKn of [9, 12, 15, 18, 21, 24]) {
      for (const lengthM of [50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200]) {
        const k1 = (speed) => on({ lengthM, speedKn: speed }, { xM: lengthM / 2 }).fzKn / 4.3;
        expect(Math.abs(k1(speedKn) - k1(speedKn + 1e-9))).toBeLessThan(0.011);
      }
    }
  });

  it('interpolate along the ship and in B/GM, and raise only the transverse force for stiffness', () => {
    const { fxKn, fyKn, fzKn } = on({ gmM: 21 / 7.5 }, { xM: 85, level: 'deck-high' });
    expect(fxKn).toBeCloseTo(3.8);
    expect(fyKn).toBeCloseTo(7.25 * 1.48);
    expect(fzKn).toBeCloseTo(8.4);
  });

  it.each([
    ['too-stiff', [{ gmM: 3 }], [{ gmM: 3.01 }]],
    ['stowage-position', [{}, { xM: 10 }], [{}, { xM: 9.9 }]],
    ['stowage-position', [{}, { xM: 90 }], [{}, { xM: 90.1 }]],
    ['ship-length', [{ lengthM: 50 }, { xM: 25 }], [{ lengthM: 49 }, { xM: 25 }]],
    ['ship-length', [{ lengthM: 300 }], [{ lengthM: 301 }]],
    ['wind-above-class', [{ roRoClass: 2 }, {}, { beaufort: 8 }], [{ roRoClass: 2 }, {}, { beaufort: 9 }]],
    ['no-wave-height', [{ roRoClass: 2 }, {}, { beaufort: 5 }], [{ roRoClass: 2 }, {}, { beaufort: 4 }]],
    ['no-forecast', [{ roRoClass: 1 }, {}, { beaufort: 0 }], [{ roRoClass: 1 }]],
  ])('stop at the edge of the tables: %s', (reason, inside, outside) => {
    expect(on(...inside).fyKn).toBeGreaterThan(0);
    expect(on(...outside)).toBe(reason);
  });
});

const lorry = { ...cargo, massT: 40, friction: 0.3, tippingLeverM: 2, stabilityLeverM: 1 };
const pair = (lashing) =>
  ['port', 'starboard'].map((side) => ({ side, mslKn: 135, verticalDeg: 30, leverM: 2, ...lashing }));

describe('the balances', () => {
  const WEIGHT = 40 * 9.81;
  const forces = { fxKn: 100, fyKn: 200, fzKn: 150 };
  const balances = (lashings) => lashingBalances({ ...lorry, lashings }, forces);
  const limits = (lashings) => {
    const { transverseSliding, transverseTipping, longitudinalSliding } = balances(lashings);
    return [
      transverseSliding.limit - 0.3 * WEIGHT,
      transverseTipping.limit - WEIGHT,
      longitudinalSliding.limit - 0.3 * (WEIGHT - 150),
    ];
  };
  const near = (...values) => values.map((value) => expect.closeTo(value, 1));

  it('by 5(6) use MSL/1.5, and at most half of it lengthwise', () => {
    // f = 0.3 sin 30° + cos 30°
    expect(limits(pair())).toEqual(near(90 * 1.016, 90 * 2, 45));
    expect(balances(pair())).toMatchObject({ method: '5(6)', transverseTipping: { actual: 400 } });
  });

  it('by 5(6) count a lashing steeper than 60° against tipping only', () => {
    expect(limits(pair({ verticalDeg: 60 }))).toEqual(near(90 * 0.76, 180, 45));
    expect(limits(pair({ verticalDeg: 61 }))).toEqual(near(0, 180, 0));
  });

  it('by 5(6) leave out of transverse sliding a lashing that leads more than 30° fore or aft', () => {
    const across = (horizontalDeg) => limits([...pair(), ...pair({ horizontalDeg, leads: 'aft' })])[0];
    expect([across(30), across(31)]).toEqual(near(180 * 1.016, 90 * 1.016));
  });

  it('by 5(7) use MSL/1.35 and both angles', () => {
    const lashings = [
      ...pair({ horizontalDeg: 30, leads: 'forward' }),
      ...pair({ horizontalDeg: 30, leads: 'aft' }),
    ];
    // fy = cos² 30° + 0.15, and fx = cos 30° sin 30° + 0.15
    expect(limits(lashings)).toEqual(near(200 * 0.9, 0.9 * 200 * 2, 200 * 0.583));
    expect(balances(lashings).method).toBe('5(7)');
  });

  it.each([
    [44, 46, 0],
    [45, 46, 180],
    [44, 45, 180],
  ])(
    'by 5(7) count a lashing at %d° and %d° for %d kN·m against tipping',
    (verticalDeg, horizontalDeg, moment) => {
      expect(limits(pair({ verticalDeg, horizontalDeg, leads: 'aft' }))[1]).toBeCloseTo(moment);
    },
  );

  it('go by the weaker side, and the weaker way', () => {
    const lashings = pair({ horizontalDeg: 30, leads: 'forward' }).slice(0, 1);
    expect(limits(lashings)).toEqual(near(0, 0, 0));
    expect(balances(lashings)).toMatchObject({
      transverseSliding: { weaker: 'starboard' },
      longitudinalSliding: { weaker: 'aft' },
    });
  });
});

it.each([
  ['shackle', 50],
  ['ring', 50],
  ['deck-eye', 50],
  ['turnbuckle', 50],
  ['fibre-rope', 33],
  ['web-lashing', 50],
  ['wire-single-use', 80],
  ['wire-reusable', 30],
  ['steel-band', 70],
  ['chain', 50],
])('a %s that breaks at 100 kN secures %d, however strong the other parts', (gear, mslKn) => {
  expect(
    mslOfParts([
      { gear: 'chain', breakingKn: 400 },
      { gear, breakingKn: 100 },
    ]),
  ).toBeCloseTo(mslKn);
});

describe('the advice', () => {
  const chains = (perSide, more) =>
    Array.from({ length: perSide }, () => pair({ mslKn: 100, verticalDeg: 45, ...more })).flat();
  const advice = (lashings, beaufort) => lashingAdvice(classed(1), { ...lorry, lashings }, { beaufort });

  // Friction gives 117.7 kN and each chain 61.3. Fy is 170.6, 173.0, 211.5 and 248.3 kN in the four bands of wind.
  it.each([
    [0, undefined],
    [1, 6],
    [2, 8],
    [3, 12],
  ])('for %d chains a side is force %s at most, and 3 a side for a gale', (perSide, highestBeaufort) => {
    const { needed, ...rest } = advice(chains(perSide), 9);
    expect(rest).toEqual({ highestBeaufort });
    expect(needed.perSide).toBe(3);
  });

  it('does not ask for more of a lashing that counts for nothing', () => {
    expect(advice(chains(1, { verticalDeg: 80 }), 9).needed).toMatchObject({
      perSide: 4,
      pattern: { verticalDeg: 45 },
    });
  });

  it('does not promise a stronger wind on today’s low waves', () => {
    const unlashed = { ...lorry, sideAreaM2: 40, lashings: [] };
    // Friction's 117.7 kN holds Fy of 224.3 k3 + 40 q in force 8 with k3 = 0.35, but not in force 6 with k3 = 0.5.
    expect(lashingAdvice(classed(3), unlashed, { beaufort: 3, waveHeightM: 0.5 }).highestBeaufort).toBe(4);
  });

  it('is the fewest lashings that hold, and the most wind', () => {
    const vehicles = fc.record({
      massT: fc.integer({ min: 2, max: 80 }),
      xM: fc.integer({ min: 12, max: 108 }),
      friction: fc.constantFrom(0, 0.1, 0.3),
    });
    const property = fc.property(
      vehicles,
      fc.integer({ min: 1, max: 6 }),
      fc.integer({ min: 0, max: 12 }),
      (vehicle, perSide, beaufort) => {
        const lashed = (count) => ({ ...lorry, ...vehicle, lashings: chains(count) });
        const holdsWith = (count) =>
          holds(lashed(count), lashingForces(classed(1), lashed(count), { beaufort }));
        const { needed, highestBeaufort = -1 } = lashingAdvice(classed(1), lashed(perSide), { beaufort });
        expect(holdsWith(needed.perSide)).toBe(true);
        expect(needed.perSide > 0 && holdsWith(needed.perSide - 1)).toBe(false);
        expect(holdsWith(perSide)).toBe(beaufort <= highestBeaufort);
      },
    );
    fc.assert(property, { seed: 13, numRuns: 200 });
  });
});

describe('securing points', () => {
  it.each([
    [1, [20, 30, 40], 12, 100],
    [2, [37.5, 56.25, 75], 6.4, 90],
    [3, [70.5, 105.5, 140.5], 3.2, 90],
  ])('on class %d step up after %j t', (roRoClass, steps, knPerTonne, deckKn) => {
    const perSide = (massT) => securingPointsFor(roRoClass, massT).perSide ?? 'beyond';
    expect(steps.flatMap((massT) => [perSide(massT), perSide(massT + 0.01)])).toEqual([
      2,
      3,
      3,
      4,
      4,
      'beyond',
    ]);
    expect(securingPointsFor(roRoClass, 10).sideMslKn).toBeCloseTo(10 * knPerTonne);
    expect(deckPointMslKn(roRoClass, 2)).toBe(2 * deckKn);
  });

  it('are not asked of a car on class 1', () => {
    expect([securingPointsFor(1, 3.49), securingPointsFor(1, 3.5).perSide]).toEqual(['too-light', 2]);
  });
});
