import { drillsIn, HAI_YUN, MARRAM_BAY, register, TEAL_POINT } from '../testing/registers.js';

// Invented registers, each kept in another company's manner. All go in with no option.

it("reads a Chinese company's XLS workbook of certificates, drills and bunkers", async () => {
  const result = await register('chinese-company.xls');
  expect([result.faults, [...new Set(result.events.map(({ vessel }) => vessel))]]).toEqual([[], [HAI_YUN]]);
  expect(
    result
      .of('certificate.issued')
      .map(({ data }) => [data.certificate, data.expiresOn, data.term].join(' ').trim()),
  ).toEqual([
    '船舶国籍证书 2027-03-17',
    '国际吨位证书',
    'safety-construction 2028-04-09',
    'iopp 2028-04-09',
    'smc 2027-02-28 interim',
  ]);
  // The IOPP's window closed on 2026-07-09. December's drills are only planned.
  expect(result.breaches(HAI_YUN)).toEqual(['abandon-ship', 'fire', 'iopp']);
  expect(drillsIn(result).filter((drill) => drill > '2026-10')).toEqual([
    '2026-10-11 fire',
    '2026-11-09 fire',
    '2026-10-11 abandon-ship',
    '2026-10-16 emergency-steering',
  ]);
  expect(result.of('fuel.delivered')).toMatchObject([
    { occurredAt: '2026-11-03T00:00:00Z', data: { massT: 598.2, port: 'CNZOS' } },
    { data: { bdn: 'ZS0931/轻柴油', massT: 60 } },
  ]);
});

it('reads an ODS board of expiry dates, with ships down the side, and a list of safety gear', async () => {
  const { faults, of, status, notes } = await register('expiry-board.ods');
  expect([faults, of('certificate.issued').length, of('service.scheduled').length]).toEqual([[], 10, 2]);
  expect(of('certificate.issued').filter(({ data }) => data.certificate === 'issc')).toMatchObject([
    { vessel: MARRAM_BAY, data: { expiresOn: '2026-12-01' } },
    { vessel: TEAL_POINT, data: { expiresOn: '2027-03-04' } },
  ]);
  expect(status('certificate.validity', 'issc')).toBe('breach');
  expect(
    of('service.completed').map(({ vessel, data }) => [vessel, data.service, data.intervalMonths]),
  ).toEqual([
    [TEAL_POINT, 'liferaft-service', 12],
    [TEAL_POINT, 'epirb-test', 12],
    [TEAL_POINT, 'extinguisher-service', 12],
    [TEAL_POINT, 'Galley hood cleaning', 3],
  ]);
  expect(notes).toContainEqual(expect.stringMatching(/"Suez Canal permit".*by its expiry alone/));
});

it("reads noon reports in ship's time under stacked headings, and port calls", async () => {
  const { faults, of, events } = await register('voyage-abstract.xlsx');
  expect(faults).toEqual([]);
  expect(of('position.reported')).toMatchObject([
    {
      vessel: TEAL_POINT,
      occurredAt: '2026-12-11T05:00:00Z',
      data: { speedKn: 12.1, distanceNm: 345, eta: '2026-12-20T23:00:00Z' },
    },
    { occurredAt: '2026-12-12T05:30:00Z', data: { distanceNm: 294 } },
  ]);
  expect(
    events
      .filter(({ occurredAt, type }) => occurredAt.startsWith('2026-12-12') && type.startsWith('fuel'))
      .map(({ data }) => data),
  ).toEqual([
    { grade: 'vlsfo', consumer: 'main-engine', massT: 21 },
    { grade: 'vlsfo', consumer: 'auxiliary', massT: 2.1 },
    { fuelType: 'mgo', consumer: 'boiler', massT: 0.3 },
    { grade: 'vlsfo', massT: 830 },
    { fuelType: 'mgo', massT: 95.7 },
  ]);
  expect(
    events.filter(({ type }) => type.startsWith('voyage')).map(({ type, data }) => `${type} ${data.port}`),
  ).toEqual([
    'voyage.departed SGSIN',
    'voyage.arrived BEANR',
    'voyage.departed BEANR',
    'voyage.arrived ESBIO',
  ]);
});

it('reads a follow-up list of port state inspections, with a section for each ship', async () => {
  const { faults, of, report } = await register('psc-follow-up.csv');
  expect([
    faults,
    of('inspection.completed').map(({ vessel, data }) => [
      vessel,
      data.completedOn,
      data.deficiencies?.length,
    ]),
  ]).toEqual([
    [],
    [
      [MARRAM_BAY, '2026-02-03', 2],
      [MARRAM_BAY, '2026-11-14', 1],
      [TEAL_POINT, '2026-10-22', undefined],
    ],
  ]);
  expect(
    report().findings.filter(({ rule, status }) => rule === 'deficiency.open' && status !== 'ok'),
  ).toMatchObject([{ subject: '1', message: expect.stringContaining('Emergency light'), status: 'breach' }]);
});

it('reads particulars with a ship in each column, and two tables on one sheet', async () => {
  const { faults, ships, events } = await register('ship-files.xlsx');
  expect(faults).toEqual([]);
  expect(
    ships
      .slice(3)
      .map(({ occurredAt, data }) =>
        [occurredAt.slice(0, 10), data.flag, data.type, data.grossTonnage, data.keelLaidOn].join(' '),
      ),
  ).toEqual([
    '2026-12-19 MT tug 490 2015-03-12',
    '2026-12-19 PA vehicle-carrier 59500 2010-01-08',
    '2026-12-19 MH chemical-tanker 29700 2018-11-03',
  ]);
  expect(
    events.map(({ vessel, data }) => `${vessel} ${data.certificate} ${data.term ?? data.survey}`),
  ).toEqual([
    '9992062 class full-term',
    '9992062 load-line full-term',
    '9992062 bwm short-term',
    '9992062 class annual',
    '9992062 load-line annual',
  ]);
});
