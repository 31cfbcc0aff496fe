import type { Words } from '#events';
import type { BeyondTables, Criterion, CriterionId, CriterionLack, TankFault } from '#naval';

export type CriterionUnit = 'm' | 'm·rad' | '°' | '';

export const criterionNames: Record<CriterionId, Words & { readonly unit: CriterionUnit }> = {
  gm: { en: 'GM after free surfaces', zh: '经自由液面修正的初稳性高度', unit: 'm' },
  'area-30': { en: 'Area under the GZ curve to 30°', zh: '复原力臂曲线下至 30° 的面积', unit: 'm·rad' },
  'area-40': { en: 'Area to 40° or flooding', zh: '复原力臂曲线下至 40° 或进水角的面积', unit: 'm·rad' },
  'area-30-40': {
    en: 'Area from 30° to 40° or flooding',
    zh: '30° 至 40° 或进水角之间的面积',
    unit: 'm·rad',
  },
  'gz-30': { en: 'Greatest GZ at 30° or beyond', zh: '横倾 30° 及以上的最大复原力臂', unit: 'm' },
  'max-gz-angle': { en: 'Angle of the greatest GZ', zh: '最大复原力臂对应角', unit: '°' },
  'wind-heel': { en: 'Heel in a steady wind', zh: '定常风作用下的横倾角', unit: '°' },
  weather: { en: 'Weather criterion, area b over area a', zh: '气象衡准面积 b 与面积 a 之比', unit: '' },
  'damage-gm': { en: 'GM against the limit curve', zh: '对照极限曲线的初稳性高度', unit: 'm' },
  'crowding-heel': { en: 'Heel with passengers to one side', zh: '乘客集中一舷时的横倾角', unit: '°' },
  'turning-heel': { en: 'Heel in a turn', zh: '回航时的横倾角', unit: '°' },
  'max-gz': { en: 'Greatest GZ', zh: '最大复原力臂', unit: 'm' },
  'area-to-flooding': {
    en: 'Area to the flooding angle',
    zh: '复原力臂曲线下至进水角的总面积',
    unit: 'm·rad',
  },
  'area-to-max-gz': { en: 'Area to the greatest GZ', zh: '至最大复原力臂对应角的面积', unit: 'm·rad' },
  range: { en: 'Range of stability', zh: '稳性范围', unit: '°' },
  'fishing-gm': { en: 'GM of a single-deck fishing vessel', zh: '单甲板渔船的初稳性高度', unit: 'm' },
  'grain-heel': { en: 'Heel from a shift of grain', zh: '谷物移动引起的横倾角', unit: '°' },
  'grain-area': {
    en: 'Residual area after a shift of grain',
    zh: '谷物移动后的剩余动稳性面积',
    unit: 'm·rad',
  },
  'grain-gm': { en: 'GM with grain in bulk', zh: '载运散装谷物时的初稳性高度', unit: 'm' },
  'residual-area': { en: 'Residual area in wind and waves', zh: '风浪中的剩余动稳性面积', unit: 'm·rad' },
  'unit-wind': {
    en: 'Righting area over wind heeling area',
    zh: '复原力矩与风压倾侧力矩曲线面积之比',
    unit: '',
  },
};

export type NamedCriterion = Criterion & { rule: string; name: Words; unit: CriterionUnit };

export function named(criterion: Criterion): NamedCriterion {
  const { unit, ...name } = criterionNames[criterion.id];
  return { ...criterion, rule: `stability.${criterion.id}`, name, unit };
}

const DECIMALS: Record<CriterionUnit, number> = { m: 3, 'm·rad': 4, '°': 1, '': 2 };

/** With no minus sign before a figure that rounds to nothing. */
export const fixed = (value: number, decimals: number): string =>
  (Number(value.toFixed(decimals)) || 0).toFixed(decimals);

export const inUnit = (value: number, unit: CriterionUnit): string =>
  `${fixed(value, DECIMALS[unit])}${unit.startsWith('m') ? ' ' : ''}${unit}`;

export const metres = (value: number): string => inUnit(value, 'm');
export const tonnes = (value: number): string => `${fixed(value, 1)} t`;

export const joined = (parts: readonly Words[]): Words => ({
  en: parts.map((part) => part.en).join(' '),
  zh: parts.map((part) => part.zh).join(''),
});

export const SUBMERGED: Words = { en: 'Her load line is under water.', zh: '载重线被淹没。' };

