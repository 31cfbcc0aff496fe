import { z } from 'zod';
import { statuses } from '#compliance';
import { fields, said } from '#events';
import { momentQuery, pageQuery, pageSchema, timeParameter } from './common.js';
import { MAX_BATCH } from './log.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const status = z.enum(statuses);

export const headline = z.object({
  rule: z.string(),
  subject: z.string().nullable(),
  status,
  message: z.string(),
  messageZh: z.string(),
  deadline: z.string().nullable(),
});

export const vesselSummary = z
  .object({
    vessel: z.string(),
    name: z.string(),
    type: z.string().optional(),
    flag: z.string().optional(),
    mmsi: z.string().optional(),
    manager: z.string().optional(),
    status: status.nullable().describe('The worst of her findings; null once she has left the fleet'),
    counts: z.record(status, z.int()),
    topics: z.record(z.string(), status).describe('The worst finding of each topic that applies to her'),
    setAside: z
      .record(z.string(), z.enum(['handled-elsewhere', 'not-applicable']))
      .optional()
      .describe(
        'Whole topics that are not checked here. Such a topic is in `topics` only while it is due or in breach',
      ),
    worst: headline.nullable().describe('What most needs doing'),
    nextDeadline: headline.omit({ message: true, messageZh: true }).nullable(),
    atSea: z.boolean().optional(),
    port: z.string().optional().describe('Where she lies, or where she sailed from'),
    destination: z.string().optional(),
    portName: shape('Words').optional(),
    destinationName: shape('Words').optional(),
    position: z.object({ lat: z.number(), lon: z.number(), at: z.string() }).nullable(),
    lastReportAt: z.string().nullable().describe("The ship's time of her latest entry"),
    pending: z.boolean().optional().describe('Newer events or a deadline are not yet in this summary'),
  })
  .meta({ id: 'VesselSummary' });
export type VesselSummary = z.infer<typeof vesselSummary>;

const whatIfBody = z
  .strictObject({
    events: z
      .array(z.looseObject({}))
      .max(MAX_BATCH)
      .describe('Events as for POST /events, where vessel and occurredAt may be left out'),
    at: timeParameter.optional().describe('Default: now, or the last of the events if that is later'),
  })
  .meta({ id: 'WhatIf' });

const ruleView = z
  .object({
    id: z.string(),
    title: shape('Words'),
    subjectField: z.string().optional().describe("The event's field whose choices are its subjects"),
    topic: z.string(),
    topicTitle: shape('Words'),
    citation: z.string(),
    test: z.string(),
    reach: z.string().describe('What contradicts or outdates its evidence'),
    gaps: z.string().optional(),
    rollUp: z.boolean().optional().describe("It only sums up other rules' findings"),
  })
  .meta({ id: 'Rule' });
export type RuleView = z.infer<typeof ruleView>;

/** Coercion would read an empty box as 0, which is a flat calm. */
const figure = (schema: z.ZodNumber) =>
  z
    .string()
    .regex(/^\d+(\.\d+)?$/, said('must be a number, such as 7', '须为数字，如 7'))
    .transform(Number)
    .pipe(schema)
    .optional();

const readinessQuery = z.strictObject({
  ...momentQuery.shape,
  beaufort: figure(z.number().int().max(17)).describe(
    'The forecast wind force. Default: the forecast last logged in this port',
  ),
  waveHeightM: figure(z.number().max(50)).describe('The forecast significant wave height'),
  expectedDays: figure(z.number().positive().max(1000)).describe(
    'Days at sea, to list what would lapse on the way',
  ),
});

const logbookQuery = momentQuery.extend({
  from: timeParameter.optional().describe('Leave out the voyages that ended before this time'),
  cursor: pageQuery.shape.cursor,
  limit: z.coerce.number().int().min(1).max(200).default(20).describe('Voyages on a page'),
});

const fleetQuery = momentQuery.extend({
  cursor: z.string().max(100).optional().describe('The `next` of the page before'),
  limit: pageQuery.shape.limit
    .unwrap()
    .optional()
    .describe('Ask for pages. They go by vessel number, so that no ship is missed as her status changes'),
  only: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(fields.vesselId).max(400))
    .optional()
    .describe('Up to 400 vessel numbers, with commas between. Any that is not one of yours is left out'),
});

export const reportRoutes = group('Compliance', {
  listFleet: {
    at: 'GET /vessels',
    allow: 'read',
    summary: 'The fleet, worst first, or in pages by vessel number',
    query: fleetQuery,
    answer: pageSchema(vesselSummary),
  },
  getReport: {
    at: 'GET /vessels/{vessel}/compliance',
    allow: 'read',
    summary: "A vessel's findings and breaches, reflecting every event already acknowledged",
    query: momentQuery,
    answer: shape('Report'),
  },
  whatIf: {
    at: 'POST /vessels/{vessel}/what-if',
    allow: 'read',
    summary: 'The report if these events happened. Stores nothing',
    storesNothing: true,
    body: whatIfBody,
    answer: shape('Report'),
  },
  listRules: {
    at: 'GET /rules',
    allow: 'read',
    summary: 'Every rule, with its topic, citation and test',
    answer: pageSchema(ruleView),
  },
  checkReadiness: {
    at: 'GET /vessels/{vessel}/readiness',
    allow: 'read',
    summary: 'May she sail now, and if not, what must be done? Stores nothing',
    query: readinessQuery,
    answer: shape('Readiness'),
  },
  getLogbook: {
    at: 'GET /vessels/{vessel}/logbook',
    allow: 'read',
    summary: 'The log-book extract of doors, valves and drills, by voyage, newest first',
    query: logbookQuery,
    answer: pageSchema(shape('LogbookVoyage')),
  },
});
