import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { positive, signed } from '../fields.js';

export const subdivisionEvents = {
  'subdivision.approved': {
    title: { en: 'Subdivision approved', zh: '批准分舱布置' },
    data: z.looseObject({ subdivisionLengthM: positive, aftTerminalM: signed }),
  },
} satisfies EventDefinitions;

export const subdivisionGlossary: Glossary = {};
