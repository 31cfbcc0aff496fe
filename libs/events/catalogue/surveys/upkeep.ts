import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, port, text } from '../../fields.js';

const serviceNames = {
  'internal-audit': ['ISM internal audit', '内部安全审核'],
  'lightweight-survey': ['Lightweight survey', '空船重量检验'],
  'falls-renewal': ['Renewal of the falls', '更换吊艇索'],
  'launching-examination': ['Examination of launching and release gear', '降落设备与释放装置年度检查'],
  'winch-brake-test': ['Proof-load test of the winch brakes', '绞车制动器验证负荷试验'],
  'release-gear-overhaul': ['Overhaul and load test of the release gear', '承载释放装置大修与负荷试验'],
  'raft-hook-overhaul': ['Overhaul and load test of the liferaft hooks', '救生筏自动释放钩大修与负荷试验'],
  'liferaft-service': ['Servicing of the inflatable liferafts', '气胀式救生筏检修'],
  'epirb-test': ['EPIRB annual test', '卫星应急无线电示位标年度试验'],
  'epirb-maintenance': ['EPIRB shore-based maintenance', '卫星应急无线电示位标岸基维修'],
  'ais-test': ['AIS annual test', '自动识别系统年度性能试验'],
  'bilge-alarm-calibration': ['Calibration of the 15 ppm bilge alarm', '15ppm 舱底水报警器校准'],
  'stability-instrument-test': ['Stability instrument test', '稳性仪定期测试'],
} satisfies Glossary;

const itemNames = {
  bnwas: ['Bridge navigational watch alarm system (BNWAS)', '驾驶室航行值班报警系统'],
  ecdis: ['ECDIS', '电子海图显示与信息系统'],
  'towing-procedure': ['Emergency towing procedure', '应急拖带程序'],
  'damage-control-plan': ['Damage control plan', '破损控制图'],
  'damage-control-booklet': ['Damage control booklet', '破损控制手册'],
  'muster-list': ['Muster list', '应变部署表'],
  'training-manual': ['Training manual', '训练手册'],
  'operations-manual': ['Safety and pollution prevention operations manual', '船舶安全和防污染操作程序手册'],
} satisfies Glossary;

export type ServiceKind = keyof typeof serviceNames;
export type CarriedItem = keyof typeof itemNames;

const service = z.enum(Object.keys(serviceNames) as ServiceKind[]);

export const upkeepEvents = {
  'bottom.inspected': {
    title: { en: 'Bottom inspected', zh: '完成船底外部检查' },
    data: z.strictObject({ completedOn: day, inWater: z.boolean().optional(), port: port.optional() }),
  },
  'service.completed': {
    title: { en: 'Service or test completed', zh: '完成检修或试验' },
    data: z.strictObject({
      service,
      unit: name.optional(),
      completedOn: day,
      nextDueOn: day.optional(),
      servicedBy: name.optional(),
    }),
  },
  'service.postponed': {
    title: { en: 'Service or test postponed', zh: '检修或试验延期' },
    data: z.strictObject({
      service: service.extract(['internal-audit', 'liferaft-service']),
      unit: name.optional(),
      dueBy: day,
      reason: text(),
    }),
  },
  'service.waived': {
    title: { en: 'Service or test does not apply', zh: '检修或试验不适用' },
    data: z.strictObject({ service, unit: name.optional(), reason: text() }),
  },
  'carriage.declared': {
    title: { en: 'Equipment or document declared', zh: '申报设备或文件配备' },
    data: z.strictObject({
      carriedItem: z.enum(Object.keys(itemNames) as CarriedItem[]),
      carriage: z.enum(['on-board', 'missing', 'exempt']),
    }),
  },
} satisfies EventDefinitions;

const qualified = (field: string, names: Glossary): Glossary =>
  Object.fromEntries(Object.entries(names).map(([key, label]) => [`${field}.${key}`, label]));

export const upkeepGlossary: Glossary = {
  ...qualified('service', serviceNames),
  ...qualified('carriedItem', itemNames),
  inWater: ['In water, not in dry dock', '水下检查（非坞内）'],
  service: ['Service or test', '检修或试验项目'],
  unit: ['Boat, raft or unit', '艇、筏或设备编号'],
  nextDueOn: ['Next due on, if sooner', '下次到期日（如更早）'],
  servicedBy: ['Done by', '执行单位'],
  carriedItem: ['Equipment or document', '设备或文件'],
  carriage: ['Carried', '配备情况'],
  'carriage.on-board': ['On board', '已配备'],
  'carriage.missing': ['Not on board', '未配备'],
  'carriage.exempt': ['Exempt', '免除'],
};
