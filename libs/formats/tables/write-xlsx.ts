import type { Cell } from './sheet.js';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const XLSX_CELL_CHARS = 32_767;

export interface SheetToWrite {
  readonly name: string;
  /** The first is the headings. A `Date` is shown as its day. */
  readonly rows: readonly (readonly (Cell | boolean | Date | undefined)[])[];
}

/** Text is stored as text, so nothing in it can run as a formula. */
export async function xlsxOf(sheets: readonly SheetToWrite[]): Promise<Buffer> {
  const { default: write } = await import('write-excel-file/node');
  const widthOf = (cell: unknown) => Buffer.byteLength(typeof cell === 'string' ? cell : '') + 2;
  return write(
    sheets.map(({ name, rows }) => ({
      sheet: name.replace(/[\\/?*[\]:]/g, ' ').slice(0, 31),
      stickyRowsCount: 1,
      columns: rows[0]?.map((_, at) => ({
        width: Math.min(60, Math.max(12, ...rows.slice(0, 50).map((row) => widthOf(row[at])))),
      })),
      data: rows.map((row, at) =>
        row.map((cell) => {
          if (cell instanceof Date) return { value: cell, type: Date, format: 'yyyy-mm-dd' };
          const value = typeof cell === 'string' ? fitted(cell) : cell;
          return at === 0 ? { value, fontWeight: 'bold' as const } : (value ?? null);
        }),
      ),
    })),
  ).toBuffer();
}

const CUT = '… (too long for a cell: export as CSV)';

const fitted = (text: string) =>
  text.length <= XLSX_CELL_CHARS ? text : text.slice(0, XLSX_CELL_CHARS - CUT.length).toWellFormed() + CUT;
