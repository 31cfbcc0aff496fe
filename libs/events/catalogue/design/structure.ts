import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, nonNegative, positive } from '../../fields.js';

/** Weakest first. */
export const fireRatings = ['C', 'B-0', 'B-15', 'A-0', 'A-15', 'A-30', 'A-60'] as const;

const index = z.number().positive().max(1);

export const structureEvents = {
  'fire-division.declared': {
    title: { en: 'Fire division declared', zh: '申报耐火分隔' },
    fromAshore: true,
    data: z.strictObject({
      boundary: name,
      kind: z.enum(['bulkhead', 'deck']),
      categories: z.array(z.int().min(1).max(11)).length(2),
      rating: z.enum(['steel', ...fireRatings]),
      sprinklers: z.boolean().optional(),
      zoneBoundary: z.boolean().optional(),
      openRoRo: z.boolean().optional(),
      lowRisk: z.boolean().optional(),
      escapeDeck: z.boolean().optional(),
      underNote: z.boolean().optional(),
    }),
  },
  'fire-door.declared': {
    title: { en: 'Fire door with no sill declared', zh: '申报无门槛防火门' },
    fromAshore: true,
    data: z.strictObject({
      fireDoor: name,
      rating: z.enum(fireRatings).exclude(['C']),
      gapMm: nonNegative,
      installedOn: day.optional(),
    }),
  },
  'door-leakage.declared': {
    title: { en: 'Door’s pressure test declared', zh: '申报水密门压力试验' },
    fromAshore: true,
    data: z.strictObject({
      door: name,
      seal: z.enum(['gasket', 'metal', 'large-cargo']),
      leakageLMin: nonNegative,
      perimeterM: positive.optional(),
      testHeadM: positive.optional(),
    }),
  },
  'coating.declared': {
    title: { en: 'Coating declared', zh: '申报保护涂层' },
    fromAshore: true,
    data: z.strictObject({ space: name, doubleSide: z.boolean().optional(), toStandard: z.boolean() }),
  },
  'conversion.declared': {
    title: { en: 'Major conversion declared', zh: '申报重大改建' },
    fromAshore: true,
    data: z.strictObject({
      attainedBefore: index,
      requiredBefore: index,
      attainedAfter: index,
      requiredAfter: index,
    }),
  },
} satisfies EventDefinitions;

export const structureGlossary: Glossary = {
  ...Object.fromEntries(fireRatings.map((rating) => [`rating.${rating}`, [rating, rating]])),
  boundary: ['Boundary', '限界面'],
  'fire-division.declared.kind': ['Bulkhead or deck', '舱壁或甲板'],
  'kind.bulkhead': ['Bulkhead', '舱壁'],
  'kind.deck': ['Deck', '甲板'],
  categories: ['Categories (1 to 11, the lower space first)', '两侧处所类别（1 至 11，甲板下处所在前）'],
  rating: ['Rating', '耐火等级'],
  'rating.steel': ['Steel', '钢质'],
  sprinklers: ['Sprinklers on both sides', '两侧均设自动喷水器'],
  zoneBoundary: ['Bounds a fire zone', '主竖区或水平区限界面'],
  openRoRo: ['One side is an open vehicle space', '一侧为开式或露天车辆处所'],
  lowRisk: ['One side is a washroom, tank, void or the like', '一侧为卫生间、液舱、空舱等低失火危险处所'],
  escapeDeck: ['The open deck serves escape or embarkation', '开敞甲板用作脱险通道或登乘区域'],
  underNote: ['The table’s note allows less (a, b, c, f, k, p)', '按表注可降低等级（a、b、c、f、k、p）'],
  fireDoor: ['Fire door', '防火门'],
  gapMm: ['Gap under the door (mm)', '门底空隙（毫米）'],
  'door-leakage.declared.seal': ['Seal', '密封型式'],
  'seal.gasket': ['Gasket', '填料密封'],
  'seal.metal': ['Metal', '金属密封'],
  'seal.large-cargo': ['Large cargo door or conveyor gate', '货物处所大型门或传送隧道闸门'],
  leakageLMin: ['Leakage (l/min)', '渗漏率（升/分）'],
  perimeterM: ['Perimeter (m)', '门的周长（米）'],
  testHeadM: ['Test head (m)', '试验水压头（米）'],
  'coating.declared.space': ['Ballast tank or space', '压载舱或处所'],
  doubleSide: ['A double-side space, not a ballast tank', '双舷侧处所（非压载舱）'],
  toStandard: ['Coated to the performance standard', '按保护涂层性能标准涂装'],
  attainedBefore: ['Index A before', '改建前指数 A'],
  requiredBefore: ['Index R before', '改建前指数 R'],
  attainedAfter: ['Index A after', '改建后指数 A'],
  requiredAfter: ['Index R after', '改建后指数 R'],
};
