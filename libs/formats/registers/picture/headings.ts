import { headingsFor } from '../../cells/synonyms.js';
import { looksLikeDate } from '../../cells/times.js';
import { isUnit } from '../../cells/units.js';
import { plain } from '../../cells/words.js';
import type { Context } from '../../reading.js';
import { type Column, columnOf, isQualifier, isRowOfUnits, widerKeysOf } from '../../tables/columns.js';
import { type Cell, filledCells, HEAD_ROWS, ownCells, type Row, type Sheet } from '../../tables/sheet.js';
import { Table } from '../../tables/table.js';
import { isKnownHeading, itemIn, namesShip, periodIn } from './subjects.js';

/** Finds the headings: the row with the most that are known, with any stacked on it; or else the first column. */
export function tableIn(sheet: Sheet, context: Context): Table | undefined {
  const best = likeliest(sheet, context);
  const isShort = sheet.head.length < HEAD_ROWS && sheet.head.every(({ number }) => number < 4 * HEAD_ROWS);
  const turned = isShort ? likeliest(transposed(sheet), context, 3) : undefined;
  const isTurned = turned && turned.score >= 4 && turned.score > 2 * (best?.score ?? 0);
  const table = isTurned ? turned.table : best?.table;
  if (table && isAside(table)) return undefined;
  return table && new Table(table.sheet, stackAround(table.sheet, table.header), context.options);
}

const ASIDE =
  /legend|^notes?$|instruction|read ?me|cover|look-?up|^lists$|contact|abbreviation|说明|封面|图例/;

/** A workbook's cover or legend has a few words that could be headings, and no dates. */
function isAside({ sheet, columns }: Table): boolean {
  if ((sheet.workbook?.length ?? 0) < 2 || columns.some(({ stated }) => stated)) return false;
  const isNamedSo = ASIDE.test(plain(sheet.place.sheet ?? ''));
  const dates = sheet.head.filter(({ cells }) => cells.some(looksLikeDate)).length;
  return isNamedSo
    ? dates < 2
    : dates === 0 && new Set(columns.filter(isKnown).map(({ keys }) => keys[0])).size < 2;
}

function likeliest(sheet: Sheet, context: Context, rows = 30) {
  let best: { table: Table; score: number } | undefined;
  for (const row of sheet.head.slice(0, rows)) {
    const table = new Table(sheet, row, context.options);
    const score = scoreOf(table, context);
    if (score > (best?.score ?? 0)) best = { table, score };
  }
  return best;
}

const isFigure = (cell: Cell) => typeof cell === 'number' || /^[\d.,]+$/.test(cell) || looksLikeDate(cell);

const isKnown = (column: Column) => isKnownHeading({ keys: [...column.keys, ...widerKeysOf(column)] });

function scoreOf({ columns, header, sheet }: Table, { fleet }: Context): number {
  const known = columns.filter((column) => isKnown(column));
  const others = columns.filter((column) => !known.includes(column)).map(({ heading }) => heading);
  const hasFigures = filledCells(header).some((cell) => isFigure(cell) && !periodIn(cell));
  // "Vessel:" is a label in a title block more often than a heading.
  const labels = sheet.transposed ? [] : known.filter(({ heading }) => /[:：]$/.test(heading));
  const score = new Set(known.map(({ keys }) => keys[0])).size - labels.length * 0.6;
  if (hasFigures || sheet.transposed) return hasFigures && sheet.transposed ? 0 : score;
  // Days across the top have marks or figures under them. A day among other days is data.
  const beside = [-1, 1].map((step) => sheet.head[sheet.head.indexOf(header) + step]);
  const amongDays = columns.filter(
    ({ heading, index }) =>
      periodIn(heading)?.day && beside.some((row) => looksLikeDate(row?.cells[index] ?? '')),
  );
  const isData = amongDays.length > 1;
  const across = [
    others.filter(
      (heading) => periodIn(heading) && ((known.length > 0 && !isData) || !looksLikeDate(heading)),
    ),
    others.filter((heading) => namesShip(heading, fleet)),
    others.filter(itemIn),
  ].map(({ length }) => length);
  // One name of a drill or a ship in a row is data. Several side by side head a matrix.
  return score + Math.max(0, ...across.filter((count) => count > 1));
}

