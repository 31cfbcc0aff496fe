import type { Action } from '../../../engine/index.js';
import type { SurveyKind } from './paper.js';
import type { SurveyNeeded } from './windows.js';

export const issue = (certificate: string): Action => ({ type: 'certificate.issued', data: { certificate } });

export const amend = (target: string): Action => ({ type: 'entry.amended', data: { target } });

/** The surveys that can be recorded for a window. */
export function kindsFor(needed: SurveyNeeded): SurveyKind[] {
  if (needed === 'annual-or-intermediate') return ['annual', 'intermediate'];
  return needed === 'annual-or-periodical' ? ['annual', 'periodical'] : [needed];
}

export const hold = (certificate: string, needed: SurveyNeeded): Action[] =>
  kindsFor(needed).map((survey) => ({ type: 'survey.completed', data: { certificate, survey } }));
