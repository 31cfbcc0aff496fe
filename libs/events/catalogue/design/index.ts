import { z } from 'zod';
import type { EventDefinitions, Glossary } from '../../definition.js';
import { text } from '../../fields.js';
import { drainageEvents, drainageGlossary } from './drainage.js';
import { outfitEvents, outfitGlossary } from './outfit.js';
import { spaceEvents, spaceGlossary } from './spaces.js';
import { structureEvents, structureGlossary } from './structure.js';
import { systemEvents, systemGlossary } from './systems.js';

export { fireRatings } from './structure.js';
export type { ShipSystem } from './systems.js';

/** What is fixed by design. Each stands until another of the same name replaces it, or it is withdrawn. */
const declarations = {
  ...spaceEvents,
  ...outfitEvents,
  ...structureEvents,
  ...systemEvents,
  ...drainageEvents,
};

export type DeclarationType = keyof typeof declarations;
export const declarationTypes = Object.keys(declarations) as DeclarationType[];

export const designEvents = {
  ...declarations,
  'declaration.withdrawn': {
    title: { en: 'Declaration withdrawn', zh: '撤回申报' },
    fromAshore: true,
    data: z.strictObject({
      declaration: z.enum(declarationTypes),
      name: text(500).optional(),
      reason: text(),
    }),
  },
} satisfies EventDefinitions;

export const designGlossary: Glossary = {
  ...spaceGlossary,
  ...outfitGlossary,
  ...structureGlossary,
  ...systemGlossary,
  ...drainageGlossary,
  'declaration.withdrawn.declaration': ['Declaration', '申报事项'],
  ...Object.fromEntries(
    Object.entries(declarations).map(([type, { title }]) => [`declaration.${type}`, [title.en, title.zh]]),
  ),
};
