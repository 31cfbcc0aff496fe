import { CsvError, parse } from 'csv-parse/sync';
import { GeometryError, type Station } from '#naval';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

type Offset = readonly [xM: number, zM: number, halfBreadthM: number];

const COLUMNS = [/^(x|station)/i, /^(z|height|waterline)/i, /^(y|half)/i];
const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const isBlank = (cell: string) => /^[-–—]?$/.test(cell);

/**
 * A table of offsets in either layout: a list with the columns x, z and y (the half-breadth); or a grid, with
 * the waterlines' heights across the top, each station's x down the side and half-breadths between.
 */
export function readOffsets(text: string): Station[] {
  for (const delimiter of ['\t', ';', ',']) {
    const rows = rowsOf(text, delimiter);
    const top = rows.findIndex(isHeading);
    if (top < 0) continue;
    const [heading, ...body] = rows.slice(top) as [Row, ...Row[]];
    const columns = listColumns(heading.cells);
    return stationsOf(
      columns ? body.map((row) => listed(row, columns)) : body.flatMap((row) => gridded(row, heading)),
    );
  }
  throw new GeometryError(
    'This is neither an STL file nor a table of offsets, which needs a heading of x, z and y, or of x and the heights of the waterlines',
  );
}

function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const collect = (record: string[], { lines }: { lines: number }) => {
    const cells = record.map((cell) => cell.normalize('NFKC').replace('−', '-').trim());
    if (cells.some(Boolean) && !/^#( |$)/.test(cells[0] ?? '')) rows.push({ line: lines, cells });
    return null;
  };
  try {
    const lenient = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };
    parse(text, { ...lenient, delimiter, on_record: collect });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Under the wrong delimiter quotes do not pair either, so this matters only once a heading has been found.
    if (rows.some(isHeading)) throw new GeometryError(error.message);
  }
  return rows;
}

const isHeading = ({ cells }: Row) => listColumns(cells) !== undefined || isGridHeading(cells);

function listColumns(cells: readonly string[]): number[] | undefined {
  // Where both are given, "station" is its number and x its place.
  const named = (pattern: RegExp, letter: string) => {
    const exact = cells.findIndex((cell) => new RegExp(`^${letter}(m|[^a-z].*)?$`, 'i').test(cell));
    return exact >= 0 ? exact : cells.findIndex((cell) => pattern.test(cell));
  };
  const columns = COLUMNS.map((pattern, index) => named(pattern, 'xzy'[index]!));
  return columns.includes(-1) ? undefined : columns;
}

function isGridHeading([corner = '', ...rest]: readonly string[]): boolean {
  const heights = rest.filter(Boolean);
  return !/^[+-]?[\d.,]/.test(corner) && heights.length >= 2 && heights.every((cell) => NUMBER.test(cell));
}

function numberAt({ line, cells }: Row, column: number): number {
  const cell = cells[column] ?? '';
  if (NUMBER.test(cell)) return Number(cell.replace(',', '.'));
  throw new GeometryError(
    `Line ${line}, column ${column + 1}: ${JSON.stringify(cell.slice(0, 40))} is not a number`,
  );
}

function halfBreadthAt(row: Row, column: number): number {
  const value = numberAt(row, column);
  if (value >= 0) return value;
  throw new GeometryError(`Line ${row.line}, column ${column + 1}: a half-breadth cannot be negative`);
}

const listed = (row: Row, [x, z, y]: number[]): Offset => [
  numberAt(row, x!),
  numberAt(row, z!),
  halfBreadthAt(row, y!),
];

/** An empty cell or a dash means that the station does not reach that waterline. */
function gridded(row: Row, heading: Row): Offset[] {
  return row.cells.flatMap((cell, column): Offset[] => {
    if (column === 0 || isBlank(cell)) return [];
    if (!heading.cells[column])
      throw new GeometryError(`Line ${row.line}, column ${column + 1}: no waterline heads this column`);
    return [[numberAt(row, 0), numberAt(heading, column), halfBreadthAt(row, column)]];
  });
}

function stationsOf(offsets: readonly Offset[]): Station[] {
  const byPlace = new Map<number, [number, number][]>();
  for (const [xM, zM, halfBreadthM] of offsets) {
    (byPlace.get(xM) ?? byPlace.set(xM, []).get(xM))?.push([zM, halfBreadthM]);
  }
  if (byPlace.size < 2) throw new GeometryError('A table of offsets needs at least two stations');
  return [...byPlace]
    .sort(([a], [b]) => a - b)
    .map(([xM, points]) => {
      // Two points at one height are a flat of bottom or a step, and their order matters.
      const upwards = points[0]![0] > points.at(-1)![0] ? points.toReversed() : points;
      return { xM, offsets: upwards.toSorted(([a], [b]) => a - b) };
    });
}
