import type { Status } from '#compliance';
import type { Column } from '../../../platform/pdf/sheets.js';

export const statusWords: Record<Status, string> = {
  breach: 'BREACH',
  due: 'DUE',
  unknown: 'NOT KNOWN',
  ok: 'In order',
};
export const column = (heading: string, width?: number): Column => [heading, width, 'left'];
export const [WHEN, ENTRY] = [column('When (UTC)', 70), column('Entry', 125)];

interface Listing<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

export interface Section {
  readonly title: string;
  readonly columns: Column[];
  readonly rows: string[][];
  readonly shown?: Listing<unknown>;
}

export function listed<Item>(
  title: string,
  columns: Column[],
  shown: Listing<Item>,
  rowsOf: (item: Item) => string[][],
): Section {
  return { title, columns, shown, rows: shown.items.flatMap(rowsOf) };
}
