import { z } from 'zod';
import { fields } from '#events';
import { pageSchema } from './common.js';
import { soundGrant, staffRole, vesselList } from './grants.js';
import { roles } from './roles.js';
import { group } from './route.js';
import { newScope, scopeView } from './scope.js';

export const tokenView = z
  .object({
    id: z.uuid(),
    kind: z.enum(['machine', 'setting', 'inspector-link', 'session']),
    name: z.string(),
    role: z.enum(roles),
    vessels: z.array(z.string()).nullable(),
    createdBy: z.string(),
    createdAt: z.string(),
    expiresAt: z.string().nullable(),
    revokedAt: z.string().nullable(),
    scope: scopeView.nullable().describe("Null unless it is an inspector's link"),
  })
  .meta({ id: 'Token' });
export type TokenView = z.infer<typeof tokenView>;

const newToken = z
  .strictObject({
    name: fields.name.max(100),
    role: staffRole,
    vessels: vesselList.optional(),
    expiresAt: fields.instant.optional(),
  })
  .superRefine(soundGrant)
  .meta({ id: 'NewToken' });

const newLink = z
  .strictObject({
    name: fields.name.max(100).default('Inspector').describe('Whom it is for'),
    hours: z
      .number()
      .positive()
      .max(30 * 24)
      .default(72),
    scope: newScope.prefault({}),
  })
  .prefault({})
  .meta({ id: 'NewInspectorLink' });

const suspensionView = z
  .object({
    id: z.uuid(),
    kind: z.enum(['machine', 'setting', 'inspector-link', 'calendar-feed']),
    name: z.string(),
    createdBy: z.string(),
  })
  .meta({ id: 'Suspension' });
export type SuspensionView = z.infer<typeof suspensionView>;

export const tokenRoutes = group('Access', {
  listTokens: {
    at: 'GET /tokens',
    allow: 'administer',
    summary: "Machines' tokens and inspectors' links, without their secrets",
    answer: pageSchema(tokenView),
  },
  createToken: {
    at: 'POST /tokens',
    allow: 'administer',
    summary: 'Make a token for a machine. Its secret is shown only in this answer',
    body: newToken,
    answer: tokenView.extend({ token: z.string() }).meta({ id: 'IssuedToken' }),
  },
  revokeToken: {
    at: 'DELETE /tokens/{id}',
    allow: 'administer',
    summary: 'Revoke a token, and any session opened with it',
  },
  listSuspensions: {
    at: 'GET /suspensions',
    allow: 'administer',
    summary:
      'Tokens, links and calendar feeds that a restore suspended, as they may have been revoked since the backup',
    answer: pageSchema(suspensionView),
  },
  reinstate: {
    at: 'POST /reinstatements',
    allow: 'administer',
    summary: 'Let suspended tokens, links and calendar feeds work again',
    body: z.strictObject({ ids: z.array(z.uuid()).min(1).max(5000) }),
    answer: z.object({ reinstated: z.int() }).meta({ id: 'Reinstated' }),
    status: 200,
  },
  listInspectorLinks: {
    at: 'GET /vessels/{vessel}/inspector-links',
    allow: 'share',
    summary: 'The links that have been shared for a vessel',
    answer: pageSchema(tokenView),
  },
  createInspectorLink: {
    at: 'POST /vessels/{vessel}/inspector-links',
    allow: 'share',
    summary: 'Make a read-only, expiring link to one vessel',
    body: newLink,
    answer: tokenView.extend({ token: z.string(), url: z.string() }).meta({ id: 'InspectorLink' }),
  },
  revokeInspectorLink: {
    at: 'DELETE /vessels/{vessel}/inspector-links/{id}',
    allow: 'share',
    summary: 'Revoke a link',
  },
});
