import { z } from 'zod';
import type { CopyStart, ShipCopy } from '#compliance';
import { recordedEvent } from './log.js';
import { group } from './route.js';

const copyQuery = z.object({
  cursor: z
    .string()
    .max(200)
    .optional()
    .describe("The last answer's. Only newer events then come, unless they outdate the copy's start"),
  entries: z.coerce
    .number()
    .int()
    .min(1)
    .max(10_000)
    .default(3000)
    .describe('How many of her latest entries a whole copy holds. It never holds less than a day'),
});

const copyAnswer = z
  .object({
    vessel: z.string(),
    at: z.string().describe("The server's time"),
    rulesVersion: z.string(),
    cursor: z.string(),
    whole: z.boolean().describe('False if it only adds `events` to the copy that the cursor names'),
    head: z.int(),
    start: (z.unknown() as z.ZodType<CopyStart | null>).describe(
      'How she stood before the events, or null. Only the rules of that version can read it',
    ),
    events: z.array(recordedEvent),
    calculations: z.record(z.string(), z.unknown()).describe('The results of heavy work, for the same rules'),
  })
  .meta({ id: 'ShipCopy' });

export type CopyAnswer = ShipCopy & Omit<z.infer<typeof copyAnswer>, keyof ShipCopy>;

export const onBoardRoutes = group('Compliance', {
  getCopy: {
    at: 'GET /vessels/{vessel}/copy',
    allow: 'record',
    summary: "A vessel's snapshot and recent log, by which the console judges her with no link",
    query: copyQuery,
    answer: copyAnswer,
    compressed: true,
  },
});
