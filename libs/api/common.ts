import { z } from 'zod';
import { envelope, fields, said } from '#events';
import { XLSX_TYPE } from '#formats';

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
    .regex(/^\d{0,9}$/, said('must be the "next" of the page before', '须为上一页给出的 next'))
    .transform((value) => (value === '' ? undefined : Number(value)))
    .optional(),
  limit: z.coerce.number().int().min(1).max(MAX_PAGE).default(200),
});
export type PageQuery = z.infer<typeof pageQuery>;

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | null;
}

export const pageSchema = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    next: z.string().nullable().describe('Pass it as `cursor` for the next page'),
  });

/** An event in an answer. Unlike one that is sent, it may gain members. */
export const shownEvent = z.object(envelope.shape);

export const binary = z.string().meta({ format: 'binary' });

export const language = z.enum(['en', 'zh']);

export const fileFormat = z.enum(['csv', 'xlsx']);
export type FileFormat = z.infer<typeof fileFormat>;

export const MEDIA_TYPES = { csv: 'text/csv; charset=utf-8', xlsx: XLSX_TYPE };

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z
      .string()
      .describe(
        'What is wrong, and what to do about it. In Chinese if `Accept-Language` or `?language=zh` asks',
      ),
    errors: z
      .array(
        z.looseObject({
          message: z.string(),
          messageZh: z.string().optional().describe('Given when Chinese is asked for'),
          field: z.string().optional().describe('Such as `data.weights[2].massT`'),
          index: z.int().optional().describe("The event's place in its batch, from 0"),
          id: z.string().optional(),
        }),
      )
      .optional()
      .describe("Each fault with its place. An import's have a file, sheet, row and column"),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem' });
