import { z } from 'zod';
import { fields } from '#events';
import { group } from './route.js';

const companyEvent = z.strictObject({
  type: z.enum(['certificate.issued', 'survey.completed', 'certificate.extended', 'certificate.withdrawn']),
  occurredAt: fields.instant,
  data: z.looseObject({}).describe('As for one vessel, with the Document of Compliance as its `certificate`'),
});

const companyPapers = z
  .strictObject({
    company: fields.name.optional().describe('The `manager` of the vessels. Left out, it is the whole fleet'),
    flag: fields.flag.optional().describe('Only vessels of this flag, where each flag issues its own'),
    events: z.array(companyEvent).min(1).max(10),
  })
  .meta({ id: 'CompanyPapers' });

export const companyRoutes = group('Log', {
  recordCompanyPapers: {
    at: 'POST /company-papers',
    allow: 'manage',
    summary: "Record a company's Document of Compliance, or its audits, in the log of each of its vessels",
    body: companyPapers,
    answer: z.object({ vessels: z.array(z.string()), added: z.int() }).meta({ id: 'CompanyReceipt' }),
    statuses: { 200: 'All were logged already', 201: 'Durable, in every log or in none' },
  },
});
