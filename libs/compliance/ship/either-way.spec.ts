import { cargoShip, given } from '../testing/given.js';

const { keelLaidOn, lengthM, breadthM, depthM, ...bare } = cargoShip;
const NOW = '2026-12-19';
const verdicts = (ship) =>
  given(ship)
    .at(NOW)
    .report.findings.map(({ rule, subject, status }) => `${rule} ${subject} ${status}`);

describe('a ship with only a year of build and a length overall', () => {
  it('is judged as any other where no threshold is near', () => {
    const rough = verdicts({ ...bare, builtYear: 2019, lengthOverallM: 190 });
    expect(rough).toEqual(verdicts({ ...cargoShip, keelLaidOn: '2018-02-01', lengthM: 183 }));
  });

  it('shows nothing that was not stated', () => {
    const { ship } = given({ ...bare, builtYear: 2019 }).at(NOW).report;
    expect(Object.keys(ship).filter((key) => /keel|length|breadth|depth/.test(key))).toEqual([]);
  });

  // MARPOL VI/13: 12 g/kWh at 500 rpm meets Tier I (13.0) and not Tier II (10.5), which holds for keels from 2011.
  const engine = [
    '2020-01-01',
    'engine.registered',
    { engine: 'ME', powerKw: 6000, ratedRpm: 500, certifiedNoxGKwh: 12 },
  ];
  const nox = (ship) =>
    given({ ...bare, ...ship }, engine)
      .at(NOW)
      .finding('nox.limit', 'ME');

  it.each([
    [2009, 'ok'],
    [2012, 'unknown'],
    [2019, 'breach'],
  ])('built in %i, has a Tier I engine that is %s', (builtYear, status) => {
    expect(nox({ builtYear }).status).toBe(status);
  });

  it('is asked for her keel date, which settles it', () => {
    const [{ type, data }] = nox({ builtYear: 2012 }).actions;
    expect([type, data]).toEqual(['vessel.registered', { ...bare, builtYear: 2012 }]);
    expect(nox({ ...data, keelLaidOn: '2010-12-31' }).status).toBe('ok');
    expect(nox({ ...data, keelLaidOn: '2011-01-01' }).status).toBe('breach');
  });

  it('is judged by the registration of the time, whether that is exact or rough', () => {
    const [exact, rough] = [
      { ...bare, lengthM, keelLaidOn: '2011-01-01' },
      { ...bare, builtYear: 2012 },
    ];
    const ship = given(
      exact,
      engine,
      ['2021-01-01', 'vessel.registered', rough],
      ['2022-01-01', 'vessel.registered', exact],
    );
    const statusAt = (day) => ship.at(day).finding('nox.limit', 'ME').status;
    expect(['2020-06-01', '2021-06-01', '2022-06-01'].map(statusAt)).toEqual(['breach', 'unknown', 'breach']);
  });

  it('has no stability judged until her breadth and depth are given', () => {
    const limits = {
      summerDraughtM: 7,
      minimumGm: [
        { draughtM: 4, gmM: 1 },
        { draughtM: 7, gmM: 1 },
      ],
    };
    const rows = [
      ['2026-12-01', 'stability-limits.approved', limits],
      ['2026-12-18', 'stability.reported', { draughtAftM: 6, draughtForwardM: 6, gmM: 2 }],
    ];
    const { report, finding } = given({ ...bare, builtYear: 2019 }, ...rows).at(NOW);
    expect(finding('stability.condition').values.reason).toBe('no-dimensions');
    expect(JSON.stringify(report)).not.toContain('NaN');
    const ship = { ...bare, builtYear: 2019, lengthOverallM: 126, breadthM, depthM };
    expect(
      given(ship, ...rows)
        .at(NOW)
        .status('stability.gm'),
    ).toBe('ok');
  });
});
