// MEPC.364(79), and annex II of Regulation (EU) 2023/1805.
import type { FuelType } from '#events';

export type Fuel = FuelType | 'butane';

/** Gases are tonnes from a tonne of fuel. */
export interface FuelFactors {
  readonly co2: number;
  readonly ch4: number;
  readonly n2o: number;
  /** Left out where FuelEU's figures are not built in. */
  readonly life?: { readonly mjPerG: number; readonly wellToTankGMj: number };
}

const burning = (co2: number, mjPerG?: number, wellToTankGMj = 0): FuelFactors => ({
  co2,
  ch4: 0.00005,
  n2o: 0.00018,
  ...(mjPerG && { life: { mjPerG, wellToTankGMj } }),
});

const DIESEL = burning(3.206, 0.0427, 14.4);

export const FUELS: Readonly<Record<Fuel, FuelFactors>> = {
  hfo: burning(3.114, 0.0405, 13.5),
  lfo: burning(3.151, 0.041, 13.2),
  mdo: DIESEL,
  mgo: DIESEL,
  lng: { ...burning(2.75, 0.0491, 18.5), ch4: 0, n2o: 0.00011 },
  lpg: burning(3, 0.046, 7.8),
  butane: burning(3.03, 0.046, 7.8),
  methanol: burning(1.375, 0.0199, 31.3),
  ethane: burning(2.927),
  ethanol: burning(1.913),
  ammonia: burning(0),
  hydrogen: burning(0),
  // Without its certificate, a biofuel counts as the fossil fuel that it replaces.
  biofuel: DIESEL,
  other: DIESEL,
};

/** The share of LNG that leaves unburnt. */
export const SLIP = {
  'otto-medium': 0.031,
  'otto-slow': 0.017,
  'diesel-slow': 0.002,
  'lean-burn': 0.026,
  steam: 0,
};

/** Warming potentials. The two regulations cite different IPCC reports. */
export const ETS_POTENTIALS = { ch4: 28, n2o: 265 };
export const FUELEU_POTENTIALS = { ch4: 25, n2o: 298 };

/** Tank to wake, in tonnes of CO₂ equivalent from a tonne. */
export const tankToWake = ({ co2, ch4, n2o }: FuelFactors, slip: number, potentials: typeof ETS_POTENTIALS) =>
  (1 - slip) * (co2 + potentials.ch4 * ch4 + potentials.n2o * n2o) + slip * potentials.ch4;
