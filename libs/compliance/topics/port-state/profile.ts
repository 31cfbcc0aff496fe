import type { VesselType } from '#events';
import type { PortStateInspection } from './history.js';
import type { Rating } from './ratings.js';
import { FEW_DEFICIENCIES, type RiskProfile, type Scheme } from './schemes.js';

export type RiskParameter =
  'type' | 'age' | 'flag' | 'organisation' | 'company' | 'deficiencies' | 'detentions';

/** The two differ where something is not known. */
export interface PointRange {
  readonly least: number;
  readonly most: number;
}

export interface RiskEstimate {
  readonly parameters: readonly (PointRange & { readonly parameter: RiskParameter })[];
  readonly points: PointRange;
  /** The profiles that remain possible, worst first. */
  readonly profiles: readonly RiskProfile[];
}

export interface RiskFacts {
  readonly type: VesselType;
  /** Over 12 years. Left out where her keel date is too rough to tell. */
  readonly old?: boolean;
  readonly rating: Rating;
  /** The region's, in the last 36 months. */
  readonly inspections: readonly PortStateInspection[];
  /** Whether those are all that she had. */
  readonly complete: boolean;
}

const exactly = (points: number): PointRange => ({ least: points, most: points });

const pointsFor = <Key extends string>(table: Partial<Record<Key, number>>, key?: Key): PointRange =>
  key ? exactly(table[key] ?? 0) : { least: 0, most: Math.max(...Object.values<number>(table as never)) };

export function riskOf(
  scheme: Scheme,
  { type, old, rating, inspections, complete }: RiskFacts,
): RiskEstimate {
  const poor = inspections.filter(({ deficiencies }) => deficiencies.length > FEW_DEFICIENCIES).length;
  const detentions = inspections.filter(({ detained }) => detained).length;
  const ranges: Record<RiskParameter, PointRange> = {
    type: exactly(scheme.riskTypes.includes(type) ? 2 : 0),
    age: { least: Number(old ?? false), most: Number(old ?? true) },
    flag: pointsFor(scheme.flagPoints, rating.flagList),
    organisation: pointsFor<string>({ low: 1, 'very-low': 1 }, rating.organisationPerformance),
    company: pointsFor(scheme.companyPoints, rating.companyPerformance),
    deficiencies: exactly(poor * scheme.pointsPerPoorInspection),
    detentions: exactly(Number(detentions >= scheme.detentionsForAPoint)),
  };
  const parameters = Object.entries(ranges).map(([name, range]) => ({
    parameter: name as RiskParameter,
    ...range,
  }));
  const total = (end: keyof PointRange) => parameters.reduce((sum, range) => sum + range[end], 0);
  const points = { least: total('least'), most: total('most') };

  const forLowRisk = [
    rating.flagList && rating.flagList === 'white',
    rating.flagAudited,
    rating.organisationPerformance && rating.organisationPerformance === 'high',
    rating.organisationRecognised,
    rating.companyPerformance && rating.companyPerformance === 'high',
    inspections.length > 0 || (complete ? false : undefined),
    poor + detentions === 0,
  ];
  const possible: Record<RiskProfile, boolean> = {
    high: points.most >= scheme.highFrom,
    standard: points.least < scheme.highFrom && !forLowRisk.every(Boolean),
    low: !forLowRisk.includes(false),
  };
  const profiles = (['high', 'standard', 'low'] as const).filter((profile) => possible[profile]);
  return { parameters, points, profiles };
}
