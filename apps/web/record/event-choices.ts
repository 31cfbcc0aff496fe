import { eventGroups, type EventType } from '#events';
import { t } from '../lib/words.js';
import { SENSED } from '../ui/actions.js';

/** These come from files, sensors or buttons of their own. */
const NOT_TYPED: readonly string[] = [
  'booklet.approved',
  'subdivision.approved',
  'area.imported',
  'entry.amended',
  'entry.voided',
  'entry.verified',
  'attachment.added',
  ...SENSED,
];

export const canBeTyped = (type: string): boolean => !NOT_TYPED.includes(type);

/** A finding or a declaration offers these, with what they are about. */
const NOT_CHOSEN: readonly string[] = ['rule.set-aside', 'rule.resumed', 'declaration.withdrawn'];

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
  design: t('Design and outfit', '构造与配备'),
};

export const eventChoices = Object.entries(eventGroups)
  .map(([group, events]) => ({
    title: groupTitles[group] ?? group,
    types: Object.keys(events).filter(
      (type) => canBeTyped(type) && !NOT_CHOSEN.includes(type),
    ) as EventType[],
  }))
  .filter(({ types }) => types.length > 0);

export const commonest: readonly (EventType | 'visit')[] = [
  'voyage.departed',
  'voyage.arrived',
  'position.reported',
  'door.opened',
  'door.closed',
  'drill.held',
  'fuel.delivered',
  'fuel.consumed',
  'fuel.changeover-completed',
  'certificate.issued',
  'visit',
  'service.completed',
];

/** What people call an event, beside its title. */
export const otherWords: Record<string, string> = {
  visit: 'survey annual renewal endorsement audit class 检验 年检 签署 审核',
  'position.reported': 'noon report 午报 正午',
  'voyage.departed': 'departure sailed 开航',
  'voyage.arrived': 'arrival 到港',
  'fuel.delivered': 'bunker bunkering bdn 加油',
  'fuel.sounded': 'rob remaining 存油',
  'fuel.consumed': 'consumption 油耗',
  'inspection.completed': 'psc port state vetting sire 港口国',
  'bottom.inspected': 'dry dock docking 坞检',
  'vessel.registered': 'particulars 船舶资料',
};
