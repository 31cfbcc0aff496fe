import { cargoShip, ferry } from '../../testing/given.js';
import { tabled } from './fire-tables.js';
import { declaring, domesticFerry, outcome } from './testing/declaring.js';

describe('a vehicle space', () => {
  const deck = { space: 'D', kind: 'special-category' };
  const found = (rule, ship, data) =>
    declaring(ship, 'space.registered', { ...deck, ...data }).finding(rule, 'D');
  const sprayed = { sprayM3H: 240, nozzlesM3H: 50, drainageM3H: 362.5, wellSpacingM: 40 };

  it.each([
    [ferry, {}, ['ok', 362.5, 362.5]],
    [ferry, { drainageM3H: 362 }, ['due', 362, 362.5]],
    [ferry, { wellSpacingM: 41 }, ['due', 41, 40]],
    [ferry, { nozzlesM3H: undefined }, ['unknown', null, true]],
    [ferry, { lies: 'above', drainageM3H: 0 }, undefined],
    [{ ...cargoShip, type: 'ro-ro-cargo' }, { lies: 'above', drainageM3H: 0 }, ['due', 0, 362.5]],
    [{ ...ferry, keelLaidOn: '2009-12-31' }, {}, undefined],
  ])('drains 125%% of 240 and 50 m³/h (%#)', (ship, data, expected) => {
    expect(outcome(found('vehicle-deck.drainage', ship, { ...sprayed, ...data }))).toEqual(expected);
  });

  const fitted = {
    ...{ airChanges: 10, callPointM: 20, extinguisherSpacingM: 20, extinguisherAtAccesses: true },
    ...{ fogApplicators: 3, foamUnits: 1, aisleWidthM: 0.6, aisleSpacingM: 40 },
  };
  const inTheWeather = { kind: 'weather-deck', lies: 'on', nozzles: 4, foamUnits: 2, extinguishers: 4 };

  it.each([
    [2, {}, 'ok', []],
    [2, { airChanges: 8 }, 'due', ['airChanges']],
    [2, { airChanges: 8, kind: 'closed-ro-ro' }, 'ok', []],
    [2, { callPointM: 21, aisleWidthM: 0.5 }, 'due', ['callPointM', 'aisleWidthM']],
    [2, { foamUnits: undefined }, 'unknown', []],
    [2, { kind: 'open-ro-ro', lies: 'on' }, 'ok', []],
    [1, { kind: 'open-ro-ro', lies: 'on' }, 'due', ['lies']],
    [2, inTheWeather, 'due', ['lies']],
    [3, inTheWeather, 'ok', []],
    [3, { ...inTheWeather, nozzles: 3 }, 'due', ['nozzles']],
  ])('of class %i with %j is %s', (roRoClass, data, status, missing) => {
    expect(
      found('vehicle-deck.outfit', { ...domesticFerry, roRoClass }, { ...fitted, ...data }),
    ).toMatchObject({
      status,
      values: { missing },
    });
  });

  it('has its securing points 2.8 to 3 m apart across the deck', () => {
    const across = (pointsAcrossM) =>
      found('vehicle-deck.points', domesticFerry, { pointsAlongM: 2.5, pointsAcrossM }).status;
    expect([2.7, 2.8, 3, 3.1].map(across)).toEqual(['due', 'ok', 'ok', 'due']);
  });

  it('gives no finding when it is registered only for dangerous goods', () => {
    const { findings } = declaring(domesticFerry, 'space.registered', {
      ...deck,
      permittedClasses: ['3'],
    }).report;
    expect(findings.filter(({ topic }) => topic === 'design')).toEqual([]);
  });
});

describe('a fire division', () => {
  const found = (roRoClass, passengers, data) =>
    declaring({ ...domesticFerry, roRoClass, passengers }, 'fire-division.declared', {
      ...{ boundary: 'B', kind: 'bulkhead', categories: [3, 11], rating: 'A-0', ...data },
    }).finding('fire.division', 'B');

  it.each([
    [2, 99, {}, 'A-15'],
    [2, 300, {}, 'A-30'],
    [2, 300, { categories: [11, 5], lowRisk: true }, 'A-0'],
    [2, 300, { categories: [11, 10], kind: 'deck' }, 'A-0'],
    [2, 300, { categories: [11, 10], kind: 'deck', escapeDeck: true }, 'A-30'],
    [2, 300, { categories: [3, 10], openRoRo: true }, 'A-30'],
    [2, 300, { categories: [11, 1], lowRisk: true }, 'A-60'],
    [2, 99, { categories: [3, 2] }, 'B-0'],
    [2, 99, { categories: [3, 2], zoneBoundary: true }, 'A-0'],
    [2, 99, { categories: [8, 6] }, 'A-0'],
    [2, 99, { categories: [8, 6], openRoRo: true }, 'A-60'],
    [2, 99, { categories: [3, 1], kind: 'deck' }, 'A-60'],
    [2, 99, { categories: [1, 3], kind: 'deck' }, 'A-0'],
    [3, 99, { sprinklers: true }, 'A-0'],
    [3, 99, { categories: [6, 3] }, 'A-30'],
    [3, 99, { categories: [6, 3], underNote: true }, 'A-15'],
    [3, 500, { categories: [6, 3] }, 'A-60'],
    [3, 500, { categories: [8, 3], openRoRo: true }, 'A-30'],
    [2, 500, {}, 'A-60'],
  ])('of class %i with %i passengers and %j is %s', (roRoClass, passengers, data, limit) => {
    expect(found(roRoClass, passengers, data).values.limit).toBe(limit);
  });

  it('is steel only if it is bare steel or of class A', () => {
    const status = (rating) => found(2, 99, { categories: [3, 10], rating }).status;
    expect(['B-15', 'steel', 'A-0'].map(status)).toEqual(['due', 'ok', 'ok']);
  });

  it('is not vouched for in class 1, short of A-60', () => {
    const status = (rating) => found(3, 1000, { categories: [3, 2], rating }).status;
    expect(['A-30', 'A-60'].map(status)).toEqual(['unknown', 'ok']);
  });

  it('has a rating in every cell of the tables', () => {
    const all = Array.from({ length: 11 }, (_, index) => index + 1);
    const cells = [2, 3].flatMap((shipClass) =>
      ['bulkhead', 'deck'].flatMap((kind) =>
        all.flatMap((a) => all.map((b) => tabled(shipClass, kind, [a, b], { n: true, s: true, r: true }))),
      ),
    );
    expect(new Set(cells)).toEqual(new Set(['none', 'steel', 'C', 'B-0', 'A-0', 'A-15', 'A-30', 'A-60']));
  });
});
