import { z } from 'zod';
import { group } from './route.js';

const count = z.coerce.number().int().min(1);
const size = count.optional().describe('The size of the tree. Default: the whole log');
const inclusionQuery = z.strictObject({ sequence: count, size });
const consistencyQuery = z.strictObject({ from: count.describe("The earlier checkpoint's size"), size });
const proof = z.object({ size: z.int(), root: z.base64(), hashes: z.array(z.base64()) });

export const keySchema = z
  .object({
    number: z.int(),
    current: z.boolean(),
    fingerprint: z.string(),
    verifierKey: z.string(),
    pem: z.string(),
    held: z.boolean().describe("Its private half is in this server's key folder"),
    succession: z
      .string()
      .nullable()
      .describe(
        'A note of when and why it took over, signed by it and, unless that was lost, by the key before',
      ),
  })
  .meta({ id: 'Key' });
export type KeyView = z.infer<typeof keySchema>;

const restoreView = z
  .object({
    at: z.string(),
    backupMadeAt: z
      .string()
      .describe('What was recorded between this and `at` is missing, unless it was sent again'),
    note: z.string().describe('The same, signed'),
  })
  .meta({ id: 'Restore' });
export type RestoreView = z.infer<typeof restoreView>;

const asked = (what: string) =>
  z.stringbool().default(false).describe(`Print ${what} too. A link prints what its scope says`);
const printQuery = z.object({
  notes: asked("the office's notes"),
  plannedWork: asked('the work that is booked'),
});
const notReady = { 503: 'Her findings are still being calculated, or the signing key is missing' };

export const auditRoutes = group('Audit', {
  getCheckpoint: {
    at: 'GET /vessels/{vessel}/checkpoint',
    allow: 'read',
    summary: "The log's size and root hash, as a C2SP signed note",
    file: ['text/plain'],
    statuses: { 409: 'The log is damaged', 503: 'The signing key is missing' },
  },
  proveInclusion: {
    at: 'GET /vessels/{vessel}/proofs/inclusion',
    allow: 'read',
    summary: 'RFC 6962 proof that an event is in the log',
    query: inclusionQuery,
    answer: proof.extend({ sequence: z.int(), leafHash: z.base64() }).meta({ id: 'InclusionProof' }),
  },
  proveConsistency: {
    at: 'GET /vessels/{vessel}/proofs/consistency',
    allow: 'read',
    summary: 'RFC 6962 proof that the log has only grown',
    query: consistencyQuery,
    answer: proof.extend({ from: z.int() }).meta({ id: 'ConsistencyProof' }),
  },
  listKeys: {
    at: 'GET /keys',
    allow: 'read',
    summary: 'The public signing keys, newest first',
    answer: z.object({ items: z.array(keySchema) }),
  },
  rotateKey: {
    at: 'POST /keys/rotation',
    allow: 'administer',
    summary: 'Sign with a new key from now on',
    answer: keySchema,
  },
  listRestores: {
    at: 'GET /restores',
    allow: 'read',
    summary: 'Each time that this installation was restored from a backup, newest first',
    answer: z.object({ items: z.array(restoreView) }),
  },
  exportPack: {
    at: 'GET /vessels/{vessel}/audit-pack',
    allow: 'read',
    summary: 'The log, its findings, scans and a PDF for an inspector, signed, as a zip',
    query: printQuery,
    file: ['application/zip'],
    statuses: notReady,
  },
  printInspectorsReport: {
    at: 'GET /vessels/{vessel}/report.pdf',
    allow: 'read',
    sharedFrom: 'certificates',
    summary: "The audit pack's PDF alone",
    query: printQuery,
    file: ['application/pdf'],
    statuses: notReady,
  },
});
