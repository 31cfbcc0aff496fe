import { type CellObject, read, set_cptable, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { assertWithin, LIMITS } from '../limits.js';
import { FormatError } from '../reading.js';
import { damaged } from './archive.js';
import { cellShown, shownByCode } from './number-formats.js';
import { type Cell, type Page, type Row, tidy } from './sheet.js';

// Workbooks from before 1997 keep their text in a code page.
set_cptable(codePages);

/** These are read whole, so they have a lower limit than XLSX, which is streamed. */
export function pagesOfXlsOrOds(bytes: Buffer): Page[] {
  assertWithin(bytes.length, LIMITS.wholeWorkbookBytes, 'is an XLS or ODS workbook of');
  const { SheetNames, Sheets, Workbook } = parsed(bytes);
  const epochDays = Workbook?.WBProps?.date1904 ? 1462 : 0;
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name] ?? {};
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => {
      return { top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c };
    });
    const hidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
    return { name, hidden, merges: () => Promise.resolve(merges), rows: () => rowsOf(sheet, epochDays) };
  });
}

function parsed(bytes: Buffer): WorkBook {
  try {
    const sheetRows = LIMITS.wholeWorkbookRows + 1;
    return read(bytes, {
      dense: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false,
      UTC: true,
      sheetRows,
    });
  } catch (error) {
    if (!/password|encrypt/i.test((error as Error).message)) throw damaged(error);
    throw new FormatError({ en: 'has a password. Save it without one.', zh: '设有密码。请去掉密码后另存。' });
  }
}

function* rowsOf(sheet: WorkSheet, epochDays: number): Generator<Row> {
  const rows = (sheet['!data'] ?? []) as (CellObject | undefined)[][];
  for (const [index, row] of rows.entries()) {
    const cells = Array.from(row ?? [], (cell) => cellOf(cell, epochDays));
    cells.length = cells.findLastIndex((cell) => cell !== '') + 1;
    if (cells.length === 0) continue;
    if (cells.length > LIMITS.columns)
      throw new FormatError({
        en: `has more than ${LIMITS.columns} columns`,
        zh: `超过 ${LIMITS.columns} 列`,
      });
    if (index >= LIMITS.wholeWorkbookRows)
      throw new FormatError({
        en: `has more than ${LIMITS.wholeWorkbookRows} rows. Save it as XLSX or CSV.`,
        zh: `超过 ${LIMITS.wholeWorkbookRows} 行。请另存为 XLSX 或 CSV。`,
      });
    yield { number: index + 1, cells };
  }
}

function cellOf(cell: CellObject | undefined, epochDays: number): Cell {
  if (cell?.t === 'e') return cell.w ?? '#VALUE!';
  if (cell?.v === undefined) return '';
  if (typeof cell.v !== 'number') return tidy(String(cell.v));
  return cellShown(cell.v, shownByCode(String(cell.z ?? '').slice(0, 255)), epochDays);
}
