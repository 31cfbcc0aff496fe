import { z } from 'zod';
import { name, nonNegative, positive, signed } from '../../fields.js';
import { refuse } from '../../said.js';

export const table = <Shape extends z.ZodRawShape>(row: Shape, most = 20_000) =>
  z.array(z.strictObject(row)).max(most);

export const centre = { lcgM: signed, tcgM: signed, vcgM: signed };
export const mass = { name, massT: nonNegative, ...centre, freeSurfaceTm: nonNegative.optional() };

/** From LNG to drilling mud, with room to spare; a figure in kg/m³ falls outside. */
export const liquidDensity = positive.max(25);
export const waterDensity = z.number().min(0.9).max(1.3);

/** A check that no two rows of a list have the same `key`. */
export const eachOnce =
  <Key extends string>(key: Key) =>
  (rows: readonly Record<Key, string>[], context: z.RefinementCtx) => {
    const seen = new Set<string>();
    rows.forEach((row, index) => {
      if (seen.has(row[key])) refuse(context, [index, key], { en: 'is listed twice', zh: '重复列出' });
      seen.add(row[key]);
    });
  };

/** Where something begins and ends along the ship. */
export const extent = { fromM: signed.optional(), toM: signed.optional() };

export function alongExtent(
  { fromM, toM, lcgM }: { fromM?: number; toM?: number; lcgM?: number },
  context: z.RefinementCtx,
) {
  if (fromM === undefined && toM === undefined) return;
  if (fromM === undefined)
    refuse(context, ['fromM'], { en: 'is required with toM', zh: '须与 toM 同时填写' });
  else if (toM === undefined)
    refuse(context, ['toM'], { en: 'is required with fromM', zh: '须与 fromM 同时填写' });
  else if (toM < fromM)
    refuse(context, ['toM'], { en: 'must not be abaft fromM', zh: '不得位于 fromM 之后方' });
  else if (lcgM !== undefined && (lcgM < fromM || lcgM > toM))
    refuse(context, ['lcgM'], { en: 'must lie between fromM and toM', zh: '须位于 fromM 与 toM 之间' });
}

export const rising = (list: z.ZodArray<z.ZodNumber>) =>
  list.superRefine((values, context) => {
    const stuck = values.findIndex((value, index) => value <= (values[index - 1] ?? -Infinity));
    if (stuck >= 0)
      refuse(context, [stuck], { en: 'must be greater than the one before it', zh: '须大于前一个值' });
  });

/** A check that each row of a matrix is as long as its heading. */
export function eachHasOneFor<Column extends string>(
  context: z.RefinementCtx,
  path: string,
  rows: readonly Record<Column, readonly number[]>[],
  column: Column,
  count: number,
  headings: string,
) {
  const ragged = rows.findIndex((row) => row[column].length !== count);
  if (ragged >= 0)
    refuse(context, [path, ragged, column], {
      en: `must have one figure for each of the ${count} ${headings}`,
      zh: `须有 ${count} 个数值，与表头一一对应`,
    });
}
