import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../definition.js';
import { name, nonNegative, positive, signed } from '../fields.js';

export const lashingEvents = {
  'vehicle.secured': {
    title: { en: 'Vehicle secured', zh: '车辆系固' },
    data: z.strictObject({
      vehicle: name,
      massT: positive,
      xM: signed,
      level: z.enum(['deck-high', 'deck-low', 'tween-deck', 'lower-hold']),
      frontAreaM2: nonNegative,
      sideAreaM2: nonNegative,
      friction: z.number().min(0).max(1),
      tippingLeverM: nonNegative,
      stabilityLeverM: nonNegative,
      lashings: z
        .array(
          z.strictObject({
            side: z.enum(['port', 'starboard']),
            mslKn: positive,
            verticalDeg: z.number().min(-90).max(90),
            leverM: nonNegative,
          }),
        )
        .max(200),
    }),
  },
} satisfies EventDefinitions;

export const lashingGlossary: Glossary = {};
