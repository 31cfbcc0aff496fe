import { cargoFor, kmAt } from '../../../naval/intact/testing/box.js';
import { boxAfter, loaded } from './testing/box-ship.js';
import { unitTables } from './testing/box-unit.js';

const WIND = 'stability.unit-wind';
const RADIANS = Math.PI / 180;

const unit = (unitKind, events, booklet = {}) =>
  boxAfter(events, { ship: { type: 'drilling-unit', unitKind }, booklet: { ...unitTables, ...booklet } });

const rulesOf = ({ report }) => report.findings.map(({ rule }) => rule);
const wanted = ({ report }) =>
  report.findings.filter(({ rule }) => rule === 'certificate.validity').map(({ subject }) => subject);

describe('a drilling unit', () => {
  // 12,000 t with GZ of 0.06 m a degree, flooding at 20°.
  const anglesDeg = [0, 5, 10, 15, 20, 25, 30];
  const example = {
    hydrostatics: [9, 11].map((draughtM) => ({
      trimM: 0,
      draughtM,
      displacementT: 1200 * draughtM,
      lcbM: 50,
      lcfM: 50,
      kmtM: 7 + 0.06 / RADIANS,
      mctTmCm: 100,
    })),
    crossCurves: {
      anglesDeg,
      rows: [10_800, 13_200].map((displacementT) => ({
        trimM: 0,
        displacementT,
        knM: anglesDeg.map((deg) => 0.06 * deg + 7 * Math.sin(deg * RADIANS)),
      })),
    },
    floodingAngles: [9, 11].map((draughtM) => ({ trimM: 0, draughtM, angleDeg: 20 })),
  };
  const inMode = (unitMode) => loaded({ weights: [cargoFor({ displacementT: 12_000 })], unitMode });

  it.each([
    [undefined, 'operating', 26_205, 2.75, 'ok'],
    ['storm', 'storm', 53_628, 1.34, 'breach'],
  ])('in mode %s meets the wind of %s', (mode, subject, momentKnM, ratio, status) => {
    expect(unit('surface', [inMode(mode)], example).finding(WIND, subject)).toMatchObject({
      status,
      values: {
        actual: expect.closeTo(ratio, 2),
        limit: 1.4,
        momentKnM: expect.closeTo(momentKnM, 0),
        toDeg: 20,
      },
    });
  });

  it('is judged by that in place of the general criteria, and holds her own certificate', () => {
    const state = unit('surface', [loaded()]);
    expect(state.status('stability.range')).toBe('ok');
    expect(rulesOf(state).filter((rule) => /area-30|weather|subdivision/.test(rule))).toEqual([]);
    expect(wanted(state)).toEqual(expect.arrayContaining(['modu-safety', 'smc', 'load-line']));
    expect(wanted(state).filter((kind) => kind.startsWith('safety-'))).toEqual([]);
    expect(wanted(unit('self-elevating', []))).not.toContain('smc');
    expect(state.finding('drill.interval', 'fire').citation).toMatch(/MODU/);
  });

  it('must list her windage by heel unless she is ship-shaped', () => {
    expect(unit('column-stabilised', [inMode('storm')], example).status(WIND, 'storm')).toBe('unknown');
    const windElements = [0, 20].flatMap((heelDeg) =>
      unitTables.windElements.map((each) => ({ ...each, heelDeg })),
    );
    // A level moment: 12 m·deg over 20° of 53,628 kN·m.
    expect(
      unit('column-stabilised', [inMode('storm')], { ...example, windElements }).finding(WIND, 'storm'),
    ).toMatchObject({
      status: 'ok',
      values: { actual: expect.closeTo(12 / ((20 * 53_628) / (9.81 * 12_000)), 3), limit: 1.3 },
    });
  });

  it('does not pass on the wind of her mode when more is forecast', () => {
    const forecast = (windMS) => ['forecast.received', { beaufort: 12, windMS }];
    expect(
      [36, 40].map((windMS) => unit('surface', [loaded(), forecast(windMS)]).status(WIND, 'operating')),
    ).toEqual(['ok', 'due']);
  });

  it('fails with a loll, however large the area beyond it', () => {
    const lolling = loaded({ weights: [cargoFor({ kgM: kmAt(10) + 0.05 })] });
    expect(unit('surface', [lolling]).status('stability.range')).toBe('breach');
  });

  it('on columns is weighed every five years, and inclined at 1% of her operating displacement', () => {
    const altered = (massT) => [
      'lightship.altered',
      { description: 'New crane', additions: [{ name: 'Crane', massT, lcgM: 50, tcgM: 0, vcgM: 8 }] },
    ];
    const [within, beyond] = [221, 222].map((massT) => unit('column-stabilised', [altered(massT)]));
    expect([within, beyond].map((state) => state.status('stability.lightship'))).toEqual(['ok', 'breach']);
    expect(within.finding('service.records').values.missing).toContain('lightweight-survey');
  });
});

describe('a high-speed craft', () => {
  const craft = (form) =>
    boxAfter([loaded()], {
      ship: {
        serviceSpeedKn: 10,
        highSpeed: { form, maxSpeedKn: 36, verticalMS2: 9.81, seaArea: 'coastal' },
      },
    });

  it("holds the Code's certificate and permit in place of a cargo ship's", () => {
    const kinds = wanted(craft('monohull'));
    expect(kinds).toEqual(expect.arrayContaining(['hsc-safety', 'hsc-permit', 'smc']));
    expect(kinds.filter((kind) => kind.startsWith('safety-'))).toEqual([]);
  });

  it('meets the criteria of her hull form', () => {
    expect(craft('monohull').finding('stability.max-gz-angle').values.limit).toBe(15);
    const catamaran = craft('catamaran');
    expect(catamaran.finding('stability.max-gz-angle').values.limit).toBe(10);
    expect(catamaran.finding('stability.wind-heel').values.windLeverM).toBeCloseTo(
      (750 * 2000 * 15) / (9810 * 20_500),
      5,
    );
    const { status, values } = catamaran.finding('stability.residual-area');
    expect([status, values.toDeg - values.fromDeg]).toEqual(['ok', expect.closeTo(15, 6)]);
  });
});
