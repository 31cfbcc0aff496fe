import { utils, write } from '@e965/xlsx';
import { read } from '../testing/reading.js';
import { drillsIn, fixture, MARRAM_BAY, register, TEAL_POINT } from '../testing/registers.js';
import { workbook } from '../testing/workbook.js';

const paper = (headings, cells) =>
  `Vessel,Certificate,Issued,Expires,${headings}\n${MARRAM_BAY},IOPP,2024-06-01,2029-05-31,${cells}`;

const workbookOf = (sheets, bookType = 'xlsx') => {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType });
};

describe('what could change a verdict stops the import', () => {
  it.each([
    [paper('Status', 'Cancelled'), /not since when/],
    [paper('Status', 'Expired'), /no expiry date in the past/],
    [paper('Status', 'Extended'), /not until when/],
    [paper('Status', 'See flag letter'), /could mean that this row does not hold/],
    [paper('Next due', '2026-12-01'), /fits neither the expiry date nor a survey window/],
    [paper('Class status', 'Suspended'), /"Class status" could change what these rows mean/],
    [paper('2026', '2026-06-01'), /"2026" could change/],
    ['IMO,Time (UTC),Lat deg,Lat min,N/S,Lon\n9992012,2026-10-01 12:00,33,54.5,,18', /not a latitude/],
    ['MARRAM BAY 2026\nDrill,Sep,Oct\nFire,X,', /status "X"/],
    ['Ship,Date,BDN,Quantity,Status\nTeal Point,2026-10-01,A1,99,Pending', /status "Pending"/],
    [
      'Expiry dates\nCertificate,Marram Bay,New Ship\nIOPP,,2027-01-01\nIAPP,n/a,n/a\nSMC,2020-13-45,',
      /"New Ship" is no IMO/,
    ],
  ])('%j', async (text, message) => {
    const { events, faults } = await register(text);
    expect([events, faults[0]]).toEqual([[], expect.stringMatching(message)]);
  });

  it.each([
    ['Vessel,Date,Drill,Carried out (Y/N)\n9992012,2026-10-01,Fire,N'],
    ['Vessel,Date,Drill,Remarks\n9992012,2026-10-01,Fire,Postponed due to weather'],
    ['Vessel,Date,Drill\n9992012,2026-10-01,Fire drill (cancelled)'],
    ['Vessel,Date,Drill\n9992012,2026-10-01,Fire drill (table top)'],
    ['Vessel,Drill,Planned date\n9992012,Fire,2026-12-01'],
  ])('no fire drill was held in %j', async (text) => {
    const { of } = await register(text, { at: '2026-12-01T00:00:00Z' });
    expect(of('drill.held').filter(({ data }) => data.kind === 'fire')).toEqual([]);
  });

  it("does not give the rows under an unknown ship's name to the ship above", async () => {
    const block = (name, expiry) => `${name}\nCertificate,Issued,Expires\nIOPP,2024-01-01,${expiry}\n`;
    expect(
      await register(block('MARRAM BAY', '2026-01-01') + block('OCEAN STAR', '2029-01-01')),
    ).toMatchObject({
      fatal: true,
      data: expect.not.arrayContaining([expect.objectContaining({ expiresOn: '2029-01-01' })]),
    });
  });
});

