import iconv from 'iconv-lite';
import { fieldsOf } from '../cells/field.js';
import { csvLine, openCsv } from '../tables/csv.js';
import { sourceOf } from '../reading.js';
import { example, read, serverWith, VESSEL } from '../testing/reading.js';
import { texts, workbook } from '../testing/workbook.js';
import { openText } from '../text/lines.js';
import { Layout } from './columns/layout.js';
import { tableIn } from './picture/index.js';
import { templateFile, templates } from './templates.js';

const vessel = VESSEL;
const at = '2026-03-15T06:10:00Z';

describe('a register as people save it', () => {
  const clean = `vessel,occurredAt,bdn,massT,sulphurPercent,supplier.name\n${vessel},${at},B-1,1250.5,0.08,`;
  const heading = 'IMO No;Delivery date;Time (UTC);BDN;QUANTITY [MT];Sulphur;Supplier\r\n';
  const european = `Bunkers, 2026\r\n\r\n${heading};;;\r\nIMO ${vessel};15-Mar-2026;06:10;B-1;1.250,5;0,08 %;Société`;
  const chinese = `船舶识别号,加油时间（北京时间）,交付单号,数量（吨）,硫含量,供应商\n${vessel},2026年3月15日 14:10,B-1,1250.5,0.08%,中国船燃`;

  it.each([
    ['Société', 'utf-8', `\uFEFF${european}`],
    ['Société', 'windows-1252', european],
    ['Société', 'utf-16le', `\uFEFF${european.replaceAll(';', '\t')}`],
    ['Société', 'utf-16be', european.normalize('NFD')],
    ['中国船燃', 'gb18030', chinese],
  ])('gives the same event for %s in %s', async (name, encoding, text) => {
    const { events } = await read(clean + name);
    expect(events).toMatchObject([
      { vessel, occurredAt: at, data: { massT: 1250.5, sulphurPercent: 0.08, supplier: { name } } },
    ]);
    expect((await read(iconv.encode(text, encoding))).events).toEqual(events);
  });

  it('asks for an encoding that it cannot tell', async () => {
    const bytes = iconv.encode(`${clean}Бункер сервис`, 'windows-1251');
    expect((await read(bytes)).faults).toEqual([expect.stringMatching(/^row 2: .*--encoding/)]);
    expect((await read(bytes, { encoding: 'windows-1251' })).data[0].supplier.name).toBe('Бункер сервис');
  });

  it.each([
    ['', 46096],
    ['<workbookPr date1904="1"/>', 46096 - 1462],
  ])("reads a workbook's dates and percentages %s", async (properties, day) => {
    const rows = `<row>${texts('Date (UTC)', 'BDN', 'Mass', 'Sulphur')}</row>
      <row><c s="1"><v>${day + 370 / 1440}</v></c>${texts('B-1')}<c><v>1250.5</v></c><c s="2"><v>4.7E-3</v></c></row>
      <row r="9"><c s="1"><v>${day}</v></c>${texts('B-2')}<c t="e"><v>#REF!</v></c></row>`;
    const { events, faults } = await read(await workbook(rows, { properties }), { vessel });
    expect(events).toMatchObject([{ occurredAt: at, data: { massT: 1250.5, sulphurPercent: 0.47 } }]);
    expect(faults).toEqual([expect.stringMatching(/^sheet "Fuel", row 9, column C: Mass "#REF!"/)]);
  });

  it('lets a later row settle the order of a date, and otherwise asks', async () => {
    const text = 'certificate,issuedOn,expiresOn\niapp,03/04/2026,02/04/2031\n';
    expect(await read(text, { vessel })).toMatchObject({
      fatal: true,
      faults: [expect.stringMatching(/row 2, column B.*--date-order/)],
    });
    expect((await read(text, { vessel, dateOrder: 'mdy' })).data[0].issuedOn).toBe('2026-03-04');
    expect((await read(`${text}iopp,25/04/2026,24/04/2031`, { vessel })).data[0].issuedOn).toBe('2026-04-03');
  });

  it('reports every bad row', async () => {
    const { faults, events } = await read(
      `bdn,massT,sulphurPercent\nA,ten,0.1\nB,5,101\n\nC,5,0,1\nD,,0.1\nE,5,`,
      { vessel, at },
    );
    expect(faults).toEqual([
      'row 2, column B: massT "ten" is not a number',
      'row 3, column C: sulphurPercent must be at most 100',
      expect.stringMatching(/^row 5: has more cells/),
      'row 6, column B: massT is required',
    ]);
    expect(events.map(({ data }) => data)).toEqual([{ bdn: 'E', massT: 5 }]);
  });

  it('leaves out totals, but not a supplier of that name', async () => {
    const { data } = await read('supplier,bdn,massT\nTotal,B-1,5\nTotal,,5', { vessel, at });
    expect(data).toEqual([{ bdn: 'B-1', massT: 5, supplier: { name: 'Total' } }]);
  });
});

