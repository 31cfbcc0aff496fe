import type { DataOf } from '#events';
import { type ByName, derived, lookup } from '../../../engine/index.js';
import { statedParticulars, type StatedParticulars } from '../../../ship/index.js';
import { fuelCertificates, partsOfKey } from '../accounts/burnt.js';
import { carbonParticulars, type CarbonParticulars } from '../accounts/papers.js';
import { plus, type Tally } from '../accounts/sums.js';
import { ETS_POTENTIALS, FUELEU_POTENTIALS, FUELS, SLIP, tankToWake } from '../tables/fuels.js';

/** All that her figures rest on besides her accounts. */
export interface Basis extends CarbonParticulars {
  readonly ship: StatedParticulars;
  readonly certificates: ByName<DataOf<'fuel.certified'>>;
}

export const carbonBasis = derived(({ read }): Basis => ({
  ...read(carbonParticulars),
  ship: read(statedParticulars),
  certificates: read(fuelCertificates),
}));

const NONE = {
  /** As the CII counts it. */
  co2T: 0,
  /** As the trading schemes count it: CO₂ alone, and with methane and nitrous oxide. */
  tradedCo2T: 0,
  tradedGasesT: 0,
  energyMj: 0,
  syntheticMj: 0,
  wellToWakeT: 0,
  /** Fuel of no stated type, and fuel for which FuelEU's factors are not built in. */
  unnamedT: 0,
  unlistedT: 0,
};
export type Emissions = typeof NONE;

const FIGURES = Object.keys(NONE) as (keyof Emissions)[];

/** MEPC.1/Circ.905: a biofuel above this counts as fossil in the CII. */
const CII_BIOFUEL_GMJ = 33;

/** From one tonne. */
function factorsOf(key: string, basis: Basis): Partial<Emissions> {
  const { fuel: stated, consumer, bdn } = partsOfKey(key);
  const certificate = lookup(basis.certificates, bdn);
  const fuel = certificate?.blendedWith ?? stated;
  const factors = FUELS[fuel];
  const engine = consumer === 'auxiliary' ? basis.lngAuxiliaries : basis.lngEngine;
  const slip = fuel === 'lng' && consumer !== 'boiler' ? SLIP[engine ?? 'otto-medium'] : 0;
  const { co2, life } = factors;
  const burning = tankToWake(factors, slip, FUELEU_POTENTIALS);
  const fossil = {
    co2T: co2,
    tradedCo2T: (1 - slip) * co2,
    tradedGasesT: tankToWake(factors, slip, ETS_POTENTIALS),
    unnamedT: Number(fuel === 'other'),
    energyMj: life ? life.mjPerG * 1e6 : 0,
    wellToWakeT: life ? life.wellToTankGMj * life.mjPerG + burning : 0,
    unlistedT: Number(!life),
  };
  if (!certificate) return fossil;

  const { renewable, renewablePercent, intensityGMj, energyMjKg } = certificate;
  const certifiedT = (intensityGMj * energyMjKg) / 1000;
  const green = {
    co2T: renewable === 'biofuel' && intensityGMj <= CII_BIOFUEL_GMJ ? Math.max(0, certifiedT) : co2,
    tradedGasesT: fossil.tradedGasesT - fossil.tradedCo2T,
    energyMj: energyMjKg * 1000,
    syntheticMj: renewable === 'synthetic' ? energyMjKg * 1000 : 0,
    wellToWakeT: certifiedT - co2 + burning,
  };
  const share = renewablePercent / 100;
  return plus(plus<Partial<Emissions>>({}, fossil, 1 - share), green, share);
}

export function emissionsOf(tally: Tally | undefined, basis: Basis): Emissions {
  const sum = { ...NONE };
  for (const key in tally) {
    const [factors, massT] = [factorsOf(key, basis), tally[key]!];
    for (const figure of FIGURES) sum[figure] += (factors[figure] ?? 0) * massT;
  }
  return sum;
}
