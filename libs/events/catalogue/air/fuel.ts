import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { lat, lon, name, nonNegative, percent, port, positive, signed, text } from '../../fields.js';
import { said } from '../../said.js';
import { consumer } from './consumers.js';

export const fuelType = z.enum([
  'hfo',
  'lfo',
  'mdo',
  'mgo',
  'lng',
  'lpg',
  'ethane',
  'methanol',
  'ethanol',
  'ammonia',
  'hydrogen',
  'biofuel',
  'other',
]);
export type FuelType = z.infer<typeof fuelType>;

/** Fuel oil as noon reports name it, by its sulphur: above 0.50%, up to 0.50%, and up to 0.10%. */
const grade = z.enum(['hsfo', 'vlsfo', 'ulsfo']);
export type FuelGrade = z.infer<typeof grade>;

export const sulphurLimit = z.number().positive().max(4.5);
export const flushingHours = z.number().min(0).max(240);

const changeover = z.strictObject({
  toBdn: name,
  lat,
  lon,
  lowSulphurTanks: z
    .array(z.strictObject({ tank: name, volumeM3: nonNegative }))
    .max(200)
    .optional(),
  consumer,
  pilotBdn: name.optional(),
});

/** Of one delivery, or else of all the fuel of one type or grade. */
const quantity = z.strictObject({
  bdn: name.optional(),
  fuelType: fuelType.optional(),
  grade: grade.optional(),
  massT: nonNegative,
});

export const fuelEvents = {
  'fuel.delivered': {
    title: { en: 'Fuel delivered', zh: '加装燃油' },
    data: z.strictObject({
      bdn: name,
      massT: positive,
      sulphurPercent: percent.optional(),
      port: port.optional(),
      product: name.optional(),
      densityKgM3: positive.optional(),
      flashpointC: signed.optional(),
      supplier: z
        .strictObject({ name: name.optional(), address: text().optional(), phone: name.optional() })
        .optional(),
      declarationSigned: z.boolean().optional(),
      sampleSeal: name.optional(),
      safetyDataSheet: z.boolean().optional(),
      fuelType: fuelType.optional(),
      flashpointAtLeast70C: z.boolean().optional(),
      declaredLimitPercent: sulphurLimit.optional(),
    }),
  },
  'fuel.changeover-started': { title: { en: 'Changeover started', zh: '开始换油' }, data: changeover },
  'fuel.changeover-completed': { title: { en: 'Changeover completed', zh: '完成换油' }, data: changeover },
  'fuel.procedure-adopted': {
    title: { en: 'Changeover procedure adopted', zh: '制定燃油转换程序' },
    data: z.strictObject({ flushingHours, consumptionTPerDay: positive.optional() }),
  },
  'fuel.consumed': {
    title: { en: 'Fuel consumed since the last report', zh: '燃油消耗' },
    data: quantity.extend({ consumer }),
  },
  'fuel.sounded': {
    title: { en: 'Fuel remaining on board', zh: '测量存油' },
    data: quantity.refine((data) => (data.bdn ?? data.fuelType ?? data.grade) !== undefined, {
      path: ['bdn'],
      error: said('is required unless fuelType or grade is given', '必须填写，除非给出 fuelType 或 grade'),
    }),
  },
  'fuel.debunkered': {
    title: { en: 'Fuel de-bunkered', zh: '退油' },
    data: z.strictObject({ bdn: name, massT: positive.optional(), port: port.optional() }),
  },
  'fuel.blended': {
    title: { en: 'Fuels blended', zh: '燃油混兑' },
    data: z.strictObject({
      blend: name,
      parts: z
        .array(z.strictObject({ bdn: name, massT: positive }))
        .min(2)
        .max(20),
    }),
  },
  'fuel.exhausted': { title: { en: 'Fuel used up', zh: '燃油用尽' }, data: z.strictObject({ bdn: name }) },
  'fuel.sample-tested': {
    title: { en: 'Fuel sample tested', zh: '燃油样品化验' },
    fromAshore: true,
    data: z.strictObject({
      bdn: name,
      sample: z.enum(['delivered', 'in-use', 'onboard']),
      resultsPercent: z.tuple([percent, percent.optional()]),
      laboratory: name.optional(),
      limitPercent: sulphurLimit.optional(),
    }),
  },
  'fuel.record-discarded': {
    title: { en: 'Delivery note or sample discarded', zh: '弃置燃油交付单或样品' },
    data: z.strictObject({ bdn: name, discarded: z.enum(['delivery-note', 'retained-sample']) }),
  },
  'fuel.matter-closed': {
    title: { en: 'Matter of a non-compliant fuel closed', zh: '不合格燃油事项结案' },
    data: z.strictObject({ bdn: name, actionTaken: text() }),
  },
  'fuel.non-availability-reported': {
    title: { en: 'Fuel non-availability reported', zh: '提交合规燃油不可获得报告' },
    data: z.strictObject({
      port,
      limitPercent: sulphurLimit,
      efforts: text(),
      flagNotified: z.boolean(),
      destinationNotified: z.boolean(),
    }),
  },
} satisfies EventDefinitions;

