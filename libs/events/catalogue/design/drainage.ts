import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { name, nonNegative, positive } from '../../fields.js';
import { eachOnce, table } from '../stability/parts.js';

const onDeck = z.enum(['working-deck', 'superstructure-deck', 'worked-superstructure']).optional();

/** What keeps the sea out, and gets it out again. */
export const drainageEvents = {
  'bilge.declared': {
    title: { en: 'Bilge pumps declared', zh: '申报舱底排水设备' },
    fromAshore: true,
    data: z.strictObject({
      mainMm: positive.optional(),
      pumpsM3H: z.array(positive).max(20).optional(),
      pumpNumeral: nonNegative.optional(),
    }),
  },
  'fishing.declared': {
    title: { en: "Fishing vessel's deck declared", zh: '申报渔船甲板布置' },
    fromAshore: true,
    data: z.strictObject({
      superstructureM: nonNegative.optional(),
      wells: table(
        {
          well: name.optional(),
          lengthM: positive,
          bulwarkM: positive,
          portsM2: nonNegative.optional(),
          onDeck,
        },
        20,
      ).optional(),
      coamings: table(
        {
          opening: name,
          kind: z.enum(['hatch', 'door-sill', 'ventilator', 'air-pipe']),
          heightMm: nonNegative,
          onDeck,
          approvedMm: nonNegative.optional(),
        },
        200,
      )
        .superRefine(eachOnce('opening'))
        .optional(),
    }),
  },
} satisfies EventDefinitions;

export const drainageGlossary: Glossary = {
  mainMm: ['Bore of the bilge main (mm)', '舱底总管内径（毫米）'],
  pumpsM3H: ['Capacity of each power pump (m³/h)', '各动力舱底泵排量（立方米/小时）'],
  pumpNumeral: ['Bilge pump numeral', '舱底泵数（衡准数）'],
  superstructureM: ['Length of enclosed superstructure, side to side (m)', '两舷间封闭上层建筑长度（米）'],
  wells: ['Wells between bulwarks', '舷墙形成的阱'],
  'fishing.declared.well': ['Well', '阱名称'],
  bulwarkM: ['Mean height of the bulwark (m)', '舷墙平均高度（米）'],
  portsM2: ['Freeing ports on each side (m²)', '每舷排水舷口面积（平方米）'],
  onDeck: ['Deck', '所在甲板'],
  'onDeck.working-deck': ['Working deck', '工作甲板'],
  'onDeck.superstructure-deck': ['Superstructure deck', '上层建筑甲板'],
  'onDeck.worked-superstructure': ['Superstructure deck used for fishing', '用于捕鱼作业的上层建筑甲板'],
  coamings: ['Coamings and sills', '围板与门槛'],
  'fishing.declared.opening': ['Name of the opening', '开口名称'],
  'fishing.declared.kind': ['Kind of opening', '开口类型'],
  'door-sill': ['Door sill', '门槛'],
  ventilator: ['Ventilator', '通风筒'],
  'air-pipe': ['Air pipe near the side', '舷侧附近的空气管'],
  heightMm: ['Height above the deck (mm)', '距甲板高度（毫米）'],
  approvedMm: ['Lower height approved by her authority (mm)', '经主管当局批准减小的高度（毫米）'],
};
