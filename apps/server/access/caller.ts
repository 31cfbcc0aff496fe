import { Problem } from '../platform/http/problem.js';

export const roles = ['administrator', 'superintendent', 'master', 'officer', 'inspector'] as const;
export type Role = (typeof roles)[number];

/** Who may do what. Each holds only for the caller's own vessels. */
const holders = {
  /** Reports, the log, alerts, what-if, audit packs. */
  read: roles,
  record: ['administrator', 'superintendent', 'master', 'officer'],
  acknowledge: ['administrator', 'superintendent', 'master'],
  /** Share a vessel with an inspector; keep subscriptions and calendar feeds. */
  share: ['administrator', 'superintendent', 'master'],
  /** Put the master's name to entries. Nobody can do that for the master. */
  verify: ['master'],
  /** Register vessels, and set the policy and areas by which they are judged. */
  manage: ['administrator', 'superintendent'],
  /** Users, tokens, webhooks and keys. */
  administer: ['administrator'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof holders;
export const permissions = Object.keys(holders) as Permission[];

/** Whoever is making a request. */
export class Caller {
  constructor(
    /** What the log records as `recordedBy`. No two callers share it. */
    readonly name: string,
    readonly role: Role,
    /** Null for the whole fleet. As a parameter: `($1::text[] IS NULL OR vessel = ANY ($1))`. */
    readonly vessels: readonly string[] | null,
    /** The user's id, or else the token's: what things that the caller owns are filed under. */
    readonly id: string,
  ) {}

  may(permission: Permission): boolean {
    return (holders[permission] as readonly Role[]).includes(this.role);
  }

  sees(vessel: string): boolean {
    return this.vessels?.includes(vessel) ?? true;
  }

  assertMay(permission: Permission, what = 'This'): void {
    if (this.may(permission)) return;
    throw new Problem(
      403,
      `${what} needs the role of ${holders[permission].join(' or ')}, and yours is ${this.role}`,
    );
  }

  assertSees(vessel: string): void {
    if (!this.sees(vessel)) throw new Problem(403, `Vessel ${vessel.slice(0, 40)} is not one of yours`);
  }
}
