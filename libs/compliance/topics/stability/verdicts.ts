import type { Words } from '#events';
import { type About, derived, type Verdict, type View } from '../../engine/index.js';
import { atSeaSince } from '../../ship/index.js';
import { READ_MARKS, recordAgain } from './actions.js';
import { conditionEvidence } from './judged.js';
import { presentLoading } from './loading.js';
import { contradictingMarks } from './marks-reported.js';
import { obstacle } from './obstacle.js';
import { resultsInCharge } from './reported.js';
import { joined } from './words.js';

export const CONDITION: About = { rule: 'stability.condition', subject: null };

/** The `reach` of every rule that judges her present condition. */
export const CONDITION_REACH =
  'It is `unknown` once her loading is outdated (see `stability.condition`), though added weight cures no failure, and cannot be `ok` while observed draughts show another weight than is declared.';

export const NOT_FOR_SEA: Words = { en: 'She must not sail in this condition.', zh: '不得以此工况开航。' };

/** A stage of cargo work need not be fit for sea until she sails in it. */
export const isHarbourStage = derived(
  ({ read }) => !!(read(presentLoading) ?? read(resultsInCharge))?.data.harbourOnly && !read(atSeaSince),
);

export const failingStatus = derived(({ read }) => (read(isHarbourStage) ? 'due' : 'breach'));

/** For a rule that has no condition to judge. */
export function obstructed({ read }: View, limit: number | null = null): Verdict {
  const { message, actions, entry } = read(obstacle)!;
  const evidence = [...read(conditionEvidence), entry];
  return { status: 'unknown', message, values: { actual: null, limit }, evidence, actions, cause: CONDITION };
}

export const MARKS_DISAGREE: Words = {
  en: 'But her observed draughts show that her recorded condition is wrong.',
  zh: '但观测吃水表明所记录的工况有误。',
};

/** A pass stands only on weights that nothing contradicts. */
export function unlessContradicted({ read }: View, verdict: Verdict): Verdict {
  const marks = verdict.status === 'ok' && read(contradictingMarks);
  if (!marks) return verdict;
  return {
    ...verdict,
    status: 'unknown',
    message: joined([verdict.message, MARKS_DISAGREE]),
    evidence: [...(verdict.evidence ?? []), marks],
    actions: [read(recordAgain), READ_MARKS],
    cause: { rule: 'stability.observed-draughts', subject: null },
  };
}
