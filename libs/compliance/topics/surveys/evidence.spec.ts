import { faultsInData } from '#events';
import { assess } from '../../index.js';
import { cargoShip, given, utc, VESSEL } from '../../testing/given.js';
import { surveysTopic } from './index.js';
import { extended, issued, serviced, surveyed } from './testing/rows.js';

const managed = { ...cargoShip, manager: 'Alder Shipping Ltd' };
const reasonOf = (ship, name) => ship.finding('certificate.validity', name).values.reason;
const sails = (at, port = 'SGSIN') => [at, 'voyage.departed', { port }];
const arrives = (at, port = 'SGSIN') => [at, 'voyage.arrived', { port }];

describe('a sale', () => {
  const kinds = ['iapp', 'class', 'smc', 'doc'];
  const ship = given(managed, ...kinds.map((kind) => issued(kind, '2026-01-10', '2031-01-09')));
  const reasons = (...rows) => kinds.map((kind) => reasonOf(ship.and(...rows).at('2026-06-01'), kind));
  const newManager = ['2026-05-01', 'vessel.manager-changed', { manager: 'Birch Marine' }];

  it('ends the flag’s papers, or the company’s, however it is logged', () => {
    const again = (changed) => ['2026-05-01', 'vessel.registered', { ...managed, ...changed }];
    expect(reasons(again({ flag: 'PA' }))).toEqual(['flag-changed', null, 'flag-changed', 'flag-changed']);
    expect(reasons(newManager)).toEqual([null, null, 'manager-changed', 'manager-changed']);
    expect(reasons(again({ manager: 'Birch Marine' }))).toEqual(reasons(newManager));
    expect(reasons(again({ manager: 'ALDER SHIPPING' }))).toEqual([null, null, null, null]);
  });

  it('ends an old flag’s paper that is only typed in afterwards', () => {
    const typed = issued('iopp', '2026-01-10', '2031-01-09', { at: '2026-05-20' });
    expect(
      reasonOf(
        ship.and(['2026-05-01', 'vessel.flag-changed', { flag: 'PA' }], typed).at('2026-06-01'),
        'iopp',
      ),
    ).toBe('flag-changed');
  });

  it('brings the new company’s DOC, which may be older than the last one', () => {
    const at = '2026-05-01';
    const sold = ship
      .and(
        newManager,
        issued('doc', '2023-03-01', '2028-02-28', { at }),
        surveyed('doc', 'annual', '2026-02-20', { at }),
      )
      .at('2026-06-01');
    expect(sold.finding('certificate.validity', 'doc')).toMatchObject({
      status: 'ok',
      values: { expiresOn: '2028-02-28' },
    });
    expect(sold.breaches('certificate.validity', 'doc')).toEqual([]);
  });

  it('asks once for the papers that bear her old name, until each is recorded again', () => {
    const renamed = ship.and(['2026-05-01', 'vessel.renamed', { name: 'New Name' }]);
    const outdated = (log) => log.at('2026-06-01').finding('certificate.particulars').values.outdated;
    expect(outdated(renamed)).toEqual(['iapp', 'smc', 'class']);
    const amended = [
      issued('iapp', '2026-05-02', '2031-01-09'),
      surveyed('class', 'additional', '2026-05-02'),
    ];
    expect(outdated(renamed.and(...amended))).toEqual(['smc']);
    expect(
      ship
        .and(['2026-05-01', 'vessel.renamed', { name: 'M/V TEST SHIP' }])
        .at('2026-06-01')
        .status('certificate.particulars'),
    ).toBe('absent');
  });
});

describe('a ship that is laid up', () => {
  const laidUp = given(
    cargoShip,
    issued('ispp', '2020-06-01', '2025-05-31'),
    issued('iopp', '2024-06-01', '2029-05-31'),
    serviced('liferaft-service', '2024-06-01'),
    ['2025-01-10', 'lay-up.started', {}],
    ['2025-09-01', 'vessel.flag-changed', { flag: 'PA' }],
    ['2026-05-01', 'lay-up.ended', {}],
  );
  const ofSurveys = (ship) =>
    ship
      .at('2026-06-01')
      .report.breaches.filter(({ rule }) => surveysTopic.rules.some(({ id }) => id === rule));

  it('shows no breach if all is renewed before she sails', () => {
    const renewed = laidUp.and(
      surveyed('ispp', 'renewal', '2026-05-05'),
      issued('ispp', '2026-05-05', '2031-05-04'),
      surveyed('iopp', 'annual', '2026-05-05'),
      issued('iopp', '2026-05-05', '2029-05-31'),
      serviced('liferaft-service', '2026-05-05'),
    );
    expect(laidUp.at('2026-05-02').status('certificate.validity', 'ispp')).toBe('due');
    expect(ofSurveys(renewed.and(sails('2026-05-10')))).toEqual([]);
  });

  it.each([
    ['a departure', sails('2026-05-10')],
    ['her speed', ['2026-05-10', 'position.reported', { lat: 1, lon: 104, speedKn: 12 }]],
  ])('is in breach from the moment that %s shows her gone', (_, row) => {
    expect(ofSurveys(laidUp.and(row)).map(({ since }) => since)).toEqual(Array(5).fill(utc('2026-05-10')));
  });

  it('does not shed a breach by going into lay-up', () => {
    const ship = given(cargoShip, issued('ispp', '2020-06-01', '2025-05-31'), [
      '2025-07-01',
      'lay-up.started',
      {},
    ]);
    expect(ship.at('2025-08-01').status('certificate.validity', 'ispp')).toBe('breach');
  });
});

