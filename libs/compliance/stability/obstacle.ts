import type { Words } from '#events';
import { type DanglingReference, derived } from '../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { workedLoading } from './condition.js';
import { evidenceOf, presentLoading } from './loading.js';
import { beyondWords, tankFaultWords } from './words.js';

export const NO_BOOKLET: Words = {
  en: 'No stability booklet is on record. Import her approved booklet.',
  zh: '没有稳性手册的记录。请导入经批准的稳性手册。',
};

const NO_LOADING: Words = {
  en: 'No loading is on record. Record the whole loading.',
  zh: '没有装载工况的记录。请记录完整的装载工况。',
};

/** Why her condition cannot be worked out, and what to do; undefined when it can. */
export const obstacle = derived(({ read }): Words | undefined => {
  const worked = read(workedLoading);
  if (!worked) return read(approvedBooklet) ? NO_LOADING : NO_BOOKLET;
  if (worked.afloat) return undefined;
  if (worked.beyondTables) return beyondWords(worked.beyondTables);
  if (worked.tankFaults[0]) return tankFaultWords(worked.tankFaults[0]);
  const { name } = read(presentLoading)!.shortfalls.find(({ of }) => of === 'unlisted-cargo')!;
  return {
    en: `"${name}" was discharged but is not among her weights. Correct the name, or record the whole loading.`,
    zh: `已卸下的“${name}”不在重量清单中。请更正名称，或重新记录完整的装载工况。`,
  };
});

export const unexplainedNames = derived(({ read }): DanglingReference[] => {
  const loading = read(presentLoading);
  if (!loading) return [];
  const tanks = (read(workedLoading)?.tankFaults ?? []).filter(({ lacks }) => lacks === 'table');
  const cargo = loading.shortfalls.filter(({ of }) => of === 'unlisted-cargo');
  return [
    ...tanks.map(({ tank }) => ({
      name: tank,
      kind: { en: 'tank', zh: '液舱' },
      explainedBy: 'booklet.approved' as const,
      evidence: evidenceOf(loading),
    })),
    ...cargo.map(({ name, entry }) => ({
      name,
      kind: { en: 'cargo', zh: '货物' },
      explainedBy: 'cargo.loaded' as const,
      evidence: [entry],
    })),
  ];
});
