import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { count, name } from '../fields.js';

export const drillEvents = {
  'drill.held': { title: { en: 'Drill held', zh: '举行演习' }, data: z.strictObject({ kind: name }) },
  'crew.changed': {
    title: { en: 'Crew changed', zh: '船员更换' },
    data: z.strictObject({ joined: count, crew: count }),
  },
} satisfies EventDefinitions;

export const drillGlossary: Glossary = {};
