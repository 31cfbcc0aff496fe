import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { instant, name, text } from '../fields.js';
import { said } from '../said.js';

export const correctionEvents = {
  'entry.amended': {
    title: { en: 'Entry amended', zh: '更正记录' },
    data: z
      .strictObject({
        target: name,
        reason: text(),
        // Checked against the target's own schema once the target is found.
        data: z.record(z.string(), z.unknown()).optional(),
        occurredAt: instant.optional(),
      })
      .refine((amendment) => amendment.data !== undefined || amendment.occurredAt !== undefined, {
        path: ['data'],
        error: said(
          'is required unless occurredAt is given: an amendment must change something',
          '必须填写，除非给出 occurredAt：更正须有所改动',
        ),
      }),
  },
  'entry.voided': {
    title: { en: 'Entry voided', zh: '作废记录' },
    data: z.strictObject({ target: name, reason: text() }),
  },
} satisfies EventDefinitions;

export const correctionGlossary: Glossary = {
  target: ['Entry', '原记录'],
  data: ['New content', '新内容'],
};
