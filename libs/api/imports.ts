import { z } from 'zod';
import { importOptions } from '#formats';
import { binary, fileFormat, language, MEDIA_TYPES, pageSchema, shownEvent } from './common.js';
import { decisions, importRemark, revisionView } from './registers.js';
import { group } from './route.js';

export const importSummary = z
  .object({
    events: z.int().describe('How many good events the files hold'),
    byType: z.record(z.string(), z.int()),
    vessels: z.array(z.string()),
    sample: z.array(shownEvent).describe('The first fifty'),
    faultCount: z.int(),
    faults: z.array(importRemark).describe('The first ten thousand'),
    skippable: z.boolean().describe('Whether `skipBad` would import the rest'),
    notes: z.array(z.string()).describe('What was assumed, ignored or doubted'),
    remarks: z.array(importRemark).describe('The notes, each with its place and what would settle it'),
    revision: revisionView.nullable().describe('What the registers among the files change in the log'),
    dropped: z.record(z.string(), z.int()).describe('What was left out on purpose, by reason'),
    added: z.int().nullable().describe('How many were new to the log; null in a preview'),
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.infer<typeof importSummary>;

export const templateView = z
  .object({
    template: z.string(),
    title: z.object({ en: z.string(), zh: z.string() }),
    everyday: z.boolean(),
  })
  .meta({ id: 'Template' });
export type TemplateView = z.infer<typeof templateView>;

const previewQuery = importOptions.extend(decisions.shape);
export type PreviewQuery = z.infer<typeof previewQuery>;

const importQuery = previewQuery.extend({
  skipBad: z.stringbool().default(false).describe('Import the good rows, and list the bad'),
});

const templateQuery = z.object({
  format: fileFormat.default('csv'),
  language: language.default('en'),
});

const upload = {
  'application/octet-stream': binary.describe('One file, which is known by its content'),
  'multipart/form-data': z.object({ file: z.array(binary) }).describe('Several files, under any names'),
};

export const importRoutes = group('Imports', {
  previewImport: {
    at: 'POST /imports/preview',
    allow: 'record',
    summary: 'What a file would add, and what is wrong with it. Stores nothing',
    storesNothing: true,
    query: previewQuery,
    upload,
    answer: importSummary,
  },
  runImport: {
    at: 'POST /imports',
    allow: 'record',
    summary: 'Record the events in a file',
    query: importQuery,
    upload,
    answer: importSummary,
    statuses: {
      200: 'All were logged already',
      400: 'Nothing was stored: `errors` names each sheet, row and column',
    },
  },
  listTemplates: {
    at: 'GET /import-templates',
    allow: 'read',
    summary: 'The registers that have a template',
    answer: pageSchema(templateView),
  },
  getTemplate: {
    at: 'GET /import-templates/{template}',
    allow: 'read',
    summary: 'An empty register to fill in',
    query: templateQuery,
    file: Object.values(MEDIA_TYPES),
  },
});
