import type { Words } from '#events';
import {
  type DamageShip,
  type PartialIndex,
  type SubdividedShip,
  type Subdivision,
  type SubdivisionAnalysis,
} from '#naval';
import { type Action, derived, type Verdict, type View } from '../../engine/index.js';
import { particulars, registerAgain, statedParticulars } from '../../ship/index.js';
import { approvedSubdivision } from '../stability/index.js';
import { lacksPersons, subdividedShip, underProbabilisticRules } from './approved.js';
import { subdivisionCalculation } from './calculations.js';

/** What rules need of the analysis. A server remembers it for every ship, so the thousands of cases are left out. */
export type Summary = Omit<SubdivisionAnalysis, 'indices' | 'rooms' | 'profile'> & {
  readonly indices: readonly IndexSummary[];
  readonly shareInRooms: number;
};

export interface IndexSummary {
  readonly trimM: number;
  readonly attained: number;
  readonly conditions: readonly Pick<PartialIndex, 'condition' | 'index'>[];
}

const summaryOf = ({ indices, rooms, profile, ...rest }: SubdivisionAnalysis): Summary => ({
  ...rest,
  indices: indices.map(({ trimM, attained, conditions }) => ({
    trimM,
    attained,
    conditions: conditions.map(({ condition, index }) => ({ condition, index })),
  })),
  shareInRooms: rooms.reduce((sum, room) => sum + room.volumeM3, 0) / rest.hullVolumeM3,
});

type Analysed =
  | { readonly analysis: Summary }
  | { readonly reason: 'persons-unknown' | 'calculating' | 'geometry'; readonly message: Words };

const analysed = derived(({ read, result }): Analysed => {
  const subject = read(subdividedShip)!;
  if (lacksPersons(subject.ship)) {
    return {
      reason: 'persons-unknown',
      message: {
        en: 'The required index depends on how many persons she may carry. Register her again with that number.',
        zh: '要求的分舱指数取决于核定人数。请重新登记船舶并填写人数。',
      },
    };
  }
  const outcome = result(subdivisionCalculation, subject);
  if (!outcome) {
    return {
      reason: 'calculating',
      message: {
        en: 'Damage stability is being calculated. Look again shortly.',
        zh: '正在计算破损稳性，请稍后查看。',
      },
    };
  }
  if ('answer' in outcome) return { analysis: summaryOf(outcome.answer) };
  return {
    reason: 'geometry',
    message: {
      en: `${outcome.fault}. Correct the subdivision record.`,
      zh: `分舱几何有误（${outcome.fault}）。请更正分舱记录。`,
    },
  };
});

export const RECORD_SUBDIVISION: Action = { type: 'subdivision.approved', data: {} };

/** The `reach` of every rule that judges the analysis. */
export const ANALYSIS_REACH =
  'It rests on the latest approved subdivision and her present particulars, and is worked again when either changes. Her loading and open doors are judged by `stability.damage-gm` and the door rules.';

const INDEX = { rule: 'subdivision.index', subject: null };

/** The `assess` of a rule that judges the analysis. It is `unknown` for as long as there is none. */
export const judgingAnalysis =
  (
    appliesTo: (ship: DamageShip, subdivision: Subdivision) => boolean,
    judge: (analysis: Summary, subject: SubdividedShip, view: View) => Verdict | Verdict[],
    isIndex = false,
  ) =>
  (view: View): Verdict[] | undefined => {
    const { read } = view;
    const subject = read(subdividedShip);
    if (
      !subject ||
      !underProbabilisticRules(read(particulars)) ||
      !appliesTo(subject.ship, subject.subdivision)
    )
      return undefined;
    const state = read(analysed);
    const verdicts: Verdict[] =
      'analysis' in state
        ? [judge(state.analysis, subject, view)].flat()
        : [
            {
              status: 'unknown',
              message: state.message,
              values: { reason: state.reason },
              cause: isIndex ? undefined : INDEX,
            },
          ];
    const evidence = [read(approvedSubdivision)?.entry];
    const actions: Action[] = lacksPersons(subject.ship)
      ? [registerAgain(read(statedParticulars))]
      : [RECORD_SUBDIVISION];
    return verdicts.map((verdict) => ({ ...verdict, evidence, actions }));
  };

export const everyShip = (): boolean => true;

export const draughtNames = {
  deepest: { en: 'deepest', zh: '最深分舱吃水' },
  partial: { en: 'partial', zh: '部分分舱吃水' },
  light: { en: 'light', zh: '轻载营运吃水' },
} as const;

/** Rounded down, so that an index just short of its limit never prints as equal to it. */
export const indexText = (index: number): string => (Math.floor(index * 1e4 + 1e-6) / 1e4).toFixed(4);
