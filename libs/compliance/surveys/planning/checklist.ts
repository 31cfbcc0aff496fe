import type { Words } from '#events';
import type { Particulars } from '../../ship/index.js';
import { regimeOf } from '../certificates/regimes.js';
import { covers, type SurveyNeeded } from '../certificates/windows.js';
import { everySurvey, type Item, sections } from './checklist-items.js';

export interface ChecklistItem {
  readonly part: 'documents' | 'examination';
  readonly text: Words;
  readonly citation: string;
}

/** What to have ready for one survey of one ship: the papers first, then what will be examined. */
export function checklistFor(ship: Particulars, certificate: string, survey: SurveyNeeded): ChecklistItem[] {
  const applies = ({ ships, from }: Pick<Item, 'ships' | 'from'>) =>
    (ships?.(ship) ?? true) && (!from || covers(survey, from === 'fuller' ? 'intermediate' : 'renewal'));
  const general = { citation: regimeOf(certificate).surveyCitation, documents: everySurvey, examination: [] };
  const own = sections.filter(
    (section) => section.certificates.some((kind) => kind === certificate) && applies(section),
  );
  return (['documents', 'examination'] as const).flatMap((part) =>
    [general, ...own].flatMap(({ citation, [part]: items = [] }) =>
      items.filter(applies).map(({ en, zh }) => ({ part, text: { en, zh }, citation })),
    ),
  );
}
