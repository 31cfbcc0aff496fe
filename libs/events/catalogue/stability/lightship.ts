import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, positive, signed, text } from '../../fields.js';
import { refuse } from '../../said.js';
import { testFigures } from './booklet.js';
import { draughtReadings } from './loading.js';
import { mass, table } from './parts.js';

/** What must come off her, and go on, to leave the lightship. */
const adjustments = { deductions: table(mass, 2000).optional(), additions: table(mass, 2000).optional() };

const survey = { completedOn: day.optional(), ...draughtReadings, ...adjustments };

export const lightshipEvents = {
  'inclining.completed': {
    title: { en: 'Inclining test completed', zh: '完成倾斜试验' },
    data: z
      .strictObject({
        ...survey,
        initialListDeg: z.number().min(-10).max(10).optional(),
        pendulumLengthsM: z.array(positive).min(1).max(10),
        // Each shift adds to those before it; deflections are read from the first zero.
        shifts: table({ massT: positive, distanceM: signed, deflectionsM: z.array(signed).max(10) }, 50).min(
          2,
        ),
      })
      .superRefine(({ pendulumLengthsM: { length }, shifts }, context) => {
        const ragged = shifts.findIndex((shift) => shift.deflectionsM.length !== length);
        if (ragged < 0) return;
        refuse(context, ['shifts', ragged, 'deflectionsM'], {
          en: `must have one reading for each pendulum (${length})`,
          zh: `须每个摆锤各有一个读数（共 ${length} 个）`,
        });
      }),
  },
  'lightship.surveyed': {
    title: { en: 'Lightweight survey completed', zh: '完成空船重量检验' },
    data: z.strictObject({ ...survey, sisterShip: z.boolean().optional() }),
  },
  'lightship.altered': {
    title: { en: 'Lightship altered', zh: '空船改建' },
    data: z.strictObject({ description: text(), ...adjustments }),
  },
  'stability-instrument.tested': {
    title: { en: 'Stability instrument tested', zh: '稳性仪精度检验' },
    data: z.strictObject({
      completedOn: day.optional(),
      testCondition: name,
      instrumentFigures: testFigures,
    }),
  },
} satisfies EventDefinitions;

export const lightshipGlossary: Glossary = {
  deductions: ['Weights to come off, test weights included', '多余重量（含试验重物）'],
  additions: ['Weights to go on', '不足重量'],
  initialListDeg: ['List at the start, to starboard (°)', '初始横倾角，右倾为正（度）'],
  pendulumLengthsM: ['Pendulum lengths (m)', '摆长（米）'],
  shifts: ['Weight shifts', '重物移动'],
  'inclining.completed.distanceM': ['Moved to starboard (m)', '向右舷移动距离（米）'],
  deflectionsM: ['Deflections to starboard from the first zero (m)', '自初始零点向右舷的摆幅（米）'],
  sisterShip: ['In place of inclining a sister ship', '姐妹船免作倾斜试验'],
  testCondition: ['Test condition', '测试工况'],
  instrumentFigures: ['Results from the instrument', '稳性仪计算结果'],
};