describe('which events a register holds', () => {
  it.each([
    ['door,kind\nbow,shell', ['door.registered']],
    ['kind\nFire drill', ['drill.held']],
    ['lat,lon\n1,2', ['position.reported']],
    ['Date (UTC),Time (UTC),BDN,Mass\n2026-03-01,06:00,B-1,5', ['fuel.delivered']],
    ['Certificate,Type,Completed\nIAPP,Annual survey,2026-03-01', ['survey.completed']],
    ['certificate,issuedOn,expiresOn,status\niapp,2026-01-01,2027-01-01,Issued', ['certificate.issued']],
    ['type,door,port\ndoor.closed,bow,\nvoyage.departed,,NLRTM', ['door.closed', 'voyage.departed']],
    ['门,状态\n艏门,开启\n艏门,关闭', ['door.opened', 'door.closed']],
    ['door,Opened (UTC),Closed (UTC)\nbow,2026-03-01 05:00,2026-03-01 06:00', ['door.opened', 'door.closed']],
    ['engine,powerKw,ratedRpm,certifiedNoxGKwh\nME,5000,120,14', ['engine.registered']],
    [
      'name,flag,type,grossTonnage,keelLaidOn,lengthM,breadthM,depthM\nA,MT,container,9000,2012-03-01,120,20,12',
      ['vessel.registered'],
    ],
  ])('knows %j', async (text, types) => {
    const { events, faults } = await read(text, { vessel, at });
    expect([faults, events.map(({ type }) => type)]).toEqual([[], types]);
  });

  it.each([
    ['bdn,port\nB-1,NLRTM', /fuel.delivered needs a column for massT/],
    ['certificate,issuedOn\niapp,2026-01-01', /needs a column for expiresOn/],
    ['port,lat,lon\nNLRTM,51,4', /voyage.departed or voyage.arrived.*--type/],
    ['type,door\ndoor.opend,bow', /row 2, column A.*not a known event type/],
    ['Lat,Lon,Remarks,N/S\n33.9,18.4,,S', /column D.*part of a position/],
    ['a,b\n1,2', /no headings/],
  ])('does not guess at %j', async (text, message) => {
    expect(await read(text, { vessel, at })).toMatchObject({
      events: [],
      faults: [expect.stringMatching(message)],
    });
  });

  it('takes columns and values that are stated', async () => {
    const options = { vessel, at, column: ['Papier=bdn', 'B=massT'], set: 'port=NLRTM' };
    expect((await read('Papier,Menge\nB-1,5', options)).data).toEqual([
      { bdn: 'B-1', massT: 5, port: 'NLRTM' },
    ]);
  });
});

