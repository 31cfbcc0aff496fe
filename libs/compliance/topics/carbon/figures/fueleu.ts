// Regulation (EU) 2023/1805, articles 4 and 20 to 23, and annexes I and IV.
import type { DataOf } from '#events';
import { derived } from '../../../engine/index.js';
import { accounts } from '../accounts/ledger.js';
import { carbonPapers } from '../accounts/papers.js';
import { type Account, rounded } from '../accounts/sums.js';
import {
  FUELEU_REDUCTION_PERCENT,
  FUELEU_REFERENCE_GMJ,
  inForce,
  SYNTHETIC_COUNTS_TWICE_THROUGH,
} from '../tables/schemes.js';
import { isCarrier } from './allowances.js';
import { type Basis, carbonBasis, emissionsOf } from './emissions.js';

const MJ_PER_KWH = 3.6;
const PENALTY = { eur: 2400, perMj: 41_000 };
const BORROWING = { ofLimit: 0.02, repaid: 1.1 };

/** Balances are tonnes of CO₂ equivalent, and negative in deficit. */
export interface FuelEuYear {
  readonly energyMj: number;
  /** Grams of CO₂ equivalent a megajoule, well to wake. */
  readonly intensity: number;
  readonly limit: number;
  /** From this year's fuel alone. */
  readonly ownBalanceT: number;
  /** What last year banked, less what it borrowed with a tenth added. */
  readonly broughtForwardT: number;
  /** Each as far as the regulation allows. */
  readonly borrowedT: number;
  readonly pooledT: number;
  readonly bankedT: number;
  /** After all of those but banking. */
  readonly balanceT: number;
  /** How many years running, with this one, end in deficit. */
  readonly deficitYears: number;
  readonly penaltyEur: number;
}

function yearOf(
  account: Account,
  basis: Basis,
  year: number,
  arranged: Partial<DataOf<'fueleu.arranged'>> = {},
  last?: FuelEuYear,
): FuelEuYear | undefined {
  const reduction = inForce(FUELEU_REDUCTION_PERCENT, year);
  const { energyMj: fuelMj, syntheticMj, wellToWakeT, unlistedT } = emissionsOf(account.fuelEu, basis);
  const energyMj = fuelMj + (account.fuelEuShoreKwh ?? 0) * MJ_PER_KWH;
  const broughtForwardT = last ? last.bankedT - last.borrowedT * BORROWING.repaid : 0;
  if (reduction === undefined || !(energyMj || unlistedT || broughtForwardT)) return undefined;

  const limit = FUELEU_REFERENCE_GMJ * (1 - reduction / 100);
  const rewardMj = year <= SYNTHETIC_COUNTS_TWICE_THROUGH ? syntheticMj : 0;
  const intensity = energyMj ? (wellToWakeT * 1e6) / (energyMj + rewardMj) : limit;
  const ownBalanceT = ((limit - intensity) * energyMj) / 1e6;
  const beforeT = ownBalanceT + broughtForwardT;
  const deficitT = Math.max(0, -beforeT);
  const mayBorrowT = last?.borrowedT ? 0 : (BORROWING.ofLimit * limit * energyMj) / 1e6;
  const borrowedT = Math.min(arranged.borrowedT ?? 0, mayBorrowT, deficitT);
  // A pool may neither deepen a deficit nor create one. Until it has shared out, it is taken to cover hers.
  const pooledT = arranged.pool ? Math.max(arranged.pooledT ?? deficitT, -Math.max(0, beforeT)) : 0;
  const balanceT = rounded(beforeT + borrowedT + pooledT, 6);
  const deficitYears = balanceT < 0 ? (last?.deficitYears ?? 0) + 1 : 0;
  const penaltyEur =
    ((Math.max(0, -balanceT) * 1e6) / ((intensity > 0 ? intensity : limit) * PENALTY.perMj)) * PENALTY.eur;
  return {
    energyMj,
    intensity,
    limit,
    ownBalanceT,
    broughtForwardT,
    borrowedT,
    pooledT,
    bankedT: Math.min(arranged.bankedT ?? 0, Math.max(0, balanceT)),
    balanceT,
    deficitYears,
    penaltyEur: penaltyEur * (1 + Math.max(0, deficitYears - 1) / 10),
  };
}

/** Each year's balance, which rests on the one before. */
export const fuelEuYears = derived(({ read }) => {
  const years: Record<string, FuelEuYear | undefined> = {};
  const basis = read(carbonBasis);
  if (basis.ship.grossTonnage <= 5000 || !isCarrier(basis)) return years;
  const { arranged } = read(carbonPapers);
  for (const [year, account] of Object.entries(read(accounts)))
    years[year] = yearOf(account, basis, Number(year), arranged[year], years[Number(year) - 1]);
  return years;
});
