import type { Day } from '../../../engine/index.js';
import type { Particulars } from '../../../ship/index.js';
import type { Tier3Scope } from '../areas/area.js';
import { rounded } from '../words.js';
import type { Engine } from './engines.js';

export type Tier = 1 | 2 | 3;

/** Regulations 13.3, 13.4 and 13.5.1.1, in g/kWh: below 130 rpm, factor × n^exponent, and from 2,000 rpm. */
const CURVES = {
  1: { slow: 17.0, factor: 45, exponent: -0.2, fast: 9.8 },
  2: { slow: 14.4, factor: 44, exponent: -0.23, fast: 7.7 },
  3: { slow: 3.4, factor: 9, exponent: -0.2, fast: 2.0 },
};

export const TIER_1_FROM = '2000-01-01';
const TIER_2_FROM = '2011-01-01';

export const tierText = (tier: Tier): string => `Tier ${'I'.repeat(tier)}`;

export function noxLimitGKwh(tier: Tier, ratedRpm: number): number {
  const { slow, factor, exponent, fast } = CURVES[tier];
  return ratedRpm < 130 ? slow : ratedRpm >= 2000 ? fast : rounded(factor * ratedRpm ** exponent, 1);
}

/** Regulation 13.2.2: a replacement or additional engine goes by its own date, not the ship's. */
const fittedOn = ({ conversion, convertedOn }: Engine): Day | undefined =>
  conversion === 'replaced' || conversion === 'added' ? convertedOn : undefined;

/** The tier that an engine must meet everywhere, if any. */
export function worldwideTier(ship: Particulars, engine: Engine): 1 | 2 | undefined {
  if (ship.keelLaidOn >= TIER_2_FROM || (fittedOn(engine) ?? '') >= TIER_2_FROM) return 2;
  return ship.keelLaidOn >= TIER_1_FROM || (engine.convertedOn ?? '') >= TIER_1_FROM ? 1 : undefined;
}

export function isBoundByTier3(ship: Particulars, engine: Engine, scope: Tier3Scope | undefined): boolean {
  if (!scope || engine.tier3Exempt) return false;
  const { contractedFrom, keelLaidFrom, deliveredFrom } = scope;
  if ((fittedOn(engine) ?? '') >= keelLaidFrom) return true;
  if (deliveredFrom && (ship.deliveredOn ?? '') >= deliveredFrom) return true;
  return contractedFrom && ship.contractedOn
    ? ship.contractedOn >= contractedFrom
    : ship.keelLaidOn >= keelLaidFrom;
}
