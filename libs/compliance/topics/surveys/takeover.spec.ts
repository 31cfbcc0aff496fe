import { derived } from '../../engine/index.js';
import { cargoShip, given, utc } from '../../testing/given.js';
import { surveyPlanOf } from './planning/attendances.js';
import { calendarOf, isOutstanding } from './planning/calendar.js';
import { scheduleOf } from './planning/schedule.js';
import { issued, serviced, surveyed } from './testing/rows.js';

const JOINS = '2026-04-14';
const joining = (...rows) => given({ ...cargoShip, recordFrom: JOINS }, ...rows);
const paperOf = (ship, name) => ship.report.certificates.find(({ certificate }) => certificate === name);
const both = (ship, name) => ['survey.window', 'certificate.validity'].map((rule) => ship.status(rule, name));

describe('a ship that joins in mid-term', () => {
  // Windows from 1 April to 1 October, 2023 to 2026.
  const iapp = issued('iapp', '2022-07-01', '2027-07-01');

  it('has her earlier surveys vouched for by the last endorsement, with no history invented', () => {
    const ship = joining(iapp, surveyed('iapp', 'annual', '2025-06-20')).at('2026-04-20');
    expect(
      paperOf(ship, 'iapp')
        .windows.map(({ state }) => state)
        .join(' '),
    ).toBe('vouched vouched done open coming');
    expect(paperOf(ship, 'iapp').surveys).toMatchObject([{ completedOn: '2025-06-20', late: false }]);
    expect(both(ship, 'iapp')).toEqual(['due', 'ok']);
    expect(ship.report.breaches).toEqual([]);
  });

  it('is unknown with no endorsement, and not overdue in the calendar', () => {
    const ship = joining(iapp).at('2026-11-01');
    expect(both(ship, 'iapp')).toEqual(['unknown', 'unknown']);
    expect(ship.report.breaches).toEqual([]);
    const span = { from: '2026-11-01', to: '2026-12-01' };
    expect(
      ship.read(derived((view) => calendarOf(scheduleOf(view), span, span.from))).filter(isOutstanding),
    ).toEqual([]);
  });

  it('still breaches for a window that lies wholly within her record', () => {
    const ship = joining(issued('iopp', '2024-10-01', '2029-10-01'));
    expect(both(ship.at('2026-06-30'), 'iopp')).toEqual(['unknown', 'unknown']);
    expect(both(ship.at('2026-07-01'), 'iopp')).toEqual(['due', 'unknown']);
    expect(ship.at('2027-02-01').breaches('survey.window', 'iopp')).toEqual([[utc('2027-01-02'), null]]);
  });

  it('still owes the intermediate if the second anniversary is known to have had an annual', () => {
    const ship = (survey) =>
      joining(issued('iopp', '2023-10-01', '2028-10-01'), surveyed('iopp', survey, '2025-09-20'))
        .at('2026-08-01')
        .finding('survey.window', 'iopp').values.survey;
    expect(['annual', 'intermediate', 'endorsement'].map(ship)).toEqual([
      'intermediate',
      'annual',
      'annual-or-intermediate',
    ]);
  });

  it('doubts a service from before her record, until a whole interval has run within it', () => {
    const ship = joining(serviced('liferaft-service', '2024-03-01'));
    const statuses = ['2026-04-15', '2027-02-14', '2027-04-15'].map((at) =>
      ship.at(at).status('service.interval', 'liferaft-service'),
    );
    expect(statuses).toEqual(['unknown', 'due', 'breach']);
  });

  it('gets no breach from an old docking, deficiency or detention', () => {
    const deficiencies = [17, 16, 30].map((code) => ({
      deficiency: `${code}`,
      description: 'Worn',
      actionCodes: [code],
    }));
    const { report } = joining(
      ['2021-05-01', 'bottom.inspected', { completedOn: '2021-05-01' }],
      [
        '2023-05-01',
        'inspection.completed',
        { inspection: 'port-state', completedOn: '2023-05-01', deficiencies },
      ],
      ['2026-04-20', 'voyage.departed', { port: 'NLRTM' }],
    ).at('2026-04-20');
    const statuses = report.findings.filter(({ topic }) => topic === 'surveys').map(({ status }) => status);
    expect([...new Set(statuses)]).toEqual(['unknown']);
    expect(report.breaches).toEqual([]);
  });

  it('is not blamed for the years in which she had left the fleet', () => {
    const ship = given(
      cargoShip,
      iapp,
      ['2022-12-01', 'vessel.withdrawn', { reason: 'Sold' }],
      [JOINS, 'vessel.registered', cargoShip],
    );
    expect(both(ship.at('2026-04-15'), 'iapp')).toEqual(['unknown', 'unknown']);
  });
});

