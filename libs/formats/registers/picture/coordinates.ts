import { type Cell, isBlank } from '../../cells/cell.js';
import type { Axis } from '../../cells/coordinates.js';
import { keyOf } from '../../cells/words.js';
import { type Column, columnOf } from '../../tables/columns.js';
import { extended, type Row } from '../../tables/sheet.js';
import type { Table } from '../../tables/table.js';

const AXES: Record<Axis, RegExp> = {
  lat: /\blat(itude)?\b|纬/,
  lon: /\b(lon|long|lng|longitude)\b(?! [^dmenw])|[经經]度|[东西]经/,
};
const PART =
  /^(deg(rees?)?|min(utes?|s)?|sec(onds?|s)?|[ns]\/?[ns]|[ew]\/?[ew]|hem(isphere)?|north south|east west|[度分秒]|南北|东西)$/;
const POSITION =
  /^(noon ?|ship s |gps )?(position|posn?|coordinates)( lat.*lon.*)?$|^lat\w*\/? ?\/? ?lon\w*$|^(正午|中午)?船位$|^经纬度$/;
const SIDE = /^(n|s|e|w|north|south|east|west)$/;

interface Gathered {
  readonly axis: Axis;
  readonly heading: string;
  readonly indexes: readonly number[];
  cellOf(row: Row): Cell;
}

/** Gives each coordinate one cell, whether it is spread over several or shares one with the other. */
export function withWholeCoordinates(table: Table): Table {
  const position = table.columns.find(({ text }) => POSITION.test(text));
  const gathered = position
    ? halvesOf(table, position)
    : (['lat', 'lon'] as const).flatMap((axis) => partsOf(table, axis));
  if (gathered.length === 0) return table;
  const used = new Set(gathered.flatMap(({ indexes }) => indexes));
  const { width } = table;
  return table.reshaped({
    columns: [
      ...table.columns.filter(({ index }) => !used.has(index)),
      ...gathered.map(({ axis, heading }, at) => ({ ...columnOf(axis, width + at), heading })),
    ],
    rowsOf: (row) => [
      extended(
        row,
        width,
        gathered.map((each) => [each.cellOf(row), each.indexes[0]!]),
      ),
    ],
  });
}

/** The columns to the right that have no heading of their own, or one that names a part. */
function runFrom(table: Table, first: Column, belongs: (column: Column) => boolean): number[] {
  const indexes = [first.index];
  for (let index = first.index + 1; indexes.length < 8; index += 1) {
    const column = table.columns.find((each) => each.index === index);
    const isUnheaded = table.headings.every(({ cells }) => keyOf(cells[index] ?? '') === '');
    if (!(column ? belongs(column) : isUnheaded && table.sample({ index }).length > 0)) break;
    indexes.push(index);
  }
  return indexes;
}

const cellsAt = ({ cells }: Row, indexes: readonly number[]) => indexes.map((index) => cells[index]);

function partsOf(table: Table, axis: Axis): Gathered[] {
  const first = table.columns.find(({ text }) => AXES[axis].test(text));
  if (!first) return [];
  const isPart = ({ text }: Column) =>
    text !== '' &&
    PART.test(
      text
        .replace(AXES[axis], '')
        .replace(/^position/, '')
        .trim(),
    );
  const indexes = runFrom(table, first, isPart);
  const before = table.columns.find(
    ({ index, text }) => index === first.index - 1 && text === (axis === 'lat' ? 'n/s' : 'e/w'),
  );
  if (before) indexes.push(before.index);
  const side =
    first.text.split(' ').find((word) => SIDE.test(word)) ?? /[南北]纬|[东西]经/.exec(first.text)?.[0];
  const isPlain = first.keys.some((key) => /^(lat|lon|long|lng|latitude|longitude|[纬经]度)$/.test(key));
  const isOfPosition = /^(noon|position|pos) /.test(first.text);
  if (indexes.length === 1 && !side && (isPlain || !isOfPosition)) return [];
  const cellOf = (row: Row) => {
    const parts = cellsAt(row, indexes);
    if (parts.every(isBlank)) return '';
    // A part that is missing must not pass for zero, or for north.
    const text = parts.map((part) => (isBlank(part) ? '?' : part)).join(' ');
    return side && !/\p{L}/u.test(text) ? `${text} ${side}` : text;
  };
  return [{ axis, heading: first.heading, indexes, cellOf }];
}

function halvesOf(table: Table, position: Column): Gathered[] {
  const indexes = runFrom(table, position, () => false);
  const halves = (text: string) =>
    (
      /^([^a-z]+[ns])[\s,;/-]*([^a-z]+[ew])$/i.exec(text) ??
      /^([ns][^a-z]+?)[\s,;/]*([ew][^a-z]+)$/i.exec(text) ??
      /^(-?\d+\.\d+)[\s,;/]+(-?\d+\.\d+)$/.exec(text)
    )?.slice(1);
  const textOf = (row: Row) =>
    cellsAt(row, indexes)
      .filter((cell) => !isBlank(cell))
      .join(' ')
      .slice(0, 80);
  // "Position" may as well be a door's place or a seaman's rank.
  if (!table.sheet.head.some((row) => halves(textOf(row)))) {
    return (['lat', 'lon'] as const).flatMap((axis) => partsOf(table, axis));
  }
  return (['lat', 'lon'] as const).map((axis, at) => {
    const cellOf = (row: Row) => halves(textOf(row))?.[at] ?? (/\d/.test(textOf(row)) ? textOf(row) : '');
    return { axis, heading: position.heading, indexes, cellOf };
  });
}
