import type { EventType } from '#events';

export const roles = ['administrator', 'superintendent', 'master', 'officer', 'inspector'] as const;
export type Role = (typeof roles)[number];

/** Who may do what. Each holds only for the caller's own vessels. */
export const holders = {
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

/** The events that not every officer may record. */
const reserved: Partial<Record<EventType, Permission>> = {
  'vessel.registered': 'manage',
  'vessel.flag-changed': 'manage',
  'vessel.withdrawn': 'manage',
  'vessel.renamed': 'manage',
  'vessel.manager-changed': 'manage',
  'policy.set': 'manage',
  'drill.scheduled': 'manage',
  'drill.unscheduled': 'manage',
  'rule.set-aside': 'manage',
  'rule.resumed': 'manage',
  'entry.verified': 'verify',
  'area.imported': 'manage',
  'area.withdrawn': 'manage',
};

export const permissionToRecord = (type: EventType): Permission => reserved[type] ?? 'record';
