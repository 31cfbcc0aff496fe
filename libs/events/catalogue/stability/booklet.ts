import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, nonNegative, positive, signed } from '../../fields.js';
import { refuse, said } from '../../said.js';
import { loadLineZone, subdivisionLoadLine, wholeLoading } from './loading.js';
import { centre, eachOnce, table } from './parts.js';
import { holds, tanks } from './spaces.js';
import { strength } from './strength.js';
import { unitTables } from './units.js';

const angle = { trimM: signed, draughtM: nonNegative, angleDeg: signed };

/** Rows with one trim and one `timber` make a curve. A curve with no trim holds at every trim. */
const limitRow = { draughtM: nonNegative, trimM: signed.optional(), timber: z.boolean().optional() };

/** What a test condition is known to give. */
export const testFigures = z.strictObject({
  displacementT: positive,
  draughtM: positive,
  trimM: signed.optional(),
  gmM: signed,
  gz: table({ angleDeg: nonNegative, gzM: signed }, 200).optional(),
});

const crossCurves = z
  .strictObject({
    anglesDeg: z.array(z.number().min(0).max(180)).min(2).max(200),
    rows: table({ trimM: signed, displacementT: nonNegative, knM: z.array(signed).max(200) }).min(2),
  })
  .superRefine(({ anglesDeg, rows }, context) => {
    const stuck = anglesDeg.findIndex((angleDeg, index) => angleDeg <= (anglesDeg[index - 1] ?? -1));
    if (stuck >= 0)
      refuse(context, ['anglesDeg', stuck], {
        en: 'must be greater than the angle before it',
        zh: '须大于前一个角度',
      });
    const ragged = rows.findIndex((row) => row.knM.length !== anglesDeg.length);
    if (ragged < 0) return;
    refuse(context, ['rows', ragged, 'knM'], {
      en: `must have one lever for each of the ${anglesDeg.length} angles`,
      zh: `须对 ${anglesDeg.length} 个角度各有一个力臂`,
    });
  });

/** What a condition is judged against, whoever works it out. */
export const approvedLimits = {
  reference: name.optional(),
  approvedOn: day.optional(),
  loadLines: table(
    {
      mark: z.enum([...loadLineZone.options, ...subdivisionLoadLine.options]),
      timber: z.boolean().optional(),
      draughtM: positive,
    },
    20,
  ).optional(),
  minimumGm: table({ ...limitRow, gmM: signed }).optional(),
  maximumKg: table({ ...limitRow, kgM: positive }).optional(),
  leastForwardDraughtM: positive.optional(),
  propeller: z
    .strictObject({
      shaftHeightM: signed,
      diameterM: positive,
      xM: signed.optional(),
      leastImmersionPercent: positive.max(200).optional(),
    })
    .optional(),
};

