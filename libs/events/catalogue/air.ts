import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { lat, lon, name, nonNegative, percent, port, positive, signed, text } from '../fields.js';

const changeover = z.strictObject({
  toBdn: name,
  lat,
  lon,
  lowSulphurTanks: z
    .array(z.strictObject({ tank: name, volumeM3: nonNegative }))
    .max(200)
    .optional(),
});

export const airEvents = {
  'fuel.delivered': {
    title: { en: 'Fuel delivered', zh: '加装燃油' },
    data: z.strictObject({
      bdn: name,
      massT: positive,
      sulphurPercent: percent.optional(),
      port: port.optional(),
      product: name.optional(),
      densityKgM3: positive.optional(),
      flashpointC: signed.optional(),
      supplier: z
        .strictObject({ name: name.optional(), address: text().optional(), phone: name.optional() })
        .optional(),
      declarationSigned: z.boolean().optional(),
      sampleSeal: name.optional(),
    }),
  },
  'fuel.changeover-started': { title: { en: 'Changeover started', zh: '开始换油' }, data: changeover },
  'fuel.changeover-completed': { title: { en: 'Changeover completed', zh: '完成换油' }, data: changeover },
  'fuel.exhausted': { title: { en: 'Fuel used up', zh: '燃油用尽' }, data: z.strictObject({ bdn: name }) },
  'fuel.sample-tested': {
    title: { en: 'Fuel sample tested', zh: '燃油样品化验' },
    data: z.strictObject({
      bdn: name,
      sample: z.enum(['delivered', 'in-use', 'onboard']),
      resultsPercent: z.tuple([percent, percent]),
    }),
  },
  'engine.registered': {
    title: { en: 'Engine registered', zh: '登记柴油机' },
    data: z.strictObject({
      engine: name,
      powerKw: positive,
      ratedRpm: positive,
      certifiedNoxGKwh: nonNegative,
      emergencyOnly: z.boolean().optional(),
    }),
  },
} satisfies EventDefinitions;

export const airGlossary: Glossary = {};
