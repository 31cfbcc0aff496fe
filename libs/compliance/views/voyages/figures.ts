import type { Words } from '#events';
import { type Breach, lookup } from '../../engine/index.js';
import { partsOfKey } from '../../topics/carbon/accounts/burnt.js';
import { type Account, massOf, plus, rounded, type Tally } from '../../topics/carbon/accounts/sums.js';
import { euAllowancesOf, ukAllowancesOf } from '../../topics/carbon/figures/allowances.js';
import { type Doubt, doubtsIn } from '../../topics/carbon/figures/doubts.js';
import { type Basis, type Emissions, emissionsOf } from '../../topics/carbon/figures/emissions.js';
import type { Fuel } from '../../topics/carbon/tables/fuels.js';

export interface CountedFuel {
  readonly fuel: Fuel;
  /** Given where it is counted by a certificate, or may yet be. */
  readonly bdn: string | null;
  readonly massT: number;
  readonly co2T: number;
}

/** What a voyage, a stay and a year all have, so that the first two add up to the last. */
export interface LegFigures {
  readonly distanceNm: number;
  /** The part of that distance that no report gave, measured along her track. */
  readonly trackNm: number;
  readonly hoursUnderway: number;
  readonly fuel: readonly CountedFuel[];
  readonly fuelT: number;
  readonly co2T: number;
  readonly shoreKwh: number;
  /** The CO₂ equivalent of all the fuel that MRV counts. */
  readonly mrvT: number;
  /** Null where the scheme does not apply to her. */
  readonly euAllowances: number | null;
  readonly ukAllowances: number | null;
  readonly gaps: readonly Doubt[];
}

/** A voyage from one port to the next, or a stay in one. Its figures are for the part within the year. */
export interface VoyageOrStay extends LegFigures {
  /** Counted from her first, so one that is logged late renumbers the rest. */
  readonly number: number;
  readonly kind: 'voyage' | 'stay';
  readonly from: string | null;
  /** Until she arrives, where she is bound. */
  readonly to: string | null;
  /** False where `to` is a mere stop, which does not end a voyage for the EU and UK schemes. */
  readonly portOfCall: boolean;
  readonly since: string;
  readonly until: string | null;
  readonly hours: number;
  /** What her track shows since her last report, which is in no figure yet. */
  readonly unreportedNm: number;
  /** The entry that began it. */
  readonly entry: string;
  /** The share of its fuel that the EU's trading scheme counts. */
  readonly euShare: number;
  readonly track: readonly { readonly lat: number; readonly lon: number }[];
  /** Reckoned along straight lines between her positions. */
  readonly controlAreas: readonly { readonly area: string; readonly name: Words; readonly hours: number }[];
  readonly breaches: readonly Breach[];
}

function kindsIn(tally: Tally) {
  const kinds = new Map<string, Tally>();
  for (const [key, massT] of Object.entries(tally)) {
    const { fuel, bdn } = partsOfKey(key);
    kinds.set(`${fuel}||${bdn}`, { ...kinds.get(`${fuel}||${bdn}`), [key]: massT });
  }
  return [...kinds].map(([kind, own]) => {
    const { fuel, bdn } = partsOfKey(kind);
    return { fuel, bdn: bdn || null, own };
  });
}

export const countedFuel = (tally: Tally = {}, basis: Basis): CountedFuel[] =>
  kindsIn(tally).map(({ fuel, bdn, own }) => ({
    fuel,
    bdn,
    massT: rounded(massOf(own), 3),
    co2T: rounded(emissionsOf(own, basis).co2T, 3),
  }));

export const orNull = (value: number | undefined, digits: number) =>
  value === undefined ? null : rounded(value, digits);

/** Every gap is listed, however small. */
export const figuresOf = (account: Account, basis: Basis, year: number): LegFigures => ({
  distanceNm: rounded(account.distanceNm ?? 0, 2),
  trackNm: rounded(account.trackNm ?? 0, 2),
  hoursUnderway: rounded(account.hoursUnderway ?? 0, 2),
  fuel: countedFuel(account.fuel, basis),
  fuelT: rounded(massOf(account.fuel), 3),
  co2T: rounded(emissionsOf(account.fuel, basis).co2T, 3),
  shoreKwh: rounded(account.shoreKwh ?? 0, 1),
  mrvT: rounded(emissionsOf(account.mrv, basis).tradedGasesT, 3),
  euAllowances: orNull(euAllowancesOf(account, basis, year), 3),
  ukAllowances: orNull(ukAllowancesOf(account, basis, year), 3),
  gaps: doubtsIn(account, basis, 0),
});

/** What a tonne of one fuel gives. */
export interface FuelFactor extends Pick<CountedFuel, 'fuel' | 'bdn'>, Emissions {
  readonly proof?: string;
}

/** For LNG, the mean over her consumers. */
export const factorsIn = (tally: Tally = {}, basis: Basis): FuelFactor[] =>
  kindsIn(tally).map(({ fuel, bdn, own }) => ({
    fuel,
    bdn,
    proof: lookup(basis.certificates, bdn ?? '')?.proof,
    ...emissionsOf(plus({}, own, 1 / massOf(own)), basis),
  }));
