import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, nonNegative, positive, signed } from '../fields.js';
import { refuse } from '../said.js';
import { fuelGlossary, fuelType } from './air/fuel.js';

export const fuelTypes = fuelType.options;

const year = z.int().min(2018).max(2100);
const lngEngine = z.enum(['otto-medium', 'otto-slow', 'diesel-slow', 'lean-burn', 'steam']);

const filing = z.enum([
  'fuel-report',
  'part-year-report',
  'corrective-plan',
  'statement',
  'mrv-report',
  'mrv-document',
  'eu-surrender',
  'uk-report',
  'uk-surrender',
  'fueleu-report',
  'fueleu-verification',
  'fueleu-document',
]);
export type Filing = z.infer<typeof filing>;

/** These may be claimed for a whole voyage or stay, with no quantity. */
const OF_A_VOYAGE = ['safety', 'ice', 'ship-to-ship', 'shuttle'] as const;

const claim = z
  .strictObject({
    claimFor: z.enum([...OF_A_VOYAGE, 'reefers', 'cargo-cooling', 'cargo-heating', 'cargo-discharge']),
    fuelType: fuelType.optional(),
    massT: positive.optional(),
    distanceNm: nonNegative.optional(),
    reeferDays: positive.optional(),
  })
  .superRefine(({ claimFor, fuelType, massT, reeferDays }, context) => {
    const hasQuantity = (massT ?? reeferDays) !== undefined;
    if (reeferDays !== undefined && (claimFor !== 'reefers' || massT !== undefined))
      refuse(context, ['reeferDays'], {
        en: 'is only for reefers whose fuel is not given',
        zh: '仅用于未填写燃料量的冷藏箱',
      });
    else if (!hasQuantity && !(OF_A_VOYAGE as readonly string[]).includes(claimFor))
      refuse(context, ['massT'], { en: 'is required for this correction', zh: '此项修正必须填写' });
    else if (hasQuantity && !fuelType)
      refuse(context, ['fuelType'], { en: 'is required with a quantity', zh: '填写数量时必须填写' });
  });

export const carbonEvents = {
  'distance.run': {
    title: { en: 'Distance run since the last report', zh: '航行距离' },
    data: z.strictObject({
      distanceNm: z.number().min(0).max(250_000),
      hoursUnderway: z.number().min(0).max(8784).optional(),
    }),
  },
  'shore-power.received': {
    title: { en: 'Shore power received', zh: '使用岸电' },
    data: z.strictObject({ energyKwh: nonNegative }),
  },
  'fuel.certified': {
    title: { en: 'Renewable fuel certified', zh: '可再生燃料获得认证' },
    fromAshore: true,
    data: z.strictObject({
      bdn: name,
      proof: name,
      renewable: z.enum(['biofuel', 'synthetic']),
      renewablePercent: z.number().positive().max(100),
      intensityGMj: z.number().min(-200).max(200),
      energyMjKg: z.number().min(10).max(130),
      blendedWith: fuelType.optional(),
    }),
  },
  'carbon.particulars-set': {
    title: { en: 'Carbon particulars set', zh: '设定碳排放计算资料' },
    fromAshore: true,
    // Each field stands until a later event gives it again.
    data: z.strictObject({
      ratedAs: z.enum(['lng-carrier', 'refrigerated', 'combination', 'cruise', 'not-rated']).optional(),
      capacityFactor: z.number().min(0.5).max(2).optional(),
      lngEngine: lngEngine.optional(),
      lngAuxiliaries: lngEngine.optional(),
      reefersOnTwoStroke: z.boolean().optional(),
      iceClassIA: z.boolean().optional(),
    }),
  },
  'carbon.correction-claimed': {
    title: { en: 'CII correction claimed', zh: '申报 CII 修正' },
    fromAshore: true,
    data: claim,
  },
  'carbon.filed': {
    title: { en: 'Carbon report filed, or document received', zh: '提交碳排放报告或取得证明' },
    fromAshore: true,
    data: z.strictObject({ filing, year, rating: z.enum(['A', 'B', 'C', 'D', 'E']).optional() }),
  },
  'seemp.approved': {
    title: { en: 'SEEMP approved', zh: '船舶能效管理计划获得确认' },
    fromAshore: true,
    data: z.strictObject({ seempPart: z.enum(['II', 'III']), throughYear: year.optional() }),
  },
  'eexi.verified': {
    title: { en: 'EEXI verified', zh: '现有船舶能效指数获得验证' },
    fromAshore: true,
    data: z.strictObject({ attainedEexi: positive, requiredEexi: positive }),
  },
  'fueleu.arranged': {
    title: { en: 'FuelEU balance banked, borrowed or pooled', zh: 'FuelEU 余额结转、预借或联营' },
    fromAshore: true,
    data: z
      .strictObject({
        year,
        bankedT: nonNegative.optional(),
        borrowedT: nonNegative.optional(),
        pool: name.optional(),
        pooledT: signed.optional(),
      })
      .superRefine(({ pool, pooledT, borrowedT }, context) => {
        if (pooledT !== undefined && !pool)
          refuse(context, ['pool'], { en: 'is required with pooledT', zh: '须与 pooledT 同时填写' });
        if (pool && borrowedT)
          refuse(context, ['borrowedT'], { en: 'is not allowed in a pool', zh: '参加联营的船舶不得预借' });
      }),
  },
} satisfies EventDefinitions;