export function isRowOfHeadings(row: Row): boolean {
  const cells = filledCells(row);
  if (cells.length < 3 || cells.some((cell) => isFigure(cell) || /[:：]$/.test(String(cell)))) return false;
  const known = new Set(cells.filter((cell) => isKnown(columnOf(String(cell), 0))));
  return known.size >= 3 && known.size >= 0.6 * cells.length;
}

export function stackAround(sheet: Sheet, header: Row): Row[] {
  const at = sheet.head.indexOf(header);
  let [first, last] = [at, at];
  const stacked = (upper?: Row, lower?: Row) => upper && lower && standsOver(sheet, upper, lower);
  while (last - first < 2 && stacked(sheet.head[last], sheet.head[last + 1])) last += 1;
  while (last - first < 2 && stacked(sheet.head[first - 1], sheet.head[first])) first -= 1;
  return sheet.head.slice(first, last + 1);
}

const SUBHEADING =
  /^(from|to|min|sec|[ns]\/[ns]|[ew]\/[ew]|no\.?|place|last|next|due|done|[ma]\/?e|total|.*(fo|go|do)|[起止分度])$/;

function isSubheading(cell: Cell): boolean {
  const column = columnOf(String(cell), 0);
  return (
    isKnown(column) ||
    SUBHEADING.test(plain(cell)) ||
    isQualifier(String(cell)) ||
    isUnit(String(cell)) ||
    Boolean(periodIn(cell) ?? itemIn(cell))
  );
}

/** Whether a cell of the upper row gathers several headings of the lower. */
function standsOver({ merges = [] }: Sheet, upper: Row, lower: Row): boolean {
  const [above, below] = [ownCells(upper), ownCells(lower)];
  const isWords = (row: Row) => filledCells(row).every((cell) => !isFigure(cell) || periodIn(cell));
  const isLabelled = above.some((cell) => /[:：]$/.test(String(cell)));
  if (lower.number !== upper.number + 1 || !isWords(lower) || isLabelled) return false;

  const starts = above.flatMap((cell, index) => (cell === '' ? [] : index));
  const spans = starts.map((left, at) => {
    const merge = merges.find((each) => each.top === upper.number && each.left === left);
    const end = merges.length > 0 ? (merge?.right ?? left) + 1 : starts[at + 1];
    return below.slice(left, end).filter((cell) => cell !== '');
  });
  const gathered = spans.filter(({ length }) => length > 1).flat();
  const isTitle = starts.length === 1 && (starts[0] === 0 || gathered.length === filledCells(lower).length);
  if (isTitle || gathered.filter(isSubheading).length * 2 < Math.max(1, gathered.length)) return false;
  if (merges.length > 0) return true;
  // With no merges to go by, the lower row must be unable to stand alone.
  const names = filledCells(lower).map(plain);
  const isPair = starts.some((index) => headingsFor('vessel').includes(plain(above[index]!)) && below[index]);
  return (
    !isPair &&
    (new Set(names).size < names.length || starts.some((index) => !below[index]) || isRowOfUnits(lower))
  );
}

/** A sheet whose headings run down its first column, with a ship or a report in each of the others. */
export function transposed(sheet: Sheet): Sheet {
  const width = Math.max(...sheet.head.map(({ cells }) => cells.length));
  const first = sheet.head.findIndex((row) => filledCells(row).length > 1);
  const body = sheet.head.slice(Math.max(0, first));
  const rows = Array.from({ length: width }, (_, index): Row => {
    const cells = Array<Cell>(body.at(-1)?.number ?? 0).fill('');
    for (const row of body) cells[row.number - 1] = row.cells[index] ?? '';
    return { number: index + 1, cells };
  }).filter((row) => filledCells(row).length > 0);
  const title = sheet.head.slice(0, Math.max(0, first));
  return {
    place: sheet.place,
    workbook: sheet.workbook,
    head: rows,
    title,
    transposed: true,
    rows: () => rows,
  };
}
