import { isAisTable, readAisTable } from './ais/ais-table.js';
import { isNmea } from './ais/nmea.js';
import { readTracks } from './ais/tracks.js';
import { Booklet } from './booklet/booklet.js';
import { headingsFor } from './cells/synonyms.js';
import { assertWithin, LIMITS } from './limits.js';
import { readSentences } from './nmea/read-log.js';
import { isOvd, readOvd } from './ovd/read-ovd.js';
import { type Context, faultOf, FormatError, type Place, type Reading, type Source } from './reading.js';
import { tableIn } from './registers/picture/index.js';
import { readRegister } from './registers/read-register.js';
import { GUIDE } from './registers/templates.js';
import { isXml, readXml, routeWithin } from './routes/index.js';
import { askAbout } from './strange-sheet.js';
import { openCsv } from './tables/csv.js';
import type { Sheet } from './tables/sheet.js';
import { Table } from './tables/table.js';
import { headOf } from './text/encoding.js';
import { isJson, readJson } from './text/json-lines.js';
import { openText } from './text/lines.js';

/** A listed event is a row of a register, which may be edited and imported again. */
export type FileReading = Reading & { readonly listed?: boolean };

/** Knows each file by its content, and reads it. */
export async function* readFiles(sources: readonly Source[], context: Context): AsyncGenerator<FileReading> {
  const booklet = new Booklet(context);
  for (const source of sources) yield* guarded(readFile(source, booklet, context), { file: source.name });
  yield* guarded(booklet.finish(), {});
}

async function* listed(readings: AsyncIterable<Reading>): AsyncGenerator<FileReading> {
  for await (const reading of readings) yield 'event' in reading ? { ...reading, listed: true } : reading;
}

/** What stops a whole file or sheet is no bad row, and cannot be skipped. */
async function* guarded(
  readings: AsyncIterable<Reading> | Iterable<Reading>,
  place: Place,
): AsyncGenerator<Reading> {
  try {
    yield* readings;
  } catch (error) {
    yield { fault: faultOf(error, place), fatal: true };
  }
}

const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';
const PDF = '25504446';

const IS_PDF = {
  en: 'is a PDF, which cannot be read as tables. Ask for them as a workbook, or copy them into a template.',
  zh: '是 PDF 文件，无法按表格读取。请索取电子表格，或将数据抄入模板。',
};

async function* readFile(source: Source, booklet: Booklet, context: Context): AsyncGenerator<Reading> {
  assertWithin(source.size, LIMITS.fileBytes, 'is');
  const signature = (await headOf(source)).toString('hex', 0, 4);
  if (signature === PDF) throw new FormatError(IS_PDF);
  const route = signature === ZIP ? await routeWithin(source) : undefined;
  if (signature === OLD_OFFICE || (signature === ZIP && !route)) {
    const { sheetsOf } = await import('./tables/workbook.js');
    for (const sheet of await sheetsOf(source, context)) {
      const isGuide = Object.values(GUIDE).includes(sheet.place.sheet);
      if (!isGuide && sheet.head.length > 0) yield* guarded(readSheet(sheet, booklet, context), sheet.place);
    }
    return;
  }
  const text = await openText(route ?? source, context);
  if (isJson(text)) yield* readJson(text);
  else if (isXml(text)) yield* readXml(text, context);
  else if (isNmea(text)) yield* readSentences(text, context);
  else yield* readSheet(await openCsv(text), booklet, context);
}

async function* readSheet(sheet: Sheet, booklet: Booklet, context: Context): AsyncGenerator<Reading> {
  if (sheet.head.length === 0) throw new FormatError({ en: 'is empty', zh: '内容为空' });
  const { options } = context;
  const register = tableIn(sheet, context);
  const known =
    !options.type || options.type === 'booklet.approved'
      ? standardReader(sheet, booklet, context, register)
      : undefined;
  if (known) yield* known;
  else if (register) yield* listed(readRegister(register, context));
  else askAbout(sheet, context);
}

/** A reader for a sheet that is AIS, OVD or part of a booklet. */
function standardReader(
  sheet: Sheet,
  booklet: Booklet,
  context: Context,
  register?: Table,
): AsyncIterable<Reading> | undefined {
  // Under a register's headings, "M/V Marram Bay" and three figures are a row, and no grid of angles.
  const isDated =
    register?.find(headingsFor('occurredAt')) && !register.sheet.transposed && register.columns.length > 3;
  const lastRow = register && isDated ? register.header.number : Infinity;
  for (const table of Table.candidates(sheet, context.options)) {
    if (isAisTable(table)) return readTracks(readAisTable(table, context), sheet.place, context);
    if (isOvd(table)) return readOvd(table, context);
  }
  return booklet.readerOf(sheet, lastRow);
}
