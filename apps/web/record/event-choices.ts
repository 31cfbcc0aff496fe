import { eventGroups, type EventType } from '#events';
import { t } from '../lib/words.js';

/** These come from files, or from buttons of their own. */
const NOT_TYPED: readonly string[] = [
  'booklet.approved',
  'subdivision.approved',
  'area.imported',
  'entry.amended',
  'entry.voided',
  'entry.verified',
  'attachment.added',
];

export const canBeTyped = (type: string): boolean => !NOT_TYPED.includes(type);

const groupTitles: Record<string, string> = {
  ship: t('Ship and voyage', '船舶与航次'),
  policy: t('Company policy', '公司规定'),
  surveys: t('Certificates and surveys', '证书与检验'),
  doors: t('Doors', '水密门'),
  drills: t('Drills and crew', '演习与船员'),
  air: t('Fuel and emissions', '燃油与排放'),
  stability: t('Loading and stability', '装载与稳性'),
  lashing: t('Vehicles', '车辆'),
  sailing: t('Sailing', '开航条件'),
};

export const eventChoices = Object.entries(eventGroups)
  .map(([group, events]) => ({
    title: groupTitles[group] ?? group,
    types: Object.keys(events).filter(canBeTyped) as EventType[],
  }))
  .filter(({ types }) => types.length > 0);

export const commonest: readonly EventType[] = [
  'voyage.departed',
  'voyage.arrived',
  'position.reported',
  'door.opened',
  'door.closed',
  'drill.held',
  'fuel.delivered',
  'fuel.changeover-completed',
  'certificate.issued',
  'survey.completed',
];
