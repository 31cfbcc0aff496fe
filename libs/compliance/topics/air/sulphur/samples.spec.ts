import {
  burning,
  cargoShip,
  completed,
  delivered,
  fixed,
  given,
  justBefore,
  places,
  tested,
} from '../testing/rows.js';

const RULE = 'sulphur.sample';
const { ocean, rotterdam } = places;
const sampled = (sulphur, place, ...rows) =>
  given(cargoShip, ...burning('2021-01-01', sulphur, place), ...rows);

describe('a sample tested by one laboratory', () => {
  it.each([
    ['in-use', rotterdam, [0.11, 0.11], 0.11, 0.1, 'ok'],
    ['in-use', rotterdam, [0.11, 0.12], 0.12, 0.1, 'breach'],
    ['in-use', ocean, [0.53, 0.539], 0.53, 0.5, 'ok'],
    ['in-use', ocean, [0.53, 0.54], 0.54, 0.5, 'breach'],
    ['onboard', rotterdam, [0.53, 0.53], 0.53, 0.5, 'ok'],
    ['delivered', rotterdam, [0.5, 0.5], 0.5, 0.5, 'ok'],
    ['delivered', ocean, [0.5, 0.51], 0.51, 0.5, 'breach'],
    ['delivered', ocean, [0.4, 0.6], 0.5, 0.5, 'unknown'],
  ])('%s at %j of %j is %d against %d: %s', (sample, place, results, meanPercent, limitPercent, status) => {
    const finding = sampled(0.08, place, tested('2022-06-01', sample, results))
      .at('2022-06-02')
      .finding(RULE, 'A');
    expect(finding).toMatchObject({ status, values: { meanPercent, limitPercent } });
  });

  it('is held to the limit that its note declares', () => {
    const ship = given(
      cargoShip,
      delivered('2026-01-01', 'A', 0.09, { declaredLimitPercent: 0.1 }),
      tested('2026-01-05', 'delivered', [0.11, 0.11]),
    );
    expect(ship.at('2026-01-05').finding(RULE, 'A')).toMatchObject({
      status: 'breach',
      values: { limitPercent: 0.1 },
    });
  });

  it('is unknown where only her position, which is not on record, would decide', () => {
    const status = (percent) =>
      given(cargoShip, delivered('2026-01-01', 'A', 0.09), tested('2026-01-05', 'in-use', [percent, percent]))
        .at('2026-01-05')
        .status(RULE, 'A');
    expect([0.1, 0.3, 0.6].map(status)).toEqual(['ok', 'unknown', 'breach']);
  });

  it('is flagged when its results are further apart than the method allows', () => {
    const status = (results) =>
      sampled(0.47, ocean, tested('2022-06-01', 'in-use', results))
        .at('2022-06-01')
        .status('sulphur.repeatability', 'A');
    expect([status([0.47, 0.48]), status([0.46, 0.48])]).toEqual(['absent', 'unknown']);
  });
});

describe('the two stages before April 2022', () => {
  const close = tested('2021-06-01', 'delivered', [0.51, 0.51]);

  it('end on 1 April 2022', () => {
    const status = (time) =>
      sampled(0.47, ocean, tested(time, 'in-use', [0.52, 0.52]))
        .at('2022-05-01')
        .status(RULE, 'A');
    expect([status(justBefore('2022-04-01')), status('2022-04-01')]).toEqual(['unknown', 'ok']);
  });

  it.each([
    [0.5, 'ok'],
    [0.51, 'unknown'],
    [0.53, 'unknown'],
    [0.54, 'breach'],
  ])('find %d %s at the first', (percent, status) => {
    expect(
      sampled(0.47, ocean, tested('2021-06-01', 'delivered', [percent, percent]))
        .at('2021-06-02')
        .status(RULE, 'A'),
    ).toBe(status);
  });

  it.each([
    [0.49, 'ok', 0.5],
    [0.51, 'breach', 0.51],
    [0.43, 'unknown', 0.47],
  ])("with a second laboratory's %d are %s", (percent, status, meanPercent) => {
    const ship = sampled(0.47, ocean, close, tested('2021-06-10', 'delivered', [percent, percent]));
    expect(ship.at('2021-06-10').finding(RULE, 'A')).toMatchObject({ status, values: { meanPercent } });
  });
});

describe('a failed sample', () => {
  const ship = sampled(0.08, rotterdam, tested('2023-01-01', 'in-use', [0.3, 0.3]));

  it('overrides the delivery note from then on', () => {
    expect(ship.at(justBefore('2023-01-01')).status('sulphur.in-use')).toBe('ok');
    expect(ship.at('2023-01-01').finding('sulphur.in-use')).toMatchObject({
      status: 'breach',
      values: { sulphurPercent: 0.3 },
    });
  });

  it('is not cleared by passing an easier limit, only by passing its own', () => {
    const retested = (percent) =>
      ship
        .and(fixed('2023-02-01', ocean), tested('2023-02-02', 'in-use', [percent, percent]))
        .at('2023-02-03')
        .status(RULE, 'A');
    expect([retested(0.3), retested(0.09)]).toEqual(['breach', 'ok']);
  });

  it('can be closed, but only once the fuel is gone', () => {
    const closed = ship.and(
      ['2023-02-01', 'fuel.matter-closed', { bdn: 'A', actionTaken: 'Flag told' }],
      delivered('2023-02-02', 'B', 0.08),
      completed('2023-02-03', 'B', rotterdam),
      ['2023-02-04', 'fuel.debunkered', { bdn: 'A' }],
    );
    expect([closed.at('2023-02-03').status(RULE, 'A'), closed.at('2023-02-04').status(RULE, 'A')]).toEqual([
      'breach',
      'absent',
    ]);
  });
});
