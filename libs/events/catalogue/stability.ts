import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, nonNegative, positive, signed } from '../fields.js';

const table = <Shape extends z.ZodRawShape>(row: Shape) => z.array(z.strictObject(row)).max(20_000);
const centre = { lcgM: signed, tcgM: signed, vcgM: signed };
const angles = table({ trimM: signed, draughtM: nonNegative, angleDeg: signed });

export const stabilityEvents = {
  'booklet.approved': {
    title: { en: 'Stability booklet approved', zh: '批准稳性手册' },
    data: z.strictObject({
      lbpM: positive,
      summerDraughtM: positive,
      lightship: z.strictObject({ massT: positive, ...centre }),
      bilge: z.enum(['round', 'sharp']).optional(),
      bilgeKeelAreaM2: nonNegative.optional(),
      hydrostatics: table({
        trimM: signed,
        draughtM: nonNegative,
        displacementT: nonNegative,
        lcbM: signed,
        lcfM: signed,
        kmtM: signed,
        mctTmCm: nonNegative,
      }),
      crossCurves: z.strictObject({
        anglesDeg: z.array(signed).max(200),
        rows: table({ trimM: signed, displacementT: nonNegative, knM: z.array(signed).max(200) }),
      }),
      floodingAngles: angles.optional(),
      deckEdgeAngles: angles.optional(),
      windage: table({ draughtM: nonNegative, areaM2: nonNegative, centreM: signed }).optional(),
      minimumGm: table({ draughtM: nonNegative, gmM: signed }).optional(),
      tanks: table({
        tank: name,
        rows: table({ volumeM3: nonNegative, ...centre, inertiaM4: nonNegative }),
      }).optional(),
    }),
  },
  'loading.recorded': {
    title: { en: 'Loading recorded', zh: '记录装载工况' },
    data: z.strictObject({
      weights: table({ name, massT: nonNegative, ...centre, freeSurfaceTm: nonNegative.optional() }),
      tanks: table({ tank: name, volumeM3: nonNegative, densityTM3: positive }).optional(),
      waterDensityTM3: positive.optional(),
      windage: z.strictObject({ areaM2: nonNegative, centreM: signed }).optional(),
    }),
  },
} satisfies EventDefinitions;

export const stabilityGlossary: Glossary = {};
