import { Param } from '@nestjs/common';
import { z } from 'zod';
import { fields } from '#events';

export const API = 'api/v1';

/** A time in a query, as an instant. An unescaped `+` in an offset arrives as a space. */
export const timeParameter = z
  .string()
  .transform((value) => value.replace(/ (?=\d\d:\d\d$)/, '+'))
  .pipe(fields.instant)
  .transform(Date.parse);

/** The two clocks, which any answer can be asked by. */
export const momentQuery = z.object({
  at: timeParameter
    .optional()
    .describe("The ship's time to answer for, which may be in the future. Default: now"),
  knownAt: timeParameter.optional().describe('Leave out what was recorded after this time'),
});
export type MomentQuery = z.infer<typeof momentQuery>;

export const MAX_PAGE = 1000;

export const pageQuery = z.object({
  cursor: z
    .string()
    .regex(/^\d{0,9}$/, 'must be the "next" of the page before')
    .transform((value) => (value === '' ? undefined : Number(value)))
    .optional(),
  limit: z.coerce.number().int().min(1).max(MAX_PAGE).default(200),
});
export type PageQuery = z.infer<typeof pageQuery>;

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | null;
}

export const pageSchema = (item: z.ZodType) =>
  z.object({ items: z.array(item), next: z.string().nullable() });

/** Makes a page from rows fetched one beyond `limit`. */
export function pageOf<Row, Item>(
  rows: readonly Row[],
  limit: number,
  cursorOf: (row: Row) => string | number,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(itemOf),
    next: last === undefined ? null : String(cursorOf(last)),
  };
}

/** The `{vessel}` of a route. The access guard has already checked that it is one of the caller's. */
export const VesselParam = () => Param('vessel', { schema: fields.vesselId });

export const IdParam = () => Param('id', { schema: z.uuid({ error: 'must be an id that this API gave' }) });
