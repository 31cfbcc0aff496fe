import type { Cell } from '../cells/cell.js';
import type { Place } from '../reading.js';

export type { Cell };

export interface Row {
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** A CSV file, or one sheet of a workbook. Blank rows are left out. */
export interface Sheet {
  readonly place: Place;
  readonly separator?: string;
  /** The first rows, among which the headings stand. */
  readonly head: readonly Row[];
  rows(): AsyncIterable<Row>;
}

const HEAD_ROWS = 60;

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
