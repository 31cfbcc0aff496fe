import { CFB, utils, write } from '@e965/xlsx';
import { livingLog } from '../testing/living.js';
import { read } from '../testing/reading.js';
import { MARRAM_BAY, register } from '../testing/registers.js';
import { workbook } from '../testing/workbook.js';

const csv = (...rows) => `${rows.join('\n')}\n`;
const ofShip = (...rows) => register(csv('Vessel: Marram Bay', ...rows));

describe('a fleet list', () => {
  const ship = async (headings, cells, flag = 'UK') => {
    const { data, faults } = await read(
      csv(`Vessel,IMO No,Type,Flag,GT,${headings}`, `Bull,9174323,ASD Tug,${flag},353,${cells}`),
    );
    const { name, type, flag: _, grossTonnage, ...rest } = data[0] ?? {};
    return faults[0] ?? rest;
  };

  it.each([
    ['Built,LOA (m)', '1998,30.6', { builtYear: 1998, lengthOverallM: 30.6 }],
    ['Year of build', '1998/2012', { builtYear: 1998 }],
    ['建造日期', '1998年3月', { builtYear: 1998 }],
    ['Built,Keel laid,LOA,Length', 'see yard,1997-05-01,30.6,28', { keelLaidOn: '1997-05-01', lengthM: 28 }],
    [
      'Built,Trading area,Tech. manager',
      '1998,Domestic (Class B),Acme',
      { builtYear: 1998, trade: 'domestic', manager: 'Acme' },
    ],
    ['Built,Trading area', '1998,North Sea', { builtYear: 1998 }],
    ['LOA', '30.6', expect.stringMatching(/needs a column for builtYear/)],
  ])('with %s of %s', async (headings, cells, expected) =>
    expect(await ship(headings, cells)).toEqual(expected),
  );

  it.each([
    ['Jack-up drilling rig', { type: 'drilling-unit', unitKind: 'self-elevating' }],
    ['Drillship', { type: 'drilling-unit', unitKind: 'surface' }],
    ['半潜式钻井平台', { type: 'drilling-unit', unitKind: 'column-stabilised' }],
    ['HSC passenger catamaran', { type: 'passenger' }],
  ])('knows a %s', async (type, expected) => {
    const { data } = await read(csv('Vessel,IMO No,Type,Flag,GT,Built', `Bull,9174323,${type},UK,9000,2010`));
    expect(data[0]).toMatchObject(expected);
  });

  it("puts a Chinese coaster under China's rules", async () => {
    expect(await ship('Built,航区', '1998,沿海', 'China')).toEqual({
      builtYear: 1998,
      trade: 'china-domestic',
    });
  });
});

describe("a certificate's remark", () => {
  const remarked = (remark, expires = '2029-05-31') =>
    ofShip('Certificate,Issued,Expires,Remarks', `IOPP,2026-06-01,${expires},${remark}`);

  it.each([
    ['SUSPENDED 01.12.26 - overdue CC', '2026-12-19'],
    ['Class suspended 15/11/2026', '2026-11-15'],
    ['已暂停', '2026-12-19'],
  ])('%s does not leave it green', async (remark, since) => {
    const { of, status } = await remarked(remark);
    expect([
      of('certificate.withdrawn')[0].occurredAt.slice(0, 10),
      status('certificate.validity', 'iopp'),
    ]).toEqual([since, 'breach']);
  });

  it.each(['Will be suspended if not docked', 'Suspension lifted'])('%s is asked about', async (remark) => {
    expect((await remarked(remark)).faults).toEqual([expect.stringMatching(/=valid' or .*=suspended'/)]);
  });

  it.each([
    ['Extended to 28/02/2027 by flag', 'due', 'unknown'],
    ['已展期至2027.1.31', 'due', 'unknown'],
    ['Extended until 15 Jun 2027', 'due', 'breach'],
    ['Extension requested to 28/02/2027', 'breach', undefined],
  ])('%s leaves an expired paper %s, and its extension %s', async (remark, ...expected) => {
    const { status } = await remarked(remark, '2026-11-30');
    expect([status('certificate.validity', 'iopp'), status('certificate.extension', 'iopp')]).toEqual(
      expected,
    );
  });
});

it('does not end a certificate because the one before it was withdrawn', async () => {
  const { status } = await ofShip(
    'Certificate,Issued,Expires,Status',
    'IOPP,2026-03-01,2031-02-28,Withdrawn',
    'IOPP,2026-06-01,2031-02-28,Valid',
  );
  expect(status('certificate.validity', 'iopp')).toBe('ok');
});

