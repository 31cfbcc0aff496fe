import fc from 'fast-check';
import { livingLog } from '../testing/living.js';
import { read, VESSEL as vessel } from '../testing/reading.js';

const WEEK = 7 * 86_400_000;
const ALL = { confirm: ['all'] };
const NOTHING = { added: 0, changes: [], warnings: [], faults: [] };
const particulars = {
  name: 'Petrel',
  flag: 'MT',
  type: 'container',
  grossTonnage: 8200,
  keelLaidOn: '2014-05-20',
  lengthM: 130,
  breadthM: 20,
  depthM: 10,
};
const event = (day, type, data, id) => ({
  ...(id && { id }),
  vessel,
  type,
  occurredAt: `${day}T00:00:00Z`,
  data,
});
const table =
  (headings) =>
  (...rows) =>
    [`Vessel,${headings}`, ...rows.map((row) => `${vessel},${row}`)].join('\n');
const papers = table('Certificate,Issued,Expires');
const drills = table('Date,Drill');
const bunkers = table('Delivery date,BDN no,Quantity (t),Sulphur (%)');
const [IAPP, IOPP, ISSC] = ['IAPP', 'IOPP', 'ISSC'].map((name) => `${name},2022-06-10,2027-06-09`);

let site;
const fresh = () => (site = livingLog()).record(event('2020-01-01', 'vessel.registered', particulars));
beforeEach(() => void fresh());
const expiries = () =>
  site
    .standing(vessel, 'certificate.issued')
    .map(({ data }) => `${data.certificate} ${data.expiresOn}`)
    .sort();
const held = () =>
  site.standing(vessel, 'drill.held').map(({ at }) => new Date(at).toISOString().slice(5, 10));