export const fuelGlossary: Glossary = {
  bdn: ['Bunker delivery note', '燃油交付单号'],
  massT: ['Mass (t)', '质量（吨）'],
  sulphurPercent: ['Sulphur (% m/m)', '硫含量（% m/m）'],
  product: ['Product', '产品名称'],
  densityKgM3: ['Density at 15 °C (kg/m³)', '15 °C 时的密度（千克/立方米）'],
  flashpointC: ['Flashpoint (°C)', '闪点（°C）'],
  supplier: ['Supplier', '供应商'],
  address: ['Address', '地址'],
  phone: ['Telephone', '电话'],
  declarationSigned: ["Supplier's declaration signed", '供应商声明已签署'],
  safetyDataSheet: ['Safety data sheet supplied', '已提供安全数据单'],
  sampleSeal: ['Sample seal number', '样品封号'],
  fuelType: ['Fuel type', '燃料种类'],
  flashpointAtLeast70C: ['Flashpoint stated as 70 °C or more', '声明闪点不低于 70 °C'],
  declaredLimitPercent: ['Sulphur limit declared (% m/m)', '声明的硫含量限值（% m/m）'],
  toBdn: ['To the fuel of delivery note', '换用燃油的交付单号'],
  pilotBdn: ['Pilot oil of delivery note', '引燃油的交付单号'],
  grade: ['Grade of fuel oil', '燃料油等级'],
  'grade.hsfo': ['HSFO, above 0.50%', '高硫燃料油（高于 0.50%）'],
  'grade.vlsfo': ['VLSFO, up to 0.50%', '低硫燃料油（不超过 0.50%）'],
  'grade.ulsfo': ['ULSFO, up to 0.10%', '超低硫燃料油（不超过 0.10%）'],
  lowSulphurTanks: ['Low-sulphur fuel in each tank', '各舱低硫燃油'],
  tank: ['Tank', '液舱'],
  volumeM3: ['Volume (m³)', '容积（立方米）'],
  flushingHours: ['Flushing time (h)', '冲洗时间（小时）'],
  consumptionTPerDay: ['Consumption at sea (t/day)', '航行日耗油量（吨/天）'],
  blend: ['Name of the blend', '混合油名称'],
  'fuel.blended.parts': ['Fuels blended', '混兑的燃油'],
  sample: ['Sample', '样品'],
  resultsPercent: ['Results, one or two (% m/m)', '化验结果，一次或两次（% m/m）'],
  laboratory: ['Laboratory', '实验室'],
  limitPercent: ['Sulphur limit (% m/m)', '硫含量限值（% m/m）'],
  'fuel.sample-tested.limitPercent': ['Limit where it was drawn (% m/m)', '取样地点的限值（% m/m）'],
  discarded: ['What was discarded', '弃置物'],
  actionTaken: ['Action taken', '已采取的措施'],
  efforts: ['Efforts to buy compliant fuel', '为购买合格燃油所作的努力'],
  flagNotified: ['Flag Administration notified', '已通知主管机关'],
  destinationNotified: ['Port of destination notified', '已通知目的港主管当局'],
  'fuelType.hfo': ['Heavy fuel oil', '重燃油'],
  'fuelType.lfo': ['Light fuel oil', '轻燃油'],
  'fuelType.mdo': ['Marine diesel oil', '船用柴油'],
  'fuelType.mgo': ['Marine gas oil', '船用轻柴油'],
  'fuelType.lng': ['LNG', '液化天然气'],
  'fuelType.lpg': ['LPG', '液化石油气'],
  'fuelType.ethane': ['Ethane', '乙烷'],
  'fuelType.methanol': ['Methanol', '甲醇'],
  'fuelType.ethanol': ['Ethanol', '乙醇'],
  'fuelType.ammonia': ['Ammonia', '氨'],
  'fuelType.hydrogen': ['Hydrogen', '氢'],
  'fuelType.biofuel': ['Biofuel or a blend of it', '生物燃油或其混合油'],
  'fuelType.other': ['Other fuel', '其他燃料'],
  'sample.delivered': ['MARPOL delivered sample', 'MARPOL 交付样品'],
  'sample.in-use': ['In-use sample', '在用燃油样品'],
  'sample.onboard': ['Onboard sample', '船上燃油样品'],
  'discarded.delivery-note': ['Delivery note', '燃油交付单'],
  'discarded.retained-sample': ['Retained sample', '留存样品'],
};
