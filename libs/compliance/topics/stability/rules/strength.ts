import type { Words } from '#events';
import type { StrengthResult } from '#naval';
import { type Rule, rule, type Verdict, type View } from '../../../engine/index.js';
import { atSeaSince } from '../../../ship/index.js';
import { IMPORT_BOOKLET, MOVE_BALLAST, RECORD_LOADING, REPORT_RESULTS } from '../actions.js';
import { workedLoading } from '../condition.js';
import { conditionEvidence } from '../judged.js';
import { isIdle, isOutdated } from '../outdated.js';
import { reportedResults, type Results } from '../reported.js';
import { hasStrengthData, hullLoads, strengthLackWords } from '../strength.js';
import {
  CONDITION,
  CONDITION_REACH,
  isHarbourStage,
  NOT_FOR_SEA,
  obstructed,
  unlessContradicted,
} from '../verdicts.js';
import { fixed, joined } from '../words.js';

type Kind = 'shear' | 'bending';
type Where = 'sea' | 'harbour';

const ids = { shear: 'stability.shear-force', bending: 'stability.bending-moment' };
const names = { shear: { en: 'Shear force', zh: '剪力' }, bending: { en: 'Bending moment', zh: '弯矩' } };

export const strengthWords = (kind: Kind, percent: number, where: Where = 'sea'): Words => ({
  en: `${names[kind].en} reaches ${fixed(percent, 1)}% of what is permitted ${where === 'sea' ? 'at sea' : 'in harbour'}.`,
  zh: `${names[kind].zh}达${where === 'sea' ? '海上' : '港内'}许用值的 ${fixed(percent, 1)}%。`,
});

const SPREAD: Words = { en: 'Spread her weights differently.', zh: '请调整纵向重量分布。' };

/** Beyond the stability tables her loads are still the Bonjean areas', but only this much over is a certain failure. */
const CLEARLY_PERCENT = 105;

function calculated(view: View, kind: Kind, loads: StrengthResult): Verdict {
  const { read } = view;
  const inPort = !read(atSeaSince);
  const where = inPort && (read(isHarbourStage) || loads.harbour[kind].percent > 100) ? 'harbour' : 'sea';
  const { percent, xM, actual, permissible } = loads[where][kind];
  const sense = actual < 0 ? { en: 'sagging', zh: '中垂' } : { en: 'hogging', zh: '中拱' };
  const size = `${fixed(Math.abs(actual), 0)} ${kind === 'shear' ? 'kN' : 'kN·m'}`;
  const words = joined([
    strengthWords(kind, percent, where),
    {
      en: `It is ${size}${kind === 'bending' ? `, ${sense.en},` : ''} at ${fixed(xM, 1)} m from the aft perpendicular.`,
      zh: `位于距尾垂线 ${fixed(xM, 1)} m 处，为 ${size}${kind === 'bending' ? `（${sense.zh}）` : ''}。`,
    },
  ]);
  const verdict = {
    values: {
      actual: percent,
      limit: 100,
      margin: 100 - percent,
      xM,
      load: actual,
      permissible,
      limits: where,
    },
    evidence: read(conditionEvidence),
    actions: [RECORD_LOADING, MOVE_BALLAST],
  };
  if (!read(workedLoading)!.afloat && percent <= CLEARLY_PERCENT) {
    const { message, actions } = obstructed(view);
    return { ...verdict, status: 'unknown', message: joined([words, message]), actions, cause: CONDITION };
  }
  if (percent <= 100) return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
  const mayStay = inPort && where === 'sea';
  return {
    ...verdict,
    status: mayStay ? 'due' : 'breach',
    message: joined([words, mayStay ? NOT_FOR_SEA : SPREAD]),
  };
}

const FOR_HARBOUR: Words = {
  en: 'She is at sea: report her results against the limits for sea.',
  zh: '船舶已在海上，请按海上许用值重新报告。',
};

function reported(view: View, kind: Kind, { entry, data }: Results): Verdict | undefined {
  const given = data[`${kind}Percent`];
  if (given === undefined) return undefined;
  if (view.read(isOutdated)) return obstructed(view, 100);
  const [percent, where] = [Math.abs(given), data.harbourOnly ? 'harbour' : 'sea'] as const;
  const words = strengthWords(kind, percent, where);
  const verdict = {
    values: { actual: percent, limit: 100, margin: 100 - percent, limits: where },
    evidence: [entry],
    actions: [REPORT_RESULTS],
  };
  if (percent > 100) return { ...verdict, status: 'breach', message: joined([words, SPREAD]) };
  if (data.harbourOnly && view.read(atSeaSince))
    return { ...verdict, status: 'unknown', message: joined([words, FOR_HARBOUR]) };
  return unlessContradicted(view, { ...verdict, status: 'ok', message: words });
}

const strengthRule = (kind: Kind, title: Words): Rule =>
  rule({
    id: ids[kind],
    title,
    citation: 'Load Lines regulation 10(1); SOLAS VI/7, XII/11',
    test: `With strength data in the booklet, the still-water ${names[kind].en.toLowerCase()} is nowhere above its permissible value. In port she is in breach above the harbour limit, and \`due\` above that for sea unless the loading is \`harbourOnly\`. A percentage reported by her loading computer is judged against 100, and the worse of the two stands. With neither there is no finding, and \`stability.condition\` says that strength was not checked.`,
    reach: CONDITION_REACH,
    gaps: 'Torsion, local loads on holds, flooded holds and the correction of shear at bulkheads are not worked out. Weights with no extent are point loads, up to 2% of her displacement; past that it is `unknown`.',
    assess(view): Verdict | undefined {
      const { read } = view;
      if (read(isIdle)) return undefined;
      const results = read(reportedResults);
      const theirs = results ? reported(view, kind, results) : undefined;
      if (!read(hasStrengthData) || theirs?.status === 'breach') return theirs;
      const loads = read(hullLoads);
      if (!loads) return theirs ?? obstructed(view, 100);
      if ('sea' in loads) return calculated(view, kind, loads);
      return (
        theirs ?? {
          status: 'unknown',
          message: strengthLackWords(loads),
          values: { actual: null, limit: 100, reason: loads.lacks },
          evidence: read(conditionEvidence),
          actions: loads.lacks === 'extents' ? [RECORD_LOADING, IMPORT_BOOKLET] : [IMPORT_BOOKLET],
          cause: kind === 'shear' ? { rule: ids.bending, subject: null } : undefined,
        }
      );
    },
  });

export const strengthRules = [
  strengthRule('shear', { en: 'Still-water shear force', zh: '静水剪力' }),
  strengthRule('bending', { en: 'Still-water bending moment', zh: '静水弯矩' }),
];
