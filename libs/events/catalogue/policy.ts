import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';

export const policyEvents = {
  'policy.set': {
    title: { en: 'Company policy set', zh: '设定公司规定' },
    // Each field stands until a later event gives it again.
    data: z.strictObject({
      doorOpenMinutes: z.number().positive().max(1440).optional(),
    }),
  },
} satisfies EventDefinitions;

export const policyGlossary: Glossary = {
  doorOpenMinutes: ['Minutes a door may stay open at sea', '航行中水密门允许开启的分钟数'],
};
