import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, nonNegative, positive } from '../fields.js';
import { IMDG_CLASS, notAnImdgClass } from './design/spaces.js';

const imdgClass = z.string().regex(new RegExp(`^${IMDG_CLASS}$`), notAnImdgClass);

/** As a shipper writes them: `2.1, 8`. */
const imdgClasses = z
  .string()
  .max(40)
  .regex(new RegExp(`^${IMDG_CLASS}([,;/ ]+${IMDG_CLASS})*$`), notAnImdgClass);

export const sailingEvents = {
  'ferry.limits-approved': {
    title: { en: 'Limits on vehicles and weather approved', zh: '批准车辆和气象限制' },
    fromAshore: true,
    // Each field stands, for that deck, until a later event gives it again.
    data: z.strictObject({
      deck: name.optional(),
      maxLengthM: positive.optional(),
      maxWidthM: positive.optional(),
      maxMassT: positive.optional(),
      maxAxleT: positive.optional(),
      maxVcgM: positive.optional(),
      maxBeaufort: z.int().min(0).max(17).optional(),
      maxWaveHeightM: positive.optional(),
    }),
  },
  'equipment.changed': {
    title: { en: 'Equipment started or stopped', zh: '设备启用或停用' },
    data: z.strictObject({
      system: z.enum(['bnwas', 'deck-fans', 'fire-detection', 'fire-watch']),
      space: name.optional(),
      working: z.boolean(),
    }),
  },
  'vehicle-deck.cleared': {
    title: { en: 'Vehicle decks cleared of passengers', zh: '车辆甲板旅客已清场' },
    data: z.strictObject({}),
  },
  'vehicle-deck.entered': {
    title: { en: 'Passenger on an enclosed vehicle deck', zh: '旅客进入封闭车辆甲板' },
    data: z.strictObject({ authorisedBy: name.optional() }),
  },
  'dangerous-goods.loaded': {
    title: { en: 'Dangerous goods loaded', zh: '装载危险货物' },
    data: z.strictObject({
      consignment: name,
      imdgClass,
      space: name,
      subsidiary: z.union([imdgClasses, z.array(imdgClass).max(5)], notAnImdgClass).optional(),
      liquid: z.boolean().optional(),
      flashpointC: z.number().min(-200).max(500).optional(),
      machineryM: nonNegative.optional(),
      limitedQuantity: z.boolean().optional(),
    }),
  },
  'dangerous-goods.discharged': {
    title: { en: 'Dangerous goods discharged or refused', zh: '卸下或拒载危险货物' },
    data: z.strictObject({ consignment: name }),
  },
} satisfies EventDefinitions;

export const sailingGlossary: Glossary = {
  'ferry.limits-approved.deck': ['Deck or ramp, if not all', '甲板或坡道（不填为全船）'],
  maxLengthM: ['Longest vehicle (m)', '车辆最大长度（米）'],
  maxWidthM: ['Widest vehicle (m)', '车辆最大宽度（米）'],
  maxMassT: ['Heaviest vehicle (t)', '车辆最大总重（吨）'],
  maxAxleT: ['Greatest axle load (t)', '最大允许轴载（吨）'],
  maxVcgM: ['Highest centre of gravity above the baseline (m)', '车辆重心距基线的最大高度（米）'],
  maxBeaufort: ['Most wind (Beaufort)', '最大允许风级（蒲氏）'],
  maxWaveHeightM: ['Highest waves (m)', '最大允许浪高（米）'],
  consignment: ['Consignment', '货物批次'],
  imdgClass: ['IMDG class', '危险货物类别'],
  subsidiary: ['Subsidiary risks', '副危险性'],
  'dangerous-goods.loaded.liquid': ['Liquid', '液体'],
  machineryM: ['From a machinery space (m)', '距机器处所（米）'],
  limitedQuantity: ['Limited or excepted quantity', '限量或例外数量'],
  'equipment.changed.system': ['Equipment', '设备'],
  'equipment.changed.space': ['Vehicle space', '车辆处所'],
  'system.bnwas': ['Bridge watch alarm (BNWAS)', '驾驶室航行值班报警系统'],
  'system.deck-fans': ['Fans of an enclosed vehicle deck', '封闭车辆处所通风机'],
  'system.fire-detection': ['Fire detection on a vehicle deck', '车辆处所探火系统'],
  'system.fire-watch': ['Continuous fire watch', '连续消防值班'],
};
