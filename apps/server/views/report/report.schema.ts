import { z } from 'zod';
import { statuses } from '#compliance';

const about = { rule: z.string(), subject: z.string().nullable(), evidence: z.array(z.string()) };

export const findingSchema = z.object({
  ...about,
  topic: z.string(),
  status: z.enum(statuses),
  citation: z.string(),
  message: z.string(),
  messageZh: z.string(),
  values: z.looseObject({}),
  deadline: z.string().nullable().describe('When it becomes, or became, a breach'),
});

export const reportSchema = z
  .looseObject({
    vessel: z.string(),
    at: z.string(),
    status: z.enum(statuses).nullable(),
    findings: z.array(findingSchema),
    breaches: z.array(z.object({ ...about, since: z.string(), until: z.string().nullable() })),
    nextReviewAt: z.string().nullable().describe('When a finding may next change with no event'),
  })
  .describe('Topics add further members, such as ship, stability, doors and fuel');
