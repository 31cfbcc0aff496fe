import { holders, type Permission, type Role } from '#api';
import { Problem } from './problem.js';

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
