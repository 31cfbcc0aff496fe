import type { Glossary } from '../../definition.js';
import { bookletEvents, bookletGlossary } from './booklet.js';
import { lightshipEvents, lightshipGlossary } from './lightship.js';
import { loadingEvents, loadingGlossary } from './loading.js';

export const stabilityEvents = { ...bookletEvents, ...loadingEvents, ...lightshipEvents };
export const stabilityGlossary: Glossary = { ...bookletGlossary, ...loadingGlossary, ...lightshipGlossary };