export const lackWords: Record<CriterionLack, Words> = {
  angles: {
    en: 'The cross curves stop short of the angles that it needs. Record a booklet that goes further.',
    zh: '稳性横交曲线未覆盖所需的横倾角。请补充更大角度的数据。',
  },
  windage: {
    en: 'No windage is on record. Give it in the booklet or with the loading.',
    zh: '没有受风面积的记录。请在稳性手册或装载工况中给出。',
  },
  'limit-curve': {
    en: 'No limit curve is on record. Give the least GM or greatest KG with her booklet or limits, or record her subdivision.',
    zh: '没有极限曲线的记录。请在稳性手册中给出最小许用 GM 或最大许用 KG，或登记分舱资料。',
  },
  'limit-curve-reach': {
    en: 'No limit curve covers this draught and trim. Bring her within them, or have the condition calculated.',
    zh: '极限曲线未覆盖当前吃水和纵倾。请调整至曲线范围内，或对该工况另行计算。',
  },
  'crowding-moment': {
    en: 'No crowding moment is on record. Give it in the booklet or with the loading.',
    zh: '没有乘客集中一舷倾侧力矩的记录。请在稳性手册或装载工况中给出。',
  },
  'service-speed': {
    en: 'Her service speed is not on record. Add it to her particulars.',
    zh: '没有服务航速的记录。请在船舶资料中补充。',
  },
  'container-form': {
    en: 'The form factor needs the hatch coamings. Give their dimensions in the booklet.',
    zh: '计算形状因数需要舱口围板尺寸。请在稳性手册中给出。',
  },
  'unit-kind': {
    en: 'Her registration does not say what kind of unit she is. Add that.',
    zh: '船舶登记中没有平台类型。请予补充。',
  },
  'wind-elements': {
    en: 'Her surfaces exposed to wind are not on record. List them in the booklet.',
    zh: '没有受风构件的记录。请在稳性手册中列出。',
  },
  'wind-by-heel': {
    en: 'Only a ship-shaped hull may be worked from her upright windage. List her surfaces by heel, up to the limiting angle.',
    zh: '仅船形壳体可按正浮受风面积计算。请按横倾角列出受风构件，直至限制角。',
  },
  'flooding-angle': {
    en: 'No flooding angles are on record. Give them in the booklet.',
    zh: '没有进水角的记录。请在稳性手册中给出。',
  },
  tables: {
    en: "She is beyond the booklet's tables, so that is only indicative.",
    zh: '工况超出稳性手册的数据范围，该结果仅供参考。',
  },
  kg: {
    en: 'Her limit curve is of KG. Report KG with her results.',
    zh: '极限曲线以 KG 给出，请在计算结果中报告 KG。',
  },
  'grain-moments': {
    en: 'Give each parcel of grain its volumetric heeling moment and stowage factor.',
    zh: '请给出每票谷物的体积倾侧力矩和积载因数。',
  },
};

export function tankFaultWords({ tank, lacks }: TankFault): Words {
  return {
    table: {
      en: `The booklet has no table for tank "${tank}". Correct the name, or record a booklet that has it.`,
      zh: `稳性手册中没有液舱“${tank}”的舱容表。请更正名称，或补充舱容表。`,
    },
    gauge: {
      en: `The contents of tank "${tank}" cannot be read from its table. Record its volume.`,
      zh: `无法由舱容表求得液舱“${tank}”的装载量。请记录其体积。`,
    },
    'hold-table': {
      en: `The booklet has no table for hold "${tank}". Correct the name, or give its cargo as a weight.`,
      zh: `稳性手册中没有货舱“${tank}”的舱容表。请更正名称，或按重量项目记录。`,
    },
    room: {
      en: `The cargo recorded for hold "${tank}" takes more room than it has. Check its mass and stowage factor.`,
      zh: `货舱“${tank}”所记录的货物超出其舱容。请核对重量和积载因数。`,
    },
    density: {
      en: `No density is on record for tank "${tank}". Give it with a sounding.`,
      zh: `没有液舱“${tank}”的液体密度记录。请在测深记录中给出。`,
    },
  }[lacks];
}

export function beyondWords({ beyond, value }: BeyondTables): Words {
  const size = beyond === 'displacement' ? tonnes(value) : Number.isFinite(value) ? metres(value) : '∞';
  const zh = { displacement: '排水量', trim: '纵倾', draught: '吃水' }[beyond];
  return {
    en: `A ${beyond} of ${size} lies beyond the booklet's tables. Check the figures, and bring her within the tables.`,
    zh: `${zh} ${size} 超出稳性手册的数据范围。请核对数据，并调整至手册范围内。`,
  };
}