it('records a suspension with no day once, and that of the next paper again', async () => {
  const site = livingLog();
  await site.import(
    'fleet.csv',
    csv('Vessel,IMO,Type,Flag,GT,Built', `Marram Bay,${MARRAM_BAY},Bulker,MT,9000,2012`),
  );
  const list = csv(
    'IMO,Certificate,Issued,Expires,Status',
    `${MARRAM_BAY},Class,2026-06-01,2031-05-31,Suspended`,
  );
  expect((await site.import('papers.csv', list)).added).toBe(2);
  site.now += 7 * 86_400_000;
  expect(await site.import('papers.csv', list)).toMatchObject({ added: 0, changes: [] });
  site.now += 365 * 86_400_000;
  await site.import('papers.csv', list.replace('2026-06-01', '2027-01-05'));
  expect(site.standing(MARRAM_BAY, 'certificate.withdrawn').at(-1).at).toBe(Date.parse('2027-12-26'));
});

describe("a class society's status report", () => {
  it('does not name its certificates "Full term"', async () => {
    const { data } = await ofShip(
      'Certificate description,Type,Issued,Valid until',
      '"Oil pollution prevention, type B",Full term,2025-03-10,2030-03-15',
      'Ballast water management,Short term,2026-09-10,2027-02-09',
    );
    expect(data.map(({ certificate, term }) => [certificate, term])).toEqual([
      ['iopp', undefined],
      ['bwm', 'short-term'],
    ]);
  });

  it('gives the last surveys, and tracks other items by their due dates', async () => {
    const { events } = await ofShip(
      'Survey description,Last survey,Location,Due date,Range from,Range to,Status',
      'Main class annual,2026-02-20,Singapore,2027-03-15,2026-12-15,2027-06-15,Due',
      'Safety radio periodical,2026-02-20,Singapore,2027-03-15,2026-12-15,2027-06-15,',
      'Load line intermediate,,,2028-03-15,2026-12-15,2028-06-15,',
      'Bottom survey in dry dock,2025-03-10,Dubai,2028-03-10,,,',
      'Tailshaft survey,2025-03-10,Dubai,2030-03-10,2029-09-10,2030-03-10,Due',
    );
    expect(events.map(({ type, data }) => [type, data])).toEqual([
      ['survey.completed', { certificate: 'class', survey: 'annual', completedOn: '2026-02-20' }],
      ['survey.completed', { certificate: 'safety-radio', survey: 'periodical', completedOn: '2026-02-20' }],
      ['bottom.inspected', { completedOn: '2025-03-10' }],
      [
        'service.completed',
        { service: 'Tailshaft survey', completedOn: '2025-03-10', nextDueOn: '2030-03-10' },
      ],
    ]);
  });

  it('keeps its conditions open, and not its memoranda', async () => {
    const { data, status } = await ofShip(
      'Ref,Type,Description,Imposed,Due date,Status',
      'CC 12,Condition of class,Crack to be repaired,2026-08-02,2027-01-30,Open',
      'MO 4,Memorandum,Indent in side shell,2021-05-02,,Open',
    );
    expect(data.flatMap(({ deficiencies = [] }) => deficiencies.map(({ nature }) => nature))).toEqual([
      'condition',
    ]);
    expect(status('deficiency.open', 'CC 12')).toBe('due');
  });
});

it('reads a port state history that says how deep each inspection went', async () => {
  const { data, faults } = await ofShip(
    'Date,Type of inspection,Detained,Code,Deficiency,Action code',
    '2025-04-03,Initial,No,07105,Fire door not self-closing,17',
    '2026-03-12,More detailed,No,,NIL,',
  );
  expect(faults).toEqual([]);
  expect(data).toMatchObject([
    {
      inspection: 'port-state',
      deficiencies: [{ deficiency: '1', description: 'Fire door not self-closing' }],
    },
    expect.not.objectContaining({ deficiencies: expect.anything() }),
  ]);
});

it("does not let one raft's service hide the other's, and takes a month for its last day", async () => {
  const { data } = await ofShip(
    'Equipment,Location,Last service,Next due',
    'Liferaft,Port,2026-01-20,01/2027',
    'Liferaft,Stbd,2026-10-20,Oct 2027',
  );
  expect(data.map(({ unit, nextDueOn }) => [unit, nextDueOn])).toEqual([
    ['Port', '2027-01-31'],
    ['Stbd', '2027-10-31'],
  ]);
});

