import { z } from 'zod';
import { calendarKinds, windowStates } from '#compliance';
import { pageSchema } from '../../../platform/http/schemas.js';
import { findingSchema } from '../../report/report.schema.js';

const words = z.object({ en: z.string(), zh: z.string() });
const period = { opensOn: z.iso.date(), closesOn: z.iso.date() };

const calendarItem = z.object({
  key: z.string(),
  kind: z.enum(calendarKinds),
  rule: z.string(),
  subject: z.string().nullable(),
  name: words,
  survey: z.string().nullable(),
  ...period,
  state: z.enum(windowStates),
  completedOn: z.iso.date().nullable(),
  projected: z.boolean().describe('It belongs to a certificate not yet issued'),
});

const attendance = (item: z.ZodType) =>
  z
    .object({ ...period, items: z.array(item) })
    .describe('Any one day in the period serves for all of its items');

export const calendarSchema = pageSchema(
  z.object({
    vessel: z.string(),
    name: z.string(),
    calendar: z.array(calendarItem),
    attendances: z.array(attendance(z.string().describe('The key of an item in the calendar'))),
    unrecorded: z
      .array(z.object({ certificate: z.string(), name: words }))
      .describe('Required certificates with no record, and so with no dates'),
  }),
).extend({ from: z.iso.date(), to: z.iso.date() });

const checklist = z.array(
  z.object({ part: z.enum(['documents', 'examination']), text: words, citation: z.string() }),
);

export const surveyPlanSchema = z.object({
  vessel: z.string(),
  from: z.iso.date(),
  to: z.iso.date(),
  attendances: z.array(attendance(calendarItem.extend({ checklist }))),
  outstanding: z
    .array(findingSchema.omit({ topic: true }))
    .describe('What a surveyor would find wrong or unproved today'),
});