describe('an edited register', () => {
  const [first, edited] = [papers('ISSC,2026-09-21,2031-09-20'), papers('ISSC,2021-09-21,2026-09-20')];

  it('changes nothing until confirmed, then amends, and can be edited back', async () => {
    await site.import('a.csv', first);
    expect(await site.import('a.csv', edited)).toEqual({ ...NOTHING, changes: ['changed pending'] });
    expect(await site.import('a.csv', edited, ALL)).toMatchObject({
      added: 1,
      changes: ['changed confirmed'],
    });
    expect([expiries(), await site.import('a.csv', edited)]).toEqual([['issc 2026-09-20'], NOTHING]);
    for (const text of [first, edited, first]) await site.import('a.csv', text, ALL);
    expect([expiries(), await site.import('a.csv', first)]).toEqual([['issc 2031-09-20'], NOTHING]);
  });

  it('is not silently outranked under another name, and the advice settles it', async () => {
    await site.import('a-first.csv', first);
    expect((await site.import('a.csv', edited)).warnings).toEqual([
      expect.stringMatching(/later Ship Security .* 2031-09-20, which still outranks .* "a-first.csv"/),
    ]);
    await site.import('a.csv', edited, { replaces: 'a-first.csv', ...ALL });
    expect(expiries()).toEqual(['issc 2026-09-20']);
  });

  it('takes a renewed certificate as new, and keeps the old one as history', async () => {
    await site.import('a.csv', papers(IAPP, 'ISSC,2021-09-21,2026-09-20'));
    const renewed = papers(IAPP, 'ISSC,2026-09-15,2031-09-20');
    expect(await site.import('a.csv', renewed, ALL)).toEqual({ ...NOTHING, added: 1 });
    expect(await site.import('a.csv', renewed, ALL)).toEqual(NOTHING);
  });

  it('voids a row that is gone, under a new name too, and takes it back', async () => {
    await site.import('2026-11.csv', papers(IAPP, IOPP, ISSC));
    expect((await site.import('2026-12.csv', papers(IAPP, IOPP))).changes).toEqual(['gone pending']);
    await site.import('2026-12.csv', papers(IAPP, IOPP), ALL);
    expect(expiries()).toHaveLength(2);
    expect(await site.import('2026-12.csv', papers(IAPP, IOPP, ISSC))).toEqual({ ...NOTHING, added: 1 });
    expect(await site.import('2026-12.csv', papers(IAPP, IOPP, ISSC))).toEqual(NOTHING);
  });

  it('asks no more about an entry that is kept', async () => {
    await site.import('a.csv', papers(IAPP, IOPP, ISSC));
    const next = papers(IAPP, 'IOPP,2017-06-10,2022-06-09');
    await site.import('a.csv', next, { keep: ['all'] });
    expect([expiries().length, (await site.import('a.csv', next)).changes]).toEqual([4, []]);
  });

  it('never voids what was typed by hand, or is in another file, or could not be read', async () => {
    site.record(
      event(
        '2022-06-10',
        'certificate.issued',
        { certificate: 'issc', issuedOn: '2022-06-10', expiresOn: '2027-06-09', issuedBy: 'Flag' },
        'typed',
      ),
    );
    await site.import('other.csv', papers('MLC,2022-06-10,2027-06-09'));
    expect((await site.import('a.csv', papers(IAPP, IOPP, ISSC))).added).toBe(2);
    expect(await site.import('a.csv', papers(IAPP, IOPP), ALL)).toEqual(NOTHING);
    expect((await site.import('a.csv', papers(IAPP, 'IOPP,2022-06-31,2027-06-09'), ALL)).changes).toEqual([]);
  });

  it('does not undo a correction made by hand', async () => {
    await site.import('a.csv', papers(IAPP));
    const { id, data } = site.log[1];
    site.record(
      event('2026-12-19', 'entry.amended', {
        target: id,
        reason: 'Typo',
        data: { ...data, expiresOn: '2026-06-09' },
      }),
    );
    expect(await site.import('a.csv', papers(IAPP), ALL)).toEqual({
      ...NOTHING,
      warnings: [expect.stringMatching(/amended in the log/)],
    });
  });

  it('does not deliver a corrected quantity twice, even where no import is remembered', async () => {
    site.record(...(await read(bunkers('2026-11-03,R-9,120,0.08'))).events);
    expect(await site.import('b.csv', bunkers('2026-11-03,R-9,120,0.08'))).toEqual(NOTHING);
    await site.import('b.csv', bunkers('2026-11-04,R-9,102,0.08'), ALL);
    expect(site.standing(vessel, 'fuel.delivered')).toMatchObject([
      { at: Date.parse('2026-11-04'), data: { massT: 102 } },
    ]);
  });

  it('follows rows by their own ids, but not into a file that numbers its rows anew', async () => {
    const numbered = table('id,Date,Drill');
    await site.import('nov.csv', numbered('1,2026-11-03,Fire', '2,2026-11-04,Abandon ship'));
    await site.import('nov.csv', numbered('1,2026-11-03,Fire', '2,2026-11-14,Fire'), ALL);
    expect(held()).toEqual(['11-03', '11-14']);
    expect((await site.import('dec.csv', numbered('1,2026-12-03,Fire'), ALL)).faults).toEqual([
      expect.stringMatching(/id "1" already names/),
    ]);
  });

  it('ends as its last version says, whatever was confirmed before', () => {
    const version = fc.dictionary(
      fc.constantFrom('iopp', 'issc', 'mlc'),
      fc.constantFrom('2027-01-01', '2027-06-09'),
    );
    const property = fc.asyncProperty(
      fc.array(fc.tuple(version, fc.boolean()), { maxLength: 5 }),
      version,
      async (earlier, last) => {
        fresh();
        const text = (rows) =>
          papers(IAPP, ...Object.entries(rows).map(([name, day]) => `${name},2022-06-10,${day}`));
        for (const [rows, confirmed] of earlier) await site.import('a.csv', text(rows), confirmed ? ALL : {});
        await site.import('a.csv', text(last), ALL);
        expect(expiries()).toEqual(
          ['iapp 2027-06-09', ...Object.entries(last).map((row) => row.join(' '))].sort(),
        );
        expect(await site.import('a.csv', text(last), ALL)).toEqual(NOTHING);
      },
    );
    return fc.assert(property, { seed: 14, numRuns: 15 });
  });
});

