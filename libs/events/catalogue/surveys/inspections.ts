import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { day, name, port, text } from '../../fields.js';

/** What a survey or an inspection leaves to be put right. */
export const deficiencies = z
  .array(
    z.strictObject({
      deficiency: name,
      description: text(),
      nature: z.enum(['deficiency', 'condition', 'non-conformity']).optional(),
      deficiencyCode: name.optional(),
      actionCodes: z.array(z.int().min(0).max(99)).max(10).optional(),
      dueBy: day.optional(),
    }),
  )
  .max(300);

const inspection = z.enum(['port-state', 'flag-state', 'class', 'vetting', 'company']);

/** Inspectors number each report from 1, so the reference alone may not say which is meant. */
const which = { deficiency: name, foundOn: day.optional(), inspection: inspection.optional() };

export const inspectionEvents = {
  'inspection.completed': {
    title: { en: 'Inspection completed', zh: '完成检查' },
    fromAshore: true,
    data: z.strictObject({
      inspection,
      completedOn: day,
      port: port.optional(),
      authority: name.optional(),
      detained: z.boolean().optional(),
      deficiencies: deficiencies.optional(),
    }),
  },
  'deficiency.postponed': {
    title: { en: 'Deficiency postponed', zh: '缺陷延期' },
    fromAshore: true,
    data: z.strictObject({ ...which, dueBy: day, reason: text() }),
  },
  'deficiency.closed': {
    title: { en: 'Deficiency closed', zh: '缺陷消除' },
    fromAshore: true,
    data: z.strictObject({ ...which, actionTaken: text().optional() }),
  },
  'detention.lifted': {
    title: { en: 'Detention lifted', zh: '解除滞留' },
    fromAshore: true,
    data: z.strictObject({ authority: name.optional() }),
  },
} satisfies EventDefinitions;

export const inspectionGlossary: Glossary = {
  inspection: ['Inspection', '检查种类'],
  'inspection.port-state': ['Port state control inspection', '港口国监督检查'],
  'inspection.flag-state': ['Flag state inspection', '船旗国检查'],
  'inspection.class': ['Class inspection', '船级社检查'],
  'inspection.vetting': ['Vetting inspection', '租家检查'],
  'inspection.company': ['Company inspection', '公司检查'],
  authority: ['Authority', '检查机关'],
  detained: ['Ship detained', '船舶被滞留'],
  deficiencies: ['Deficiencies and conditions', '缺陷与遗留项目'],
  deficiency: ['Deficiency reference', '缺陷编号'],
  foundOn: ['Found on', '发现日期'],
  description: ['Description', '描述'],
  nature: ['Nature', '性质'],
  'nature.deficiency': ['Deficiency', '缺陷'],
  'nature.condition': ['Condition', '遗留项目'],
  'nature.non-conformity': ['Non-conformity', '不符合项'],
  deficiencyCode: ['Deficiency code', '缺陷代码'],
  actionCodes: ['Action codes', '处理代码'],
  dueBy: ['Due by', '到期日'],
  actionTaken: ['Action taken', '纠正措施'],
};
