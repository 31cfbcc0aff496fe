import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { day, name } from '../fields.js';

export const surveyEvents = {
  'certificate.issued': {
    title: { en: 'Certificate issued', zh: '签发证书' },
    data: z.strictObject({ certificate: name, issuedOn: day, expiresOn: day }),
  },
  'certificate.extended': {
    title: { en: 'Certificate extended', zh: '证书展期' },
    data: z.strictObject({
      certificate: name,
      ground: z.enum(['awaiting-certificate', 'voyage-to-survey-port', 'short-voyage']),
      until: day,
    }),
  },
  'survey.completed': {
    title: { en: 'Survey completed', zh: '完成检验' },
    data: z.strictObject({
      certificate: name,
      survey: z.enum(['initial', 'annual', 'intermediate', 'periodical', 'renewal', 'additional']),
      completedOn: day,
      newAnniversaryOn: day.optional(),
    }),
  },
} satisfies EventDefinitions;

export const surveyGlossary: Glossary = {};
