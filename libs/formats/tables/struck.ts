import type { Cell } from '../cells/cell.js';
import { LIMITS } from '../limits.js';
import type { Context, Place } from '../reading.js';
import type { Archive } from './archive.js';
import type { Page, Row } from './sheet.js';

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

/** The library that reads ODS keeps no fonts, so the struck cells are found in its XML. */
export async function withStruckOds(pages: readonly Page[], archive: Archive): Promise<Page[]> {
  const styles = new Set<string | undefined>();
  const sheets: Set<string>[] = [];
  let ofColumns: (string | undefined)[] = [];
  let [style, cellStyle]: (string | undefined)[] = [];
  let [row, rows, column, columns] = [1, 0, 0, 0];
  await archive.read('content.xml', {
    open(element, attribute) {
      const times = (what: string) => Math.max(1, parseInt(attribute(`number-${what}-repeated`) ?? '') || 1);
      if (element === 'style') style = attribute('name');
      if (style && (attribute('text-line-through-style') ?? 'none') !== 'none') styles.add(style);
      if (element === 'table') [row, rows, ofColumns] = (sheets.push(new Set()), [1, 0, []]);
      if (element === 'table-column') {
        const count = Math.min(times('columns'), LIMITS.columns - ofColumns.length);
        ofColumns.push(...Array<string | undefined>(count).fill(attribute('default-cell-style-name')));
      }
      if (element === 'table-row') [row, rows, column, columns] = [row + rows, times('rows'), 0, 0];
      if (element.endsWith('table-cell')) {
        [column, columns] = [column + columns, times('columns')];
        cellStyle = attribute('style-name') ?? ofColumns[column];
      }
      if (element !== 'p' || !styles.has(cellStyle)) return;
      for (let at = 0; at < rows * columns; at += 1)
        sheets.at(-1)?.add(`${row + Math.floor(at / columns)} ${column + (at % columns)}`);
    },
  });
  return pages.map((page, index) => ({
    ...page,
    async *rows() {
      for await (const { number, cells } of page.rows())
        yield {
          number,
          cells: cells.map((cell, at) => (sheets[index]?.has(`${number} ${at}`) ? STRUCK : cell)),
        };
    },
  }));
}
