import { z } from 'zod';
import { envelope, type EventType, fields, isEventType, said } from '#events';
import { momentQuery, pageQuery, pageSchema, timeParameter } from './common.js';
import { group } from './route.js';
import { refTo } from './shapes.js';
import { annotationSchema } from './verification.js';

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

const oneOrMore = z.union([z.string(), z.array(z.string()).max(300)]);
const types = oneOrMore
  .refine(
    (given) => [given].flat().every(isEventType),
    said('must be an event type, such as drill.held', '须为记录类型，如 drill.held'),
  )
  .transform((given) => [given].flat() as EventType[]);

const eventsQuery = pageQuery.extend({
  knownAt: momentQuery.shape.knownAt,
  order: z.enum(['oldest-first', 'newest-first']).default('oldest-first'),
  id: z
    .union([fields.name, z.array(fields.name).max(200)])
    .optional()
    .describe('Only these events, with their original entries and corrections, on one page. May be repeated'),
  search: z
    .string()
    .max(200)
    .optional()
    .describe(
      "Words that must all be in an entry's title, values, author or corrections, in English or Chinese",
    ),
  type: types.optional().describe('Only entries of this type, with their corrections. May be repeated'),
  exceptType: types.optional().describe('Leave out entries of this type. May be repeated'),
  from: timeParameter.optional().describe("The earliest ship's time"),
  to: timeParameter.optional().describe("The latest ship's time"),
  only: z.enum(['corrected', 'late']).optional().describe('`late`: recorded over 24 hours after it happened'),
  with: z.enum(['annotations']).optional().describe("Adds each event's verification and scans"),
});
export type EventsQuery = z.infer<typeof eventsQuery>;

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
    summary:
      "A vessel's log as recorded, in sequence. A filtered page may be short, or empty, and still have a `next`",
    query: eventsQuery,
    answer: pageSchema(recordedEvent).extend({ annotations: z.array(annotationSchema).optional() }),
  },
  getTrack: {
    at: 'GET /vessels/{vessel}/track',
    allow: 'read',
    summary: "A vessel's corrected positions over the last days, thinned to a thousand",
    query: trackQuery,
    answer: pageSchema(fixView),
  },
});