it('says which items its list has as overdue, as they may raise no alert', async () => {
  const { notes } = await ofShip(
    'Equipment,Last service,Next due',
    'Liferaft,2025-10-20,2026-10-20',
    'VDR,2025-03-01,2026-03-01',
    'VDR,2026-03-01,2027-03-01',
  );
  expect(notes.filter((note) => /was due by/.test(note))).toEqual([
    expect.stringMatching(/"Liferaft" was due by 2026-10-20/),
  ]);
});

it('does not put noon off Singapore sixteen hours late where ZD is written +8', async () => {
  const noon = csv(
    'Vessel,Date,Time,ZD,Report,Lat,Long',
    'Marram Bay,2026-10-01,1200,+8,PORT,01-15.0N,103-54.0E',
    'Marram Bay,2026-10-02,1200,+8,NOON,01-15.0N,103-54.0E',
  );
  expect((await register(noon)).faults).toEqual([expect.stringMatching(/other sign. Give --column ZD=zone/)]);
  expect((await register(noon, { column: ['ZD=zone'] })).events[0].occurredAt).toBe('2026-10-01T04:00:00Z');
});

it('does not ask about one unknown ship in each of her hundred rows', async () => {
  const rows = Array(100).fill('Ocean Star,2026-10-01,Fire');
  const { faults, dropped } = await register(csv('Vessel,Date,Drill', ...rows));
  expect([faults.length, dropped]).toEqual([3, { 'further rows with "Ocean Star"': 97 }]);
});

describe('text that is struck through', () => {
  const styles =
    '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>';
  const strings = '<sst><si><r><rPr><strike/></rPr><t>2026-01-01</t></r><r><t> 2027-05-05</t></r></si></sst>';
  const cell = (text) =>
    text === 'both'
      ? '<c t="s"><v>0</v></c>'
      : `<c s="${+text.startsWith('~')}" t="inlineStr"><is><t>${text.replace('~', '')}</t></is></c>`;
  const sheet = async (row) => {
    const rows = ['Vessel,Certificate,Expires', 'Marram Bay,IAPP,2029-01-01', row].map(
      (each) => `<row>${each.split(',').map(cell).join('')}</row>`,
    );
    const parts = { 'xl/styles.xml': styles, 'xl/sharedStrings.xml': strings };
    return register([['list.xlsx', await workbook(rows.join(''), { parts })]]);
  };

  it('leaves its row out in ODS too', async () => {
    const cells = (text, style = '') =>
      text
        .split(',')
        .map(
          (each) =>
            `<table:table-cell ${style} office:value-type="string"><text:p>${each}</text:p></table:table-cell>`,
        )
        .join('');
    const content = `<office:document-content><office:automatic-styles>
      <style:style style:name="ce1"><style:text-properties style:text-line-through-style="solid"/></style:style>
      </office:automatic-styles><office:body><office:spreadsheet><table:table table:name="List">
      <table:table-row>${cells('Vessel,Certificate,Expires')}</table:table-row>
      <table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
      <table:table-row>${cells('Marram Bay,IOPP,2029-01-01', 'table:style-name="ce1"')}</table:table-row>
      <table:table-row>${cells('Marram Bay,IAPP,2029-01-01')}</table:table-row>
      </table:table></office:spreadsheet></office:body></office:document-content>`;
    const book = utils.book_new(utils.aoa_to_sheet([[]]), 'List');
    const zip = CFB.read(write(book, { type: 'buffer', bookType: 'ods' }), { type: 'buffer' });
    CFB.utils.cfb_add(zip, '/content.xml', Buffer.from(content));
    const { data, notes } = await register([
      ['list.ods', CFB.write(zip, { type: 'buffer', fileType: 'zip' })],
    ]);
    expect(data.map(({ certificate }) => certificate)).toEqual(['iapp']);
    expect(notes).toContainEqual(expect.stringMatching(/row 4: is struck out/));
  });

  it('leaves its row out', async () => {
    const { data, notes } = await sheet('Marram Bay,~IOPP,~2029-01-01');
    expect(data.map(({ certificate }) => certificate)).toEqual(['iapp']);
    expect(notes).toContainEqual(expect.stringMatching(/row 3: is struck out/));
  });

  it('is refused where it is one date of a live row', async () => {
    expect((await sheet('Marram Bay,IOPP,~2029-01-01')).faults).toEqual([
      expect.stringMatching(/column C: is struck out/),
    ]);
  });

  it('is no part of a cell that also has the new date', async () => {
    expect((await sheet('Marram Bay,IOPP,both')).data[1].expiresOn).toBe('2027-05-05');
  });
});
