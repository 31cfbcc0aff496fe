import { cargoShip, ferry, given, utc } from '../../../testing/given.js';
import { extended, issued, serviced, surveyed } from '../testing/rows.js';

function due(ship, at, rule, subject) {
  const { status, values } = ship.at(at).finding(rule, subject);
  return `${status} ${values.dueBy}`;
}

describe('survey.bottom', () => {
  const bottom = (completedOn, inWater) => [completedOn, 'bottom.inspected', { completedOn, inWater }];
  const next = (ship, at) => due(ship, at, 'survey.bottom');

  it('allows 36 months between two, and five years for the one after next', () => {
    expect(next(given(cargoShip, bottom('2021-01-10'), bottom('2022-06-10')), '2023-01-01')).toBe(
      'ok 2025-06-10',
    );
    const ship = given(cargoShip, bottom('2021-01-10'), bottom('2024-01-10', true));
    expect(next(ship, '2025-07-10')).toBe('due 2026-01-10');
    expect(next(ship, '2026-01-11')).toBe('breach 2026-01-10');
  });

  it('lets five years that end in the renewal window run with the certificate, but never the 36 months', () => {
    const certificate = [
      issued('safety-construction', '2021-01-10', '2026-02-28'),
      extended('safety-construction', '2026-02-01', 'voyage-to-survey-port', '2026-05-01'),
    ];
    expect(
      next(given(cargoShip, ...certificate, bottom('2021-01-10'), bottom('2023-09-01')), '2026-03-15'),
    ).toBe('due 2026-05-01');
    expect(
      next(given(cargoShip, ...certificate, bottom('2021-01-10'), bottom('2023-03-10')), '2026-03-15'),
    ).toBe('breach 2026-03-10');
  });

  it('does not count one inspection reported twice as two', () => {
    const ship = given(cargoShip, bottom('2021-01-10'), bottom('2024-01-08'), bottom('2024-01-10'));
    expect(next(ship, '2024-06-01')).toBe('ok 2026-01-10');
  });

  it('is unknown with none on record, and in time with only one', () => {
    expect(given(cargoShip).at('2024-01-01').status('survey.bottom')).toBe('unknown');
    const ship = given(cargoShip, bottom('2024-01-10'));
    expect([next(ship, '2025-07-09'), next(ship, '2025-07-10')]).toEqual([
      'ok 2027-01-10',
      'unknown 2027-01-10',
    ]);
  });

  it('counts from a new ship’s delivery, and a passenger ship’s every year', () => {
    expect(next(given({ ...cargoShip, deliveredOn: '2024-03-01' }), '2025-01-01')).toBe('ok 2027-03-01');
    const ship = given(ferry, bottom('2021-03-01'), bottom('2023-02-01'), bottom('2024-03-01', true));
    expect(next(ship, '2024-06-01')).toBe('ok 2025-03-01');
    expect(
      ship.and(bottom('2025-02-20', true)).at('2025-06-01').finding('survey.bottom').values,
    ).toMatchObject({ dueBy: '2026-02-01', outOfWater: true });
  });
});

describe('service.interval', () => {
  const next = (ship, at, subject) => due(ship, at, 'service.interval', subject);

  it('gives the internal audit twelve months, and at most three more', () => {
    const ship = given(cargoShip, serviced('internal-audit', '2025-01-31'));
    expect(next(ship, '2026-02-01', 'internal-audit')).toBe('breach 2026-01-31');
    const postponed = [
      '2026-01-20',
      'service.postponed',
      { service: 'internal-audit', dueBy: '2026-06-01', reason: 'Port closed' },
    ];
    expect(next(ship.and(postponed), '2026-03-01', 'internal-audit')).toBe('due 2026-04-30');
  });

  it('follows each boat, until one entry covers them all', () => {
    const ship = given(
      cargoShip,
      serviced('falls-renewal', '2020-05-01', { unit: 'port' }),
      serviced('falls-renewal', '2023-05-01', { unit: 'starboard' }),
    );
    expect(next(ship, '2025-06-01', 'falls-renewal/port')).toBe('breach 2025-05-01');
    expect(next(ship, '2025-06-01', 'falls-renewal/starboard')).toBe('ok 2028-05-01');
    const renewed = ship.and(serviced('falls-renewal', '2025-06-10')).at('2025-07-01');
    expect(renewed.breaches('service.interval', 'falls-renewal/port')).toEqual([
      [utc('2025-05-02'), utc('2025-06-10T12:00')],
    ]);
  });

  it('keeps a yearly test to the survey’s window', () => {
    const test = serviced('epirb-test', '2024-03-01');
    expect(next(given(cargoShip, test), '2024-06-01', 'epirb-test')).toBe('ok 2025-03-01');
    expect(
      next(
        given(cargoShip, issued('safety-radio', '2023-06-10', '2028-05-31'), test),
        '2025-04-01',
        'epirb-test',
      ),
    ).toBe('ok 2025-08-31');
  });

  it('takes a sooner date from the service station, never a later one, and ignores an older service', () => {
    const raft = (nextDueOn) =>
      given(cargoShip, serviced('liferaft-service', '2025-03-01', { nextDueOn }), [
        '2025-04-01',
        'service.completed',
        { service: 'liferaft-service', completedOn: '2024-03-01' },
      ]);
    expect(next(raft('2025-12-01'), '2025-06-01', 'liferaft-service')).toBe('ok 2025-12-01');
    expect(next(raft('2027-12-01'), '2025-06-01', 'liferaft-service')).toBe('ok 2026-03-01');
  });

  it('counts a lightweight survey or an instrument test that is logged with its readings', () => {
    const weighed = [
      '2025-03-05',
      'lightship.surveyed',
      { completedOn: '2025-03-01', draughtAftM: 4, draughtForwardM: 4 },
    ];
    expect(next(given(ferry, weighed), '2025-06-01', 'lightweight-survey')).toBe('ok 2030-03-01');
    expect(given(cargoShip, weighed).at('2031-01-01').status('service.interval', 'lightweight-survey')).toBe(
      'absent',
    );
    const instrumentFigures = { displacementT: 9000, draughtM: 6, gmM: 1 };
    const tested = [
      '2025-03-05',
      'stability-instrument.tested',
      { testCondition: 'Full', instrumentFigures },
    ];
    expect(next(given(cargoShip, tested), '2025-06-01', 'stability-instrument-test')).toBe('ok 2026-03-05');
  });

  it('gathers what was never recorded into one unknown', () => {
    const missing = (ship) => ship.at('2026-01-01').finding('service.records').values.missing;
    expect(missing(given(ferry))).toContain('lightweight-survey');
    expect(missing(given(cargoShip))).not.toContain('lightweight-survey');
    const radioOnly = given({ ...cargoShip, grossTonnage: 350 }, serviced('ais-test', '2025-06-01'), [
      '2025-06-02',
      'service.waived',
      { service: 'epirb-maintenance', reason: 'Replaced when due' },
    ]);
    expect(missing(radioOnly)).toEqual(['epirb-test']);
  });
});

