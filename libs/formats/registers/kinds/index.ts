import type { EventType } from '#events';
import { bunkers } from './bunkers.js';
import { certificates } from './certificates.js';
import { dangerousGoods, outfit, spaces } from './design.js';
import { drills } from './drills.js';
import { fleet } from './fleet.js';
import { inspections } from './inspections.js';
import type { Kind } from './kind.js';
import { reports } from './noon.js';
import { services } from './services.js';

export { atStartOf, type Entry, type Kind, type Made } from './kind.js';
export { Line } from './line.js';
export { statusOf } from './status.js';
export { isStanding } from './standing.js';

export const kinds: Partial<Record<EventType, Kind>> = {
  'vessel.registered': fleet,
  'certificate.issued': certificates,
  'survey.completed': inspections,
  'inspection.completed': inspections,
  'service.completed': services,
  'drill.held': drills,
  'fuel.delivered': bunkers,
  'position.reported': reports,
  'voyage.departed': reports,
  'voyage.arrived': reports,
  'space.registered': spaces,
  'outfit.declared': outfit,
  'dangerous-goods.loaded': dangerousGoods,
};

/** Columns that change what a row means, in a register of any kind. */
export const commonRoles = {
  status:
    /^((drill|cert|certificate|survey|delivery|def|deficiency|current|validity|vessel|ship|service) )?status$|^(证书|演习|当前|完成)?状态( status)?$|^(state|mark|result|outcome|plan\/actual|完成情况)$/,
  planned:
    /^(?!.*\bactual\b).*(\b(plan|planned|scheduled|target|ordered|nominated|proposed|due|next|etd)\b|计划|订购|申请|下次|应检)/,
  unit: /^(units?|uom|(qty|quantity) unit|unit of measure|单位)$/,
  zone: /^(time ?zone|zone|tz|zd|(utc|gmt) (offset|diff\w*)|时区)$/,
};
