import { z } from 'zod';
import type { Glossary } from '../../definition.js';
import { name, nonNegative, signed } from '../../fields.js';
import { refuse, said } from '../../said.js';
import {
  alongExtent,
  centre,
  eachHasOneFor,
  eachOnce,
  extent,
  liquidDensity,
  rising,
  table,
} from './parts.js';

const levels = { soundingM: signed.optional(), ullageM: signed.optional() };

const rowsOf = <Shape extends z.ZodRawShape>(more: Shape) =>
  table({ volumeM3: nonNegative, ...centre, ...more })
    .min(1)
    .refine(
      (rows) => rows.length === 0 || (rows as { volumeM3: number }[]).some((row) => row.volumeM3 > 0),
      said('must have a volume above 0', '须有大于 0 的容积'),
    );

/** Volume times the shift of its centre along the heeled waterline. */
const shiftMoments = z
  .strictObject({
    anglesDeg: rising(z.array(z.number().min(0).max(90)).min(1).max(100)),
    rows: table({ volumeM3: nonNegative, momentsM4: z.array(nonNegative).max(100) }, 1000).min(1),
  })
  .superRefine(({ anglesDeg, rows }, context) => {
    if (anglesDeg.at(-1) === 0)
      refuse(context, ['anglesDeg'], { en: 'must have an angle above 0', zh: '须有大于 0 的角度' });
    eachHasOneFor(context, 'rows', rows, 'momentsM4', anglesDeg.length, 'angles');
  });

const tank = z
  .strictObject({
    tank: name,
    contents: z
      .enum([
        'liquid-cargo',
        'ballast-water',
        'fuel-oil',
        'diesel-oil',
        'lube-oil',
        'fresh-water',
        'other-liquid',
      ])
      .optional(),
    densityTM3: liquidDensity.optional(),
    rows: rowsOf({ inertiaM4: nonNegative, ...levels }),
    ...extent,
    alwaysSlack: z.boolean().optional(),
    shiftMoments: shiftMoments.optional(),
    trimmedRows: table({ trimM: signed, ...levels, volumeM3: nonNegative }).optional(),
  })
  .superRefine(alongExtent);

const hold = z
  .strictObject({ hold: name, rows: rowsOf({ grainMomentM4: nonNegative.optional() }), ...extent })
  .superRefine(alongExtent);

export const tanks = z.array(tank).max(2000).superRefine(eachOnce('tank'));
export const holds = z.array(hold).max(200).superRefine(eachOnce('hold'));

export const spacesGlossary: Glossary = {
  alwaysSlack: ['Always counts its greatest free surface', '始终计入最大自由液面'],
  shiftMoments: ['Real shift of the liquid by heel', '各横倾角下液体的实际移动力矩'],
  momentsM4: ['Volumetric heeling moments (m⁴)', '体积倾侧力矩（米⁴）'],
  trimmedRows: ['Volumes by sounding and trim', '经纵倾修正的测深表'],
};
