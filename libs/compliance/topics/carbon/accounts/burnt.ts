// Which fuel a report of consumption is of.
import type { Consumer, DataOf } from '#events';
import { type ByName, fold, lookup, memoised, type View } from '../../../engine/index.js';
import { bandOf } from '../../air/fuel/kinds.js';
import type { Parcel } from '../../air/fuel/parcels.js';
import { drawnOn, stock } from '../../air/fuel/stock.js';
import type { Fuel } from '../tables/fuels.js';
import { plus, type Tally } from './sums.js';

/** Far more than a ship takes in the years whose accounts are kept. */
const NOTES_KEPT = 400;

const noted = <Thing>(things: ByName<Thing>, bdn: string, thing: Thing): ByName<Thing> => ({
  ...Object.fromEntries(Object.entries(things).slice(1 - NOTES_KEPT)),
  [bdn]: thing,
});

export const fuelCertificates = fold<ByName<DataOf<'fuel.certified'>>>({
  name: 'fuel-certificates',
  initial: {},
  on: { 'fuel.certified': (all, { data }) => noted(all, data.bdn, data) },
});

const PRODUCTS = [
  [/\bRM[A-D](\b|\d)/i, 'lfo'],
  [/\bbutane\b|丁烷/i, 'butane'],
  [/\b(B(100|[1-9]\d)|FAME|HVO|bio\w*)\b|生物/i, 'biofuel'],
] as const;

/** The deliveries whose product's name says more than their type does. */
export const fuelProducts = fold<ByName<Fuel>>({
  name: 'fuel-products',
  initial: {},
  on: {
    'fuel.delivered': (all, { data: { bdn, product = '' } }) => {
      const fuel = PRODUCTS.find(([pattern]) => pattern.test(product))?.[1];
      return fuel ? noted(all, bdn, fuel) : all;
    },
  },
});

/** The consumer is kept for LNG's slip, and the note for a certificate, which may come long after the fuel. */
export const fuelKey = (fuel: Fuel, consumer?: Consumer, bdn = ''): string =>
  `${fuel}|${(fuel === 'lng' && consumer) || ''}|${bdn}`;

export const partsOfKey = memoised((key: string) => {
  const [fuel, consumer, ...bdn] = key.split('|');
  return { fuel: fuel as Fuel, consumer, bdn: bdn.join('|') } as const;
});

const OF_GRADE = { hsfo: 'hfo', vlsfo: 'hfo', ulsfo: 'lfo' } as const;

function keyOf({ read }: View, { fuelType, grade, consumer }: DataOf<'fuel.consumed'>, bdn = ''): string {
  const parcel: Partial<Parcel> = lookup(read(stock).parcels, bdn) ?? {};
  const product = lookup(read(fuelProducts), bdn);
  const band = grade ?? bandOf(parcel);
  const byGrade = band === 'ulsfo' && !grade && !parcel.grade ? 'mgo' : band && OF_GRADE[band];
  const stated = fuelType ?? parcel.fuelType ?? (product === 'lfo' ? product : byGrade) ?? product ?? 'other';
  const fuel = stated === 'lpg' && product === 'butane' ? product : stated;
  const mayBeCertified = [fuel, product].includes('biofuel') || lookup(read(fuelCertificates), bdn);
  return fuelKey(fuel, consumer, mayBeCertified ? bdn : '');
}

/** Shares a quantity among the parcels as her stock does, so that it is the same in one report as in many. */
export function burntIn(quantity: DataOf<'fuel.consumed'>, before: View): Tally {
  const { parcels } = before.read(stock);
  const names = drawnOn(before, quantity);
  if (names.length === 0) return plus({}, { [keyOf(before, quantity)]: quantity.massT });
  let leftT = quantity.massT;
  let tally: Tally = {};
  for (const name of names) {
    const parcel = lookup(parcels, name);
    const takenT = name === names.at(-1) ? leftT : Math.min(leftT, parcel?.remainingT ?? 0);
    leftT -= takenT;
    for (const [bdn, share] of Object.entries(parcel?.shares ?? { [name]: 1 }))
      tally = plus(tally, { [keyOf(before, quantity, lookup(parcels, bdn) ? bdn : name)]: takenT }, share);
  }
  return tally;
}
