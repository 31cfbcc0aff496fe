import { z } from 'zod';
import { fields, said } from '#events';
import { binary } from './common.js';
import { group } from './route.js';

export const MOST_EVENTS = 1000;

const sequence = z.coerce.number().int().min(1).max(2_000_000_000);
const rangeQuery = z.object({
  from: sequence.default(1),
  to: sequence.optional(),
  cursor: sequence.optional().describe('The `next` of the page before'),
});
const verificationBody = z
  .strictObject({
    targets: z.array(fields.name).min(1).max(MOST_EVENTS).optional().describe("Events' ids"),
    from: z.int().min(1).optional().describe('The first sequence of a run. Default: 1'),
    through: z.int().min(1).optional().describe('The last sequence of a run'),
  })
  .refine(
    ({ targets, from, through }) => (targets ? !from && !through : through),
    said('must give either targets or through', '须给出 targets 或 through 之一'),
  )
  .meta({ id: 'Verification' });
const scanQuery = z.strictObject({ target: fields.name.describe("The event's id"), name: fields.name });
const receipt = z.object({ id: z.string(), sequence: z.int() });

export const annotationSchema = z
  .object({
    sequence: z.int(),
    id: z.string(),
    verified: z.object({ by: z.string(), at: z.string() }).nullable(),
    correctedSince: z.boolean().describe('It was verified, but has been corrected and needs verifying again'),
    attachments: z.array(z.object({ entry: z.string(), name: z.string(), sha256: z.string() })),
  })
  .meta({ id: 'Annotation' });
export type Annotation = z.infer<typeof annotationSchema>;

export const verificationRoutes = group('Records', {
  listAnnotations: {
    at: 'GET /vessels/{vessel}/records',
    allow: 'read',
    summary: 'For each event, whether the master has verified it, and its scans',
    query: rangeQuery,
    answer: z.object({ items: z.array(annotationSchema), next: z.int().nullable() }),
  },
  verifyEntries: {
    at: 'POST /vessels/{vessel}/verifications',
    allow: 'verify',
    summary: "Put the master's name to entries, singly or in a run",
    body: verificationBody,
    answer: z.object({ items: z.array(receipt) }).meta({ id: 'Verified' }),
    statuses: { 422: 'The log has no such event' },
  },
  attachScan: {
    at: 'POST /vessels/{vessel}/attachments',
    allow: 'record',
    summary: 'Attach a scan to an event: a PDF, PNG, JPEG or TIFF file of up to 10 MB',
    query: scanQuery,
    upload: { 'application/octet-stream': binary },
    answer: receipt.extend({ sha256: z.string() }).meta({ id: 'Attached' }),
    statuses: { 413: 'Over 10 MB', 415: 'Another kind of file', 422: 'The log has no such event' },
  },
  getScan: {
    at: 'GET /vessels/{vessel}/attachments/{sha256}',
    allow: 'read',
    summary: 'A scan, by its hash',
    file: ['*/*'],
  },
});
