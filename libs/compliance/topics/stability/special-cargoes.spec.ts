import { boxTank, cargoFor, kmAt } from '../../../naval/intact/testing/box.js';
import { arrived, boxAfter, departed, loaded } from './testing/box-ship.js';

describe('timber on deck', () => {
  const RULE = 'stability.timber-sailing';
  const timber = (gmM, tcgM = 0) =>
    loaded({ weights: [{ ...cargoFor({ kgM: kmAt(10) - gmM, tcgM }), cargoKind: 'timber-on-deck' }] });

  it('must sail upright, and should not be stiffer than 3% of her breadth', () => {
    const statusAfter = (...events) => boxAfter(events).status(RULE);
    expect(statusAfter(timber(0.59), departed())).toBe('ok');
    expect(statusAfter(timber(0.61), departed())).toBe('due');
    expect(statusAfter(timber(0.5, 0.02))).toBe('due');
    expect(statusAfter(timber(0.5, 0.02), departed())).toBe('breach');
    expect(statusAfter(timber(0.5), departed(), timber(0.5, 0.02))).toBe('due');
    expect(statusAfter(loaded())).toBe('absent');
    expect(boxAfter([timber(0.5)], { ship: { breadthM: 16 } }).finding(RULE).values.greatestGmM).toBe(0.48);
  });
});

describe('the weather criterion', () => {
  const exposed = loaded({ windage: { areaM2: 9000, centreM: 50 } });

  it.each([
    ['general-cargo', 'breach'],
    ['offshore-supply', 'due'],
    ['special-purpose', 'due'],
  ])('failed by a %s ship is %s', (type, status) => {
    const state = boxAfter([exposed, departed()], { ship: { type } });
    expect([state.status('stability.weather'), state.status('stability.wind-heel')]).toEqual([
      status,
      status,
    ]);
  });

  it('says when she is unlike the ships that it was made from', () => {
    const outside = (kgM) =>
      boxAfter([loaded({ weights: [cargoFor({ kgM })] })]).finding('stability.weather').values.outside;
    expect([7.2, 6, 8.1].map(outside)).toEqual([undefined, ['0.7 ≤ KG/d ≤ 1.5'], ['T < 20 s']]);
  });
});

describe('icing', () => {
  const RULE = 'stability.icing';
  const at = (lat, lon, ...more) =>
    boxAfter([
      loaded(),
      ['position.reported', { lat, lon }],
      ['forecast.received', { beaufort: 6, airC: -6, windMS: 12 }],
      ...more,
    ]);

  it('is due in an icing area until she allows for it', () => {
    expect(at(59, 20).finding(RULE)).toMatchObject({
      status: 'due',
      values: { area: 'baltic', rate: 'rapid' },
    });
    expect(at(59, 20, ['waters.entered', { icingFactor: 1 }]).status(RULE)).toBe('ok');
    expect(at(56, 3).status(RULE)).toBe('absent');
  });
});

describe('a timed roll', () => {
  const RULE = 'stability.roll-period';
  // C is 0.376, so three quarters of her GM of 4/3 m gives 15.04 s.
  const timed = (periodS, ...more) => boxAfter([loaded(), ['roll.timed', { periodS }], ...more]).status(RULE);

  it('is due when it shows a quarter less GM, until her loading is recorded anew', () => {
    expect([timed(15), timed(15.1), timed(15.1, loaded())]).toEqual(['ok', 'due', 'absent']);
  });
});

describe('ballast in a fuel tank', () => {
  const tanks = [
    boxTank('F1', { contents: 'fuel-oil' }),
    boxTank('F2', { contents: 'fuel-oil' }),
    boxTank('A'),
  ];
  const after = (type, ...events) =>
    boxAfter([loaded(), ...events], { ship: { type }, booklet: { tanks } }).status(
      'ballast.in-fuel-tank',
      'F1',
    );
  const moved = (fromTank, toTank = 'F1') => ['ballast.moved', { fromTank, toTank, volumeM3: 50 }];

  it('is due on a passenger ship until it has been discharged properly', () => {
    expect(after('passenger', moved(), departed(), arrived(), loaded())).toBe('due');
    expect(
      after('passenger', moved(), ['oily-ballast.discharged', { tank: 'F1', disposal: 'separator' }]),
    ).toBe('absent');
    expect(after('general-cargo', moved())).toBe('absent');
  });

  it('is not a transfer of fuel, unless that tank held ballast', () => {
    expect(after('passenger', moved('F2'))).toBe('absent');
    expect(after('passenger', moved('A', 'F2'), moved('F2'))).toBe('due');
  });
});

describe('a small fishing vessel with no cross curves', () => {
  const found = (gmM, freeboardM) =>
    boxAfter(
      [
        ['fishing.declared', { superstructureM: 5 }],
        ['loading.recorded', { weights: [], gmM, freeboardM }],
      ],
      {
        ship: { type: 'fishing', lengthM: 20, breadthM: 6, depthM: 3 },
        booklet: null,
      },
    ).finding('stability.fishing-gm');

  it('has the GM of the formula, within its range', () => {
    expect(found(0.7, 0.5)).toMatchObject({ status: 'ok', values: { limit: expect.closeTo(0.696, 3) } });
    expect([found(0.69, 0.5), found(0.9, 1.3), found(0.3, 1.3), found()].map(({ status }) => status)).toEqual(
      ['breach', 'unknown', 'breach', 'unknown'],
    );
  });
});
