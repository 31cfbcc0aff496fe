import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { name, nonNegative, positive, signed } from '../../fields.js';
import { refuse } from '../../said.js';
import { alongExtent, centre, eachOnce, extent, liquidDensity, mass, table, waterDensity } from './parts.js';
import { unitMode } from './units.js';

export const loadLineZone = z.enum(['tropical', 'summer', 'winter', 'winter-north-atlantic']);
export const subdivisionLoadLine = z.enum(['P1', 'P2', 'P3']);

/** A multiple of the standard allowance of IS Code B/6.3.1. */
export const icingFactor = z.number().min(0).max(10);

const weight = {
  ...mass,
  ...extent,
  cargoKind: z.enum(['vehicles', 'timber-on-deck', 'bulk-grain', 'other-weight']).optional(),
  grainMomentM4: nonNegative.optional(),
  stowageFactorM3T: positive.optional(),
  pipeVoidM3: nonNegative.optional(),
};

const gauges = {
  volumeM3: nonNegative.optional(),
  massT: nonNegative.optional(),
  fillPercent: z.number().min(0).max(200).optional(),
  soundingM: nonNegative.optional(),
  ullageM: nonNegative.optional(),
};
const gaugeNames = Object.keys(gauges) as (keyof typeof gauges)[];

const filling = z
  .strictObject({
    tank: name,
    ...gauges,
    densityTM3: liquidDensity.optional(),
    beingWorked: z.boolean().optional(),
    trimM: signed.optional(),
  })
  .superRefine((data, context) => {
    const [first, second] = gaugeNames.filter((gauge) => data[gauge] !== undefined);
    if (!first)
      refuse(context, ['volumeM3'], {
        en: `is required, or one of ${gaugeNames.slice(1).join(', ')}`,
        zh: `必须填写，或填写 ${gaugeNames.slice(1).join('、')} 之一`,
      });
    if (second)
      refuse(context, [second], {
        en: `cannot be given together with ${first}`,
        zh: `不能与 ${first} 同时填写`,
      });
  });

export const wholeLoading = z.strictObject({
  // A negative mass takes away, as for a hatch cover left ashore.
  weights: z.array(z.strictObject({ ...weight, massT: signed }).superRefine(alongExtent)).max(20_000),
  holds: table(
    {
      hold: name,
      massT: nonNegative,
      stowageFactorM3T: positive,
      cargoKind: z.enum(['bulk-grain', 'other-weight']).optional(),
    },
    200,
  )
    .superRefine(eachOnce('hold'))
    .optional(),
  tanks: z.array(filling).max(2000).superRefine(eachOnce('tank')).optional(),
  waterDensityTM3: waterDensity.optional(),
  windage: z.strictObject({ areaM2: nonNegative, centreM: signed }).optional(),
  loadLineZone: loadLineZone.optional(),
  subdivisionLoadLine: subdivisionLoadLine.optional(),
  icingFactor: icingFactor.optional(),
  crowdingMomentTm: nonNegative.optional(),
  harbourOnly: z.boolean().optional(),
  unitMode: unitMode.optional(),
  // As found on a small fishing vessel that has no tables.
  freeboardM: nonNegative.optional(),
  gmM: signed.optional(),
});

export const draughtReadings = {
  draughtAftM: nonNegative,
  draughtMidshipsM: nonNegative.optional(),
  draughtForwardM: nonNegative,
  waterDensityTM3: waterDensity.optional(),
};

export const loadingEvents = {
  'loading.recorded': { title: { en: 'Loading recorded', zh: '记录装载工况' }, data: wholeLoading },
  'cargo.loaded': {
    title: { en: 'Cargo loaded', zh: '装货' },
    data: z.strictObject(weight).superRefine(alongExtent),
  },
  'cargo.discharged': {
    title: { en: 'Cargo discharged', zh: '卸货' },
    // Left out, the mass is all of it, and the centre is that of the whole parcel.
    data: z.strictObject({
      name,
      massT: positive.optional(),
      ...z.object(centre).partial().shape,
      grainMomentM4: nonNegative.optional(),
    }),
  },
  'tank.sounded': { title: { en: 'Tank sounded', zh: '液舱测深' }, data: filling },
  'ballast.moved': {
    title: { en: 'Ballast moved', zh: '调驳压载水' },
    // The tank left out is the sea.
    data: z
      .strictObject({
        fromTank: name.optional(),
        toTank: name.optional(),
        volumeM3: positive,
        densityTM3: liquidDensity.optional(),
      })
      .superRefine(({ fromTank, toTank }, context) => {
        if (fromTank !== toTank) return;
        refuse(
          context,
          ['toTank'],
          toTank
            ? { en: 'must differ from fromTank', zh: '不能与 fromTank 相同' }
            : { en: 'is required, or fromTank', zh: '与 fromTank 至少填一项' },
        );
      }),
  },
  'waters.entered': {
    title: { en: 'Load line zone, water density or icing changed', zh: '载重线区带、水密度或结冰情况变化' },
    data: z
      .strictObject({
        loadLineZone: loadLineZone.optional(),
        waterDensityTM3: waterDensity.optional(),
        icingFactor: icingFactor.optional(),
      })
      .superRefine((data, context) => {
        if (Object.keys(data).length > 0) return;
        refuse(context, ['loadLineZone'], {
          en: 'is required, or one of waterDensityTM3, icingFactor',
          zh: '必须填写，或填写 waterDensityTM3、icingFactor 之一',
        });
      }),
  },
  'draughts.observed': {
    title: { en: 'Draughts observed', zh: '观测吃水' },
    data: z.strictObject(draughtReadings),
  },
  'roll.timed': {
    title: { en: 'Rolling period timed', zh: '测定横摇周期' },
    data: z.strictObject({ periodS: z.number().min(1).max(120) }),
  },
  'oily-ballast.discharged': {
    title: { en: 'Ballast discharged from a fuel tank', zh: '排出燃油舱内的压载水' },
    data: z.strictObject({ tank: name, disposal: z.enum(['separator', 'reception-facility']) }),
  },
  'consumption.planned': {
    title: { en: 'Consumption planned for the passage', zh: '预计航次油水消耗' },
    data: z.strictObject({
      // Each consumer draws on its tanks in the order given.
      consumers: table({ tanks: z.array(name).min(1).max(30), tonnesPerDay: positive }, 10),
      passageDays: positive.max(365).optional(),
      distanceNm: positive.max(50_000).optional(),
      speedKn: positive.max(102).optional(),
      icingFactor: icingFactor.optional(),
      arrivalZone: loadLineZone.optional(),
    }),
  },
} satisfies EventDefinitions;

