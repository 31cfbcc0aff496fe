import { xlsxOf } from '../tables/write-xlsx.js';
import { bookletFiles, read } from '../testing/reading.js';

const cellsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','));

/** The example booklet, with the figures under some headings changed. */
const changed = (heading, change) =>
  bookletFiles().map(([name, text]) => {
    const [header, ...rows] = cellsOf(text);
    const apply = (row) =>
      row.map((cell, at) =>
        heading.test(header[at]) || (at === 1 && heading.test(row[0])) ? change(Number(cell)) : cell,
      );
    return [name, [header, ...rows.map(apply)].join('\n')];
  });

describe('a booklet', () => {
  let clean;
  beforeAll(async () => (clean = await read(bookletFiles())));

  it('has cross curves by displacement, which for a box is L × B × T × 1.025', () => {
    const { crossCurves, tanks, lightship } = clean.data[0];
    expect(crossCurves.rows.map(({ displacementT }) => displacementT)).toEqual([
      3280, 4920, 6560, 8200, 9840,
    ]);
    expect([crossCurves.anglesDeg.at(-1), tanks.length, lightship.massT]).toEqual([60, 2, 3300]);
  });

  it('is the same from a workbook', async () => {
    const sheets = bookletFiles().map(([name, text]) => ({
      name,
      rows: cellsOf(text).map((row) =>
        row.map((cell) => (/^[-\d.]+$/.test(cell) && Number.isFinite(Number(cell)) ? Number(cell) : cell)),
      ),
    }));
    expect((await read(await xlsxOf(sheets))).events).toEqual(clean.events);
  });

  it.each([
    [/LC[BFG]/, (x) => (x - 50).toFixed(2), { origin: 'midships' }, /--origin/],
    [/Trim/, (trim) => 0 - trim, { trim: 'stern' }, /--trim.* stern\./],
  ])(
    'asks about other axes for %s, and takes them when stated',
    async (heading, change, options, message) => {
      const files = changed(heading, change);
      expect(await read(files)).toMatchObject({ events: [], faults: [expect.stringMatching(message)] });
      expect((await read(files, options)).events).toEqual(clean.events);
    },
  );

  it('names the row of a doubtful figure', async () => {
    const files = bookletFiles().map(([name, text]) => [name, text.replace('0,4,6560', '0,4,656')]);
    expect((await read(files)).notes).toContainEqual(
      expect.stringMatching(/^hydrostatics.csv, row 4: doubtful/),
    );
  });

  it('says what is lacking', async () => {
    const { faults } = await read(bookletFiles().filter(([name]) => name !== 'particulars.csv'));
    expect(faults.join()).toMatch(/--set.*lbpM=.*lightship.massT=.*--vessel.*--at/);
  });
});
