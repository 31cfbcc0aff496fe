import type { Mesh } from '../../hull/mesh.js';
import type { ApprovedLimits, Booklet, MainDimensions } from '../booklet.js';
import type { ConditionFigures } from '../afloat.js';
import type { ShipLoading } from '../loading.js';
import type { UnitKind } from '../unit-wind.js';

export type CriterionId =
  | 'gm'
  | 'area-30'
  | 'area-40'
  | 'area-30-40'
  | 'gz-30'
  | 'max-gz-angle'
  | 'wind-heel'
  | 'weather'
  | 'damage-gm'
  | 'crowding-heel'
  | 'turning-heel'
  | 'max-gz'
  | 'area-to-flooding'
  | 'area-to-max-gz'
  | 'range'
  | 'fishing-gm'
  | 'grain-heel'
  | 'grain-area'
  | 'grain-gm'
  | 'residual-area'
  | 'unit-wind';

/** What the booklet, the loading or the ship's particulars would have to give for a criterion to be judged. */
export type CriterionLack =
  | 'angles'
  | 'windage'
  | 'limit-curve'
  | 'limit-curve-reach'
  | 'crowding-moment'
  | 'service-speed'
  | 'container-form'
  | 'grain-moments'
  | 'unit-kind'
  | 'wind-elements'
  | 'wind-by-heel'
  | 'flooding-angle'
  | 'tables'
  | 'kg';

/** One criterion put to one condition. */
export interface Measure {
  readonly citation: string;
  /** Null where she finds no angle of rest, which fails; and where something is lacking, which does not. */
  readonly actual: number | null;
  readonly limit: number | null;
  readonly bound: 'least' | 'most';
  readonly lacks?: CriterionLack;
  /** The Code does not require it of her. */
  readonly advisory?: true;
  readonly details?: Readonly<Record<string, number | null>>;
}

export interface Criterion extends Measure {
  readonly id: CriterionId;
  /** What is to spare, in the criterion's unit; negative where it fails. */
  readonly margin: number | null;
  readonly met: boolean | null;
}

export interface LimitCurve {
  /** Left out, it holds at every trim. */
  readonly trimM?: number;
  readonly trimToleranceM?: number;
  readonly timber?: boolean;
  readonly points: readonly { readonly draughtM: number; readonly gmM: number }[];
}

/** What decides which criteria a ship must meet. */
export interface IntactShip extends MainDimensions {
  readonly kind: 'passenger' | 'fishing' | 'pontoon' | 'unit' | 'other';
  readonly unitKind?: UnitKind;
  /** She is built to the High-Speed Craft Code. */
  readonly highSpeedForm?: 'monohull' | 'catamaran' | 'hovercraft';
  /** Supply vessels and special purpose ships need not meet the weather criterion (IS Code A/2, footnote). */
  readonly weatherIsAdvice?: boolean;
  readonly passengers?: number;
  readonly serviceSpeedKn?: number;
  readonly keelLaidOn?: string;
  /** A flag's own limit, where it is above the Code's. */
  readonly leastGm?: { readonly gmM: number; readonly citation: string };
  /** Her damage stability rests on a limit curve, so the lack of one leaves it unknown. */
  readonly needsLimitCurve?: boolean;
  /** Used where the booklet has none. */
  readonly limitCurves?: readonly LimitCurve[];
  /** Gives her Bonjean areas where the booklet has none. */
  readonly hull?: Mesh;
}

/** Enough to find her load line and her limit curve. */
export interface LimitCase {
  readonly ship: IntactShip;
  readonly booklet: ApprovedLimits;
  readonly loading: ShipLoading;
}

export interface IntactCase extends LimitCase {
  readonly booklet: Booklet;
}

export const atLeast = (citation: string, actual: number | null, limit: number): Measure => ({
  citation,
  actual,
  limit,
  bound: 'least',
});

export const atMost = (citation: string, actual: number | null | undefined, limit: number): Measure => ({
  citation,
  actual: actual ?? null,
  limit,
  bound: 'most',
});

export const lacking = (measure: Measure, lacks: CriterionLack): Measure => ({
  ...measure,
  actual: null,
  lacks,
});

export const withoutLimit = (citation: string, lacks: CriterionLack): Measure => ({
  ...atLeast(citation, null, 0),
  limit: null,
  lacks,
});

/** Sums of decimal fractions miss a limit that they exactly meet by less than this. */
const EXACTLY = 1e-9;

export function judged(id: CriterionId, measure: Measure): Criterion {
  const { actual, limit, bound, lacks } = measure;
  if (actual === null || limit === null) return { id, ...measure, margin: null, met: lacks ? null : false };
  const margin = bound === 'least' ? actual - limit : limit - actual;
  return { id, ...measure, margin, met: margin >= -EXACTLY };
}

/** For a figure that could only grow if the cross curves went further: it can pass on what there is, but not fail. */
export const soFar = (measure: Measure, cutShort: boolean): Measure =>
  cutShort && !(measure.actual! >= measure.limit!) ? lacking(measure, 'angles') : measure;

export const blockCoefficient = (figures: ConditionFigures, breadthM: number): number =>
  figures.displacementT / (figures.waterDensityTM3 * figures.waterlineLengthM * breadthM * figures.draughtM);