const booklet = z.strictObject({
  lbpM: positive,
  summerDraughtM: positive,
  lightship: z.strictObject({ massT: positive, ...centre }),
  bilge: z.enum(['round', 'sharp']).optional(),
  bilgeKeelAreaM2: nonNegative.optional(),
  hydrostatics: table({
    trimM: signed,
    draughtM: nonNegative,
    displacementT: nonNegative,
    lcbM: signed,
    lcfM: signed,
    kmtM: signed,
    mctTmCm: nonNegative,
    vcbM: signed.optional(),
    waterlineLengthM: positive.optional(),
  }).min(2),
  crossCurves,
  timberCrossCurves: crossCurves.safeExtend({ stackM3: positive.optional() }).optional(),
  ...unitTables,
  floodingAngles: table({ ...angle, opening: name.optional() }).optional(),
  deckEdgeAngles: table(angle).optional(),
  windage: table({ draughtM: nonNegative, areaM2: nonNegative, centreM: signed }).optional(),
  ...approvedLimits,
  approvedTrims: z
    .strictObject({ leastTrimM: signed, greatestTrimM: signed })
    .refine((trims) => trims.greatestTrimM >= trims.leastTrimM, {
      path: ['greatestTrimM'],
      error: said(
        'must not be less than leastTrimM: trim by the stern is negative',
        '不得小于 leastTrimM：尾倾为负',
      ),
    })
    .optional(),
  tanks: tanks.optional(),
  holds: holds.optional(),
  strength: strength.optional(),
  draughtMarks: z
    .strictObject({ aftMarkM: signed, forwardMarkM: signed })
    .refine(
      (marks) => marks.forwardMarkM > marks.aftMarkM,
      said('must have the forward marks ahead of the aft ones', '首水尺须位于尾水尺之前'),
    )
    .optional(),
  windPressurePa: positive.max(5000).optional(),
  crowdingMomentTm: nonNegative.optional(),
  alternativeCriteria: z.enum(['timber-criteria', 'container-criteria', 'supply-vessel-criteria']).optional(),
  containerForm: z
    .strictObject({
      coamingHeightM: nonNegative,
      coamingBreadthM: nonNegative,
      coamingLengthM: nonNegative,
      halfDraughtBreadthM: positive.optional(),
    })
    .optional(),
  completeSuperstructure: z.boolean().optional(),
  exposedDecks: z.strictObject({ areaM2: nonNegative, lcgM: signed, vcgM: signed }).optional(),
  testConditions: table({ name, loading: wholeLoading, approvedFigures: testFigures }, 50)
    .superRefine(eachOnce('name'))
    .optional(),
});

export const bookletEvents = {
  'booklet.approved': {
    title: { en: 'Stability booklet approved', zh: '批准稳性手册' },
    fromAshore: true,
    data: booklet,
  },
} satisfies EventDefinitions;

