import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, port, text } from '../../fields.js';

const memorandum = z.enum(['paris', 'tokyo']);
const performances = ['high', 'medium', 'low', 'very-low'] as const;

/** Each makes her priority I in the Paris region. */
export const overridingFactors = [
  'class-withdrawn',
  'member-report',
  'not-in-database',
  'casualty',
  'alleged-discharge',
  'unsafe-manoeuvring',
] as const;

/** Each makes her priority II. */
const unexpectedFactors = [
  'complaint',
  'missed-notification',
  'cargo-problem',
  'dangerous-operation',
  'organisation-derecognised',
  'baltic-pilotage',
  'higher-risk',
] as const;

export const portStateEvents = {
  'port-state.rated': {
    title: { en: 'Flag, class and company as a region rates them', zh: '备忘录对船旗、认可组织和公司的评级' },
    fromAshore: true,
    data: z.strictObject({
      memorandum,
      flagList: z.enum(['white', 'grey', 'black-medium-risk', 'black']).optional(),
      flagAudited: z.boolean().optional(),
      organisationPerformance: z.enum(performances).optional(),
      organisationRecognised: z.boolean().optional(),
      companyPerformance: z.enum([...performances, 'not-inspected']).optional(),
      inspectionsFrom: day.optional(),
    }),
  },
  'port-state.prepared': {
    title: { en: 'Prepared for port state control', zh: '完成港口国监督迎检自查' },
    fromAshore: true,
    data: z.strictObject({ memorandum, note: text().optional() }),
  },
  'port-state.factor-noted': {
    title: { en: 'Ground for an extra Paris MoU inspection', zh: '巴黎备忘录附加检查因素' },
    fromAshore: true,
    data: z.strictObject({
      priorityFactor: z.enum([...overridingFactors, ...unexpectedFactors]),
      note: text().optional(),
    }),
  },
  'port-state.operation-prevented': {
    title: {
      en: 'Ferry prevented from operating in the Paris region',
      zh: '客渡船在巴黎备忘录区域被禁止营运',
    },
    fromAshore: true,
    data: z.strictObject({ port: port.optional(), reason: text().optional() }),
  },
  'port-state.banned': {
    title: { en: 'Banned from the Paris region', zh: '被巴黎备忘录禁止进港' },
    fromAshore: true,
    data: z.strictObject({
      banNumber: z.int().min(1).max(4).optional(),
      permittedPort: port.optional(),
      reason: text().optional(),
    }),
  },
  'port-state.ban-lifted': {
    title: { en: 'Paris MoU ban lifted', zh: '巴黎备忘录解除禁止进港令' },
    fromAshore: true,
    data: z.strictObject({ note: text().optional() }),
  },
} satisfies EventDefinitions;

const performanceLabels = (field: string): Glossary => ({
  [`${field}.high`]: ['High', '高'],
  [`${field}.medium`]: ['Medium', '中'],
  [`${field}.low`]: ['Low', '低'],
  [`${field}.very-low`]: ['Very low', '极低'],
});

export const portStateGlossary: Glossary = {
  memorandum: ['Port state control region', '港口国监督区域'],
  'memorandum.paris': ['Paris MoU', '巴黎备忘录'],
  'memorandum.tokyo': ['Tokyo MoU', '东京备忘录'],
  flagList: ['List that her flag is on', '船旗所在名单'],
  'flagList.white': ['White list', '白名单'],
  'flagList.grey': ['Grey list', '灰名单'],
  'flagList.black-medium-risk': ['Black list, medium risk', '黑名单（中等风险）'],
  'flagList.black': ['Black list, above medium risk', '黑名单（高于中等风险）'],
  flagAudited: ['Flag has had its IMO audit', '船旗国已接受 IMO 审核'],
  organisationPerformance: ['Recognised organisation’s performance', '认可组织绩效'],
  ...performanceLabels('organisationPerformance'),
  organisationRecognised: [
    'Organisation recognised by the EU (Tokyo: by a member)',
    '认可组织获欧盟认可（东京：获成员当局认可）',
  ],
  companyPerformance: ['Company’s performance', '公司绩效'],
  ...performanceLabels('companyPerformance'),
  'companyPerformance.not-inspected': ['No inspection in 36 months', '36 个月内未受检查'],
  inspectionsFrom: ['Every inspection there is on record from', '该区域检查记录自此日起完整'],
  priorityFactor: ['Ground for inspection', '检查因素'],
  'priorityFactor.class-withdrawn': ['Class suspended or withdrawn for safety', '因安全原因被暂停或撤销船级'],
  'priorityFactor.member-report': ['Reported by another member', '被其他成员当局通报'],
  'priorityFactor.not-in-database': ['Not in the region’s database', '未列入该区域数据库'],
  'priorityFactor.casualty': ['Collision or grounding on the way to port', '来港途中发生碰撞或搁浅'],
  'priorityFactor.alleged-discharge': ['Alleged discharge', '被指控违规排放'],
  'priorityFactor.unsafe-manoeuvring': ['Unsafe manoeuvring', '不安全操纵'],
  'priorityFactor.complaint': ['Complaint, or a pilot’s or port’s report', '被投诉，或被引航员、港口报告'],
  'priorityFactor.missed-notification': ['Missed notification', '未按规定报告'],
  'priorityFactor.cargo-problem': ['Cargo problems', '货物问题'],
  'priorityFactor.dangerous-operation': ['Dangerous operation', '危险操作'],
  'priorityFactor.organisation-derecognised': [
    'Certificates from an organisation no longer recognised',
    '证书由已被撤销认可的组织签发',
  ],
  'priorityFactor.baltic-pilotage': ['Advice on Baltic pilotage ignored', '未遵守波罗的海引航建议'],
  'priorityFactor.higher-risk': ['Risk known to be higher than recorded', '有可靠信息表明风险高于记录'],
  note: ['Note', '备注'],
  banNumber: ['Which ban of hers (1 is the first)', '第几次被禁止进港'],
  permittedPort: ['Port that she is allowed to enter', '获准进入的港口'],
};
