import type { DataOf, VesselType } from '#events';
import type { Day, View } from '../../engine/index.js';
import type { Region } from './regions.js';

export type RiskProfile = 'high' | 'standard' | 'low';
export type FlagList = NonNullable<DataOf<'port-state.rated'>['flagList']>;
export type CompanyPerformance = NonNullable<DataOf<'port-state.rated'>['companyPerformance']>;

/** A region looks this far back. */
export const HISTORY_MONTHS = 36;
export const OLD_AFTER_MONTHS = 12 * 12;
/** An inspection with more deficiencies than this counts against her. */
export const FEW_DEFICIENCIES = 5;

/** A region's table of points and windows. */
export interface Scheme {
  readonly fromOn: Day;
  /** Whether it was checked against the region's text. */
  readonly confirmed: boolean;
  /** When a revision takes effect whose table is not here. */
  readonly revisedOn?: Day;
  /** Two points each. */
  readonly riskTypes: readonly VesselType[];
  readonly flagPoints: Partial<Record<FlagList, number>>;
  readonly companyPoints: Partial<Record<CompanyPerformance, number>>;
  readonly pointsPerPoorInspection: number;
  readonly detentionsForAPoint: number;
  readonly highFrom: number;
  readonly windowMonths: Record<RiskProfile, readonly [opens: number, closes: number]>;
  /** A third detention within these months bans her, or in Tokyo lists her as under-performing. */
  readonly banMonths: Partial<Record<FlagList, number>>;
}

const riskTypes: readonly VesselType[] = [
  'oil-tanker',
  'chemical-tanker',
  'gas-carrier',
  'bulk-carrier',
  'passenger',
  'ro-ro-passenger',
];

/** Oldest first. */
export const schemes: Record<Region, readonly [Scheme, ...Scheme[]]> = {
  paris: [
    {
      fromOn: '2011-01-01',
      confirmed: true,
      revisedOn: '2027-07-06',
      riskTypes,
      flagPoints: { 'black-medium-risk': 1, black: 2 },
      companyPoints: { low: 2, 'very-low': 2 },
      pointsPerPoorInspection: 0,
      detentionsForAPoint: 2,
      highFrom: 5,
      windowMonths: { high: [5, 6], standard: [10, 12], low: [24, 36] },
      banMonths: { grey: 24, 'black-medium-risk': 36, black: 36 },
    },
  ],
  tokyo: [
    {
      fromOn: '2014-01-01',
      confirmed: false,
      riskTypes: [...riskTypes, 'container'],
      flagPoints: { 'black-medium-risk': 1, black: 1 },
      companyPoints: { low: 2, 'very-low': 2, 'not-inspected': 2 },
      pointsPerPoorInspection: 1,
      detentionsForAPoint: 3,
      highFrom: 4,
      windowMonths: { high: [2, 4], standard: [5, 8], low: [9, 18] },
      banMonths: { 'black-medium-risk': 12, black: 12 },
    },
  ],
};

export const schemeOf = (region: Region, { begun }: View): Scheme =>
  schemes[region].findLast(({ fromOn }) => begun(fromOn)) ?? schemes[region][0];
