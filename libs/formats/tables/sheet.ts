import type { Cell } from '../cells/cell.js';
import type { Place } from '../reading.js';

export type { Cell };

export interface Row {
  readonly number: number;
  readonly cells: readonly Cell[];
  /** The columns whose cells come from a merged cell above. */
  readonly copied?: ReadonlySet<number>;
  /** Of a row that was rearranged: the row in the file, and the column there of each cell that moved. */
  readonly written?: Row;
  readonly origins?: Readonly<Record<number, number>>;
}

/** Rows count from 1, and columns from 0. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** A sheet as its workbook keeps it. */
export interface Page {
  readonly name?: string;
  readonly hidden: boolean;
  merges(): Promise<Merge[]>;
  rows(): AsyncIterable<Row> | Iterable<Row>;
}

/** A CSV file, or one sheet of a workbook. Blank rows are left out. */
export interface Sheet {
  readonly place: Place;
  readonly separator?: string;
  /** The first rows, among which the headings stand. */
  readonly head: readonly Row[];
  readonly merges?: readonly Merge[];
  /** It and the other sheets of its workbook. */
  readonly workbook?: readonly Sheet[];
  /** Its rows are the file's columns. */
  readonly transposed?: boolean;
  /** Its title, where that is not the rows above its headings. */
  readonly title?: readonly Row[];
  rows(): AsyncIterable<Row> | Iterable<Row>;
}

export const HEAD_ROWS = 60;

export const ownCells = ({ cells, copied }: Row) =>
  copied ? cells.map((cell, index) => (copied.has(index) ? '' : cell)) : cells;

export const filledCells = (row: Row) => ownCells(row).filter((cell) => cell !== '');

/** A row with further cells from `at` on, each with the column that it came from. */
export function extended(row: Row, at: number, more: readonly (readonly [Cell, from: number])[]): Row {
  const kept = Array.from({ length: at }, (_, index) => row.cells[index] ?? '');
  const origins = Object.fromEntries(
    more.map(([, from], index) => [at + index, row.origins?.[from] ?? from]),
  );
  return {
    ...row,
    cells: [...kept, ...more.map(([cell]) => cell)],
    written: row.written ?? row,
    origins: { ...row.origins, ...origins },
  };
}

export const indexOfLetters = (letters: string) =>
  [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1;

export async function sheetOf(
  place: Place,
  rows: () => AsyncIterable<Row>,
  separator?: string,
): Promise<Sheet> {
  const head: Row[] = [];
  for await (const row of rows()) if (head.push(row) === HEAD_ROWS) break;
  return { place, separator, head, rows };
}

export const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** One spelling for text that looks the same. */
export const tidy = (text: string) =>
  /[^ -~]/.test(text)
    ? text
        .normalize('NFC')
        .replace(/[\u00a0\u202f]/g, ' ')
        .replace(/[\u200b\ufeff]/g, '')
        .trim()
    : text.trim();
