import { z } from 'zod';
import { group } from './route.js';

export const EVENT_STREAM = 'text/event-stream';

const vessels = (whose: string) => z.array(z.string()).describe(`The vessels whose ${whose}`);

const changes = z
  .object({
    cursor: z.string().describe('Pass it as `cursor` to hear of what comes after'),
    afresh: z.boolean().describe('There was no cursor, or it is of no use now. Anything may have changed'),
    record: vessels('log has grown, or whose findings may have changed'),
    alerts: vessels('alerts have changed'),
    work: vessels('planned work has changed'),
  })
  .meta({ id: 'Changes' });
export type Changes = z.infer<typeof changes>;

export type ChangeKind = Exclude<keyof Changes, 'cursor' | 'afresh'>;

export const changeRoutes = group('Compliance', {
  followChanges: {
    at: 'GET /changes',
    allow: 'read',
    summary: `Which vessels have changed. With \`Accept: ${EVENT_STREAM}\`, it goes on telling as they do`,
    query: z.object({
      cursor: z
        .string()
        .max(100)
        .optional()
        .describe("The last answer's. A stream also takes `Last-Event-ID`"),
    }),
    answer: changes,
    file: [EVENT_STREAM],
    statuses: { 429: 'Too many streams are open. Ask without one' },
  },
});
