import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { bothOrNeitherCoordinate, lat, lon } from '../../fields.js';

export const consumers = ['main-engine', 'auxiliary', 'boiler'] as const;
export type Consumer = (typeof consumers)[number];

/** An entry that names none is about them all. */
export const consumer = z.enum(consumers).optional();

/** Where she was, if the entry says. */
export const whereMade = { lat: lat.optional(), lon: lon.optional() };

const switched = z.strictObject({ consumer, ...whereMade }).superRefine(bothOrNeitherCoordinate);

export const consumerEvents = {
  'consumer.stopped': {
    title: { en: 'Engines or boilers stopped', zh: '主机、辅机或锅炉停用' },
    data: switched,
  },
  'consumer.started': {
    title: { en: 'Engines or boilers started', zh: '主机、辅机或锅炉启用' },
    data: switched,
  },
} satisfies EventDefinitions;

export const consumerGlossary: Glossary = {
  consumer: ['Consumer', '耗油设备'],
  'consumer.main-engine': ['Main engines', '主机'],
  'consumer.auxiliary': ['Auxiliary engines', '辅机'],
  'consumer.boiler': ['Boilers', '锅炉'],
};
