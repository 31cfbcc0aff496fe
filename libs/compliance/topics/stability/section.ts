import type { DataOf, Words } from '#events';
import {
  type ConditionFigures,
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
  unitWindLever,
  uprightAt,
  type WeightItem,
} from '#naval';
import { derived, isoOf } from '../../engine/index.js';
import { approvedBooklet } from './booklet.js';
import { workedLoading } from './condition.js';
import { intactCase, judgedCriteria } from './judged.js';
import { presentLoading } from './loading.js';
import { obstacle } from './obstacle.js';
import { resultsInCharge } from './reported.js';
import { passageStages } from './rules/arrival.js';
import { loadLineCheck } from './rules/load-line.js';
import { type StrengthSection, strengthSection } from './strength.js';
import { type NamedCriterion, named } from './words.js';

/** The report's `stability`, for a ship with a booklet. While there is an `obstacle` the figures are absent, or `indicative`. */
export interface StabilitySection extends Partial<ConditionFigures> {
  readonly obstacle: Words | null;
  /** She is beyond the tables, and the figures come from the nearest. */
  readonly indicative: boolean;
  /** The sums of her weights, with the lightship, even where she cannot be floated. */
  readonly total: (PointMass & { readonly freeSurfaceTm: number }) | null;
  /** The booklet's own title or number, and date. */
  readonly reference: string | null;
  readonly approvedOn: string | null;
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
  /** Those of the loading, then the cargo of each hold as its table places it. */
  readonly weights: readonly WeightItem[];
  readonly tanks: readonly TankLoad[];
  readonly ice: PointMass | null;
  /** Every degree, towards the side of any list. A drilling unit has the wind's lever too. */
  readonly gz: readonly { angleDeg: number; gzM: number; windLeverM?: number }[];
  readonly criteria: readonly NamedCriterion[];
  readonly limitingKg: LimitingKg | null;
  /** The least GM by draught, at her present trim. */
  readonly limitCurve: readonly { draughtM: number; gmM: number }[];
  readonly loadLine: LoadLineCheck | null;
  readonly strength: StrengthSection;
  readonly passage: readonly PassageStage[];
}

const BY_RESULTS: Words = {
  en: 'Her condition was last reported by her loading computer, so it is not worked out here.',
  zh: '当前工况由装载仪报告，未在本系统计算。',
};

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
  const afloat = worked?.afloat ?? worked?.indicative;
  const isReported = !!read(resultsInCharge);
  const hindrance = read(obstacle);
  const { data, approvedOn } = read(approvedBooklet)!;
  const wind = afloat && unitWindLever(given, afloat);
  const degrees = afloat ? Math.floor(afloat.curve.lastDeg) + 1 : 0;
  return {
    ...afloat?.figures,
    obstacle: isReported ? BY_RESULTS : (hindrance?.message ?? null),
    indicative: !!worked?.indicative,
    total: worked && (!hindrance || worked.beyondTables) ? worked.total : null,
    reference: data.reference ?? null,
    approvedOn,
    lbpM: given.booklet.lbpM,
    lightship: given.booklet.lightship,
    bookletTanks: [...tankTablesOf(given.booklet).values()].map(
      ({ tank, contents, capacityM3, densityTM3 }) => ({ tank, contents, capacityM3, densityTM3 }),
    ),
    loading: loading?.data ?? null,
    changedAt: loading && isoOf(loading.changedAt),
    weights: worked?.weights ?? [],
    tanks: worked?.tanks ?? [],
    ice: worked?.ice ?? null,
    gz: Array.from({ length: degrees }, (_, angleDeg) => ({
      angleDeg,
      gzM: afloat!.curve.at(angleDeg),
      ...(wind && { windLeverM: wind(angleDeg) }),
    })),
    criteria: isReported ? [] : (read(judgedCriteria) ?? []).map(named),
    limitingKg: worked?.afloat ? limitingKg(given, worked.afloat) : null,
    limitCurve: afloat ? limitCurveAt(given, afloat.figures.trimM) : [],
    loadLine: read(loadLineCheck) ?? null,
    strength: read(strengthSection),
    passage: read(passageStages) ?? [],
  };
});