describe("a fleet's own layouts", () => {
  const status = table('Certificate,Date of issue,Date of expiry,Last annual');
  const expiring = table('Certificate,Expires');
  const noon = table('Date (UTC),Time (UTC),Latitude,Longitude,MGO ROB');
  const tested = table('Date,BDN No.,Grade,Quantity,Sulphur %,Lab sulphur %');
  const [monday, tuesday] = ['2026-12-14,12:00,48.0,-7.5,88', '2026-12-15,12:00,50.0,-2.5,80'];

  it.each([
    ['the next annual', status(`${IAPP},2025-06-02`), status(`${IAPP},2026-06-02`), 1, []],
    [
      'an annual put right',
      status(`${IAPP},2026-06-02`),
      status(`${IAPP},2026-06-12`),
      0,
      ['changed pending'],
    ],
    ['an annual taken out', status(`${IAPP},2026-06-02`), status(`${IAPP},`), 0, ['gone pending']],
    [
      'a renewal',
      status('IAPP,2021-06-10,2026-06-09,2025-06-02'),
      status('IAPP,2026-06-01,2031-06-09,'),
      1,
      [],
    ],
    ['an expiry alone, a week on', expiring('SMC,2027-01-31'), expiring('SMC,2027-01-31'), 0, []],
    ['an expiry alone, renewed', expiring('SMC,2027-01-31'), expiring('SMC,2032-01-31'), 1, []],
    [
      'an expiry alone, brought forward',
      expiring('SMC,2027-01-31'),
      expiring('SMC,2026-01-31'),
      0,
      ['changed pending'],
    ],
    ["the next day's noon report", noon(monday), noon(tuesday), 2, []],
    [
      'a position put right',
      noon(monday, tuesday),
      noon(monday, tuesday.replace('50.0', '49.5')),
      0,
      ['changed pending'],
    ],
    [
      "a laboratory's result",
      tested('2026-11-03,R-9,VLSFO,120,0.48,'),
      tested('2026-11-03,R-9,VLSFO,120,0.48,0.56'),
      1,
      [],
    ],
  ])('follow %s', async (_, first, second, added, changes) => {
    await site.import('a.csv', first);
    site.now += WEEK;
    expect(await site.import('a.csv', second)).toEqual({ ...NOTHING, added, changes });
  });
});

describe('a list of drills', () => {
  const november = ['2026-11-03,Fire', '2026-11-10,Abandon ship', '2026-11-30,Enclosed space'];
  beforeEach(() => site.import('drills.csv', drills(...november)));

  it.each([
    ["holds this month's alone", ['2026-12-01,Fire', '2026-12-02,Abandon ship']],
    ["overlaps last month's by a row", [november[2], '2026-12-01,Oil spill']],
    ['shows only the last of each', ['2026-12-02,Abandon ship', november[0], november[2]]],
  ])('loses no history where it %s', async (_, rows) => {
    expect((await site.import('drills.csv', drills(...rows), ALL)).changes).toEqual([]);
  });

  it.each([
    [
      ['2026-11-05,Fire', november[1], november[2]],
      ['11-05', '11-10', '11-30'],
    ],
    [
      [november[0], november[1], '2026-10-30,Enclosed space'],
      ['10-30', '11-03', '11-10'],
    ],
    [november.slice(1), ['11-10', '11-30']],
    [november.slice(0, 2), ['11-03', '11-10']],
  ])('is corrected to %j', async (rows, days) => {
    await site.import('drills.csv', drills(...rows), ALL);
    expect(held()).toEqual(days);
  });
});

describe('a fleet list with no date of joining', () => {
  const list = (tonnage = 8200) =>
    `IMO number,Ship name,Flag,Ship type,GT,Keel laid,Length (m),Beam (m),Depth (m)\n${vessel},Petrel,MT,Container,${tonnage},2014-05-20,130,20,10`;
  const registrations = () =>
    site
      .standing(vessel, 'vessel.registered')
      .map(({ at, data }) => [new Date(at).toISOString().slice(0, 10), data.grossTonnage]);

  it('starts her record on the day of import, and an edit does not move it', async () => {
    site = livingLog();
    await site.import('fleet.csv', list());
    site.now += WEEK;
    expect(await site.import('fleet.csv', list())).toEqual(NOTHING);
    await site.import('ships.csv', list(8400), ALL);
    expect(registrations()).toEqual([['2026-12-19', 8400]]);
  });

  it('adds nothing for a ship that was registered at her keel date, or has been renamed', async () => {
    (site = livingLog()).record(
      event('2014-05-20', 'vessel.registered', particulars),
      event('2026-01-01', 'vessel.renamed', { name: 'Tern' }),
    );
    expect(await site.import('fleet.csv', list())).toEqual(NOTHING);
    expect(await site.import('fleet.csv', list().replace('Petrel', 'Tern'))).toEqual(NOTHING);
  });
});

it('plans a route once, and again after she has arrived or taken another', async () => {
  const route = (lat) =>
    `<route><routeInfo vesselIMO="${vessel}"/><waypoints>${[43, lat].map((each) => `<waypoint><position lat="${each}" lon="-9"/></waypoint>`).join('')}</waypoints></route>`;
  const planned = async (lat) => {
    site.now += WEEK;
    const { added, changes } = await site.import('route.rtz', route(lat), ALL);
    return changes.length > 0 ? changes : added;
  };
  expect([await planned(48), await planned(48), await planned(49), await planned(48)]).toEqual([1, 0, 1, 1]);
  site.record(event('2027-01-18', 'voyage.arrived', { port: 'FRBES' }));
  expect(await planned(48)).toBe(1);
});