describe('papers as fleets keep them', () => {
  const paper = (data) => [JOINS, 'certificate.issued', data];

  it('are one paper under any of their names', () => {
    const ship = given(
      cargoShip,
      issued('P&I', '2025-02-20', '2026-02-20'),
      issued('P&I Certificate of Entry', '2026-02-20', '2027-02-20'),
    ).at('2026-03-01');
    expect(paperOf(ship, 'P&I').history.map(({ expiresOn }) => expiresOn)).toEqual([
      '2026-02-20',
      '2027-02-20',
    ]);
    expect(ship.report.breaches).toEqual([]);
  });

  it('need no surveyor where they are simply renewed, and give a month’s notice', () => {
    const ship = given(cargoShip, issued('Bunker CLC', '2026-02-20', '2027-02-20'));
    expect(both(ship.at('2027-01-19'), 'Bunker CLC')).toEqual(['absent', 'ok']);
    expect(both(ship.at('2027-01-20'), 'Bunker CLC')).toEqual(['absent', 'due']);
    const plan = ship
      .at('2027-01-20')
      .read(derived((view) => surveyPlanOf(view, '2027-01-20', '2028-01-01')));
    expect(plan.attendances).toEqual([]);
  });

  it('may have no expiry, or a name that is not known', () => {
    const ship = joining(
      paper({ certificate: 'Certificate of Registry', issuedOn: '2020-01-06' }),
      issued('Canal permit', '2026-01-01', '2027-01-01'),
    ).at('2026-05-01');
    expect(ship.finding('certificate.validity', 'Certificate of Registry')).toMatchObject({
      status: 'ok',
      deadline: null,
    });
    expect(ship.finding('certificate.validity', 'Canal permit').message).toContain('does not know this name');
  });

  it('may have only an expiry date, from which the windows follow', () => {
    const ship = joining(paper({ certificate: 'Load Line', expiresOn: '2030-09-30' })).at('2026-05-01');
    expect(ship.finding('survey.window', 'load-line').values).toMatchObject({
      opensOn: '2026-06-30',
      closesOn: '2026-12-30',
    });
    expect(paperOf(ship, 'load-line').issuedOn).toBeNull();
    expect(ship.status('certificate.term', 'load-line')).toBe('absent');
  });

  it('do not cover her before their own date of issue', () => {
    const ship = joining(paper({ certificate: 'ispp', issuedOn: '2026-06-01', expiresOn: '2031-05-31' }));
    expect(
      ['2026-05-01', '2026-06-01'].map((at) => ship.at(at).status('certificate.validity', 'ispp')),
    ).toEqual(['unknown', 'ok']);
  });

  it('are not asked for once set aside, or of a domestic ship outside China', () => {
    const aside = {
      rule: 'certificate.validity',
      subject: 'BWM',
      as: 'not-applicable',
      reason: 'No ballast',
    };
    expect(
      joining([JOINS, 'rule.set-aside', aside]).at('2026-05-01').status('certificate.validity', 'bwm'),
    ).toBe('absent');
    const { findings } = given({ ...cargoShip, grossTonnage: 20_000, trade: 'domestic' }).at(
      '2026-05-01',
    ).report;
    expect(findings.filter(({ topic }) => topic === 'surveys')).toEqual([]);
  });
});

describe('a service', () => {
  const dueBy = (subject, ...rows) =>
    joining(...rows)
      .at('2026-06-01')
      .finding('service.interval', subject).values.dueBy;

  it('of the company’s own keeps its interval from one entry to the next', () => {
    const first = serviced('Mooring winch brakes', '2026-04-20', { intervalMonths: 6 });
    expect(dueBy('Mooring winch brakes', first, serviced('MOORING WINCH BRAKES', '2026-05-20'))).toBe(
      '2026-11-20',
    );
    expect(
      joining(serviced('Liferaft servise', '2026-05-01'))
        .at('2026-06-01')
        .status('service.interval', 'Liferaft servise'),
    ).toBe('unknown');
  });

  it('may be tightened by the company, never loosened', () => {
    const every = (intervalMonths) => [
      '2026-04-15',
      'service.scheduled',
      { service: 'Liferafts', intervalMonths },
    ];
    const done = serviced('liferaft-service', '2026-05-01');
    expect([6, 24].map((months) => dueBy('liferaft-service', every(months), done))).toEqual([
      '2026-11-01',
      '2027-05-01',
    ]);
  });

  it('follows the date printed on pyrotechnics', () => {
    expect(dueBy('pyrotechnics', serviced('Flares', '2026-05-01', { nextDueOn: '2030-03-31' }))).toBe(
      '2030-03-31',
    );
  });

  it('that is weekly is not due all week', () => {
    const ship = joining(serviced('Lifeboat engine run', '2026-05-01', { intervalDays: 7 }));
    const statuses = ['2026-05-06', '2026-05-07', '2026-05-09'].map((at) =>
      ship.at(at).status('service.interval', 'Lifeboat engine run'),
    );
    expect(statuses).toEqual(['ok', 'due', 'breach']);
  });
});
