import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';

const minutes = z.number().positive().max(1440);

export const policyEvents = {
  'policy.set': {
    title: { en: 'Company policy set', zh: '设定公司规定' },
    // Each field stands until a later event gives it again.
    data: z.strictObject({
      doorOpenMinutes: minutes.optional(),
      berthingMinutes: minutes.optional(),
      patrolMinutes: minutes.optional(),
      berthShiftNm: z.number().min(0.5).max(100).optional(),
      drillMonths: z.enum(['rolling', 'calendar']).optional(),
      drillWarningPercent: z.number().min(0).max(90).optional(),
    }),
  },
} satisfies EventDefinitions;

export const policyGlossary: Glossary = {
  doorOpenMinutes: ['Minutes a door may stay open at sea', '航行中水密门允许开启的分钟数'],
  berthingMinutes: ['Minutes a shell door may be open while berthing', '靠离泊时舷门允许开启的分钟数'],
  patrolMinutes: ['Minutes between vehicle-deck patrols', '车辆甲板巡查间隔（分钟）'],
  berthShiftNm: ['Farthest shift of berth (nautical miles)', '移泊的最大距离（海里）'],
  drillMonths: ['Months between drills are', '演习间隔月份的计算方式'],
  rolling: ['Counted from the last drill', '自上次演习起算'],
  calendar: ['Calendar months', '按日历月'],
  drillWarningPercent: ['Warn in the last part of a drill interval (%)', '演习间隔最后阶段的预警比例（%）'],
};
