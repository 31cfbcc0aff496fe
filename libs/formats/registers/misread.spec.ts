import { read } from '../testing/reading.js';
import { drillsIn, fixture, MARRAM_BAY, register, TEAL_POINT } from '../testing/registers.js';

describe('certificates', () => {
  it('does not let the dangerous-goods DOC hide an expired ISM DOC', async () => {
    const { breaches, data } = await register('brackets-thrown-away.csv');
    expect([breaches(), data.length]).toEqual([['doc'], 2]);
  });

  it('holds papers under their official names to their surveys', async () => {
    expect((await register('official-names-not-known.csv')).breaches()).toEqual([
      'class',
      'iopp',
      'safety-construction',
    ]);
  });

  it('does not drop the last annual survey', async () => {
    const { data, breaches, status } = await register('last-annual-extension-dropped.csv');
    expect(data[1]).toEqual({ certificate: 'iapp', survey: 'annual', completedOn: '2026-06-02' });
    expect([breaches(), status('certificate.validity', 'iapp')]).toEqual([[], 'ok']);
  });

  it('does not refuse a file for papers with no expiry', async () => {
    const { data, faults } = await register('no-expiry-and-section-rows.csv');
    expect([faults, data.map(({ expiresOn }) => expiresOn)]).toEqual([
      [],
      [undefined, undefined, '2031-06-16'],
    ]);
  });

  it('reads a wrapped cell as one line', async () => {
    expect((await register('wrapped-cell.csv')).data).toMatchObject([
      { certificate: 'Bunker Civil Liability Certificate' },
    ]);
  });

  it("does not give the stated vessel another ship's sheet", async () => {
    const { events } = await read([fixture('other-ships-rows.xlsx')], { vessel: MARRAM_BAY });
    expect(events).toMatchObject([
      { vessel: MARRAM_BAY, data: { certificate: 'smc', expiresOn: '2026-11-01' } },
    ]);
    const { breaches } = await register('other-ships-rows.xlsx');
    expect([breaches(), breaches(TEAL_POINT)]).toEqual([['smc'], []]);
  });
});

describe('drills', () => {
  it('does not take a cancelled drill for held', async () => {
    const result = await register('status-column-ignored.csv');
    expect([drillsIn(result), result.of('drill.missed').length]).toEqual([['2026-09-05 fire'], 2]);
    expect(result.breaches()).toContain('fire');
  });

  it('does not take a planned date for the day it was held', async () => {
    const result = await register('planned-read-as-done.csv');
    expect([drillsIn(result), result.faults]).toEqual([['2026-09-06 abandon-ship'], []]);
    expect(result.breaches()).toContain('abandon-ship');
  });

  it('knows drills by their everyday names', async () => {
    expect((await register('everyday-words.csv')).data.map(({ kind }) => kind).join(' ')).toBe(
      'enclosed-space oil-spill fire abandon-ship fire man-overboard security abandon-ship emergency-steering',
    );
  });

  it('takes the dates of a matrix from its cells, whatever time is given', async () => {
    const { events } = await read([fixture('matrix.csv')], {
      vessel: MARRAM_BAY,
      at: '2026-12-18T00:00:00Z',
    });
    expect(events.map(({ occurredAt }) => occurredAt)).toEqual([
      '2026-09-05T00:00:00Z',
      '2026-10-03T00:00:00Z',
    ]);
  });

  it('lets 年 say which figure is the year', async () => {
    expect(drillsIn(await register('year-first-two-digits.csv'))).toEqual(['2025-03-26 fire']);
  });
});

describe('bunkers', () => {
  it('keeps both fuels of one note', async () => {
    const { data, breaches } = await register('two-fuels-one-note.csv');
    expect(data.map(({ bdn }) => bdn)).toEqual(['4417/HSFO', '4417/LSMGO']);
    expect(breaches()).toContain('4417/HSFO');
  });

  it('does not take litres for tonnes', async () => {
    expect(await register('unit-column-ignored.csv')).toMatchObject({
      events: [],
      faults: [expect.stringMatching(/column E: .*"litres".*density/)],
    });
    const { data } = await register(
      'Vessel,Date,BDN,Quantity,Unit,Density\n9992012,2026-11-03,K,42000,litres,0.85',
    );
    expect(data).toMatchObject([{ massT: 35.7, densityKgM3: 850 }]);
  });

  it('reads a port by its name', async () => {
    expect((await register('ports-and-ships-by-name.csv')).data).toMatchObject([{ port: 'NLRTM' }]);
  });

  it('does not take a register for a booklet', async () => {
    const { data, faults } = await register('register-taken-for-booklet.csv');
    expect([faults, data.map(({ bdn }) => bdn)]).toEqual([[], ['K-1', 'K-2']]);
  });

  it('keeps the leading zeros that a cell shows', async () => {
    expect((await register('leading-zeros-in-excel.xlsx')).data).toMatchObject([{ bdn: '000417' }]);
  });
});

