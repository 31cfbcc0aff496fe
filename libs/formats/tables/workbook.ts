import { assertWithin, LIMITS } from '../limits.js';
import { type Context, FormatError, type Source } from '../reading.js';
import { Archive } from './archive.js';
import { type Merge, type Page, type Row, type Sheet, sheetOf, tidy } from './sheet.js';
import { unstruck, withStruckOds } from './struck.js';
import { pagesOfXlsx } from './xlsx.js';

/** The visible sheets of an XLSX, XLS or ODS workbook. */
export async function sheetsOf(source: Source, context: Context): Promise<Sheet[]> {
  assertWithin(source.size, LIMITS.workbookBytes, 'is a workbook of');
  const chunks: Uint8Array[] = [];
  for await (const chunk of source.open()) chunks.push(chunk);
  const pages = await pagesOf(Buffer.concat(chunks));
  if (pages.length > LIMITS.sheets)
    throw new FormatError({
      en: `has more than ${LIMITS.sheets} sheets`,
      zh: `超过 ${LIMITS.sheets} 个工作表`,
    });

  const sheets: Sheet[] = [];
  for (const page of pages) {
    const place = { file: source.name, sheet: page.name && tidy(page.name) };
    if (page.hidden) {
      context.note({ en: 'is hidden, and was left out.', zh: '是隐藏的工作表，未读取。' }, place);
      continue;
    }
    const merges = await page.merges();
    const sheet = await sheetOf(place, () => unstruck(filledDown(page.rows(), merges), place, context));
    sheets.push({ ...sheet, merges, workbook: sheets });
  }
  return sheets;
}

const readWhole = async (bytes: Buffer) => (await import('./xls-ods.js')).pagesOfXlsOrOds(bytes);

async function pagesOf(bytes: Buffer): Promise<Page[]> {
  if (bytes.toString('latin1', 0, 2) === 'PK') {
    const archive = await Archive.open(bytes);
    if (archive.has('xl/workbook.xml')) return pagesOfXlsx(archive);
    if (!archive.has('content.xml')) {
      throw new FormatError({
        en: 'is a zip file, but not a workbook. Unpack it, or save it as XLSX or CSV.',
        zh: '是压缩文件，但不是工作簿。请解压，或另存为 XLSX 或 CSV。',
      });
    }
    await assertModestOds(archive);
    return withStruckOds(await readWhole(bytes), archive);
  }
  return readWhole(bytes);
}

/** A few bytes of ODS can repeat a cell or a space without end, so what it comes to is counted before it is read whole. */
async function assertModestOds(archive: Archive): Promise<void> {
  const limit = LIMITS.wholeWorkbookBytes * 4;
  assertWithin(archive.unpackedBytes, limit, 'is an ODS workbook that unpacks to');
  let [size, rows, columns, inRow] = [0, 1, 1, 0];
  await archive.read('content.xml', {
    open(element, attribute) {
      const times = (name: string) => Math.max(1, parseInt(attribute(name) ?? '') || 1);
      if (element === 'table-row') [rows, inRow] = [times('number-rows-repeated'), 0];
      if (element.endsWith('table-cell')) inRow += columns = times('number-columns-repeated');
      if (element === 's') size += times('c');
      if (element === 'p' || attribute('value-type')) size += rows * (columns * 40 + inRow);
      assertWithin(size, limit, 'is an ODS workbook that unpacks to');
    },
  });
}

/** A cell that is merged down several rows speaks for each of them. */
async function* filledDown(
  rows: AsyncIterable<Row> | Iterable<Row>,
  merges: readonly Merge[],
): AsyncGenerator<Row> {
  const starting = new Map<number, Merge[]>();
  for (const merge of merges.filter(({ top, bottom }) => bottom > top)) {
    (starting.get(merge.top) ?? starting.set(merge.top, []).get(merge.top)!).push(merge);
  }
  const open = new Map<number, { bottom: number; cell: Row['cells'][number] }>();
  for await (const row of rows) {
    for (const [index, { bottom }] of open) if (bottom < row.number) open.delete(index);
    if (open.size === 0) yield row;
    else {
      const copied = new Set([...open.keys()].filter((index) => (row.cells[index] ?? '') === ''));
      const cells = Array.from({ length: Math.max(row.cells.length - 1, ...copied) + 1 }, (_, index) =>
        copied.has(index) ? open.get(index)!.cell : (row.cells[index] ?? ''),
      );
      yield { number: row.number, cells, copied };
    }
    for (const { left, bottom } of starting.get(row.number) ?? []) {
      if ((row.cells[left] ?? '') !== '') open.set(left, { bottom, cell: row.cells[left]! });
    }
  }
}
