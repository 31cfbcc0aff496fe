import { z } from 'zod';
import { envelope, fields } from '#events';
import { momentQuery, pageQuery, pageSchema } from './common.js';
import { group } from './route.js';
import { refTo } from './shapes.js';

export const MAX_BATCH = 5000;

const event = z.unknown().meta(refTo('Event'));

const stamp = { id: z.string(), sequence: z.int(), recordedAt: z.string() };
const receipts = z
  .object({
    added: z.int(),
    receipts: z.array(z.object({ vessel: z.string(), ...stamp, repeated: z.boolean() })),
  })
  .meta({ id: 'Receipts' });

export const recordedEvent = z
  .object({ ...envelope.shape, ...stamp, recordedBy: z.string(), schemaVersion: z.int() })
  .meta({ id: 'RecordedEvent' });

const eventsQuery = pageQuery.extend({
  knownAt: momentQuery.shape.knownAt,
  order: z.enum(['oldest-first', 'newest-first']).default('oldest-first'),
  id: z
    .union([fields.name, z.array(fields.name).max(200)])
    .optional()
    .describe('Only these events, with their original entries and corrections, on one page. May be repeated'),
});

export const trackQuery = momentQuery.extend({ days: z.coerce.number().positive().max(366).default(30) });

export const fixView = z
  .object({ at: z.string(), lat: z.number(), lon: z.number(), entry: z.string() })
  .meta({ id: 'Fix' });
export type FixView = z.infer<typeof fixView>;

export const logRoutes = group('Log', {
  recordEvents: {
    at: 'POST /events',
    allow: 'record',
    summary: 'Record one event or a batch, whole or not at all',
    upload: { 'application/json': z.union([event, z.array(event).max(MAX_BATCH)]) },
    answer: receipts,
    statuses: {
      200: 'All were logged already',
      201: 'Durable',
      400: 'Refused: `errors` names each event and field',
      409: 'An id is already used for other content',
      413: 'Beyond a limit of size',
    },
  },
  listEvents: {
    at: 'GET /vessels/{vessel}/events',
    allow: 'read',
    summary: "A vessel's log as recorded, in sequence",
    query: eventsQuery,
    answer: pageSchema(recordedEvent),
  },
  getTrack: {
    at: 'GET /vessels/{vessel}/track',
    allow: 'read',
    summary: "A vessel's corrected positions over the last days, thinned to a thousand",
    query: trackQuery,
    answer: pageSchema(fixView),
  },
});
