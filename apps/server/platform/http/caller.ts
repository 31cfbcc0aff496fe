import { holders, type Permission, type Role, type Scope } from '#api';
import type { Words } from '#events';
import { Problem } from './problem.js';

const ROLES_ZH: Record<Role, string> = {
  administrator: '管理员',
  superintendent: '机务或海务主管',
  master: '船长',
  officer: '高级船员',
  inspector: '检查官',
};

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
    /** What a shared link shows. Staff have none. */
    readonly scope?: Scope,
  ) {}

  /** Whether what the office keeps for itself may be told to them. */
  isShown(extra: 'notes' | 'plannedWork'): boolean {
    return this.scope?.[extra] ?? true;
  }

  may(permission: Permission): boolean {
    return (holders[permission] as readonly Role[]).includes(this.role);
  }

  sees(vessel: string): boolean {
    return this.vessels?.includes(vessel) ?? true;
  }

  /** The same caller, as if she had only those of her vessels that are among these. */
  narrowedTo(vessels: readonly string[]): Caller {
    const hers = vessels.filter((vessel) => this.sees(vessel));
    return new Caller(this.name, this.role, hers, this.id, this.scope);
  }

  assertMay(permission: Permission, what: Words = { en: 'This', zh: '此操作' }): void {
    if (this.may(permission)) return;
    throw new Problem(403, {
      en: `${what.en} needs the role of ${holders[permission].join(' or ')}, and yours is ${this.role}`,
      zh: `${what.zh}需要${holders[permission].map((role) => ROLES_ZH[role]).join('或')}的角色，而您是${ROLES_ZH[this.role]}`,
    });
  }

  assertSees(vessel: string): void {
    if (!this.sees(vessel))
      throw new Problem(403, {
        en: `Vessel ${vessel.slice(0, 40)} is not one of yours`,
        zh: `船舶 ${vessel.slice(0, 40)} 不在您的权限范围内`,
      });
  }
}