export const carbonGlossary: Glossary = {
  hoursUnderway: ['Hours under way', '航行小时数'],
  energyKwh: ['Energy (kWh)', '电量（千瓦时）'],
  'fuelType.butane': ['Butane', '丁烷'],
  proof: ['Proof of sustainability', '可持续性证明编号'],
  renewable: ['Renewable part', '可再生组分'],
  'renewable.biofuel': ['Biofuel', '生物燃料'],
  'renewable.synthetic': ['Renewable synthetic fuel', '可再生合成燃料'],
  renewablePercent: ['Its share by mass (%)', '其质量占比（%）'],
  intensityGMj: ['Its certified intensity (g CO₂e/MJ)', '其认证排放强度（克二氧化碳当量/兆焦）'],
  energyMjKg: ['Its lower calorific value (MJ/kg)', '其低热值（兆焦/千克）'],
  blendedWith: ['The rest is', '其余组分'],
  ...Object.fromEntries(fuelTypes.map((type) => [`blendedWith.${type}`, fuelGlossary[`fuelType.${type}`]!])),
  ratedAs: ['Rated as', 'CII 船型'],
  'ratedAs.lng-carrier': ['LNG carrier', '液化天然气运输船'],
  'ratedAs.refrigerated': ['Refrigerated cargo carrier', '冷藏货船'],
  'ratedAs.combination': ['Combination carrier', '兼用船'],
  'ratedAs.cruise': ['Cruise ship', '邮轮'],
  'ratedAs.not-rated': ['A type that is not rated', '不参加评级的船型'],
  capacityFactor: ['Product of the EEDI capacity factors', 'EEDI 载运能力修正系数之积'],
  lngEngine: ['Main engines on LNG', '使用液化天然气的主机'],
  lngAuxiliaries: ['Auxiliary engines on LNG', '使用液化天然气的辅机'],
  'otto-medium': ['Otto, medium speed', '奥托循环中速机'],
  'otto-slow': ['Otto, slow speed', '奥托循环低速机'],
  'diesel-slow': ['Diesel, slow speed', '狄塞尔循环低速机'],
  'lean-burn': ['Lean-burn, spark-ignited', '稀薄燃烧火花点火机'],
  steam: ['Steam', '蒸汽动力'],
  reefersOnTwoStroke: ['Reefers are powered by a two-stroke engine', '冷藏箱由二冲程机供电'],
  iceClassIA: ['Ice class IA or above', 'IA 级或以上冰级'],
  claimFor: ['Claimed for', '修正事由'],
  'claimFor.safety': ['Securing safety or saving life', '保障船舶安全或救助人命'],
  'claimFor.ice': ['Sailing in ice', '冰区航行'],
  'claimFor.ship-to-ship': ['Ship-to-ship work', '船对船过驳'],
  'claimFor.shuttle': ['Shuttle service', '穿梭油船作业'],
  'claimFor.reefers': ['Reefer containers', '冷藏箱'],
  'claimFor.cargo-cooling': ['Cargo cooling', '货物冷却'],
  'claimFor.cargo-heating': ['Cargo heating', '货物加热'],
  'claimFor.cargo-discharge': ['Cargo discharge', '卸货'],
  reeferDays: ['Unmetered reefers × days', '未计量冷藏箱数 × 天数'],
  filing: ['What', '事项'],
  'filing.fuel-report': ['Fuel and CII report to the flag', '向主管机关提交油耗和 CII 报告'],
  'filing.part-year-report': ['Part-year report to the flag', '向主管机关提交部分年度报告'],
  'filing.corrective-plan': ['Corrective plan in the SEEMP', '能效管理计划中的纠正行动计划'],
  'filing.statement': ['Statement of Compliance', '符合声明'],
  'filing.mrv-report': ['Verified EU MRV report', '经核查的欧盟 MRV 报告'],
  'filing.mrv-document': ['EU MRV document on board', '欧盟 MRV 符合证明上船'],
  'filing.eu-surrender': ['Surrender of EU allowances', '清缴欧盟配额'],
  'filing.uk-report': ['Verified UK ETS report', '经核查的英国排放报告'],
  'filing.uk-surrender': ['Surrender of UK allowances', '清缴英国配额'],
  'filing.fueleu-report': ['FuelEU report to the verifier', '向核查机构提交 FuelEU 报告'],
  'filing.fueleu-verification': ['Verification of the FuelEU report', 'FuelEU 报告核查'],
  'filing.fueleu-document': ['FuelEU document, any penalty paid', 'FuelEU 符合证明（罚款已缴清）'],
  year: ['For the year', '所属年度'],
  'carbon.filed.rating': ['Verified rating', '经验证的评级'],
  ...Object.fromEntries(
    [...'ABCDE'].map((letter) => [`rating.${letter}`, [letter, `${letter} 级`] as const]),
  ),
  seempPart: ['Part', '部分'],
  'seempPart.II': ['Part II, the data plan', '第 II 部分：数据收集计划'],
  'seempPart.III': ['Part III, the carbon intensity plan', '第 III 部分：营运碳强度计划'],
  throughYear: ['Last year that part III plans for', '第 III 部分涵盖的最后年度'],
  attainedEexi: ['Attained EEXI', '达到的 EEXI'],
  requiredEexi: ['Required EEXI', '要求的 EEXI'],
  bankedT: ['Surplus banked (t CO₂e)', '结转的盈余（吨二氧化碳当量）'],
  borrowedT: ['Borrowed from next year (t CO₂e)', '向下一年度预借（吨二氧化碳当量）'],
  pool: ['Pool', '联营体'],
  pooledT: [
    'Received from the pool, or minus if given (t CO₂e)',
    '自联营体取得的余额，转出为负（吨二氧化碳当量）',
  ],
  cargoWorked: ['Cargo or passengers worked', '装卸货物或上下旅客'],
  fuelEuEeaFrom: ['FuelEU covers Norway and Iceland from', 'FuelEU 适用于挪威和冰岛的起始日期'],
  allowancePriceEur: ['Price of an EU allowance (€)', '欧盟配额单价（欧元）'],
};
