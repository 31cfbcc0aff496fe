import { z } from 'zod';
import { envelope, fields, said } from '#events';
import { COMPARED } from '#formats';
import { shownEvent } from './common.js';
import { group } from './route.js';

const words = z.object({ en: z.string(), zh: z.string() });
const fileName = z
  .string()
  .max(200)
  .regex(/^[^\0]*$/, said('must be text', '须为文本'));
const digest = z
  .string()
  .regex(/^[0-9a-f]{16}$/, said('must be as a comparison gave it', '须与比对给出的一致'));

const place = z.object({
  file: z.string().optional(),
  sheet: z.string().optional(),
  row: z.int().optional(),
  column: z.string().optional(),
});

export const importRemark = place
  .extend({
    message: z.string(),
    messageZh: z.string().optional(),
    option: z.string().optional().describe('The parameter that would settle it'),
    remedy: z
      .object({
        option: z.string(),
        heading: z.string().optional().describe("The column, or the cell's text, that wants a meaning"),
        field: z.string().optional().describe('The field that wants a column or a value'),
        choices: z.array(z.object({ value: z.string(), label: z.union([z.string(), words]) })).optional(),
        example: z.string().optional(),
      })
      .optional()
      .describe('The parameter that would settle it, and what it could be given'),
  })
  .meta({ id: 'ImportRemark' });
export type ImportRemark = z.infer<typeof importRemark>;

const version = z.object({ occurredAt: z.string(), data: z.looseObject({}) });

const registerChange = z
  .object({
    id: z.string().describe('For `confirm` and `keep`'),
    kind: z.enum(['changed', 'gone']),
    state: z.enum(['pending', 'confirmed', 'kept']).describe('Nothing is recorded for one that is pending'),
    vessel: z.string(),
    type: z.string(),
    entry: z.string().describe('The id of the entry to amend or void'),
    place,
    before: version,
    after: version.optional(),
  })
  .meta({ id: 'RegisterChange' });
export type RegisterChange = z.infer<typeof registerChange>;

export const revisionView = z.object({
  newRows: z.int(),
  newEntries: z.array(shownEvent).describe('The first fifty'),
  unchangedRows: z.int(),
  changes: z.array(registerChange),
  warnings: z.array(importRemark).describe('Where the log will not say what the file says'),
});

const changeIds = z
  .union([z.string(), z.array(z.string())])
  .transform((given) => [given].flat().flatMap((each) => each.split(',')))
  .pipe(
    z.array(
      z
        .string()
        .regex(
          /^(all|changed|gone|[0-9a-f]{8})$/,
          said("must be all, changed, gone or a change's id", '须为 all、changed、gone 或某项变更的 id'),
        ),
    ),
  );

export const decisions = z
  .object({
    confirm: changeIds.describe(
      'The changes to record as amendments and voids: `all`, `changed`, `gone` or ids',
    ),
    keep: changeIds.describe(
      'The changes whose entry is right as it is. A changed row is then added beside it',
    ),
    replaces: fileName.describe(
      'The name of the file that this is a new version of, where its rows do not show it',
    ),
  })
  .partial();

const knownRegisters = z
  .array(
    z.object({
      id: digest,
      name: fileName,
      rows: z
        .array(z.object({ vessel: fields.vesselId, entry: fields.name, said: digest }))
        .max(2 * COMPARED.rows),
    }),
  )
  .max(COMPARED.rows);

const register = z.object({
  name: fileName.optional(),
  partial: z.boolean().optional().describe('Some rows could not be read, so none is taken to be gone'),
  rows: z.array(z.object({ event: envelope, place, undated: z.boolean().optional() })),
});

/** For a client that reads files itself, as the command does. An upload does all this in one request. */
export const registerRoutes = group('Imports', {
  compareRegisters: {
    at: 'POST /registers/comparison',
    allow: 'record',
    summary: 'What is new, changed and gone in registers that were read elsewhere. Stores nothing',
    storesNothing: true,
    body: decisions.extend({
      vessel: fields.vesselId.optional().describe("Only this vessel's rows were read"),
      registers: z
        .array(register)
        .refine(
          (all) => all.flatMap(({ rows }) => rows).length <= COMPARED.rows,
          said(`may hold ${COMPARED.rows} rows`, `最多 ${COMPARED.rows} 行`),
        ),
    }),
    answer: revisionView
      .extend({
        faults: z.array(importRemark),
        withheld: z
          .array(z.string())
          .describe('The rows not to record, each as its vessel, a space and its id'),
        events: z.array(shownEvent).describe('What to record in their place'),
        known: knownRegisters.describe('What to send to `PUT /registers` once all is recorded'),
      })
      .meta({ id: 'RegisterComparison' }),
  },
  rememberRegisters: {
    at: 'PUT /registers',
    allow: 'record',
    summary: 'Note which entries each file made, for its next comparison',
    body: z.object({ known: knownRegisters }),
  },
});
