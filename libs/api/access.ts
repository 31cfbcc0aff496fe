import { z } from 'zod';
import { fields, said } from '#events';
import { pageQuery, pageSchema } from './common.js';
import { soundGrant, staffRole, vesselList } from './grants.js';
import { permissions, roles } from './roles.js';
import { group } from './route.js';
import { scopeView } from './scope.js';

export const newPassword = z.string().min(12).max(200);

const secret = z.string().max(1000);

const credentials = z
  .union(
    [
      z.strictObject({ username: fields.name.trim().toLowerCase(), password: secret }),
      z.strictObject({ token: secret.trim() }),
    ],
    { error: said('must give a username and a password, or a token', '须给出用户名和密码，或令牌') },
  )
  .meta({ id: 'Credentials' });
export type Credentials = z.infer<typeof credentials>;

const passwordChange = z
  .strictObject({ currentPassword: secret, password: newPassword })
  .meta({ id: 'PasswordChange' });

const sessionView = z
  .object({
    name: z.string().describe('As the log records it'),
    displayName: z.string(),
    isUser: z.boolean().describe('False for a token or a link, which has no password'),
    role: z.enum(roles),
    permissions: z.array(z.enum(permissions)),
    vessels: z.array(z.string()).nullable(),
    scope: scopeView.nullable().describe('What a shared link shows. Null for staff'),
    demo: z.boolean(),
  })
  .meta({ id: 'Session' });
export type SessionView = z.infer<typeof sessionView>;

export const username = z
  .string()
  .toLowerCase()
  .regex(
    /^[a-z0-9][a-z0-9._@+-]{1,99}$/,
    said('must be 2 to 100 letters, digits, dots, dashes or @', '须为 2 至 100 个字母、数字、点、连字符或 @'),
  );

export const emailAddress = z
  .email({ error: said('must be one email address', '须为一个邮箱地址') })
  .max(254)
  .toLowerCase();

export const newUser = z
  .strictObject({
    username,
    name: fields.name,
    email: emailAddress.nullish().describe('Where a link for a new password goes'),
    password: newPassword,
    role: staffRole,
    vessels: vesselList.optional(),
  })
  .superRefine(soundGrant)
  .meta({ id: 'NewUser' });
export type NewUser = z.infer<typeof newUser>;

export const userChange = z
  .strictObject({
    name: fields.name,
    password: newPassword,
    role: staffRole,
    email: emailAddress.nullable(),
    vessels: vesselList,
    disabled: z.boolean(),
  })
  .partial()
  .meta({ id: 'UserChange' });
export type UserChange = z.infer<typeof userChange>;

export const userView = z
  .object({
    id: z.uuid(),
    username: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    role: z.enum(roles),
    vessels: z.array(z.string()).nullable(),
    disabled: z.boolean(),
    createdAt: z.string(),
  })
  .meta({ id: 'User' });
export type UserView = z.infer<typeof userView>;

export const accessActions = [
  'signed-in',
  'sign-in-refused',
  'signed-out',
  'granted',
  'revoked',
  'password-changed',
  'exported',
  'deliveries-held',
  'deliveries-released',
  'refused',
  'key-rotated',
  'restored',
] as const;
export type AccessAction = (typeof accessActions)[number];

const accessRecordView = z
  .object({
    at: z.string(),
    action: z.enum(accessActions),
    actor: z.string(),
    address: z.string().nullable(),
    detail: z.string(),
  })
  .meta({ id: 'AccessRecord' });
export type AccessRecordView = z.infer<typeof accessRecordView>;

export const accessRoutes = group('Access', {
  signIn: {
    at: 'POST /session',
    allow: 'public',
    summary: 'Sign in with a password or a token, for a session cookie',
    body: credentials,
    answer: sessionView,
    status: 200,
  },
  getSession: {
    at: 'GET /session',
    allow: 'read',
    sharedFrom: 'certificates',
    summary: 'Who the caller is, and may do',
    answer: sessionView,
  },
  signOut: { at: 'DELETE /session', allow: 'read', sharedFrom: 'certificates', summary: 'Sign out' },
  changePassword: {
    at: 'PUT /session/password',
    allow: 'read',
    summary: 'Change your own password, which ends your other sessions',
    body: passwordChange,
  },
  listUsers: { at: 'GET /users', allow: 'administer', summary: 'Users', answer: pageSchema(userView) },
  createUser: {
    at: 'POST /users',
    allow: 'administer',
    summary: 'Add a user',
    body: newUser,
    answer: userView,
  },
  changeUser: {
    at: 'PATCH /users/{id}',
    allow: 'administer',
    summary: "Change a user's name, role, vessels or password, or disable the user",
    body: userChange,
    answer: userView,
  },
  listAccessLog: {
    at: 'GET /access-log',
    allow: 'administer',
    summary: 'Sign-ins, refusals, grants, exports, changes of key and restores, newest first',
    query: pageQuery,
    answer: pageSchema(accessRecordView),
  },
});
