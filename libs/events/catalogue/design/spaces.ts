import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { count, name, nonNegative, positive } from '../../fields.js';
import { said } from '../../said.js';

/** A class or division of the IMDG Code; an explosive's may end in its compatibility group. */
export const IMDG_CLASS = '(1(\\.[1-6][A-HJ-LNS]?)?|[24]\\.[1-3]|[56]\\.[12]|[3789])';

export const notAnImdgClass = said(
  'must be an IMDG class or division, such as 3, 4.3 or 1.4S',
  '须为 IMDG 类别或项别，如 3、4.3 或 1.4S',
);

export const spaceEvents = {
  'space.registered': {
    title: { en: 'Cargo or vehicle space registered', zh: '登记货物或车辆处所' },
    fromAshore: true,
    data: z.strictObject({
      space: name,
      kind: z.enum(['weather-deck', 'open-ro-ro', 'closed-ro-ro', 'special-category', 'hold']),
      permittedClasses: z
        .array(z.string().regex(new RegExp(`^(${IMDG_CLASS}|[2456])$`), notAnImdgClass))
        .max(60)
        .optional(),
      lies: z.enum(['below', 'on', 'above']).optional(),
      sprayM3H: nonNegative.optional(),
      nozzlesM3H: nonNegative.optional(),
      drainageM3H: nonNegative.optional(),
      wellSpacingM: positive.optional(),
      airChanges: nonNegative.optional(),
      callPointM: positive.optional(),
      extinguisherSpacingM: positive.optional(),
      extinguisherAtAccesses: z.boolean().optional(),
      extinguishers: count.optional(),
      nozzles: count.optional(),
      fogApplicators: count.optional(),
      foamUnits: count.optional(),
      aisleWidthM: nonNegative.optional(),
      aisleSpacingM: positive.optional(),
      pointsAlongM: positive.optional(),
      pointsAcrossM: positive.optional(),
    }),
  },
} satisfies EventDefinitions;

export const spaceGlossary: Glossary = {
  space: ['Space', '处所'],
  'space.registered.kind': ['Kind of space', '处所类型'],
  'kind.weather-deck': ['Weather deck', '露天甲板'],
  'kind.open-ro-ro': ['Open ro-ro space', '开式滚装处所'],
  'kind.closed-ro-ro': ['Closed ro-ro space', '闭式滚装处所'],
  'kind.special-category': ['Special category space', '特种处所'],
  'kind.hold': ['Hold', '货舱'],
  permittedClasses: ['Permitted IMDG classes', '准许载运的危险货物类别'],
  lies: ['Level', '所在位置'],
  'lies.below': ['Below the bulkhead deck', '舱壁甲板以下'],
  'lies.on': ['On the bulkhead deck', '舱壁甲板上'],
  'lies.above': ['Above the bulkhead deck', '舱壁甲板以上'],
  sprayM3H: ['Spray pumps (m³/h)', '水雾泵排量（立方米/小时）'],
  nozzlesM3H: ['Flow of the fire hoses (m³/h)', '消防水枪流量（立方米/小时）'],
  drainageM3H: ['Drainage (m³/h)', '排水能力（立方米/小时）'],
  wellSpacingM: ['Between bilge wells (m)', '污水井间距（米）'],
  airChanges: ['Air changes an hour', '每小时换气次数'],
  callPointM: ['Farthest from a call point (m)', '距手动报警按钮的最远距离（米）'],
  extinguisherSpacingM: ['Between extinguishers (m)', '灭火器间距（米）'],
  extinguisherAtAccesses: ['An extinguisher at each access', '每一出入口的灭火器'],
  extinguishers: ['Extinguishers', '灭火器数量'],
  nozzles: ['Nozzles', '水枪数量'],
  fogApplicators: ['Fog applicators', '水雾枪数量'],
  foamUnits: ['Portable foam units', '手提式泡沫枪数量'],
  aisleWidthM: ['Width of aisles (m)', '过道宽度（米）'],
  aisleSpacingM: ['Between cross aisles (m)', '横向过道间距（米）'],
  pointsAlongM: ['Between securing points, along (m)', '系固点纵向间距（米）'],
  pointsAcrossM: ['Between securing points, across (m)', '系固点横向间距（米）'],
};
