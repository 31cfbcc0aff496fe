import type { DataOf, Words } from '#events';
import {
  type ConditionFigures,
  type Criterion,
  type IntactCase,
  leastGmAt,
  type LimitingKg,
  limitingKg,
  type LoadLineCheck,
  type PassageStage,
  type PointMass,
  type TankContents,
  type TankLoad,
  tankTablesOf,
  uprightAt,
} from '#naval';
import { derived, isoOf } from '../engine/index.js';
import { workedLoading } from './condition.js';
import { intactCase, judgedCriteria } from './judged.js';
import { presentLoading } from './loading.js';
import { obstacle } from './obstacle.js';
import { passageStages } from './rules/arrival.js';
import { loadLineCheck } from './rules/load-line.js';
import { criterionNames, type CriterionUnit } from './words.js';

/** The report's `stability`, for a ship with a booklet. The figures are absent while there is an `obstacle`. */
export interface StabilitySection extends Partial<ConditionFigures> {
  readonly obstacle: Words | null;
  readonly lbpM: number;
  readonly lightship: PointMass;
  readonly bookletTanks: readonly {
    tank: string;
    contents?: TankContents;
    capacityM3: number;
    densityTM3?: number;
  }[];
  /** What is on board, in the form that `loading.recorded` takes. */
  readonly loading: DataOf<'loading.recorded'> | null;
  readonly changedAt: string | null;
  readonly tanks: readonly TankLoad[];
  readonly ice: PointMass | null;
  /** Every degree, towards the side of any list. */
  readonly gz: readonly { angleDeg: number; gzM: number }[];
  readonly criteria: readonly (Criterion & { rule: string; name: Words; unit: CriterionUnit })[];
  readonly limitingKg: LimitingKg | null;
  /** The least GM by draught, at her present trim. */
  readonly limitCurve: readonly { draughtM: number; gmM: number }[];
  readonly loadLine: LoadLineCheck | null;
  readonly passage: readonly PassageStage[];
}

function limitCurveAt(given: IntactCase, trimM: number) {
  const { minimumGm = [], maximumKg = [] } = given.booklet;
  const points = [
    ...minimumGm,
    ...maximumKg,
    ...(given.ship.limitCurves ?? []).flatMap((curve) => curve.points),
  ];
  return [...new Set(points.map(({ draughtM }) => draughtM))]
    .sort((a, b) => a - b)
    .flatMap((draughtM) => {
      const upright = uprightAt(given.booklet, draughtM, trimM);
      const gmM = leastGmAt(given, { draughtM, trimM, kmtM: 'beyond' in upright ? NaN : upright.kmtM });
      return gmM === undefined || Number.isNaN(gmM) ? [] : { draughtM, gmM };
    });
}

export const stabilitySection = derived(({ read }): StabilitySection | undefined => {
  const given = read(intactCase);
  if (!given) return undefined;
  const [loading, worked] = [read(presentLoading), read(workedLoading)];
  const afloat = worked?.afloat;
  const degrees = afloat ? Math.floor(afloat.curve.lastDeg) + 1 : 0;
  return {
    ...afloat?.figures,
    obstacle: read(obstacle)?.message ?? null,
    lbpM: given.booklet.lbpM,
    lightship: given.booklet.lightship,
    bookletTanks: [...tankTablesOf(given.booklet).values()].map(
      ({ rows, greatestInertiaM4, ...tank }) => tank,
    ),
    loading: loading?.data ?? null,
    changedAt: loading && isoOf(loading.changedAt),
    tanks: worked?.tanks ?? [],
    ice: worked?.ice ?? null,
    gz: Array.from({ length: degrees }, (_, angleDeg) => ({ angleDeg, gzM: afloat!.curve.at(angleDeg) })),
    criteria: (read(judgedCriteria) ?? []).map((criterion) => {
      const { unit, ...name } = criterionNames[criterion.id];
      return { ...criterion, rule: `stability.${criterion.id}`, name, unit };
    }),
    limitingKg: afloat ? limitingKg(given, afloat) : null,
    limitCurve: afloat ? limitCurveAt(given, afloat.figures.trimM) : [],
    loadLine: read(loadLineCheck) ?? null,
    passage: read(passageStages) ?? [],
  };
});
