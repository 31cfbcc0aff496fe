import { z } from 'zod';
import { fields, said } from '#events';
import type { Role } from './roles.js';

/** An inspector is let in by a link, and has no account. */
export const staffRole = z.enum(['administrator', 'superintendent', 'master', 'officer']);

export const vesselList = z
  .array(fields.vesselId)
  .min(1)
  .max(5000)
  .nullable()
  .describe('null for the whole fleet');

/** What is wrong with giving this role these vessels, if anything. */
export function faultInGrant({
  role,
  vessels,
}: {
  role: Role;
  vessels?: string[] | null;
}): string | undefined {
  if (role === 'administrator' && vessels)
    return said('must be null: an administrator sees the whole fleet', '须为 null：管理员可见整个船队');
  if (vessels === undefined && (role === 'master' || role === 'officer')) {
    return said(
      `is required for the role of ${role}: list them, or give null for the whole fleet`,
      '对船长和高级船员必须填写：请列出船舶，或以 null 表示整个船队',
    );
  }
  return undefined;
}

export function soundGrant(grant: Parameters<typeof faultInGrant>[0], context: z.RefinementCtx): void {
  const message = faultInGrant(grant);
  if (message) context.addIssue({ code: 'custom', path: ['vessels'], message });
}

export const describeGrant = ({ role, vessels }: { role: Role; vessels: readonly string[] | null }): string =>
  `${role} of ${vessels?.join(', ') ?? 'the whole fleet'}`;