export const bookletGlossary: Glossary = {
  lbpM: ['Length between perpendiculars (m)', '垂线间长（米）'],
  summerDraughtM: ['Summer draught (m)', '夏季吃水（米）'],
  'booklet.approved.reference': ['Title or number of the booklet', '稳性手册名称或编号'],
  'stability-limits.approved.reference': ['Title or number of the booklet', '稳性手册名称或编号'],
  approvedOn: ['Approved on', '批准日期'],
  approvedTrims: ['Trims for which the tables are approved', '数据表经批准适用的纵倾范围'],
  leastTrimM: ['From trim, by the stern negative (m)', '纵倾下限，尾倾为负（米）'],
  greatestTrimM: ['To trim (m)', '纵倾上限（米）'],
  leastForwardDraughtM: ['Least draught forward (m)', '最小首吃水（米）'],
  propeller: ['Propeller', '螺旋桨'],
  'stability-limits.approved.xM': ['From the aft perpendicular (m)', '距尾垂线（米）'],
  shaftHeightM: ['Shaft above the baseline (m)', '轴线距基线高（米）'],
  diameterM: ['Diameter (m)', '直径（米）'],
  leastImmersionPercent: ['Least immersion (% of the diameter)', '最小浸没率（占直径 %）'],
  lightship: ['Lightship', '空船'],
  bilge: ['Bilge', '舭部形状'],
  round: ['Round', '圆舭'],
  sharp: ['Sharp', '尖舭'],
  bilgeKeelAreaM2: ['Bilge keel area (m²)', '舭龙骨总面积（平方米）'],
  hydrostatics: ['Hydrostatics', '静水力表'],
  trimM: ['Trim, forward minus aft (m)', '纵倾，首吃水减尾吃水（米）'],
  draughtM: ['Draught amidships (m)', '船中吃水（米）'],
  displacementT: ['Displacement (t)', '排水量（吨）'],
  lcbM: ['LCB from the aft perpendicular (m)', '浮心距尾垂线（米）'],
  lcfM: ['LCF from the aft perpendicular (m)', '漂心距尾垂线（米）'],
  kmtM: ['KMT (m)', '横稳心距基线高（米）'],
  mctTmCm: ['MCT (t·m/cm)', '每厘米纵倾力矩（吨·米/厘米）'],
  vcbM: ['VCB above the baseline (m)', '浮心距基线高（米）'],
  waterlineLengthM: ['Waterline length (m)', '水线长（米）'],
  crossCurves: ['Cross curves', '稳性横交曲线'],
  timberCrossCurves: ['Cross curves with timber on deck', '计入木材甲板货浮力的稳性横交曲线'],
  stackM3: ['Volume of the stack (m³)', '木材堆体积（立方米）'],
  anglesDeg: ['Angles of heel (°)', '横倾角（度）'],
  rows: ['Rows', '数据行'],
  knM: ['KN (m)', '形状稳性力臂 KN（米）'],
  floodingAngles: ['Flooding angles', '进水角'],
  deckEdgeAngles: ['Deck-edge angles', '甲板边缘浸水角'],
  angleDeg: ['Angle (°)', '角度（度）'],
  opening: ['Opening', '开口'],
  minimumGm: ['Least GM', '最小许用 GM'],
  maximumKg: ['Greatest KG', '最大许用 KG'],
  gmM: ['GM (m)', '初稳性高度（米）'],
  kgM: ['KG (m)', '重心高度（米）'],
  timber: ['With timber deck cargo', '载运木材甲板货时'],
  contents: ['Contents', '液舱用途'],
  'liquid-cargo': ['Cargo', '液货'],
  'ballast-water': ['Ballast', '压载水'],
  'fuel-oil': ['Fuel oil', '燃油'],
  'diesel-oil': ['Diesel oil', '柴油'],
  'lube-oil': ['Lubricating oil', '滑油'],
  'fresh-water': ['Fresh water', '淡水'],
  'other-liquid': ['Other', '其他'],
  inertiaM4: ['Free-surface inertia (m⁴)', '自由液面惯性矩（米⁴）'],
  draughtMarks: ['Draught marks', '吃水标志'],
  aftMarkM: ['Aft marks from the aft perpendicular (m)', '尾吃水标志距尾垂线（米）'],
  forwardMarkM: ['Forward marks from the aft perpendicular (m)', '首吃水标志距尾垂线（米）'],
  loadLines: ['Load lines', '载重线'],
  mark: ['Mark', '标志'],
  windPressurePa: ['Approved wind pressure (Pa)', '经批准的风压（帕）'],
  alternativeCriteria: ['Approved alternative criteria', '经批准的替代衡准'],
  'timber-criteria': ['Timber deck cargo (IS Code A/3.3.2)', '木材甲板货（完整稳性规则 A/3.3.2）'],
  'container-criteria': ['Container ship (IS Code B/2.3)', '集装箱船（完整稳性规则 B/2.3）'],
  'supply-vessel-criteria': ['Supply vessel (IS Code B/2.4.5)', '近海供应船（完整稳性规则 B/2.4.5）'],
  containerForm: ['Hatch coamings within L/4 of amidships', '船中前后 L/4 内的舱口围板'],
  coamingHeightM: ['Mean height (m)', '平均高度（米）'],
  coamingBreadthM: ['Mean breadth (m)', '平均宽度（米）'],
  coamingLengthM: ['Total length (m)', '总长度（米）'],
  halfDraughtBreadthM: ['Breadth of the ship at half draught (m)', '1/2 吃水处船宽（米）'],
  completeSuperstructure: ['Complete superstructure', '具有完整上层建筑'],
  exposedDecks: ['Exposed decks and gangways', '露天甲板与步桥'],
  testConditions: ['Test conditions', '测试工况'],
  loading: ['Loading', '装载工况'],
  approvedFigures: ['Approved results', '经批准的结果'],
  gz: ['Righting levers', '复原力臂'],
  gzM: ['GZ (m)', '复原力臂（米）'],
};