describe('a loading', () => {
  const [header, ...rows] = example('09-loading.csv').trim().split('\n');

  it('is one event, whether or not each row repeats the time, and without its total', async () => {
    const { events } = await read(example('09-loading.csv'));
    const sparse = rows.map((row, index) => (index === 0 ? row : row.replace(/^[^,]*,[^,]*/, ',')));
    expect([events.length, events[0].data.weights.length, events[0].data.tanks.length]).toEqual([1, 3, 2]);
    expect(
      (await read([header, ...sparse, '9991018,2026-03-14 05:00,TOTAL,,4595.5,50,0,5,,'].join('\n'))).events,
    ).toEqual(events);
  });

  it.each([
    ['2450', 'heavy'],
    ['2450', '12 kn'],
    ['05:00,Hold 2', '05:x,Hold 2'],
    ['Hold 2', 'Hold,2,3,4'],
  ])('is never kept with a weight missing (%s as %s)', async (from, to) => {
    const { events, faults } = await read(example('09-loading.csv').replace(from, to));
    expect([events, faults[0]]).toEqual([[], expect.stringMatching(/^row 3/)]);
  });
});

describe('before anything is stored', () => {
  const line = (id, type, data, occurredAt = at) => JSON.stringify({ id, vessel, type, occurredAt, data });
  const opened = line('a', 'door.opened', { door: 'bow' });

  it.each([
    [[opened], [], /is not registered/],
    [
      [opened, line('a', 'door.closed', { door: 'bow' })],
      [{ vessel }],
      /^row 2: id "a" already names.*row 1/,
    ],
    [[line('old', 'door.closed', { door: 'bow' })], [{ vessel }], /different event in the log/],
    [[line('b', 'entry.voided', { target: 'x', reason: 'r' })], [{ vessel }], /"x" is not an event/],
    [
      [line('b', 'entry.amended', { target: 'old', reason: 'r', data: {} })],
      [{ vessel }],
      /data.data.door is required/,
    ],
    [[line('b', 'door.opened', { door: 'bow' }, '2026-06-03T00:00:00Z')], [{ vessel }], /in the future/],
  ])('finds what the server would refuse %#', async (lines, vessels, message) => {
    const server = serverWith(vessels, [{ ...JSON.parse(opened), id: 'old' }]);
    expect((await read(lines.join('\n'), {}, server)).faults).toEqual([expect.stringMatching(message)]);
  });

  it('puts a registration first and a correction after its target', async () => {
    const registration = JSON.stringify({
      ...(await read(example('01-vessels.csv'))).events[0],
      vessel,
      id: 'r',
    });
    const lines = [line('v', 'entry.voided', { target: 'a', reason: 'r' }), opened, registration];
    expect((await read(lines.join('\n'), {}, serverWith([]))).events.map(({ id }) => id)).toEqual([
      'r',
      'a',
      'v',
    ]);
  });
});

const sheetFrom = async (bytes) => openCsv(await openText(sourceOf(Buffer.from(bytes)), { options: {} }));

it.each(['en', 'zh'])(
  'finds each field again from the headings of every template in %s',
  async (language) => {
    const lost = [];
    for (const template of templates) {
      const layout = new Layout(
        tableIn(await sheetFrom(await templateFile(template, 'csv', language)), { options: {} }),
      );
      for (const type of template.types) {
        const { bound, vessel, time } = layout.mappingFor(type);
        const leaves = fieldsOf(type).filter(
          ({ path }, _, all) => !all.some((each) => each.path.startsWith(`${path}.`)),
        );
        const found = leaves.map((field) => bound.find((each) => each.field === field)?.column.index);
        const inOrder =
          template.types.length > 1 ||
          found.every((index, place) => place === 0 || index === found[place - 1] + 1);
        if (found.includes(undefined) || !inOrder || vessel?.index !== 0 || time?.index !== 1)
          lost.push(`${type}: ${found}`);
      }
      if (template.everyday && template.types.length === 1)
        expect(layout.implied()[0].type).toBe(template.types[0]);
    }
    expect(lost).toEqual([]);
  },
);

it('writes text that a spreadsheet will not run, and reads it back as it was', async () => {
  const cells = ['=1+1', '@SUM(A1)', "'=kept", '-5 m', 'a "b",\nc', '海燕'];
  const text = csvLine(cells);
  expect(text).toMatch(/^'=1\+1,'@SUM\(A1\),''=kept,'-5 m,/);
  expect(csvLine([-5])).toBe('-5\r\n');
  expect((await sheetFrom(text + text)).head[0].cells).toEqual(cells);
});
