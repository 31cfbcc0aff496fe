import type { Glossary } from '../../definition.js';
import { bookletEvents, bookletGlossary } from './booklet.js';
import { lightshipEvents, lightshipGlossary } from './lightship.js';
import { loadingEvents, loadingGlossary } from './loading.js';
import { reportedEvents, reportedGlossary } from './reported.js';
import { spacesGlossary } from './spaces.js';
import { strengthGlossary } from './strength.js';
import { unitGlossary } from './units.js';

export const stabilityEvents = { ...bookletEvents, ...loadingEvents, ...reportedEvents, ...lightshipEvents };

export const stabilityGlossary: Glossary = {
  ...bookletGlossary,
  ...spacesGlossary,
  ...strengthGlossary,
  ...unitGlossary,
  ...loadingGlossary,
  ...reportedGlossary,
  ...lightshipGlossary,
};
