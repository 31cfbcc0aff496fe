import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { name, nonNegative, positive, signed } from '../../fields.js';
import { approvedLimits } from './booklet.js';
import { draughtReadings, icingFactor, loadLineZone, subdivisionLoadLine } from './loading.js';

/** Programs print a sagging moment, or shear of one sense, as a negative share. */
const ofPermissible = z.number().min(-1000).max(1000);

/** For a ship whose approved loading computer stays in charge. */
export const reportedEvents = {
  'stability-limits.approved': {
    title: { en: 'Load lines and limit curve approved', zh: '批准载重线与极限曲线' },
    fromAshore: true,
    data: z.strictObject({
      summerDraughtM: positive,
      lbpM: positive.optional(),
      freshWaterAllowanceM: nonNegative.max(1).optional(),
      ...approvedLimits,
    }),
  },
  'stability.reported': {
    title: { en: "Loading computer's results", zh: '装载仪计算结果' },
    data: z.strictObject({
      ...draughtReadings,
      // After free surfaces, as is KG.
      gmM: signed,
      kgM: positive.optional(),
      displacementT: positive.optional(),
      shearPercent: ofPermissible.optional(),
      bendingPercent: ofPermissible.optional(),
      criteriaMet: z.boolean().optional(),
      loadLineZone: loadLineZone.optional(),
      subdivisionLoadLine: subdivisionLoadLine.optional(),
      timberOnDeck: z.boolean().optional(),
      icingFactor: icingFactor.optional(),
      listDeg: z.number().min(-90).max(90).optional(),
      harbourOnly: z.boolean().optional(),
      instrument: name.optional(),
    }),
  },
} satisfies EventDefinitions;

export const reportedGlossary: Glossary = {
  freshWaterAllowanceM: ['Fresh water allowance (m)', '淡水宽限（米）'],
  'stability.reported.gmM': ['GM after free surfaces (m)', '经自由液面修正的初稳性高度（米）'],
  'stability.reported.kgM': ['KG after free surfaces (m)', '经自由液面修正的重心高度（米）'],
  shearPercent: ['Greatest shear force (% of permissible)', '最大剪力（占许用值 %）'],
  bendingPercent: ['Greatest bending moment (% of permissible)', '最大弯矩（占许用值 %）'],
  criteriaMet: ['It finds every criterion met', '装载仪显示各项衡准均满足'],
  timberOnDeck: ['Timber on deck', '载有木材甲板货'],
  listDeg: ['List, to starboard positive (°)', '横倾角，右倾为正（度）'],
  instrument: ['Loading computer', '装载仪名称'],
};
