import { z } from 'zod';
import { envelope } from '#events';

export const importSummary = z.object({
  events: z.int().describe('How many good events the files hold'),
  byType: z.record(z.string(), z.int()),
  vessels: z.array(z.string()),
  sample: z.array(envelope).describe('The first fifty'),
  faultCount: z.int(),
  faults: z
    .array(
      z.object({
        file: z.string().optional(),
        sheet: z.string().optional(),
        row: z.int().optional(),
        column: z.string().optional(),
        message: z.string(),
        option: z.string().optional().describe('The parameter that would settle it'),
      }),
    )
    .describe('The first ten thousand'),
  skippable: z.boolean().describe('Whether `skipBad` would import the rest'),
  notes: z.array(z.string()).describe('What was assumed, ignored or doubted'),
  dropped: z.record(z.string(), z.int()).describe('What was left out on purpose, by reason'),
  added: z.int().nullable().describe('How many were new to the log; null in a preview'),
});
export type ImportSummary = z.infer<typeof importSummary>;

export const templateView = z.object({
  template: z.string(),
  title: z.object({ en: z.string(), zh: z.string() }),
  everyday: z.boolean(),
});
export type TemplateView = z.infer<typeof templateView>;
