import { cargoShip, given, utc } from '../../../testing/given.js';
import { surveyed } from '../testing/rows.js';

const inspected = (on, deficiencies, at = `${on}T12:00`) => [
  at,
  'inspection.completed',
  { inspection: 'port-state', completedOn: on, port: 'NLRTM', deficiencies },
];
const item = (deficiency, ...actionCodes) => ({
  deficiency,
  description: `Fire damper ${deficiency} seized`,
  actionCodes,
});
const closed = (at, deficiency) => [at, 'deficiency.closed', { deficiency }];
const sailed = (at) => [at, 'voyage.departed', { port: 'NLRTM' }];

describe('deficiency.open', () => {
  it('takes its limit from the action code', () => {
    const report = inspected('2026-03-01', [
      item('a', 17),
      item('b', 15),
      item('c', 16),
      item('d', 18),
      item('e', 17, 10),
      item('f', 99),
    ]);
    const ship = given(cargoShip, report, sailed('2026-03-02'), sailed('2026-03-09')).at('2026-12-01');
    const since = (reference) => ship.breaches('deficiency.open', reference)[0]?.[0];
    expect([...'abcd'].map(since)).toEqual(['2026-03-02', '2026-03-09', '2026-03-16', '2026-06-02'].map(utc));
    expect([...'ef'].map((reference) => ship.status('deficiency.open', reference))).toEqual([
      'absent',
      'due',
    ]);
  });

  it('tracks a survey’s condition through a postponement to its closing', () => {
    const deficiencies = [
      { deficiency: 'constructor', description: 'Renew plating', nature: 'condition', dueBy: '2026-09-30' },
    ];
    const ship = given(
      cargoShip,
      surveyed('class', 'additional', '2026-03-01', { deficiencies }),
      [
        '2026-09-20',
        'deficiency.postponed',
        { deficiency: 'constructor', dueBy: '2026-10-31', reason: 'Dock not free' },
      ],
      closed('2026-11-05', 'constructor'),
    );
    const statuses = ['2026-06-29', '2026-06-30', '2026-10-15', '2026-11-01', '2026-11-05'].map((at) =>
      ship.at(at).status('deficiency.open', 'constructor'),
    );
    expect(statuses).toEqual(['ok', 'due', 'due', 'breach', 'absent']);
  });

  it('does not lose one whose number a later report uses again', () => {
    const ship = given(
      cargoShip,
      inspected('2026-03-01', [item('1', 18)]),
      inspected('2026-04-01', [{ deficiency: '1', description: 'Charts out of date' }]),
      closed('2026-04-02', '1 (2)'),
    );
    expect(ship.at('2026-04-01T13:00').finding('deficiency.open', '1 (2)').message).toContain('Charts');
    expect(ship.at('2026-04-03').finding('deficiency.open', '1').message).toContain('damper');
  });

  it('is not reopened by the same report, and flags the closing of nothing', () => {
    const report = (at) => inspected('2026-03-01', [item('1', 16)], at);
    const ship = given(
      cargoShip,
      report('2026-03-01'),
      closed('2026-03-03', '1'),
      report('2026-03-04'),
      closed('2026-03-05', '7'),
    ).at('2026-04-01');
    expect(ship.status('deficiency.open', '1')).toBe('absent');
    expect(ship.status('log.reference', '7')).toBe('unknown');
  });
});

describe('inspection.detention', () => {
  it('is not left unknown by a list of past inspections that shows her in another port afterwards', () => {
    const row = (completedOn, port, detained) => [
      completedOn,
      'inspection.completed',
      { inspection: 'port-state', completedOn, port, detained },
    ];
    const status = (recordFrom, port) =>
      given({ ...cargoShip, recordFrom }, row('2025-09-01', 'BEANR', true), row('2026-01-12', port, false))
        .at('2026-06-01')
        .status('inspection.detention');
    expect(status('2026-05-01', 'PLGDN')).toBe('ok');
    expect(status('2026-05-01', 'BEANR')).toBe('unknown');
    expect(status('2025-01-01', 'PLGDN')).toBe('breach');
  });

  it('is a breach from a detainable deficiency until the detention is lifted', () => {
    expect(
      given(cargoShip, inspected('2026-03-01', [item('1', 17)]))
        .at('2026-04-01')
        .status('inspection.detention'),
    ).toBe('absent');
    const ship = given(cargoShip, inspected('2026-03-01', [item('1', 30)]), closed('2026-03-02', '1'), [
      '2026-03-04',
      'detention.lifted',
      {},
    ]);
    expect(ship.at('2026-04-01').breaches('inspection.detention')).toEqual([
      [utc('2026-03-01T12:00'), utc('2026-03-04')],
    ]);
  });
});
