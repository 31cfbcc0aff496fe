import type { Context } from '../../reading.js';
import { filledCells, HEAD_ROWS, type Row } from '../../tables/sheet.js';
import { Table } from '../../tables/table.js';
import { isRowOfHeadings, stackAround } from './headings.js';
import { shipIn } from './title.js';

/** Longer sheets are logs, with one table. */
const MAX_ROWS = 2000;

/** The tables of a sheet, where others stand above or below the one found, under headings of their own. */
export async function tablesAround(found: Table, { fleet, options }: Context): Promise<Table[]> {
  const { sheet } = found;
  const rows: Row[] = [];
  if (sheet.transposed) return [found];
  for await (const row of sheet.rows()) if (rows.push(row) > MAX_ROWS) return [found];

  const whole = { ...sheet, head: rows };
  const stacks: Row[][] = [];
  for (const row of rows.filter((each) => each.number === found.header.number || isRowOfHeadings(each))) {
    const isRepeat = stacks.at(-1)?.some(({ cells }) => cells.join() === row.cells.join());
    if (!isRepeat && row.number > (stacks.at(-1)?.at(-1)!.number ?? -1) + 1)
      stacks.push(stackAround(whole, row));
  }
  if (stacks.length < 2) return [found];

  const isAlone = (row: Row) => filledCells(row).length === 1;
  const namesShip = (row: Row) => Object.values(shipIn(filledCells(row), found, fleet)).some(Boolean);
  const starts = stacks.map(([header], at) =>
    at === 0 ? 0 : rows.findLastIndex((row) => row.number < header!.number && !isAlone(row)) + 1,
  );
  let ofShip: Row[] = [];
  return stacks.map((headings, at) => {
    const own = rows.slice(starts[at], starts[at + 1]);
    const above = own.slice(0, own.indexOf(headings[0]!));
    // A later table is the same ship's, unless its own title names one.
    const title = above.some(namesShip) ? above : [...ofShip, ...above];
    const section = own.slice(above.length).findLast((row) => isAlone(row) && namesShip(row));
    ofShip = section ? [section] : title.filter(namesShip);
    return new Table({ ...sheet, title, head: own.slice(0, HEAD_ROWS), rows: () => own }, headings, options);
  });
}
