import { z } from 'zod';
import type { Glossary } from '../../definition.js';
import { nonNegative, positive, signed } from '../../fields.js';
import { refuse } from '../../said.js';
import { alongExtent, eachHasOneFor, rising, table } from './parts.js';

const bonjean = z
  .strictObject({
    draughtsM: rising(z.array(signed).min(2).max(400)),
    stations: table({ xM: signed, areasM2: z.array(nonNegative).max(400) }, 400).min(2),
  })
  .superRefine(({ draughtsM, stations }, context) =>
    eachHasOneFor(context, 'stations', stations, 'areasM2', draughtsM.length, 'draughts'),
  );

/** Magnitudes, linear between rows. With no harbour limit, the sea's holds there too. */
const limit = z.strictObject({
  xM: signed,
  seaShearKn: positive.optional(),
  seaHoggingKnM: positive.optional(),
  seaSaggingKnM: positive.optional(),
  harbourShearKn: positive.optional(),
  harbourHoggingKnM: positive.optional(),
  harbourSaggingKnM: positive.optional(),
});

const strip = z
  .strictObject({ fromM: signed, toM: signed, massT: nonNegative, lcgM: signed.optional() })
  .superRefine(alongExtent);

export const strength = z.strictObject({
  // Left out, the areas come from the hull of her subdivision.
  bonjean: bonjean.optional(),
  lightshipDistribution: z.array(strip).min(1).max(5000),
  limits: z
    .array(limit)
    .min(1)
    .max(400)
    .superRefine((rows, context) => {
      for (const column of ['seaShearKn', 'seaHoggingKnM', 'seaSaggingKnM'] as const) {
        if (rows.some((row) => row[column] !== undefined)) continue;
        refuse(context, [0, column], { en: 'is required in at least one row', zh: '至少须在一行中填写' });
      }
    }),
});

export const strengthGlossary: Glossary = {
  strength: ['Hull strength', '总纵强度'],
  bonjean: ['Bonjean areas', '邦戎曲线'],
  draughtsM: ['Draughts (m)', '吃水（米）'],
  'booklet.approved.stations': ['Stations', '站位'],
  'booklet.approved.xM': ['From the aft perpendicular (m)', '距尾垂线（米）'],
  areasM2: ['Immersed areas, both sides (m²)', '横剖面浸水面积（平方米）'],
  lightshipDistribution: ["The lightship's distribution", '空船重量分布'],
  'booklet.approved.limits': ['Permissible values', '许用值'],
  seaShearKn: ['Shear force at sea (kN)', '海上许用剪力（千牛）'],
  seaHoggingKnM: ['Hogging moment at sea (kN·m)', '海上许用中拱弯矩（千牛·米）'],
  seaSaggingKnM: ['Sagging moment at sea (kN·m)', '海上许用中垂弯矩（千牛·米）'],
  harbourShearKn: ['Shear force in harbour (kN)', '港内许用剪力（千牛）'],
  harbourHoggingKnM: ['Hogging moment in harbour (kN·m)', '港内许用中拱弯矩（千牛·米）'],
  harbourSaggingKnM: ['Sagging moment in harbour (kN·m)', '港内许用中垂弯矩（千牛·米）'],
};
