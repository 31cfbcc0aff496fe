import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, nonNegative, positive, signed, text } from '../fields.js';
import { said } from '../said.js';

const gear = z.enum([
  'shackle',
  'ring',
  'deck-eye',
  'turnbuckle',
  'fibre-rope',
  'web-lashing',
  'wire-single-use',
  'wire-reusable',
  'steel-band',
  'chain',
]);

const lashing = z
  .strictObject({
    side: z.enum(['port', 'starboard']),
    mslKn: positive.optional(),
    parts: z
      .array(z.strictObject({ gear, breakingKn: positive }))
      .min(1)
      .max(10)
      .optional(),
    verticalDeg: z.number().min(-90).max(90),
    horizontalDeg: z.number().min(0).max(90).optional(),
    leads: z.enum(['forward', 'aft']).optional(),
    leverM: nonNegative,
  })
  .refine(({ mslKn, parts }) => (mslKn ?? parts) !== undefined, {
    path: ['mslKn'],
    error: said('is required, unless parts gives the breaking loads', '必须填写，除非 parts 给出了破断负荷'),
  })
  .refine(({ horizontalDeg, leads }) => !horizontalDeg || leads !== undefined, {
    path: ['leads'],
    error: said('is required with a horizontal angle: forward or aft', '在有水平角时必须填写：向前或向后'),
  });

export const lashingEvents = {
  'vehicle.secured': {
    title: { en: 'Vehicle secured', zh: '车辆系固' },
    data: z.strictObject({
      vehicle: name,
      massT: positive,
      xM: signed,
      level: z.enum(['deck-high', 'deck-low', 'tween-deck', 'lower-hold']),
      frontAreaM2: nonNegative,
      sideAreaM2: nonNegative,
      heightM: positive.optional(),
      friction: z.number().min(0).max(1),
      tippingLeverM: nonNegative,
      stabilityLeverM: nonNegative,
      lashings: z.array(lashing).max(200),
      pointsPerSide: z.int().min(0).max(100).optional(),
      pointMslKn: positive.optional(),
      deckPointMslKn: positive.optional(),
      lashingsPerDeckPoint: z.int().min(1).max(20).optional(),
      equivalentArrangement: text().optional(),
      lengthM: positive.optional(),
      widthM: positive.optional(),
      axleT: positive.optional(),
      vcgM: positive.optional(),
      decks: z.array(name).max(20).optional(),
      braked: z.boolean().optional(),
      chocked: z.boolean().optional(),
    }),
  },
  'vehicle.discharged': {
    title: { en: 'Vehicle discharged', zh: '车辆卸船' },
    data: z.strictObject({ vehicle: name }),
  },
  'vehicle.all-discharged': {
    title: { en: 'All vehicles discharged', zh: '全部车辆卸船' },
    data: z.strictObject({}),
  },
  'forecast.received': {
    title: { en: 'Forecast received', zh: '收到气象预报' },
    data: z.strictObject({
      beaufort: z.int().min(0).max(17),
      waveHeightM: nonNegative.optional(),
      windMS: z.number().min(0).max(120).optional(),
      airC: z.number().min(-70).max(60).optional(),
    }),
  },
} satisfies EventDefinitions;

export const lashingGlossary: Glossary = {
  windMS: ['Wind speed (m/s)', '风速（米/秒）'],
  airC: ['Air temperature (°C)', '气温（摄氏度）'],
  vehicle: ['Vehicle', '车辆'],
  massT: ['Mass (t)', '质量（吨）'],
  xM: ['Forward of the aft perpendicular (m)', '距尾垂线（米）'],
  level: ['Deck', '装载位置'],
  'deck-high': ['On deck, high', '甲二层'],
  'deck-low': ['On deck, low', '甲一层'],
  'tween-deck': ['Tween deck', '二甲板'],
  'lower-hold': ['Lower hold', '低货舱'],
  frontAreaM2: ['Front area exposed to wind (m²)', '纵向受风投影面积（平方米）'],
  sideAreaM2: ['Side area exposed to wind (m²)', '横向受风投影面积（平方米）'],
  'vehicle.secured.heightM': ['Height of the vehicle (m)', '车辆高度（米）'],
  'vehicle.secured.lengthM': ['Length of the vehicle (m)', '车辆长度（米）'],
  'vehicle.secured.widthM': ['Width of the vehicle (m)', '车辆宽度（米）'],
  axleT: ['Heaviest axle (t)', '最大轴载（吨）'],
  'vehicle.secured.vcgM': ['Centre of gravity above the baseline (m)', '重心距基线高度（米）'],
  'vehicle.secured.decks': ['Decks and ramps that it uses', '使用的甲板和坡道'],
  braked: ['Parking brake on', '已使用停车制动器'],
  chocked: ['Wheels chocked', '车轮已加垫块'],
  friction: ['Coefficient of friction', '摩擦系数'],
  tippingLeverM: ['Tipping lever (m)', '翻转力臂（米）'],
  stabilityLeverM: ['Stability lever (m)', '稳定力臂（米）'],
  lashings: ['Lashings', '绑绳'],
  side: ['Side', '舷侧'],
  'side.port': ['Port', '左舷'],
  'side.starboard': ['Starboard', '右舷'],
  mslKn: ['Maximum securing load (kN)', '最大系固负荷（千牛）'],
  'vehicle.secured.parts': ['Parts of the lashing', '绑扎装置的组成部分'],
  gear: ['Gear', '系固设备'],
  breakingKn: ['Breaking load (kN)', '破断强度（千牛）'],
  shackle: ['Shackle', '卸扣'],
  ring: ['Ring', '环'],
  'deck-eye': ['Deck eye', '甲板孔'],
  turnbuckle: ['Turnbuckle of mild steel', '低碳钢花篮螺丝'],
  'fibre-rope': ['Fibre rope', '纤维绳'],
  'web-lashing': ['Web lashing', '绑扎带'],
  'wire-single-use': ['Wire rope, single use', '钢丝绳（一次性使用）'],
  'wire-reusable': ['Wire rope, reusable', '钢丝绳（可重复使用）'],
  'steel-band': ['Steel band, single use', '钢带（一次性使用）'],
  chain: ['Chain', '链'],
  verticalDeg: ['Vertical angle (°)', '垂向系固角（度）'],
  horizontalDeg: ['Horizontal angle from athwartships (°)', '水平系固角（度）'],
  leads: ['Leads from the vehicle', '绑绳自车辆引向'],
  'leads.forward': ['Forward', '船首'],
  'leads.aft': ['Aft', '船尾'],
  leverM: ['Securing lever (m)', '系固力臂（米）'],
  pointsPerSide: ['Securing points on each side of the vehicle', '车辆每侧系固点数量'],
  pointMslKn: ['Strength of each point on the vehicle (kN)', '车辆系固点最大系固载荷（千牛）'],
  deckPointMslKn: ['Strength of each point on deck (kN)', '甲板系固点最大系固载荷（千牛）'],
  lashingsPerDeckPoint: ['Lashings on each point on deck', '每个甲板系固点的绑绳数量'],
  equivalentArrangement: ['Equivalent arrangement accepted by the master', '船长认可的等效系固安排'],
};
