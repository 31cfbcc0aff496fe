import type { Account } from '../accounts/sums.js';
import { EU_ALL_GASES_FROM, EU_PHASE_IN, ICE_CLASS_REBATE, inForce } from '../tables/schemes.js';
import { type Basis, emissionsOf } from './emissions.js';

const NOT_CARRIERS = ['fishing', 'pontoon', 'tug', 'special-purpose', 'offshore-supply', 'drilling-unit'];

/** The schemes are for ships that carry cargo or passengers for hire. */
export const isCarrier = ({ ship }: Basis): boolean => !NOT_CARRIERS.includes(ship.type);

const isOffshore = ({ ship }: Basis) => ship.type === 'offshore-supply';

const trades = (basis: Basis, year: number) =>
  basis.ship.grossTonnage >= 5000 && (isCarrier(basis) || (isOffshore(basis) && year >= 2027));

export function isMonitored(basis: Basis, year: number): boolean {
  const { type, grossTonnage } = basis.ship;
  const joinedIn2025 = year >= 2025 && grossTonnage >= 400 && (type === 'general-cargo' || isOffshore(basis));
  return joinedIn2025 || (grossTonnage >= 5000 && isCarrier(basis));
}

/** Nothing for a ship or a year outside the scheme. */
export function euAllowancesOf({ eu }: Account, basis: Basis, year: number): number | undefined {
  const phase = inForce(EU_PHASE_IN, year);
  if (!phase || !trades(basis, year)) return undefined;
  const { tradedCo2T, tradedGasesT } = emissionsOf(eu, basis);
  const rebate = basis.iceClassIA && year <= ICE_CLASS_REBATE.throughYear ? ICE_CLASS_REBATE.share : 0;
  return (year >= EU_ALL_GASES_FROM ? tradedGasesT : tradedCo2T) * phase * (1 - rebate);
}

export const ukAllowancesOf = ({ uk }: Account, basis: Basis, year: number): number | undefined =>
  trades(basis, year) ? emissionsOf(uk, basis).tradedGasesT : undefined;
