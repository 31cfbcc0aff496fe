import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, port, text } from '../../fields.js';
import { said } from '../../said.js';
import { serviceKinds, serviceNames } from './services.js';

const itemNames = {
  bnwas: ['Bridge navigational watch alarm system (BNWAS)', '驾驶室航行值班报警系统'],
  ecdis: ['ECDIS', '电子海图显示与信息系统'],
  'towing-procedure': ['Emergency towing procedure', '应急拖带程序'],
  'damage-control-plan': ['Damage control plan', '破损控制图'],
  'damage-control-booklet': ['Damage control booklet', '破损控制手册'],
  'muster-list': ['Muster list', '应变部署表'],
  'training-manual': ['Training manual', '训练手册'],
  'operations-manual': ['Safety and pollution prevention operations manual', '船舶安全和防污染操作程序手册'],
  'securing-manual': ['Vehicle and cargo securing manual', '车辆和货物系固手册'],
  'securing-gear-certificates': ['Certificates of the securing gear', '系固设备证明材料'],
  'door-procedures': ['Procedures for closing shell and loading doors', '舷门和装货门关闭操作程序'],
  'stability-booklet': ['Approved stability booklet', '经批准的稳性手册'],
  'synopsis-record': ['Continuous Synopsis Record', '连续概要记录'],
  'towing-gear': ['Emergency towing gear at both ends', '首尾应急拖带装置'],
  'co2-release-controls': [
    'Two release controls on the fixed CO₂ system',
    '固定式二氧化碳系统的两套释放控制装置',
  ],
  'drain-guards': ['Guards on the vehicle spaces’ drains', '车辆处所排水口防堵装置'],
  'hold-level-alarm': ['Water level alarm in the single hold', '单一货舱水位探测器'],
} satisfies Glossary;

export type CarriedItem = keyof typeof itemNames;

/** Read by `serviceNamed`. Any other name is an item of the company's own. */
const service = name.meta({ examples: serviceKinds });

/** The company's own interval stands until another is given. It can shorten a regulation's, never lengthen it. */
const ownInterval = {
  intervalMonths: z.int().min(1).max(240).optional(),
  intervalDays: z.int().min(1).max(7300).optional(),
};

export const upkeepEvents = {
  'bottom.inspected': {
    title: { en: 'Bottom inspected', zh: '完成船底外部检查' },
    fromAshore: true,
    data: z.strictObject({ completedOn: day, inWater: z.boolean().optional(), port: port.optional() }),
  },
  'service.completed': {
    title: { en: 'Service or test completed', zh: '完成检修或试验' },
    fromAshore: true,
    data: z.strictObject({
      service,
      unit: name.optional(),
      completedOn: day,
      nextDueOn: day.optional(),
      servicedBy: name.optional(),
      ...ownInterval,
    }),
  },
  'service.scheduled': {
    title: { en: 'Service or test scheduled', zh: '设定检修或试验周期' },
    fromAshore: true,
    data: z
      .strictObject({ service, unit: name.optional(), nextDueOn: day.optional(), ...ownInterval })
      .refine((data) => (data.nextDueOn ?? data.intervalMonths ?? data.intervalDays) !== undefined, {
        path: ['nextDueOn'],
        error: said('or an interval is required', '与间隔期须填一项'),
      }),
  },
  'service.postponed': {
    title: { en: 'Service or test postponed', zh: '检修或试验延期' },
    fromAshore: true,
    data: z.strictObject({
      service: z.enum(['internal-audit', 'liferaft-service']),
      unit: name.optional(),
      dueBy: day,
      reason: text(),
    }),
  },
  'service.waived': {
    title: { en: 'Service or test does not apply', zh: '检修或试验不适用' },
    fromAshore: true,
    data: z.strictObject({ service, unit: name.optional(), reason: text() }),
  },
  'carriage.declared': {
    title: { en: 'Equipment or document declared', zh: '申报设备或文件配备' },
    fromAshore: true,
    data: z.strictObject({
      carriedItem: z.enum(Object.keys(itemNames) as CarriedItem[]),
      carriage: z.enum(['on-board', 'missing', 'exempt']),
    }),
  },
} satisfies EventDefinitions;

const qualified = (field: string, names: Glossary): Glossary =>
  Object.fromEntries(Object.entries(names).map(([key, label]) => [`${field}.${key}`, label]));

export const upkeepGlossary: Glossary = {
  ...Object.fromEntries(
    serviceKinds.map((kind) => [`service.${kind}`, [serviceNames[kind][0], serviceNames[kind][1]]]),
  ),
  ...qualified('carriedItem', itemNames),
  inWater: ['In water, not in dry dock', '水下检查（非坞内）'],
  service: ['Service or test', '检修或试验项目'],
  unit: ['Boat, raft or unit', '艇、筏或设备编号'],
  nextDueOn: ['Next due on, if sooner', '下次到期日（如更早）'],
  'service.scheduled.nextDueOn': ['Next due on', '下次到期日'],
  intervalMonths: ['Company’s interval (months)', '公司规定的间隔（月）'],
  intervalDays: ['Company’s interval (days)', '公司规定的间隔（天）'],
  servicedBy: ['Done by', '执行单位'],
  carriedItem: ['Equipment or document', '设备或文件'],
  carriage: ['Carried', '配备情况'],
  'carriage.on-board': ['On board', '已配备'],
  'carriage.missing': ['Not on board', '未配备'],
  'carriage.exempt': ['Exempt', '免除'],
};