describe('reports', () => {
  it('does not put Brest in Brazil', async () => {
    const before = [
      {
        type: 'fuel.delivered',
        occurredAt: '2026-12-01T00:00:00Z',
        data: { bdn: 'H1', massT: 500, sulphurPercent: 0.47 },
      },
      {
        type: 'fuel.changeover-completed',
        occurredAt: '2026-12-18T02:00:00Z',
        data: { toBdn: 'H1', lat: 48.2, lon: -5.6 },
      },
    ].map((event) => JSON.stringify({ vessel: MARRAM_BAY, ...event }));
    const { data, report } = await register([before.join('\n'), 'five-letter-port-names.csv']);
    expect(data.at(-1)).toEqual({ port: 'FRBES' });
    expect(report().findings).toContainEqual(
      expect.objectContaining({ rule: 'sulphur.at-berth', status: 'breach' }),
    );
  });

  it('keeps the minutes and hemisphere under a merged heading', async () => {
    const [{ lat, lon }] = (await register('merged-headings.xlsx')).data;
    expect([lat.toFixed(4), lon.toFixed(4)]).toEqual(['36.8083', '-74.9167']);
  });

  it('does not take a noon report for OVD', async () => {
    const { of } = await register('noon-report-taken-for-ovd.csv');
    expect(of('position.reported').map(({ data }) => data.lon.toFixed(2))).toEqual(['-7.50', '-0.67']);
    expect(of('fuel.sounded').map(({ data }) => `${data.grade ?? data.fuelType} ${data.massT}`)).toEqual([
      'vlsfo 410.5',
      'mgo 88',
      'vlsfo 389.1',
      'mgo 86.9',
    ]);
  });

  it('makes one inspection of a list of deficiencies', async () => {
    expect((await register('psc-lists.csv')).data).toMatchObject([
      {
        inspection: 'port-state',
        completedOn: '2026-11-14',
        deficiencies: [
          { deficiency: '1', deficiencyCode: '07115', actionCodes: [17] },
          { deficiency: '2', description: 'Lifeboat engine slow to start', actionCodes: [30, 17] },
        ],
      },
    ]);
  });
});

describe("a technical department's workbooks", () => {
  it('reads a status list, and invents no history', async () => {
    const { of, faults, breaches, report } = await register('status-list.xlsx');
    const papers = of('certificate.issued');
    expect([
      faults,
      papers.length,
      papers.filter(({ data }) => !data.expiresOn).length,
      of('survey.completed').length,
    ]).toEqual([[], 17, 3, 8]);
    expect(breaches()).toEqual(['doc']);
    expect(
      new Set(report().breaches.map(({ subject, since }) => `${subject} ${since.slice(0, 10)}`)),
    ).toEqual(new Set(['doc 2026-10-01']));
  });

  it('reads a matrix of ships', async () => {
    const { events, status } = await register('fleet-matrix.xlsx');
    expect(events.map(({ vessel, data }) => `${vessel} ${data.expiresOn}`)).toEqual(
      Array(3)
        .fill([`${MARRAM_BAY} 2029-06-16`, `${TEAL_POINT} 2026-11-01`])
        .flat(),
    );
    for (const paper of ['safety-construction', 'load-line', 'iopp'])
      expect(status('certificate.validity', paper, TEAL_POINT)).toBe('breach');
  });

  it('gives each sheet to its ship', async () => {
    const { breaches, events } = await register('sheet-per-ship.xlsx');
    expect([events.length, breaches(), breaches(TEAL_POINT)]).toEqual([4, ['issc', 'smc'], []]);
  });

  it('reads a matrix of drills, where P is planned', async () => {
    const result = await register('drill-matrix.xlsx');
    expect([
      result.faults,
      result.events.length,
      drillsIn(result).filter((drill) => drill > '2026-11'),
    ]).toEqual([[], 9, ['2026-11-01 fire', '2026-11-01 abandon-ship', '2026-11-14 emergency-steering']]);
  });

  it("reads a bunker log by the mass received, with the laboratory's figures", async () => {
    const { of, breaches } = await register('bunker-log.xlsx');
    expect(of('fuel.delivered').map(({ data }) => `${data.bdn} ${data.massT}`)).toEqual([
      '004417/VLSFO 441.2',
      '004417/LSMGO 79.6',
      '88-120 118.9',
      'S-5512 893.4',
      'B-77 99.1',
    ]);
    expect(of('fuel.sample-tested').flatMap(({ data }) => data.resultsPercent)).toEqual([
      0.49, 0.08, 0.14, 0.56, 0.04,
    ]);
    expect([breaches(), breaches(TEAL_POINT)]).toEqual([
      [],
      expect.arrayContaining([expect.stringContaining('S-5512')]),
    ]);
  });
});
