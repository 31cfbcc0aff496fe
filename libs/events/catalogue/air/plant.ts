import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import {
  bothOrNeitherCoordinate,
  day,
  name,
  nonNegative,
  percent,
  port,
  positive,
  text,
} from '../../fields.js';
import { said } from '../../said.js';
import { consumer, whereMade } from './consumers.js';

const substance = z.enum(['halon', 'cfc', 'hcfc', 'other-ods']);
const remark = z.strictObject({ reason: text().optional(), consumer });

export const plantEvents = {
  'scrubber.approved': {
    title: { en: 'Scrubber approved', zh: '废气清洗系统获得认可' },
    fromAshore: true,
    data: z.strictObject({ approval: name, consumer }),
  },
  'scrubber.measured': {
    title: { en: 'Scrubber running: emission ratio', zh: '废气清洗系统运行：排放比值' },
    data: z
      .strictObject({ so2Co2Ratio: nonNegative, consumer, ...whereMade })
      .superRefine(bothOrNeitherCoordinate),
  },
  'scrubber.stopped': {
    title: { en: 'Scrubber stopped', zh: '废气清洗系统停止运行' },
    data: remark.extend(whereMade).superRefine(bothOrNeitherCoordinate),
  },
  'scrubber.removed': {
    title: { en: 'Scrubber removed or its approval withdrawn', zh: '废气清洗系统拆除或撤销认可' },
    data: remark,
  },
  'berth.timetabled': {
    title: { en: 'Stay at berth timetabled', zh: '班期表载明的靠泊时间' },
    data: z.strictObject({ berthHours: positive }),
  },
  'berth.power-changed': {
    title: { en: 'Shore power on or off', zh: '接通或断开岸电' },
    data: z.strictObject({ shorePower: z.boolean() }),
  },
  'ods.equipment-registered': {
    title: { en: 'Equipment with an ozone-depleting substance listed', zh: '登记含消耗臭氧物质的设备' },
    fromAshore: true,
    data: z.strictObject({
      equipment: name,
      substance,
      designation: name.optional(),
      chargeKg: positive,
      installedOn: day,
      permanentlySealed: z.boolean().optional(),
    }),
  },
  'ods.equipment-removed': {
    title: { en: 'Equipment with an ozone-depleting substance removed', zh: '卸下含消耗臭氧物质的设备' },
    data: z.strictObject({ equipment: name, toReceptionFacility: z.boolean(), port: port.optional() }),
  },
  'ods.handled': {
    title: { en: 'Ozone-depleting substances record book entry', zh: '消耗臭氧物质记录' },
    data: z.strictObject({
      equipment: name,
      operation: z.enum([
        'recharge',
        'repair',
        'deliberate-emission',
        'emergency-emission',
        'accidental-emission',
        'landed',
        'supplied',
      ]),
      massKg: nonNegative,
      port: port.optional(),
      remarks: text().optional(),
    }),
  },
  'voc.arrangements-recorded': {
    title: { en: 'VOC arrangements recorded', zh: '登记挥发性有机化合物控制措施' },
    data: z.strictObject({
      carriesCrudeOil: z.boolean(),
      vocPlanApprovedOn: day.optional(),
      vapourSystemApproved: z.boolean().optional(),
    }),
  },
  'voc.cargo-loaded': {
    title: { en: 'Cargo loaded at a terminal that controls VOC', zh: '在控制挥发性有机化合物的码头装货' },
    data: z.strictObject({ port, vapourCollected: z.boolean() }),
  },
  'incinerator.registered': {
    title: { en: 'Incinerator registered', zh: '登记焚烧炉' },
    fromAshore: true,
    data: z.strictObject({
      incinerator: name,
      installedOn: day,
      feed: z.enum(['continuous', 'batch']),
      typeApproved: z.boolean(),
      manualOnBoard: z.boolean().optional(),
      operatorsTrained: z.boolean().optional(),
    }),
  },
  'incinerator.removed': {
    title: { en: 'Incinerator removed', zh: '拆除焚烧炉' },
    data: z.strictObject({ incinerator: name }),
  },
  'waste.incinerated': {
    title: { en: 'Waste incinerated', zh: '船上焚烧' },
    data: z
      .strictObject({
        waste: z.enum([
          'garbage',
          'sludge',
          'pvc',
          'cargo-residues',
          'pcb',
          'heavy-metals',
          'halogenated-oil',
          'shore-sludge',
          'scrubber-residues',
        ]),
        burntIn: z.enum(['incinerator', 'boiler-or-engine', 'elsewhere']),
        incinerator: name.optional(),
        outletC: nonNegative.optional(),
        afterFiveMinutesC: nonNegative.optional(),
        oxygenPercent: percent.optional(),
        inHarbourOrEstuary: z.boolean().optional(),
      })
      .refine((burn) => (burn.burntIn === 'incinerator') === (burn.incinerator !== undefined), {
        path: ['incinerator'],
        error: said(
          'must be given when burntIn is incinerator, and only then',
          '当且仅当 burntIn 为 incinerator 时填写',
        ),
      }),
  },
} satisfies EventDefinitions;

