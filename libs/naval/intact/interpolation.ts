import { LRUCache } from 'lru-cache';

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

export const sumOf = <Item>(items: readonly Item[], amount: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amount(item), 0);

/** Two neighbouring rows, and how far a value lies from the first to the second. */
export interface Span<Row> {
  readonly from: Row;
  readonly to: Row;
  /** Held between 0 and 1. */
  readonly share: number;
  /** How far the value lies outside the rows: negative below them, and 0 within. */
  readonly beyond: number;
}

/** `rows` is not empty, and `key` does not fall along it. */
export function spanOf<Row>(rows: readonly Row[], key: (row: Row) => number, value: number): Span<Row> {
  let [low, high] = [0, rows.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (key(rows[middle]!) <= value) low = middle;
    else high = middle;
  }
  const [from, to] = [rows[low]!, rows[high]!];
  const [first, last] = [key(from), key(to)];
  const held = Math.min(Math.max(value, first), last);
  return { from, to, share: last > first ? (held - first) / (last - first) : 0, beyond: value - held };
}

export const along = <Row>({ from, to, share }: Span<Row>, column: (row: Row) => number): number =>
  lerp(column(from), column(to), share);

/** For a column that a booklet may leave out. */
export function alongIfGiven<Row>(span: Span<Row>, column: (row: Row) => number | undefined) {
  const [from, to] = [column(span.from), column(span.to)];
  return from === undefined || to === undefined ? undefined : lerp(from, to, span.share);
}

export type Points = readonly (readonly [x: number, y: number])[];

/** Reads one of the Code's tables: linearly, and level beyond its ends. */
export const tabulated = (points: Points, x: number): number =>
  along(
    spanOf(points, (point) => point[0], x),
    (point) => point[1],
  );

/** The most rows, in their order, along which `key` rises. What it leaves out is what breaks a column. */
export function longestRise<Row>(rows: readonly Row[], key: (row: Row) => number): Row[] {
  const ends: number[] = [];
  const before = rows.map((row, index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (key(rows[ends[middle]!]!) < key(row)) low = middle + 1;
      else high = middle;
    }
    if (low === ends.length || key(rows[ends[low]!]!) > key(row)) ends[low] = index;
    return ends[low - 1];
  });
  const rise: Row[] = [];
  for (let index = ends.at(-1); index !== undefined; index = before[index]) rise.push(rows[index]!);
  return rise.reverse();
}

export function groupsOf<Row, Key>(rows: readonly Row[], key: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const group = groups.get(key(row));
    if (group) group.push(row);
    else groups.set(key(row), [row]);
  }
  return groups;
}

/** Narrows down where `holds` stops being true, from a value where it is towards one where it is not. */
export function boundary(holds: (x: number) => boolean, inside: number, outside: number, within: number) {
  for (let step = 0; step < 60 && Math.abs(outside - inside) > within; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** A server holds a thousand booklets, and all of them prepared would fill its memory. */
const MOST_PREPARED = 32;

/** Works something out once for each of the objects most lately used. */
export function oncePer<Key extends object, Value>(prepare: (key: Key) => Value): (key: Key) => Value {
  const prepared = new LRUCache<Key, [Value]>({ max: MOST_PREPARED, memoMethod: (key) => [prepare(key)] });
  return (key) => prepared.memo(key)[0];
}
