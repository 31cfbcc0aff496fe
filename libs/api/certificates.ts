import { z } from 'zod';
import { fields } from '#events';
import { momentQuery, pageQuery, pageSchema } from './common.js';
import { group } from './route.js';
import { shape } from './shapes.js';

const scan = z.object({
  target: z.string().describe('The `entry` of the issue or survey that it shows'),
  name: z.string(),
  sha256: z.string(),
});

const certificateRegister = z
  .object({
    vessel: z.string(),
    name: z.string(),
    certificates: z.array(shape('Certificate')),
    scans: z.array(scan),
  })
  .meta({ id: 'CertificateRegister' });

export const certificateRoutes = group('Planning', {
  listCertificates: {
    at: 'GET /certificates',
    allow: 'read',
    summary: 'The certificates that each vessel holds or needs, with their history and scans',
    query: z.object({ vessel: fields.vesselId.optional(), ...momentQuery.shape, ...pageQuery.shape }),
    answer: pageSchema(certificateRegister),
  },
});
