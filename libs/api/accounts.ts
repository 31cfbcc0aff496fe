import { z } from 'zod';
import { fields } from '#events';
import { emailAddress, newPassword, username, userView } from './access.js';
import { language, pageSchema } from './common.js';
import { soundGrant, staffRole, vesselList } from './grants.js';
import { group } from './route.js';

const secret = z.string().max(200).describe("From the link's fragment");

const newInvitation = z
  .strictObject({
    name: fields.name,
    email: emailAddress.optional().describe('Without it, pass the link on yourself'),
    role: staffRole.describe('A superintendent may invite masters and officers, to her own vessels'),
    vessels: vesselList.optional(),
    language: language.optional().describe("The email's. Default: the request's"),
  })
  .superRefine(soundGrant)
  .meta({ id: 'NewInvitation' });
export type NewInvitation = z.infer<typeof newInvitation>;

const invitationView = z
  .object({
    id: z.uuid(),
    name: z.string(),
    email: z.string().nullable(),
    role: staffRole,
    vessels: z.array(z.string()).nullable(),
    state: z.enum(['waiting', 'accepted', 'expired', 'withdrawn']),
    username: z.string().nullable().describe('Of the account that it made'),
    createdBy: z.string(),
    createdAt: z.iso.datetime(),
    expiresAt: z.iso.datetime(),
  })
  .meta({ id: 'Invitation' });
export type InvitationView = z.infer<typeof invitationView>;

const issuedInvitation = invitationView
  .extend({
    url: z.url().describe('Shown this once. Whoever opens it first gets the account'),
    emailed: z.boolean(),
    emailError: z.string().nullable().describe('Why the email did not leave. It is not tried again'),
  })
  .meta({ id: 'IssuedInvitation' });
export type IssuedInvitation = z.infer<typeof issuedInvitation>;

const invitationOffer = invitationView
  .pick({ name: true, email: true, role: true, vessels: true, expiresAt: true })
  .meta({ id: 'InvitationOffer' });
export type InvitationOffer = z.infer<typeof invitationOffer>;

const acceptance = z
  .strictObject({
    secret,
    username,
    password: newPassword,
    name: fields.name.optional(),
    email: emailAddress.nullish().describe("Where a password reset would go. Default: the invitation's"),
  })
  .meta({ id: 'Acceptance' });
export type Acceptance = z.infer<typeof acceptance>;

const signInName = z.object({ username: z.string() }).meta({ id: 'SignInName' });

const spent = { 410: 'The link has been used or withdrawn, has expired, or never was one' };

export const accountRoutes = group('Access', {
  invite: {
    at: 'POST /invitations',
    allow: 'manage',
    summary: 'Invite somebody to make an account, by email or by a link',
    body: newInvitation,
    answer: issuedInvitation,
  },
  listInvitations: {
    at: 'GET /invitations',
    allow: 'manage',
    summary: 'The invitations that you could have made, newest first',
    answer: pageSchema(invitationView),
  },
  withdrawInvitation: {
    at: 'DELETE /invitations/{id}',
    allow: 'manage',
    summary: 'Withdraw an invitation. If it has been accepted, this disables the account',
  },
  readInvitation: {
    at: 'POST /invitation-offer',
    allow: 'public',
    storesNothing: true,
    summary: 'What an invitation offers. Its secret is its only key',
    body: z.strictObject({ secret }),
    answer: invitationOffer,
    statuses: spent,
  },
  acceptInvitation: {
    at: 'POST /invitation-acceptance',
    allow: 'public',
    summary: 'Make the account that an invitation offers',
    body: acceptance,
    answer: signInName,
    statuses: spent,
  },
  askPasswordReset: {
    at: 'POST /password-resets',
    allow: 'public',
    summary:
      'Email a link for a new password. The answer is the same whether or not there is such an account',
    body: z.strictObject({ account: fields.text(254).describe('A username or an email address') }),
    status: 202,
  },
  resetPassword: {
    at: 'PUT /password',
    allow: 'public',
    summary: "Choose a new password with such a link's secret, which ends the account's sessions",
    body: z.strictObject({ secret, password: newPassword }),
    answer: signInName,
    statuses: spent,
  },
  getAccount: {
    at: 'GET /account',
    allow: 'record',
    summary: 'Your own account',
    answer: userView,
    statuses: { 404: 'The caller is a token, which has no account' },
  },
  changeEmail: {
    at: 'PUT /account/email',
    allow: 'record',
    summary: 'Set the address to which a reset of your password would go',
    body: z.strictObject({ currentPassword: z.string().max(1000), email: emailAddress.nullable() }),
    answer: userView,
  },
  getMailStatus: {
    at: 'GET /mail-status',
    allow: 'public',
    summary: 'Whether this installation can send email',
    answer: z.object({ canSend: z.boolean() }).meta({ id: 'MailStatus' }),
  },
});
