import type { Cell, Column } from '../../../platform/pdf/sheets.js';

export const column = (heading: string, width?: number): Column => [heading, width, 'left'];

interface Listing<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

export interface Section {
  readonly title: string;
  /** Stands between the title and the table. */
  readonly about?: string;
  readonly columns: Column[];
  readonly rows: Cell[][];
  /** One for each row, to run under it. */
  readonly notes?: readonly string[];
  readonly shown?: Listing<unknown>;
}

export function listed<Item>(
  title: string,
  columns: Column[],
  shown: Listing<Item>,
  rowsOf: (item: Item) => Cell[][],
): Section {
  return { title, columns, shown, rows: shown.items.flatMap(rowsOf) };
}
