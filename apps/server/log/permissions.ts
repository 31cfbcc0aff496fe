import type { EventType } from '#events';
import type { Permission } from '../access/index.js';

/** The events that not every officer may record. */
const reserved: Partial<Record<EventType, Permission>> = {
  'vessel.registered': 'manage',
  'vessel.flag-changed': 'manage',
  'vessel.withdrawn': 'manage',
  'vessel.renamed': 'manage',
  'vessel.manager-changed': 'manage',
  'policy.set': 'manage',
  'rule.set-aside': 'manage',
  'rule.resumed': 'manage',
  'entry.verified': 'verify',
  'area.imported': 'manage',
  'area.withdrawn': 'manage',
};

export const permissionToRecord = (type: EventType): Permission => reserved[type] ?? 'record';
