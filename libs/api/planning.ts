import { z } from 'zod';
import { fields } from '#events';
import { momentQuery, pageQuery, pageSchema } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';
import { workView } from './work.js';

const calendarQuery = z.object({
  from: fields.day.optional().describe('Default: today'),
  to: fields.day.optional().describe('Default: a year after `from`'),
  vessel: fields.vesselId.optional(),
  ...momentQuery.shape,
  ...pageQuery.shape,
});
export type CalendarQuery = z.infer<typeof calendarQuery>;

const surveyPlanQuery = momentQuery.extend({
  to: fields.day.optional().describe('Default: a year from today'),
});

const span = { from: z.iso.date(), to: z.iso.date() };

const vesselCalendar = z
  .object({
    vessel: z.string(),
    name: z.string(),
    calendar: z.array(shape('CalendarItem')),
    attendances: z
      .array(
        z.object({
          opensOn: z.iso.date(),
          closesOn: z.iso.date(),
          items: z.array(z.string()).describe('Keys of the calendar'),
        }),
      )
      .describe('Any one day in the period serves for all of its items'),
    unrecorded: z
      .array(z.object({ certificate: z.string(), name: shape('Words') }))
      .describe('Required certificates with no record, and so with no dates'),
    work: z.array(workView).describe('What is booked today. None with `knownAt`, or on a link not given it'),
  })
  .meta({ id: 'VesselCalendar' });
export type VesselCalendar = z.infer<typeof vesselCalendar>;

const fleetCalendar = pageSchema(vesselCalendar).extend(span).meta({ id: 'FleetCalendar' });
export type FleetCalendar = z.infer<typeof fleetCalendar>;

export const feedView = z
  .object({
    id: z.uuid(),
    name: z.string(),
    vessels: z.array(z.string()).nullable().describe("Null for all of the owner's"),
    language: z.enum(['en', 'zh']),
    createdBy: z.string(),
    createdAt: z.iso.datetime(),
    lastReadAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Feed' });
export type FeedView = z.infer<typeof feedView>;

export const newFeedView = feedView
  .extend({
    url: z.url().describe('Shown this once. Whoever has it can read the feed'),
  })
  .meta({ id: 'IssuedFeed' });
export type NewFeedView = z.infer<typeof newFeedView>;

const feedBody = z
  .strictObject({
    name: fields.name.default('Plimsoll'),
    vessels: z
      .array(fields.vesselId)
      .min(1)
      .max(5000)
      .nullish()
      .describe('Default: all of yours, now and later'),
    language: feedView.shape.language.default('en'),
  })
  .meta({ id: 'NewFeed' });

export const planningRoutes = group('Planning', {
  getCalendar: {
    at: 'GET /calendar',
    allow: 'read',
    summary: "Each vessel's survey windows and due dates in a period, with her fewest attendances",
    query: calendarQuery,
    answer: fleetCalendar,
  },
  getSurveyPlan: {
    at: 'GET /vessels/{vessel}/survey-plan',
    allow: 'read',
    summary: "The fewest attendances that cover a vessel's coming surveys, each with its checklist",
    query: surveyPlanQuery,
    answer: z
      .object({ vessel: z.string(), ...span })
      .and(shape('SurveyPlan'))
      .meta({ id: 'VesselSurveyPlan' }),
  },
  createFeed: {
    at: 'POST /calendar-feeds',
    allow: 'share',
    summary: 'Make a secret address for Outlook or Google Calendar to subscribe to',
    body: feedBody,
    answer: newFeedView,
  },
  listFeeds: {
    at: 'GET /calendar-feeds',
    allow: 'share',
    summary: "Your calendar feeds; for an administrator, everybody's",
    answer: pageSchema(feedView),
  },
  revokeFeed: {
    at: 'DELETE /calendar-feeds/{id}',
    allow: 'share',
    summary: "Revoke a calendar feed's address",
  },
  readFeed: {
    at: 'GET /ical/{secret}/plimsoll.ics',
    allow: 'public',
    summary: 'A calendar feed, in iCalendar format. The address is its only key',
    file: ['text/calendar'],
  },
});
