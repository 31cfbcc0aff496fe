import { FormatError } from '../reading.js';
import type { Figures } from './axes.js';
import type { Draft } from './draft.js';

/** Sheds the noise of a conversion. */
export const rounded = (value: number) => Number(value.toPrecision(12));

export const picked = (row: Figures, names: readonly string[]): Figures =>
  Object.fromEntries(names.filter((name) => name in row).map((name) => [name, row[name]]));

const sorted = new WeakMap<readonly Figures[], Map<string, readonly Figures[]>>();

/** Linear between rows, and level beyond them. NaN where the rows lack the figure. */
export function readAlong(rows: readonly Figures[], by: string, wanted: string, value: number): number {
  const orders = sorted.get(rows) ?? sorted.set(rows, new Map()).get(rows)!;
  if (!orders.has(by)) {
    const having = rows.filter((row) => by in row);
    orders.set(
      by,
      having.sort((a, b) => Number(a[by]) - Number(b[by])),
    );
  }
  const table = orders.get(by)!;
  const at = table.findIndex((row) => Number(row[by]) >= value);
  const [below, above] = at < 0 ? [undefined, table.at(-1)] : [table[at - 1], table[at]];
  if (!below || above![by] === value) return Number(above?.[wanted]);
  const share = (value - Number(below[by])) / (Number(above![by]) - Number(below[by]));
  return Number(below[wanted]) + share * (Number(above![wanted]) - Number(below[wanted]));
}

/** More than any of the booklet's grids may have either way. */
const MOST_LINES = 1000;

/** Rows of three figures as a matrix. A line that lacks a column is read between those that it has. */
export function gridOf(rows: readonly Figures[], down: string, over: string, holds: string, draft: Draft) {
  const distinct = (name: string) => [...new Set(rows.map((row) => Number(row[name])))].sort((a, b) => a - b);
  const [across, downs] = [distinct(over), distinct(down)];
  if (Math.max(across.length, downs.length) > MOST_LINES) {
    const words = { en: `has more than ${MOST_LINES} rows or columns`, zh: `的行数或列数超过 ${MOST_LINES}` };
    throw new FormatError(words, undefined, draft.places.get(rows[0]!));
  }
  const lines = new Map(downs.map((at) => [at, new Map<unknown, Figures>()]));
  for (const row of rows) {
    const line = lines.get(Number(row[down]))!;
    if ((line.get(row[over]) ?? row)[holds] !== row[holds]) {
      const words = {
        en: 'gives another figure for what an earlier row gave',
        zh: '与前面某行重复，但数值不同',
      };
      throw new FormatError(words, undefined, draft.places.get(row));
    }
    line.set(row[over], row);
  }
  return {
    across,
    lines: [...lines].map(([at, line]) => {
      const own = [...line.values()];
      return {
        at,
        first: own[0]!,
        values: across.map((value) => rounded(readAlong(own, over, holds, value))),
      };
    }),
  };
}
