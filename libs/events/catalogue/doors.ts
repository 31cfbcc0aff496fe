import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, positive } from '../fields.js';

export const doorEvents = {
  'door.registered': {
    title: { en: 'Door registered', zh: '登记门或开口' },
    data: z.strictObject({
      door: name,
      kind: z.enum([
        'sliding',
        'permitted-open',
        'cargo',
        'shell',
        'portable-plate',
        'sidescuttle',
        'ro-ro-access',
        'flood-barrier',
        'access',
      ]),
      clearWidthM: positive.optional(),
    }),
  },
  'door.opened': {
    title: { en: 'Door opened', zh: '开门' },
    data: z.strictObject({ door: name, reason: z.enum(['passage', 'work', 'test', 'emergency']).optional() }),
  },
  'door.closed': { title: { en: 'Door closed', zh: '关门' }, data: z.strictObject({ door: name }) },
} satisfies EventDefinitions;

export const doorGlossary: Glossary = {};