describe('one certificate in place of another', () => {
  const separate = (from, to) =>
    ['safety-construction', 'safety-equipment', 'safety-radio'].map((kind) => issued(kind, from, to));
  const held = (...rows) =>
    given(cargoShip, ...rows)
      .at('2026-05-01')
      .report.certificates.filter(({ term }) => term)
      .map(({ certificate }) => certificate);

  it('works both ways between the combined safety certificate and the separate ones', () => {
    expect(
      held(...separate('2025-10-01', '2026-04-24'), issued('cargo-ship-safety', '2026-04-14', '2031-04-08')),
    ).toEqual(['cargo-ship-safety']);
    expect(
      held(issued('cargo-ship-safety', '2025-10-01', '2026-04-24'), ...separate('2026-04-14', '2031-04-08')),
    ).toHaveLength(3);
  });

  it('does not forget an open window over an interim certificate', () => {
    const ship = given(
      cargoShip,
      issued('iapp', '2025-06-01', '2030-05-31'),
      issued('IAPP (Interim)', '2026-05-01', '2026-09-30'),
      issued('iapp', '2026-06-20', '2030-05-31'),
    );
    expect(ship.at('2026-10-01').breaches('survey.window', 'iapp')).toEqual([[utc('2026-09-01'), null]]);
  });
});

describe('an extension to reach the port of survey', () => {
  const ispp = given(cargoShip, issued('ispp', '2021-04-17', '2026-04-16'));
  const extend = (on, surveyPort) =>
    extended('ispp', on, 'voyage-to-survey-port', '2026-07-13', { surveyPort });
  const status = (...rows) =>
    ispp
      .and(...rows)
      .at('2026-06-01')
      .status('certificate.extension', 'ispp');

  it('binds her in that port even if she was already there', () => {
    expect(status(arrives('2026-04-13'), extend('2026-04-14', 'SGSIN'), sails('2026-04-20'))).toBe('breach');
  });

  it('that names no port covers one voyage, and is judged afresh once it does', () => {
    const voyage = [
      arrives('2026-04-10', 'LKCMB'),
      extend('2026-04-14'),
      sails('2026-04-18', 'LKCMB'),
      arrives('2026-04-25'),
    ];
    expect(status(...voyage)).toBe('ok');
    expect(status(...voyage, sails('2026-04-27'))).toBe('unknown');
    expect(status(...voyage, sails('2026-04-27'), extend('2026-04-28', 'SGSIN'))).toBe('breach');
    expect(status(...voyage, sails('2026-04-27'), extend('2026-04-28', 'CNSHA'))).toBe('ok');
  });

  it('does not cover trading on elsewhere', () => {
    const calls = ['LKCMB', 'CNSHA', 'LKCMB', 'CNSHA'].flatMap((port, day) => [
      arrives(`2026-05-1${day}`, port),
      sails(`2026-05-1${day}T12:00`, port),
    ]);
    expect(status(extend('2026-04-14', 'SGSIN'), ...calls)).toBe('unknown');
  });
});

it.each([
  ['smc', 'short-voyage'],
  ['mlc', 'voyage-to-survey-port'],
  ['doc', 'awaiting-certificate'],
])('does not extend the %s for %s', (kind, ground) => {
  const ship = given(
    cargoShip,
    issued(kind, '2026-01-01', '2026-04-16'),
    extended(kind, '2026-04-14', ground, '2026-05-14'),
  ).at('2026-04-20');
  expect([ship.status('certificate.extension', kind), reasonOf(ship, kind)]).toEqual(['breach', 'expired']);
});

it.each([
  ['bulk-carrier', '2010-01-19', 'breach'],
  ['bulk-carrier', '2010-01-20', 'ok'],
  ['container', '2000-01-01', 'ok'],
])('counts divers for a %s delivered on %s so that she is %s', (type, deliveredOn, status) => {
  const bottom = (completedOn, inWater) => [completedOn, 'bottom.inspected', { completedOn, inWater }];
  const ship = given(
    { ...cargoShip, type, deliveredOn },
    bottom('2020-07-14'),
    bottom('2022-09-22'),
    bottom('2025-01-19', true),
  );
  expect(ship.at('2026-04-14').status('survey.bottom')).toBe(status);
});

