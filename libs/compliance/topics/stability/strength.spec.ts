import { boxStrength, boxTank, cargoFor, cargoOver, kmAt } from '../../../naval/intact/testing/box.js';
import { checkExchange } from './exchange.js';
import { arrived, boxAfter, departed, loaded } from './testing/box-ship.js';

const BENDING = 'stability.bending-moment';
const sagPercent = (lengthM) => (15_500 * 9.81 * (100 - lengthM)) / 8 / 10_000;

describe('hull strength', () => {
  const after = (events, more) => boxAfter(events, { booklet: { strength: boxStrength, ...more } });
  const over = (lengthM, more) => loaded({ weights: [cargoOver(lengthM)], ...more });

  // Over 60, 40 and 10 m she takes 76%, 114% and 171% of the limit for sea; harbour allows half as much again.
  test.each([
    ['within the sea limit', [over(60), departed()], 'ok'],
    ['over it in port', [over(40)], 'due'],
    ['over it in a stage of cargo work', [over(40, { harbourOnly: true })], 'ok'],
    ['sailing in that stage', [over(40, { harbourOnly: true }), departed()], 'breach'],
    ['over the harbour limit', [over(10, { harbourOnly: true })], 'breach'],
    ['with cargo of no stated extent', [loaded()], 'unknown'],
    ['on an outdated loading', [over(60), departed(), arrived(), departed('KRINC')], 'unknown'],
  ])('%s', (_, events, status) => expect(after(events).status(BENDING)).toBe(status));

  test('gives the curve within its envelope, through its peak', () => {
    const { finding, report } = after([over(60)]);
    expect(finding(BENDING).values).toMatchObject({ actual: expect.closeTo(sagPercent(60), 4), xM: 50 });
    expect(report.stability.strength.curve.find(({ xM }) => xM === 50)).toMatchObject({
      momentKnM: -760_275,
      seaSaggingKnM: 1e6,
      harbourSaggingKnM: 1.5e6,
    });
  });

  test('says that it was not checked, with no data', () => {
    const { finding, status, report } = boxAfter([loaded()]);
    expect(status(BENDING)).toBe('absent');
    expect(finding('stability.condition').message).toMatch(/strength was not checked/);
    expect(report.stability.strength.source).toBeNull();
  });

  describe('as her end tanks are emptied', () => {
    const endTank = (tank, lcgM) => {
      const table = boxTank(tank, { densityTM3: 1, fromM: lcgM - 5, toM: lcgM + 5 });
      return { ...table, rows: table.rows.map((row) => ({ ...row, lcgM })) };
    };
    const booklet = { tanks: [endTank('A', 5), endTank('B', 95)] };
    const full = over(46, { tanks: ['A', 'B'].map((tank) => ({ tank, fillPercent: 100 })) });

    test('fails by arrival', () => {
      const consumers = ['A', 'B'].map((tank) => ({ tanks: [tank], tonnesPerDay: 40 }));
      const { status, finding } = after(
        [full, ['consumption.planned', { passageDays: 10, consumers }]],
        booklet,
      );
      expect(status(BENDING)).toBe('ok');
      expect(finding('stability.arrival')).toMatchObject({
        status: 'due',
        values: { bendingPercent: expect.closeTo(sagPercent(46), 4) },
      });
    });

    test('stops a ballast exchange', () => {
      const step = { tanks: ['A', 'B'].map((tank) => ({ tank, toPercent: 0 })) };
      expect(checkExchange(after([full], booklet), [step]).message).toMatch(/^Do not pump step 1\. Bending/);
    });
  });
});

test('beyond her trims she still has her figures, her load line, and a clear failure', () => {
  const trimmed = (more) => boxAfter([loaded({ weights: [cargoFor({ lcgM: 49.3, ...more })] })]);
  const { status, report } = trimmed({});
  expect([status('stability.gm'), status('stability.load-line')]).toEqual(['unknown', 'ok']);
  expect(report.stability).toMatchObject({ indicative: true, gmM: expect.closeTo(kmAt(10) - 7, 6) });
  expect(trimmed({ displacementT: 22_550 }).status('stability.load-line')).toBe('breach');
  expect(trimmed({ kgM: 9 }).status('stability.gm')).toBe('breach');
});

test('a light draught leaves her propeller and her bow too high', () => {
  const booklet = { propeller: { shaftHeightM: 7, diameterM: 8 }, leastForwardDraughtM: 9 };
  const { finding, status } = boxAfter([loaded()], { booklet });
  expect(finding('stability.propeller-immersion')).toMatchObject({ status: 'due', values: { actual: 87.5 } });
  expect(status('stability.forward-draught')).toBe('ok');
});

test('cargo entries change the mass in a hold', () => {
  const rows = [0, 20_000].map((volumeM3) => ({ volumeM3, lcgM: 50, tcgM: 0, vcgM: volumeM3 / 2500 }));
  const holds = [{ hold: 'H', massT: 16_000, stowageFactorM3T: 1 }];
  const events = [loaded({ weights: [], holds }), ['cargo.discharged', { name: 'H', massT: 1000 }]];
  const { report } = boxAfter(events, { booklet: { holds: [{ hold: 'H', rows }] } });
  expect(report.stability.weights).toMatchObject([{ massT: 15_000, vcgM: 6 }]);
});

test('a sounding keeps its volume when cargo later trims her', () => {
  const trimmedRows = [1, 3].map((soundingM) => ({ trimM: -1, soundingM, volumeM3: 100 * soundingM - 5 }));
  const events = [
    loaded({ tanks: [{ tank: 'A', soundingM: 2 }] }),
    ['cargo.loaded', { name: 'Crates', massT: 200, lcgM: 20, tcgM: 0, vcgM: 9 }],
  ];
  const { report } = boxAfter(events, { booklet: { tanks: [boxTank('A', { densityTM3: 1, trimmedRows })] } });
  expect(report.stability.tanks[0].volumeM3).toBeCloseTo(200, 6);
});
