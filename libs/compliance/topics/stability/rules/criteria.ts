import type { Words } from '#events';
import { criteriaFor, type Criterion, type CriterionId, type CriterionLack } from '#naval';
import { type Action, type Rule, rule, steady, type Verdict, type View } from '../../../engine/index.js';
import { registerAgain, statedParticulars } from '../../../ship/index.js';
import {
  IMPORT_BOOKLET,
  MOVE_BALLAST,
  RECORD_LOADING,
  recordAgain,
  REPORT_RESULTS,
  STATE_LIMITS,
} from '../actions.js';
import { subdivisionLimitGm } from '../limit-gm.js';
import { workedLoading } from '../condition.js';
import {
  conditionEvidence,
  intactCase,
  intactShip,
  judgedCriteria,
  reportedCriteria,
  stillFailing,
} from '../judged.js';
import { isIdle } from '../outdated.js';
import { reportsResults } from '../reported.js';
import {
  CONDITION,
  CONDITION_REACH,
  failingStatus,
  NOT_FOR_SEA,
  obstructed,
  unlessContradicted,
} from '../verdicts.js';
import { criterionNames, inUnit, joined, lackWords } from '../words.js';
import { withCircumstances } from './circumstances.js';
import { descriptions } from './criteria-texts.js';

/** What a criterion comes to, as one sentence. */
export function criterionWords(criterion: Criterion): Words {
  const { id, actual, limit, bound, lacks } = criterion;
  if (lacks === 'tables')
    return joined([criterionWords({ ...criterion, lacks: undefined }), lackWords.tables]);
  const { en, zh, unit } = criterionNames[id];
  if (lacks) return joined([{ en: `${en}: not known.`, zh: `${zh}：无法判定。` }, lackWords[lacks]]);
  if (actual === null) return { en: `${en}: she finds no angle of rest.`, zh: `${zh}：船舶无法达到平衡。` };
  const [got, wanted] = [inUnit(actual, unit), inUnit(limit!, unit)];
  return {
    en: `${en} is ${got}; the ${bound} allowed is ${wanted}.`,
    zh: `${zh}为 ${got}，应不${bound === 'least' ? '小' : '大'}于 ${wanted}。`,
  };
}

const REMEDY: Words = {
  en: 'Lower her centre of gravity, press up slack tanks and take out any list.',
  zh: '请降低重心、减少自由液面并消除横倾。',
};

const ONLY_ADVICE: Words = {
  en: 'The Code does not require this of her type, but she is exposed in a gale.',
  zh: '规则不要求此类船舶满足本衡准，但大风浪中存在风险。',
};

const supplying: Record<CriterionLack, readonly Action[]> = {
  angles: [IMPORT_BOOKLET],
  windage: [IMPORT_BOOKLET, RECORD_LOADING],
  'limit-curve': [IMPORT_BOOKLET, { type: 'subdivision.approved', data: {} }],
  'limit-curve-reach': [RECORD_LOADING, IMPORT_BOOKLET],
  'crowding-moment': [RECORD_LOADING, IMPORT_BOOKLET],
  'service-speed': [{ type: 'vessel.registered', data: {} }],
  'container-form': [IMPORT_BOOKLET],
  'grain-moments': [RECORD_LOADING],
  'unit-kind': [{ type: 'vessel.registered', data: {} }],
  'wind-elements': [IMPORT_BOOKLET],
  'wind-by-heel': [IMPORT_BOOKLET],
  'flooding-angle': [IMPORT_BOOKLET],
  tables: [RECORD_LOADING, IMPORT_BOOKLET],
  kg: [REPORT_RESULTS],
};

const applicable = steady(({ read }): readonly string[] => {
  if (!read(reportsResults)) return Object.keys(criteriaFor(read(intactShip), read(intactCase)));
  return read(reportedCriteria)?.map(({ id }) => id) ?? ['gm'];
});

function actionsFor({ read }: View, lacks: CriterionLack): readonly Action[] {
  if (lacks === 'unit-kind') return [registerAgain(read(statedParticulars))];
  if (!read(reportsResults)) return supplying[lacks];
  return lacks === 'limit-curve' ? [STATE_LIMITS, IMPORT_BOOKLET] : [REPORT_RESULTS, STATE_LIMITS];
}

function criterionRule(id: CriterionId): Rule {
  const { en, zh } = criterionNames[id];
  return rule({
    id: `stability.${id}`,
    title: { en, zh },
    ...descriptions[id],
    reach: CONDITION_REACH,
    ...(id === 'unit-wind' && { subjectField: 'unitMode' }),
    assess: withCircumstances(id, (view): Verdict | undefined => {
      const { read } = view;
      if (!read(applicable).includes(id) || read(isIdle)) return undefined;
      const evidence = [
        ...read(conditionEvidence),
        id === 'damage-gm' ? read(subdivisionLimitGm)?.entry : undefined,
      ];
      const criterion = (read(judgedCriteria) ?? read(stillFailing)).find((judged) => judged.id === id);
      if (!criterion) return obstructed(view);
      const { actual, limit, margin, details, met, lacks, citation, advisory } = criterion;
      if (advisory && lacks) return undefined;
      const verdict = {
        citation,
        values: {
          actual,
          limit,
          margin,
          ...details,
          ...(read(workedLoading)?.indicative && { indicative: true }),
        },
        evidence,
      };
      const words = criterionWords(criterion);
      if (met) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
      const cause = lacks === 'tables' ? CONDITION : undefined;
      if (lacks)
        return { ...verdict, status: 'unknown', message: words, actions: actionsFor(view, lacks), cause };
      const status = advisory ? 'due' : read(failingStatus);
      const message = joined([words, advisory ? ONLY_ADVICE : status === 'due' ? NOT_FOR_SEA : REMEDY]);
      return { ...verdict, status, message, actions: [read(recordAgain), MOVE_BALLAST] };
    }),
  });
}

export const criteriaRules = (Object.keys(descriptions) as CriterionId[]).map(criterionRule);
