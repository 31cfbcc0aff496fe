import { box, boxBooklet, cargoFor, kmAt } from '../../../naval/intact/testing/box.js';
import { ferry, given } from '../../testing/given.js';

const SLIDING = 'lashing.transverse-sliding';

const chains = (perSide, gear = { mslKn: 100 }) =>
  ['port', 'starboard'].flatMap((side) => Array(perSide).fill({ side, verticalDeg: 0, leverM: 1, ...gear }));

const lorry = {
  vehicle: 'T',
  massT: 40,
  xM: 50,
  level: 'deck-low',
  frontAreaM2: 10,
  sideAreaM2: 40,
  friction: 0,
  tippingLeverM: 1,
  stabilityLeverM: 0,
};

/** The box is 100 m long and makes 15 knots, so k1 is 1; with GM 1 m, B/GM is over 13 and k2 is 1. */
const loadedTo = (time, gmM) => [time, 'loading.recorded', { weights: [cargoFor({ kgM: kmAt(10) - gmM })] }];

function sailing(vehicle, { beaufort = 9, roRoClass = 1, ...ship } = {}) {
  return given(
    { ...ferry, ...box, trade: 'china-domestic', roRoClass, ...ship },
    ['2026-01-01', 'booklet.approved', boxBooklet],
    loadedTo('2026-02-01', 1),
    ['2026-02-01T05:00', 'vehicle.secured', { ...lorry, ...vehicle }],
    ['2026-02-01T06:00', 'voyage.departed', { port: 'CNDLC', beaufort }],
  );
}

const later = (ship) => ship.at('2026-02-01T12:00');

describe('lashing', () => {
  // Tables 5(1) and 5(4), amidships on the low deck above force 8: Fy = 40 × 6.1 + 40 = 284 kN, Fx = 40 × 2.9 + 10 = 126 kN.
  // With no friction, three level chains a side resist 3 × MSL / 1.5, and half of that lengthwise.
  it.each([
    [SLIDING, 284, 142],
    ['lashing.transverse-tipping', 284, 142],
    ['lashing.longitudinal-sliding', 126, 126],
  ])('%s is met just above its force of %i, and not just below', (rule, actual, mslKn) => {
    const finding = (more) =>
      later(sailing({ lashings: chains(3, { mslKn: mslKn + more }) })).finding(rule, 'T');
    expect(finding(0.1)).toMatchObject({ status: 'ok', values: { actual } });
    expect(finding(-0.1).status).toBe('breach');
  });

  it('takes half of a chain’s breaking load as its strength', () => {
    const lashings = chains(3, { parts: [{ gear: 'chain', breakingKn: 300 }] });
    expect(later(sailing({ lashings })).finding(SLIDING, 'T').values.limit).toBe(300);
  });

  it('says how many a side would do, and the most wind that the present ones hold', () => {
    // Four resist 267 kN. Force 8 brings 0.9 × 244 + 16 = 236 kN, and force 9 needs 284 / 66.7 = 4.3 of them.
    const { values } = later(sailing({ lashings: chains(4) })).finding(SLIDING, 'T');
    expect(values).toMatchObject({ lashingsPerSide: 5, highestBeaufort: 8 });
  });

  it('is worked out again when the forecast or GM changes', () => {
    const ship = sailing({ lashings: chains(4) }, { beaufort: 8 });
    expect(later(ship).status(SLIDING, 'T')).toBe('ok');
    expect(
      later(ship.and(['2026-02-01T08:00', 'forecast.received', { beaufort: 9 }])).status(SLIDING, 'T'),
    ).toBe('breach');
    // B/GM of 8 makes k2 1.3: 0.9 × 1.3 × 244 + 16 = 301.5 kN.
    expect(later(ship.and(loadedTo('2026-02-01T08:00', 2.5))).finding(SLIDING, 'T')).toMatchObject({
      status: 'breach',
      values: { actual: 301.5 },
    });
  });

  it('is unknown outside the tables', () => {
    expect(
      later(sailing({ lashings: chains(9) }).and(loadedTo('2026-02-01T08:00', 2.9))).status(SLIDING, 'T'),
    ).toBe('unknown');
    const class2 = (beaufort) =>
      later(sailing({ lashings: chains(9) }, { beaufort, roRoClass: 2 })).status(SLIDING, 'T');
    expect([class2(8), class2(9)]).toEqual(['ok', 'unknown']);
  });

  it('wants 100 kN of a point on deck, on class 1', () => {
    const points = (deckPointMslKn) =>
      later(sailing({ lashings: chains(5), pointsPerSide: 6, pointMslKn: 200, deckPointMslKn })).status(
        'lashing.securing-points',
        'T',
      );
    expect([points(100), points(99)]).toEqual(['ok', 'breach']);
  });

  it('is one matter for each vehicle, however many balances fail', () => {
    const { finding } = later(sailing({ lashings: [] }));
    expect(finding(SLIDING, 'T').cause).toBeUndefined();
    expect(finding('lashing.transverse-tipping', 'T').cause).toEqual({ rule: SLIDING, subject: 'T' });
  });

  it('does not judge a high-speed craft by the tables', () => {
    const found = (ship) =>
      later(sailing({ lashings: chains(9), vcgM: 20 }, { serviceSpeedKn: 40, ...ship })).finding(
        SLIDING,
        'T',
      );
    expect(found()).toMatchObject({ status: 'unknown', values: { reason: 'high-speed' } });
    const highSpeed = { form: 'monohull', maxSpeedKn: 40, verticalMS2: 9.81, seaArea: 'unrestricted' };
    // Fx = 40 × 2.5 × 0.08 × 1.85² × 9.81.
    expect(found({ highSpeed })).toMatchObject({ status: 'ok', values: { fxKn: 268.6 } });
  });

  it('is not green where, as on the Sewol, vehicles are loaded and no lashing is logged', () => {
    const weights = [{ ...cargoFor({ kgM: kmAt(10) - 1 }), cargoKind: 'vehicles' }];
    const ship = sailing({ lashings: [] }).and(
      ['2026-02-01T05:10', 'vehicle.all-discharged', {}],
      ['2026-02-01T05:20', 'loading.recorded', { weights }],
    );
    expect(later(ship).status('lashing.recorded')).toBe('unknown');
  });

  it('forgets a vehicle once it is discharged', () => {
    const ship = sailing({ lashings: [] }).and(['2026-02-01T08:00', 'vehicle.discharged', { vehicle: 'T' }]);
    expect(later(ship).status(SLIDING, 'T')).toBe('absent');
  });
});
