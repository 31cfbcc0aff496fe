import type { Words } from '#events';
import type { Particulars } from '../../../ship/index.js';
import { regimeOf } from '../certificates/regime-of.js';
import { covers, type SurveyNeeded } from '../certificates/windows.js';
import { designSections } from '../checklists/design.js';
import { pollutionSections } from '../checklists/pollution.js';
import { safetySections } from '../checklists/safety.js';
import { type Item, item } from '../checklists/section.js';

const sections = [...safetySections, ...designSections, ...pollutionSections];

const everySurvey: readonly Item[] = [
  item('The ship’s other statutory certificates, and her class certificate', '其他法定证书和船级证书'),
  item('Safe manning document and the crew’s certificates', '最低安全配员证书和船员证书'),
  item('Approval of any equipment fitted since the last survey', '上次检验以来新装设备的认可文件'),
];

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