describe('advice, when it is followed', () => {
  it.each([
    [
      'Certificate,Marram Bay,Teal Point\nIOPP,2029-01-01,2026-01-01',
      ['column', 'Cells=expiresOn'],
      ({ status }) => expect(status('certificate.validity', 'iopp', TEAL_POINT)).toBe('breach'),
    ],
    [
      'Vessel,Certificate,Issued,Gültig bis\n9992012,SMC,2021-11-02,2026-11-01',
      ['column', 'Gültig bis=expiresOn'],
      ({ breaches }) => expect(breaches()).toEqual(['smc']),
    ],
    [
      paper('Intermediate', '2027-05-31'),
      ['column', 'Intermediate=nextDue'],
      ({ events }) => expect(events.map(({ type }) => type)).toEqual(['certificate.issued']),
    ],
    [
      'Vessel,Drill,Wann\n9992012,Fire,2026-09-05',
      ['column', 'Wann=occurredAt'],
      (result) => expect(drillsIn(result)).toEqual(['2026-09-05 fire']),
    ],
    [
      'DRILL SCHEDULE 2026 MARRAM BAY\nDrill,Sep,Oct\nFire,"5, 19",2/10',
      ['column', 'Date=occurredAt'],
      (result) => expect(drillsIn(result)).toEqual(['2026-09-05 fire', '2026-09-19 fire', '2026-10-02 fire']),
    ],
    [
      'Vessel,Date,Drill,Done?\n9992012,2026-10-01,Fire,Yes\n9992012,2026-12-01,Fire,',
      ['value', '(blank)=skip'],
      (result) => expect(drillsIn(result)).toEqual(['2026-10-01 fire']),
    ],
    [
      'Vessel,Time,Event,Port\n9992012,2026-12-18T06:00:00Z,Arrival,Cartagena',
      ['value', 'Cartagena=ESCAR'],
      ({ data }) => expect(data).toEqual([{ port: 'ESCAR' }]),
    ],
  ])('settles %j', async (text, [option, value], check) => {
    expect((await register(text)).faults).toEqual([expect.stringMatching(`--${option} `)]);
    expect((await register(text)).faults[0]).toContain(value);
    const result = await register(text, { [option]: value });
    expect(result.faults).toEqual([]);
    check(result);
  });

  it('asks whose each sheet is, and never for one vessel for them all', async () => {
    const sheet = (expiry) => [
      ['Certificate', 'Issued', 'Expires'],
      ['SMC', '2026-01-02', expiry],
    ];
    const bytes = workbookOf({ MB: sheet('2026-11-01'), TP: sheet('2031-01-01') });
    const { events, faults } = await read(bytes, { vessel: MARRAM_BAY });
    expect([events, faults]).toEqual([
      [],
      ['MB', 'TP'].map((name) => expect.stringContaining(`--value, such as ${name}=`)),
    ]);
    const { breaches } = await register(bytes, { value: [`MB=${MARRAM_BAY}`, `TP=${TEAL_POINT}`] });
    expect([breaches(), breaches(TEAL_POINT)]).toEqual([['smc'], []]);
  });
});

it("gives the company's DOC to every ship", async () => {
  const { events } = await register('Vessel,Certificate,Issued,Expires\nCompany,DOC,2024-11-01,2029-10-31');
  expect(events.map(({ data }) => data.wholeFleet)).toEqual([true, true, true]);
});

it.each(['MARRAM BAY', 'M/V Marram Bay', 'mv marram bay', 'M.V. "Marram Bay"', 'Marram Bay (9992012)'])(
  'knows the ship %s',
  async (name) => {
    expect((await register(`Ship;Date;Drill\n${name};2026-09-05;Fire`)).events).toMatchObject([
      { vessel: MARRAM_BAY },
    ]);
  },
);

describe.each(['xls', 'ods'])('an %s workbook', (bookType) => {
  it('gives what its XLSX gives', async () => {
    const rows = [
      ['Vessel', 'Date', 'BDN', 'Quantity', 'Sulphur'],
      [
        Number(MARRAM_BAY),
        { t: 'n', v: 46329, z: 'dd/mm/yyyy' },
        'K-1',
        120,
        { t: 'n', v: 0.0008, z: '0.00%' },
      ],
    ];
    expect((await register(workbookOf({ Fuel: rows }, bookType))).events).toMatchObject([
      { occurredAt: '2026-11-03T00:00:00Z', data: { massT: 120, sulphurPercent: 0.08 } },
    ]);
  });

  it('is refused when it is cut short', async () => {
    const [, bytes] = fixture(bookType === 'xls' ? 'chinese-company.xls' : 'expiry-board.ods');
    expect((await read(bytes.subarray(0, 3000))).faults).toEqual([expect.stringMatching(/damaged/)]);
  });
});

it('refuses an ODS cell that is repeated without end', async () => {
  const content =
    '<d><table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000"><text:p>x</text:p></table:table-cell></table:table-row></d>';
  const bytes = await workbook('', { parts: { 'content.xml': content } });
  const asOds = Buffer.from(
    bytes.toString('latin1').replaceAll('xl/workbook.xml', 'xl/workbook.old'),
    'latin1',
  );
  expect((await read(asOds)).faults).toEqual([expect.stringMatching(/unpacks to more than the limit/)]);
});

it('passes over a legend, and finds the drills on either side of a matrix', async () => {
  const result = await register(
    workbookOf({
      Legend: [
        ['Type', 'Code', 'Description'],
        ['Planned', 'P', 'Not held yet'],
      ],
      Key: [
        ['Code', 'Meaning'],
        ['P', 'Planned'],
      ],
      Drills: [
        ['Oct', 'Sep', 'Drill', 'Vessel'],
        ['P', '2026-09-15', 'Fire', 'Marram Bay'],
      ],
    }),
  );
  expect([result.faults, drillsIn(result)]).toEqual([[], ['2026-09-15 fire']]);
});