describe('retrofit.deadline', () => {
  const declared = (carriedItem, carriage, on = '2012-01-01') => [
    on,
    'carriage.declared',
    { carriedItem, carriage },
  ];
  const old = { ...cargoShip, keelLaidOn: '2005-01-01', grossTonnage: 25_000 };

  it('falls at the first regular survey from the day in the regulation', () => {
    const ship = given(
      old,
      declared('ecdis', 'missing'),
      issued('safety-equipment', '2016-10-15', '2021-10-15'),
    );
    expect(due(ship, '2017-08-01', 'retrofit.deadline', 'ecdis')).toBe('due 2018-01-15');
    const surveys = [
      surveyed('safety-equipment', 'additional', '2017-07-05'),
      surveyed('iopp', 'annual', '2017-07-20'),
      surveyed('safety-equipment', 'annual', '2017-09-10'),
    ];
    const fitted = ship.and(...surveys, declared('ecdis', 'on-board', '2017-10-01')).at('2018-01-01');
    expect(fitted.breaches('retrofit.deadline', 'ecdis')).toEqual([[utc('2017-09-11'), utc('2017-10-01')]]);
  });

  it.each([
    [{ grossTonnage: 9999 }, 'absent'],
    [{ grossTonnage: 10_000 }, 'unknown'],
    [{ grossTonnage: 3000, keelLaidOn: '2014-06-30' }, 'absent'],
    [{ grossTonnage: 3000, keelLaidOn: '2014-07-01' }, 'unknown'],
    [{ grossTonnage: 3000, type: 'gas-carrier' }, 'unknown'],
    [{ trade: 'china-domestic' }, 'absent'],
  ])('for ECDIS on %j with nothing declared is %s', (ship, status) => {
    expect(
      given({ ...old, ...ship })
        .at('2026-01-01')
        .status('retrofit.deadline', 'ecdis'),
    ).toBe(status);
  });

  it('gives the towing procedure its fixed day', () => {
    expect(
      due(
        given(old, declared('towing-procedure', 'missing')),
        '2012-01-02',
        'retrofit.deadline',
        'towing-procedure',
      ),
    ).toBe('breach 2012-01-01');
  });

  it('asks a Chinese domestic ferry for drain guards, once she has declared them', () => {
    const ship = given({ ...ferry, trade: 'china-domestic' });
    const status = (log) => log.at('2026-01-01').status('retrofit.deadline', 'drain-guards');
    expect([ship, ship.and(declared('drain-guards', 'missing'))].map(status)).toEqual(['absent', 'breach']);
  });

  it('asks a Chinese domestic ferry for her four documents', () => {
    const ship = given(
      { ...ferry, trade: 'china-domestic' },
      declared('muster-list', 'on-board'),
      declared('training-manual', 'on-board'),
      declared('securing-manual', 'on-board'),
    );
    const status = (...rows) =>
      ship
        .and(...rows)
        .at('2026-01-01')
        .status('document.carried');
    expect([
      status(),
      status(declared('operations-manual', 'missing')),
      status(declared('operations-manual', 'on-board')),
    ]).toEqual(['unknown', 'breach', 'ok']);
  });
});
