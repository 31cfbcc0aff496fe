import { isInternational } from '../../../ship/index.js';
import type { Ground, Sums } from '../accounts/sums.js';
import {
  boundariesOf,
  BY_GROSS_TONNAGE,
  type RatedType,
  REDUCTION_PERCENT,
  REFERENCE_LINES,
} from '../tables/cii.js';
import { type Basis, emissionsOf } from './emissions.js';

/** MARPOL VI/27 and 28. */
export const reportsToFlag = ({ ship }: Basis): boolean =>
  ship.grossTonnage >= 5000 && isInternational(ship) && !['pontoon', 'drilling-unit'].includes(ship.type);

function ratedType({ ship, ratedAs }: Basis): RatedType {
  if (ratedAs) return ratedAs;
  if (ship.type === 'passenger') return 'cruise';
  return ship.type === 'ro-ro-passenger' && ship.highSpeed ? 'high-speed-ro-ro-passenger' : ship.type;
}

export const isRated = (basis: Basis): boolean => reportsToFlag(basis) && ratedType(basis) in REFERENCE_LINES;

/** Nothing where her deadweight is needed and not on record. */
export const capacityOf = (basis: Basis): number | undefined =>
  BY_GROSS_TONNAGE.includes(ratedType(basis)) ? basis.ship.grossTonnage : basis.ship.deadweightT;

/** Nothing for a ship or a year that is not rated. */
export function requirementOf(basis: Basis, year: number) {
  const capacity = capacityOf(basis);
  const reduction = REDUCTION_PERCENT[year];
  if (!capacity || reduction === undefined || !isRated(basis)) return undefined;
  const line = REFERENCE_LINES[ratedType(basis)]?.find(({ from = 0 }) => capacity >= from);
  if (!line) return undefined;
  const reference = line.a * (line.fixedAt ?? capacity) ** -line.c;
  const required = reference * (1 - reduction / 100);
  return { reference, required, boundaries: boundariesOf(line, required) };
}

/** MEPC.355(78): how much of the fuel claimed on a ground comes off. */
function reliefFor(ground: Ground, { ship: { type, deadweightT } }: Basis, year: number): number {
  if (ground === 'safety' || ground === 'ice') return 1;
  if (ground !== 'ship-to-ship' && ground !== 'shuttle') return 0.75 - 0.03 * (year - 2023);
  if (!deadweightT || (type !== 'oil-tanker' && type !== 'chemical-tanker')) return 0;
  return Math.max(
    0,
    1 - (ground === 'shuttle' ? 5.6805 * deadweightT ** -0.208 : 6.1742 * deadweightT ** -0.246),
  );
}

/** The tonnes of CO₂ that her corrections take off. */
export const correctionOf = ({ claimed = {} }: Sums, basis: Basis, year: number): number =>
  Object.entries(claimed).reduce(
    (sum, [ground, fuel]) => sum + reliefFor(ground as Ground, basis, year) * emissionsOf(fuel, basis).co2T,
    0,
  );

/** Grams of CO₂ for each tonne of capacity and mile. Nothing until she has run a mile that counts. */
export function attainedOf(sums: Sums, basis: Basis, year: number): number | undefined {
  const capacity = (capacityOf(basis) ?? 0) * (basis.capacityFactor ?? 1);
  const distanceNm = (sums.distanceNm ?? 0) - (sums.claimedNm ?? 0);
  const co2T = emissionsOf(sums.fuel, basis).co2T - correctionOf(sums, basis, year);
  return capacity && distanceNm >= 1 ? (Math.max(0, co2T) * 1e6) / (capacity * distanceNm) : undefined;
}