describe('two deficiencies with one number', () => {
  const found = (inspection, completedOn, more) => [
    completedOn,
    'inspection.completed',
    { inspection, completedOn, deficiencies: [{ deficiency: '1', description: inspection, ...more }] },
  ];
  const ship = given(
    cargoShip,
    found('class', '2026-02-23', { dueBy: '2026-05-24' }),
    found('port-state', '2026-04-14', { actionCodes: [16] }),
  );
  const closed = (day, more) => [`2026-04-${day}`, 'deficiency.closed', { deficiency: '1', ...more }];
  const statuses = (...rows) =>
    ['1', '1 (2)'].map((subject) =>
      ship
        .and(...rows)
        .at('2026-06-01')
        .status('deficiency.open', subject),
    );

  it('are neither of them made good by a closing that could mean either, however often it is sent', () => {
    const lamp = { actionTaken: 'Lamp renewed' };
    expect(statuses(closed(15, lamp), closed(16, lamp))).toEqual(['breach', 'unknown']);
    expect(statuses(closed(15, lamp), closed(16, { actionTaken: 'Frames renewed' }))).toEqual([
      'absent',
      'absent',
    ]);
  });

  it('are told apart by their day or their inspector', () => {
    expect(statuses(closed(15, { inspection: 'port-state' }))).toEqual(['breach', 'absent']);
    expect(statuses(closed(15, { foundOn: '2026-02-23' }), closed(16, { foundOn: '2026-02-23' }))).toEqual([
      'absent',
      'breach',
    ]);
  });
});

describe('a ship with everything amiss', () => {
  const NOW = '2026-06-01';
  const ship = given(
    { ...cargoShip, recordFrom: '2025-01-01' },
    issued('iapp', '2023-06-10', '2028-01-31'),
    issued('load-line', '2024-03-01', '2029-02-01'),
    issued('smc', '2021-08-01', '2026-07-31'),
    issued('mlc', '2021-11-01', '2026-10-31'),
    issued('ispp', '2021-04-17', '2026-04-16'),
    extended('ispp', '2026-04-10', 'short-voyage', '2026-08-01'),
    issued('issc', '2026-01-01', '2032-01-01'),
    issued('bwm', '2025-12-01', '2030-11-30'),
    surveyed('bwm', 'annual', '2026-05-01'),
    surveyed('bwm', 'annual', '2026-09-01', { at: '2026-05-02' }),
    issued('P&I', '2025-02-20', '2026-02-20'),
    serviced('liferaft-service', '2025-01-05'),
    serviced('Galley duct', '2026-01-05'),
    ['2026-05-01', 'carriage.declared', { carriedItem: 'ecdis', carriage: 'missing' }],
    [
      '2026-05-01',
      'inspection.completed',
      {
        inspection: 'port-state',
        completedOn: '2026-05-01',
        deficiencies: [{ deficiency: '1', description: 'Seized', actionCodes: [30] }],
      },
    ],
    ['2026-05-03', 'vessel.renamed', { name: 'New Name' }],
  );
  const amiss = () =>
    ship.at(NOW).report.findings.filter(({ topic, status }) => topic === 'surveys' && status !== 'ok');
  const blanks = {
    'certificate.issued': { issuedOn: NOW, expiresOn: '2030-12-31' },
    'survey.completed': { completedOn: NOW },
    'service.completed': { completedOn: NOW },
    'bottom.inspected': { completedOn: NOW },
    'service.scheduled': { intervalMonths: 12 },
    'entry.voided': { reason: 'Only booked' },
  };

  it('is told what settles each finding, and it does', () => {
    const findings = amiss();
    expect(new Set(findings.map(({ rule }) => rule))).toEqual(
      new Set(surveysTopic.rules.map(({ id }) => id)),
    );
    const lists = ['service.records', 'document.carried', 'certificate.particulars'];
    const unsettled = findings.filter(({ rule, subject, actions }) => {
      const rows = actions
        .slice(0, lists.includes(rule) ? undefined : 1)
        .map(({ type, data }) => [NOW, type, { ...blanks[type], ...data }]);
      expect(rows.flatMap(([, type, data]) => faultsInData(type, data, []))).toEqual([]);
      const after = assess(VESSEL, ship.and(...rows).log, Date.parse(NOW)).findings;
      return after.some((each) => each.rule === rule && each.subject === subject && each.status !== 'ok');
    });
    expect(unsettled.map(({ rule, subject }) => `${rule} ${subject}`)).toEqual([]);
  });

  it('has one finding with no cause for each missed survey or expiry', () => {
    const roots = (name) =>
      amiss()
        .filter(({ rule, subject, cause }) => subject === name && !cause && /window|validity/.test(rule))
        .map(({ rule }) => rule);
    expect([roots('load-line'), roots('ispp')]).toEqual([['survey.window'], ['certificate.validity']]);
  });
});
