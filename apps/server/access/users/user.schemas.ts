import { z } from 'zod';
import { fields } from '#events';
import { roles } from '../caller.js';
import { soundGrant, staffRole, vesselList } from '../grant.schema.js';
import { newPassword } from './password.js';
import type { User } from './user.entity.js';

export const username = z
  .string()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9._@+-]{1,99}$/, 'must be 2 to 100 letters, digits, dots, dashes or @');

export const newUser = z
  .strictObject({
    username,
    name: fields.name,
    password: newPassword,
    role: staffRole,
    vessels: vesselList.optional(),
  })
  .superRefine(soundGrant);
export type NewUser = z.infer<typeof newUser>;

export const userChange = z
  .strictObject({
    name: fields.name,
    password: newPassword,
    role: staffRole,
    vessels: vesselList,
    disabled: z.boolean(),
  })
  .partial();
export type UserChange = z.infer<typeof userChange>;

export const userView = z.object({
  id: z.uuid(),
  username: z.string(),
  name: z.string(),
  role: z.enum(roles),
  vessels: z.array(z.string()).nullable(),
  disabled: z.boolean(),
  createdAt: z.string(),
});
export type UserView = z.infer<typeof userView>;

export function viewOfUser({ id, username, name, role, vessels, disabledAt, createdAt }: User): UserView {
  return {
    id,
    username,
    name,
    role,
    vessels,
    disabled: disabledAt !== null,
    createdAt: createdAt.toISOString(),
  };
}
