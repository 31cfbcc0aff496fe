import type { Words } from '#events';
import type { PastFault } from './faults.js';
import type { RiskParameter } from './profile.js';
import type { RiskProfile } from './schemes.js';
import type { InspectionWindow, RegionStanding } from './standing.js';

export const profileNames: Record<RiskProfile, Words> = {
  high: { en: 'High risk', zh: '高风险' },
  standard: { en: 'Standard risk', zh: '标准风险' },
  low: { en: 'Low risk', zh: '低风险' },
};

export const priorityNames: Record<InspectionWindow['priority'], Words> = {
  I: { en: 'Priority I', zh: '第一优先级' },
  II: { en: 'Priority II', zh: '第二优先级' },
  none: { en: 'No priority', zh: '无优先级' },
  unrecorded: { en: 'No inspection on record', zh: '无检查记录' },
};

export const scopeNames: Record<NonNullable<InspectionWindow['scope']>, Words> = {
  initial: { en: 'Initial or more detailed', zh: '初始检查或详细检查' },
  'more-detailed': { en: 'At least more detailed', zh: '至少为详细检查' },
  expanded: { en: 'Expanded', zh: '扩大检查' },
};

export const parameterNames: Record<RiskParameter, Words> = {
  type: { en: 'Type of ship', zh: '船舶类型' },
  age: { en: 'Over 12 years old', zh: '船龄超过 12 年' },
  flag: { en: 'Flag', zh: '船旗' },
  organisation: { en: 'Recognised organisation', zh: '认可组织' },
  company: { en: 'Company', zh: '公司' },
  deficiencies: { en: 'Inspections with over 5 deficiencies', zh: '缺陷超过 5 项的检查' },
  detentions: { en: 'Detentions', zh: '滞留' },
};

export const pointsText = ({ least, most }: RegionStanding['points']): string =>
  least === most ? `${least}` : `${least}–${most}`;

/** "Standard risk", or "Low to high risk" while some of her rating is not known. */
export function profilesText({ profiles }: Pick<RegionStanding, 'profiles'>): Words {
  const [worst, best] = [profileNames[profiles[0]!], profileNames[profiles.at(-1)!]];
  if (worst === best) return worst;
  return { en: `${best.en.split(' ')[0]} to ${worst.en.toLowerCase()}`, zh: `${best.zh}至${worst.zh}` };
}

export const faultRemarks = ({ open, groundForDetention, times, ism }: PastFault): Words[] =>
  [
    open && { en: 'Still open', zh: '尚未消除' },
    groundForDetention && { en: 'Ground for detention', zh: '滞留缺陷' },
    times > 1 && { en: `Found ${times} times`, zh: `已查出 ${times} 次` },
    ism && { en: 'ISM', zh: 'ISM' },
  ].filter((remark) => remark !== false);

export const UNCONFIRMED: Words = {
  en: 'Tokyo’s points are unconfirmed.',
  zh: '东京备忘录的计分未经核实。',
};

/** What a reader must know before relying on a standing. */
export const cautionsOn = ({ confirmed, revised, recordedFrom, profiles }: RegionStanding): Words[] =>
  [
    !confirmed && UNCONFIRMED,
    revised && {
      en: 'Directive 2024/3099 has revised the Paris points, and these are the earlier ones.',
      zh: '第 2024/3099 号指令已修订巴黎备忘录的计分，此处仍为修订前的计分。',
    },
    profiles.length > 1 && {
      en: 'Record how the region now rates her flag, class and company to narrow the profile.',
      zh: '录入该区域对船旗、认可组织和公司的现行评级，可缩小风险属性的范围。',
    },
    recordedFrom !== null && {
      en: `Inspections before ${recordedFrom} count only if they are on record.`,
      zh: `${recordedFrom} 之前的检查仅在已录入时计入。`,
    },
  ].filter((caution) => caution !== false);

export const sentences = (...all: (Words | false | null | undefined)[]): Words => {
  const said = all.filter((each) => !!each);
  return { en: said.map(({ en }) => en).join(' '), zh: said.map(({ zh }) => zh).join('') };
};
