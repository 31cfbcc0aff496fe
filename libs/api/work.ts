import { z } from 'zod';
import { fields } from '#events';
import { pageSchema } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

export const MAX_STEPS = 500;

const matter = z.object({
  key: z.string(),
  rule: z.string(),
  subject: z.string().nullable(),
  name: shape('Words'),
  opensOn: z.iso.date().nullable(),
  closesOn: z.iso.date().nullable().describe('Its last day'),
});

const workProposal = z
  .object({
    opensOn: z.iso.date().nullable(),
    closesOn: z.iso.date().nullable().describe('With `opensOn`, the days that serve for all that is chosen'),
    matters: z.array(matter.extend({ chosen: z.boolean() })),
  })
  .meta({ id: 'WorkProposal' });
export type WorkProposal = z.infer<typeof workProposal>;

export const workStates = ['booked', 'overdue', 'settled', 'closed', 'cancelled'] as const;

export const workView = z
  .object({
    id: z.uuid(),
    vessel: z.string(),
    vesselName: z.string(),
    title: shape('Words'),
    ownTitle: z.string().nullable().describe('Null where it is named after what it covers'),
    startsOn: z.iso.date(),
    endsOn: z.iso.date(),
    port: z.string().nullable(),
    portName: shape('Words').nullable(),
    responsible: z.string(),
    state: z
      .enum(workStates)
      .describe('overdue: its last day has passed. settled: her log has nothing outstanding that it covers'),
    covers: z.array(
      matter.extend({
        outstanding: z.boolean().describe('By her log, which no booking changes'),
        misses: z
          .enum(['late', 'early'])
          .nullable()
          .describe('The work ends after its last day, or before its window opens'),
      }),
    ),
    findings: z
      .array(z.object({ rule: z.string(), subject: z.string().nullable() }))
      .describe('The findings that it is to settle'),
    steps: z.int(),
    stepsTicked: z.int(),
    createdBy: z.string(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'PlannedWork' });
export type WorkView = z.infer<typeof workView>;

const step = z.object({
  id: z.uuid(),
  part: z.enum(['documents', 'examination', 'own']),
  text: shape('Words'),
  citation: z.string().nullable(),
  tickedBy: z.string().nullable(),
  tickedAt: z.iso.datetime().nullable(),
});
export type WorkStep = z.infer<typeof step>;

const comment = z.object({
  at: z.iso.datetime(),
  by: z.string(),
  text: shape('Words'),
  automatic: z.boolean().describe('It tells of a change to the booking'),
});
export type WorkComment = z.infer<typeof comment>;

const workDetail = workView
  .extend({ checklist: z.array(step), comments: z.array(comment) })
  .meta({ id: 'PlannedWorkDetail' });
export type WorkDetail = z.infer<typeof workDetail>;

const booking = z.strictObject({
  title: fields.name.nullish().describe('Default: named after what it covers'),
  startsOn: fields.day,
  endsOn: fields.day.nullish().describe('Default: the same day'),
  port: fields.name.nullish().describe("A UN/LOCODE, or a port's or yard's name"),
  responsible: fields.name,
  covers: z.array(fields.text(500)).max(100).optional().describe('Keys of the proposal or the calendar'),
});

const newWork = booking.extend({ comment: fields.text().optional() }).meta({ id: 'NewPlannedWork' });
export type NewWork = z.infer<typeof newWork>;

const workChange = booking
  .extend({
    state: z
      .enum(['booked', 'closed', 'cancelled'])
      .describe('It cannot be closed while something that it covers is outstanding'),
  })
  .partial()
  .meta({ id: 'PlannedWorkChange' });
export type WorkChange = z.infer<typeof workChange>;

const reportQuery = z.object({
  format: z.enum(['pdf', 'xlsx']).default('pdf'),
  vessel: fields.vesselId.optional().describe('Default: all of yours'),
});

const reportFile = ['application/pdf', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'];

/** These are the office's own, so each needs a permission that no inspector has, unless a link was given it. */
export const workRoutes = group('Planning', {
  proposeWork: {
    at: 'GET /vessels/{vessel}/work-proposal',
    allow: 'record',
    summary: 'What to book for a finding, or else for her next attendance',
    query: z.object({ rule: fields.name.optional(), subject: fields.text(500).optional() }),
    answer: workProposal,
  },
  bookWork: {
    at: 'POST /vessels/{vessel}/planned-work',
    allow: 'share',
    summary: 'Book a survey or a repair. It is kept outside her log, and settles nothing',
    body: newWork,
    answer: workDetail,
  },
  listWork: {
    at: 'GET /planned-work',
    allow: 'record',
    sharedWith: 'plannedWork',
    summary: 'Planned work, soonest first',
    query: z.object({
      vessel: fields.vesselId.optional(),
      show: z.enum(['open', 'all']).default('open').describe('open: booked or overdue'),
    }),
    answer: pageSchema(workView),
  },
  getWork: {
    at: 'GET /planned-work/{id}',
    allow: 'record',
    sharedWith: 'plannedWork',
    summary: 'A booking, with its checklist and comments',
    answer: workDetail,
  },
  changeWork: {
    at: 'PATCH /planned-work/{id}',
    allow: 'share',
    summary: 'Move, close or cancel a booking. A new `startsOn` alone keeps its length',
    body: workChange,
    answer: workDetail,
  },
  commentOnWork: {
    at: 'POST /planned-work/{id}/comments',
    allow: 'record',
    summary: 'Add a comment',
    body: z.strictObject({ text: fields.text() }),
    answer: workDetail,
  },
  addWorkStep: {
    at: 'POST /planned-work/{id}/checklist',
    allow: 'record',
    summary: 'Add a line of your own to its checklist',
    body: z.strictObject({ text: fields.name }),
    answer: workDetail,
  },
  tickWorkStep: {
    at: 'PATCH /planned-work/{id}/checklist/{step}',
    allow: 'record',
    summary: 'Tick a line of its checklist, or take the tick back',
    body: z.strictObject({ ticked: z.boolean() }),
    answer: workDetail,
  },
  printFleetStatus: {
    at: 'GET /reports/fleet-status',
    allow: 'record',
    summary: 'Which ship needs what, as a PDF or a workbook for people',
    query: reportQuery,
    file: reportFile,
  },
  printFallingDue: {
    at: 'GET /reports/falling-due',
    allow: 'record',
    summary: 'What is overdue or falls due, and what is booked for it, as a PDF or a workbook for people',
    query: reportQuery.extend({ days: z.coerce.number().int().min(1).max(1095).default(90) }),
    file: reportFile,
  },
});