export const plantGlossary: Glossary = {
  'scrubber.approved.approval': ['Approval number', '认可编号'],
  so2Co2Ratio: ['SO₂ (ppm) / CO₂ (% v/v)', 'SO₂（ppm）/CO₂（% v/v）'],
  berthHours: ['Hours at berth in the published timetable', '公布的班期表中的靠泊小时数'],
  shorePower: ['On shore power, all engines off', '使用岸电且所有发动机关闭'],
  equipment: ['Equipment', '设备'],
  substance: ['Substance', '物质'],
  'substance.halon': ['Halon', '哈龙'],
  'substance.cfc': ['CFC', '氯氟烃'],
  'substance.hcfc': ['HCFC', '氢化氯氟烃'],
  'substance.other-ods': ['Other ozone-depleting substance', '其他消耗臭氧物质'],
  designation: ['Designation, such as R-22', '物质代号，如 R-22'],
  chargeKg: ['Charge (kg)', '充注量（千克）'],
  installedOn: ['Installed on', '安装日期'],
  'ods.equipment-registered.installedOn': [
    'Contractual, or else actual, delivery on',
    '合同（或实际）交付日期',
  ],
  permanentlySealed: ['Permanently sealed', '永久密封'],
  toReceptionFacility: ['Delivered to a reception facility', '已送交接收设备'],
  'ods.handled.operation': ['Operation', '作业'],
  'operation.recharge': ['Recharge', '重新充注'],
  'operation.repair': ['Repair or maintenance', '修理或维护'],
  'operation.deliberate-emission': ['Deliberate emission', '故意排放'],
  'operation.emergency-emission': ['Emission to save the ship or life', '为保障船舶安全或救护人命的排放'],
  'operation.accidental-emission': ['Non-deliberate emission', '非故意排放'],
  'operation.landed': ['Discharge to a reception facility', '排放至陆基接收设施'],
  'operation.supplied': ['Supply to the ship', '向船舶供应'],
  massKg: ['Mass (kg)', '质量（千克）'],
  remarks: ['Remarks', '备注'],
  carriesCrudeOil: ['Carries crude oil', '载运原油'],
  vocPlanApprovedOn: ['VOC management plan approved on', 'VOC 管理计划认可日期'],
  vapourSystemApproved: ['Approved vapour collection system', '配备认可的蒸气收集系统'],
  vapourCollected: ['Vapour collection system used', '已使用蒸气收集系统'],
  incinerator: ['Incinerator', '焚烧炉'],
  feed: ['Feed', '进料方式'],
  'feed.continuous': ['Continuous', '连续进料'],
  'feed.batch': ['Batch', '分批装料'],
  typeApproved: ['IMO type approval certificate', '持有 IMO 型式认可证书'],
  manualOnBoard: ['Operating manual on board', '备有操作手册'],
  operatorsTrained: ['Operators trained', '操作人员已培训'],
  waste: ['Waste', '废物'],
  'waste.garbage': ['Garbage', '垃圾'],
  'waste.sludge': ["The ship's own sewage sludge or sludge oil", '本船产生的污泥或油渣'],
  'waste.pvc': ['PVC', '聚氯乙烯'],
  'waste.cargo-residues': ['Annex I, II or III cargo residues', '附则 I、II 或 III 货物残余物'],
  'waste.pcb': ['PCBs', '多氯联苯'],
  'waste.heavy-metals': ['Garbage with heavy metals', '含重金属的垃圾'],
  'waste.halogenated-oil': ['Refined petroleum with halogens', '含卤素化合物的精炼石油产品'],
  'waste.shore-sludge': ['Sludge not generated on board', '不在船上产生的污泥或油渣'],
  'waste.scrubber-residues': ['Scrubber residues', '废气清洗系统残余物'],
  burntIn: ['Burnt in', '焚烧装置'],
  'burntIn.incinerator': ['Incinerator', '焚烧炉'],
  'burntIn.boiler-or-engine': ['Boiler or power plant', '锅炉或发电机'],
  'burntIn.elsewhere': ['Elsewhere', '其他地点'],
  outletC: ['Gas outlet temperature (°C)', '燃烧室气体出口温度（°C）'],
  afterFiveMinutesC: ['Temperature five minutes after start (°C)', '起动后 5 分钟的温度（°C）'],
  oxygenPercent: ['Oxygen in the chamber (%)', '燃烧室氧含量（%）'],
  inHarbourOrEstuary: ['In a port, harbour or estuary', '在码头、港口或河口内'],
};
