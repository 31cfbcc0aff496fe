import fc from 'fast-check';
import { faultsInEvent } from '#events';
import { Import, LIMITS, xlsxOf } from './index.js';
import { bookletFiles, example, examples, read, VESSEL } from './testing/reading.js';
import { texts, workbook } from './testing/workbook.js';

const SPLINTERS = [
  '"',
  ',',
  ';',
  '\n',
  '\0',
  '-',
  '{',
  '[',
  '<',
  '>',
  '*',
  '\\',
  '1e999',
  '99999999999',
  '__proto__',
  'null',
  '\xff',
  '',
];
const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...SPLINTERS), fc.string({ maxLength: 4 }))),
  { minLength: 1, maxLength: 5 },
);

const damage = (content, changes) =>
  changes.reduce((bytes, [place, length, splinter]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([
      bytes.subarray(0, at),
      Buffer.from(splinter, 'latin1'),
      bytes.subarray(at + length),
    ]);
  }, Buffer.from(content));

/** Whatever comes in, out come sound events or a fault: never an exception, and never silence. */
const survives = (filesFor, options = {}) =>
  fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const { events, faults } = await read(await filesFor(changes), options);
      expect(events.flatMap(faultsInEvent)).toEqual([]);
      expect(events.length + faults.length).toBeGreaterThan(0);
    }),
    { seed: 1876, numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
  );

describe('damaged input', () => {
  it.each(examples)('in %s', (name) => survives((changes) => damage(example(name), changes)));

  it.each(bookletFiles().map(([name]) => name))("in a booklet's %s", (target) =>
    survives((changes) =>
      bookletFiles().map(([name, text]) => [name, name === target ? damage(text, changes) : text]),
    ),
  );

  it("in a workbook's zip", async () => {
    const bytes = await xlsxOf([
      {
        name: 'Drills',
        rows: example('06-drills.csv')
          .split('\n')
          .map((line) => line.split(',')),
      },
    ]);
    await survives((changes) =>
      damage(
        bytes,
        changes.map(([place, , splinter]) => [place, splinter.length, splinter]),
      ),
    );
    await survives((changes) => damage(bytes, changes));
  });

  it("in a workbook's XML", () => {
    const rows = `<row r="1">${texts('Date', 'lat', 'lon')}</row><row r="2"><c r="A2" s="1"><v>46096</v></c><c r="B2"><v>1</v></c><c t="n"><v>2</v></c></row>`;
    return survives((changes) => workbook(damage(rows, changes).toString()), { vessel: VESSEL });
  });
});

describe('limits', () => {
  it('refuses a file past the limit without opening it', async () => {
    const faults = [];
    await new Import({}, (fault) => faults.push(fault.message)).read([{ size: LIMITS.fileBytes + 1 }]).next();
    expect(faults).toEqual([expect.stringMatching(/limit of 4096 MB/)]);
  });

  it.each([
    [2 ** 30, /unpacks to more than the limit of 250 MB/],
    [10, /damaged workbook.*too many bytes/],
  ])('refuses a workbook whose sheet claims %d bytes', async (size, message) => {
    const bytes = await workbook(`<row>${texts('lat', 'lon')}</row>`);
    // The size stands 22 bytes before the name in the zip's directory.
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/one.xml') - 22);
    expect((await read(bytes)).faults).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [
      'a cell in the last column',
      () => workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
      /2000 columns/,
    ],
    ['an open quotation', () => 'lat,lon\n"1,2\n3,4', /row 2: .*never closed/],
    ['an endless line', () => 'a'.repeat(LIMITS.recordChars + 2 ** 17), /line of more than/],
    ['an empty file', () => '', /is empty/],
    [
      'a picture',
      () => Buffer.from('89504e470d0a1a0a0000000d49484452000001000000010008060000', 'hex'),
      /neither text nor/,
    ],
  ])('refuses %s', async (_, make, message) => {
    expect(await read(await make())).toMatchObject({ fatal: true, faults: [expect.stringMatching(message)] });
  });
});
