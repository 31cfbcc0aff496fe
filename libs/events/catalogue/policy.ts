import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { day, name, text } from '../fields.js';
import { refuse } from '../said.js';

const minutes = z.number().positive().max(1440);

/** A whole topic or one rule, for all its subjects or for one. */
const scope = { topic: name.optional(), rule: name.optional(), subject: name.optional() };

function topicOrRule(data: { topic?: string; rule?: string }, context: z.RefinementCtx) {
  if ((data.topic === undefined) !== (data.rule === undefined)) return;
  refuse(context, ['rule'], { en: 'or topic is required, but not both', zh: '与 topic 须填且只填一项' });
}

export const policyEvents = {
  'policy.set': {
    title: { en: 'Company policy set', zh: '设定公司规定' },
    fromAshore: true,
    // Each field stands until a later event gives it again.
    data: z.strictObject({
      doorOpenMinutes: minutes.optional(),
      berthingMinutes: minutes.optional(),
      patrolMinutes: minutes.optional(),
      berthShiftNm: z.number().min(0.5).max(100).optional(),
      harbourSpeedKn: z.number().min(1).max(15).optional(),
      silenceHours: z.number().min(1).max(720).optional(),
      silenceInPortDays: z.number().min(1).max(366).optional(),
      drillMonths: z.enum(['rolling', 'calendar']).optional(),
      drillWarningPercent: z.number().min(0).max(90).optional(),
      fuelEuEeaFrom: day.optional(),
      allowancePriceEur: z.number().positive().max(10_000).optional(),
    }),
  },
  'rule.set-aside': {
    title: { en: 'Handled elsewhere, or not applicable', zh: '另行管理或不适用' },
    fromAshore: true,
    data: z
      .strictObject({ ...scope, as: z.enum(['handled-elsewhere', 'not-applicable']), reason: text() })
      .superRefine(topicOrRule),
  },
  'rule.resumed': {
    title: { en: 'Tracked here again', zh: '恢复在本系统跟踪' },
    fromAshore: true,
    data: z.strictObject(scope).superRefine(topicOrRule),
  },
} satisfies EventDefinitions;

export const policyGlossary: Glossary = {
  doorOpenMinutes: ['Minutes a door may stay open at sea', '航行中水密门允许开启的分钟数'],
  berthingMinutes: ['Minutes a shell door may be open while berthing', '靠离泊时舷门允许开启的分钟数'],
  patrolMinutes: ['Minutes between vehicle-deck patrols', '车辆甲板巡查间隔（分钟）'],
  berthShiftNm: ['Farthest shift of berth (nautical miles)', '移泊的最大距离（海里）'],
  harbourSpeedKn: ['Greatest speed in berthing or shifting (kn)', '靠离泊或移泊的最大航速（节）'],
  silenceHours: ['Hours that she may be silent at sea', '航行中允许无报告的小时数'],
  silenceInPortDays: ['Days that she may be silent in port', '在港允许无报告的天数'],
  topic: ['Topic', '主题'],
  rule: ['Rule', '规则'],
  subject: ['Only for', '仅针对'],
  as: ['It is', '处理方式'],
  'handled-elsewhere': ['Handled elsewhere', '另行管理'],
  'not-applicable': ['Not applicable', '不适用'],
  drillMonths: ['Months between drills are', '演习间隔月份的计算方式'],
  rolling: ['Counted from the last drill', '自上次演习起算'],
  calendar: ['Calendar months', '按日历月'],
  drillWarningPercent: ['Warn in the last part of a drill interval (%)', '演习间隔最后阶段的预警比例（%）'],
};
