import type { Cell } from '../cells/cell.js';
import type { Context, Place } from '../reading.js';
import type { Row } from './sheet.js';

/** Stands for a cell whose text is struck through. */
export const STRUCK = '#STRUCK OUT';

/** A row that is mostly struck through has been deleted by its keeper. Running numbers and formulas often escape the pen. */
function isStruckOut(cells: readonly Cell[]): boolean {
  const struck = cells.filter((cell) => cell === STRUCK).length;
  return struck > 0 && struck * 2 >= cells.filter((cell) => cell !== '').length;
}

export async function* unstruck(
  rows: AsyncIterable<Row>,
  place: Place,
  context: Context,
): AsyncGenerator<Row> {
  for await (const row of rows) {
    if (!isStruckOut(row.cells)) yield row;
    else {
      const message = { en: 'is struck out, and was left out.', zh: '已被划掉，未读取。' };
      context.note(message, { ...place, row: row.number });
    }
  }
}