export const loadingGlossary: Glossary = {
  weights: ['Weights', '重量项目'],
  massT: ['Mass (t)', '重量（吨）'],
  lcgM: ['LCG from the aft perpendicular (m)', '重心距尾垂线（米）'],
  tcgM: ['TCG to starboard (m)', '重心横向位置，右舷为正（米）'],
  vcgM: ['VCG above the baseline (m)', '重心距基线高（米）'],
  freeSurfaceTm: ['Free-surface moment (t·m)', '自由液面力矩（吨·米）'],
  cargoKind: ['Kind of cargo', '货物种类'],
  'cargoKind.vehicles': ['Vehicles', '车辆'],
  'timber-on-deck': ['Timber deck cargo', '木材甲板货'],
  'bulk-grain': ['Grain in bulk', '散装谷物'],
  'other-weight': ['Other', '其他'],
  grainMomentM4: ['Volumetric heeling moment of grain (m⁴)', '谷物体积倾侧力矩（米⁴）'],
  stowageFactorM3T: ['Stowage factor (m³/t)', '积载因数（立方米/吨）'],
  fromM: ['After end, from the aft perpendicular (m)', '后端距尾垂线（米）'],
  toM: ['Forward end, from the aft perpendicular (m)', '前端距尾垂线（米）'],
  pipeVoidM3: ['Room inside and between pipes on deck (m³)', '甲板管材内部及管间的净体积（立方米）'],
  'loading.recorded.gmM': ['GM as found, with no booklet (m)', '实测初稳性高度，无稳性手册时（米）'],
  periodS: ['One whole roll, there and back (s)', '一次完整横摇的周期（秒）'],
  disposal: ['Discharged', '排放方式'],
  'disposal.separator': ['Through the oily water separator', '经油水分离设备'],
  'disposal.reception-facility': ['To a reception facility', '排至接收设施'],
  holds: ['Holds', '货舱'],
  hold: ['Hold', '货舱名称'],
  'tank.sounded.trimM': ['Trim when sounded, if not as calculated (m)', '测深时的纵倾，如与计算值不同（米）'],
  tanks: ['Tanks', '液舱'],
  tank: ['Tank', '液舱名称'],
  volumeM3: ['Volume (m³)', '体积（立方米）'],
  fillPercent: ['Filling (%)', '装载率（%）'],
  soundingM: ['Sounding (m)', '测深（米）'],
  ullageM: ['Ullage (m)', '空距（米）'],
  densityTM3: ['Density (t/m³)', '密度（吨/立方米）'],
  beingWorked: ['Being filled or emptied', '正在注入或排出'],
  waterDensityTM3: ['Water density (t/m³)', '舷外水密度（吨/立方米）'],
  windage: ['Windage', '受风面积'],
  areaM2: ['Area (m²)', '面积（平方米）'],
  centreM: ['Centre above the baseline (m)', '形心距基线高（米）'],
  loadLineZone: ['Load line zone', '载重线区带'],
  arrivalZone: ['Load line zone on arrival', '到港时的载重线区带'],
  tropical: ['Tropical', '热带'],
  summer: ['Summer', '夏季'],
  winter: ['Winter', '冬季'],
  'winter-north-atlantic': ['Winter North Atlantic', '北大西洋冬季'],
  subdivisionLoadLine: ['Subdivision load line', '分舱载重线'],
  P1: ['P1', 'P1'],
  P2: ['P2', 'P2'],
  P3: ['P3', 'P3'],
  icingFactor: ['Icing (1 = the standard allowance)', '结冰（1 为标准结冰量）'],
  crowdingMomentTm: ['Passenger crowding moment (t·m)', '乘客集中一舷倾侧力矩（吨·米）'],
  harbourOnly: ['A stage in port, not for sea', '港内作业工况，不用于出海'],
  fromTank: ['From tank (blank: the sea)', '驳出舱（空白为舷外）'],
  toTank: ['To tank (blank: the sea)', '驳入舱（空白为舷外）'],
  draughtAftM: ['Draught aft (m)', '尾吃水（米）'],
  draughtMidshipsM: ['Draught amidships (m)', '船中吃水（米）'],
  draughtForwardM: ['Draught forward (m)', '首吃水（米）'],
  consumers: ['Consumption', '消耗项目'],
  tonnesPerDay: ['Tonnes a day', '日耗量（吨）'],
  passageDays: ['Days on passage', '航行天数'],
  distanceNm: ['Distance (nm)', '航程（海里）'],
};
