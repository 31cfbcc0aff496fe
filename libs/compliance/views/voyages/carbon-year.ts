import type { FuelType, Instant, Words } from '#events';
import { startOf, type View } from '../../engine/index.js';
import { policy } from '../../ship/index.js';
import { fuelKey } from '../../topics/carbon/accounts/burnt.js';
import { accounts } from '../../topics/carbon/accounts/ledger.js';
import { type Account, plus, rounded, type Sums, totalOf } from '../../topics/carbon/accounts/sums.js';
import { doubtsIn } from '../../topics/carbon/figures/doubts.js';
import { type Basis, carbonBasis } from '../../topics/carbon/figures/emissions.js';
import { type FuelEuYear, fuelEuYears } from '../../topics/carbon/figures/fueleu.js';
import {
  attainedOf,
  capacityOf,
  correctionOf,
  requirementOf,
} from '../../topics/carbon/figures/intensity.js';
import { ESTIMATE } from '../../topics/carbon/rules/verdicts.js';
import { type Rating, ratingOf, REDUCTION_PERCENT } from '../../topics/carbon/tables/cii.js';
import { figuresOf, type LegFigures, orNull } from './figures.js';

export interface PlannedVoyage {
  readonly distanceNm: number;
  readonly massT: number;
  readonly fuelType: FuelType;
}

interface Rated {
  readonly year: number;
  /** Grams of CO₂ for each tonne of capacity and mile. */
  readonly attained: number;
  readonly required: number;
  /** Where A, B, C and D end. */
  readonly boundaries: readonly number[];
  readonly rating: Rating;
}

interface Intensity extends Rated {
  /** Deadweight or gross tonnage, times any capacity factor. */
  readonly capacity: number;
  readonly reference: number;
  /** What her corrections take off. */
  readonly correctionCo2T: number;
  readonly correctionNm: number;
  /** If the rest of the year goes as the last three months that she reported. Null once it is over. */
  readonly projected: Rated | null;
  /** The year so far with the planned voyage, if one was given. */
  readonly planned: Rated | null;
  /** Each year to 2030, at this year's attained CII. */
  readonly outlook: readonly Rated[];
}

export interface CarbonYear extends LegFigures {
  readonly year: number;
  readonly caveat: Words;
  /** A gap is large enough to matter, so that the figures are not to be relied on. */
  readonly inDoubt: boolean;
  /** Null where she is not rated, or has reported no fuel or no distance. */
  readonly cii: Intensity | null;
  /** Her attained CII for the year so far, on each day that she reported fuel. */
  readonly curve: readonly { readonly day: string; readonly attained: number }[];
  /** At the company's price, if it has set one. */
  readonly euCostEur: number | null;
  readonly fuelEu: FuelEuYear | null;
}

function rated(attained: number | undefined, basis: Basis, year: number): Rated | null {
  const requirement = requirementOf(basis, year);
  if (attained === undefined || !requirement) return null;
  const { required, boundaries } = requirement;
  return {
    year,
    attained: rounded(attained, 5),
    required: rounded(required, 5),
    boundaries: boundaries.map((each) => rounded(each, 5)),
    rating: ratingOf(attained, boundaries),
  };
}

function projected(account: Account, year: number, at: Instant): Sums | undefined {
  const leftMs = startOf(`${year + 1}-01-01`) - at;
  const recent = Object.keys(account.months ?? {})
    .sort()
    .slice(-3);
  const recentMs = at - startOf(`${recent[0] ?? `${year}-01`}-01`);
  if (leftMs <= 0 || recentMs <= 0) return undefined;
  return plus<Sums>(account, totalOf(recent.map((month) => account.months?.[month])), leftMs / recentMs);
}

function intensityOf(account: Account, basis: Basis, year: number, at: Instant, plan?: PlannedVoyage) {
  const rate = (sums?: Sums) => rated(sums && attainedOf(sums, basis, year), basis, year);
  const soFar = rate(account);
  const voyage = plan && { distanceNm: plan.distanceNm, fuel: { [fuelKey(plan.fuelType)]: plan.massT } };
  const years = Object.keys(REDUCTION_PERCENT).map(Number);
  return (
    soFar && {
      ...soFar,
      capacity: (capacityOf(basis) ?? 0) * (basis.capacityFactor ?? 1),
      reference: rounded(requirementOf(basis, year)?.reference ?? 0, 5),
      correctionCo2T: rounded(correctionOf(account, basis, year), 3),
      correctionNm: rounded(account.claimedNm ?? 0, 2),
      projected: rate(projected(account, year, at)),
      planned: rate(voyage && plus<Sums>(account, voyage)),
      outlook: years.flatMap((each) => (each >= year && rated(soFar.attained, basis, each)) || []),
    }
  );
}

/** A year's carbon as it stands at `at`. */
export function carbonYearOf(
  { read }: View,
  year: number,
  at: Instant,
  curve: CarbonYear['curve'],
  plan?: PlannedVoyage,
): CarbonYear {
  const basis = read(carbonBasis);
  const account = read(accounts)[year] ?? {};
  const figures = figuresOf(account, basis, year);
  const price = read(policy).allowancePriceEur;
  return {
    year,
    caveat: ESTIMATE,
    ...figures,
    inDoubt: doubtsIn(account, basis).length > 0,
    cii: intensityOf(account, basis, year, at, plan),
    curve,
    euCostEur: orNull(price && figures.euAllowances !== null ? price * figures.euAllowances : undefined, 0),
    fuelEu: read(fuelEuYears)[year] ?? null,
  };
}
