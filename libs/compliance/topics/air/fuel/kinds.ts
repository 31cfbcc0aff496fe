// What sort of fuel a delivery is, so that a noon report's "VLSFO" or "MGO" finds it.
import type { DataOf, FuelGrade, FuelType } from '#events';

export interface Kind {
  readonly fuelType?: FuelType;
  readonly grade?: FuelGrade;
}

const WITHOUT_SULPHUR: readonly (FuelType | undefined)[] = [
  'lng',
  'lpg',
  'ethane',
  'methanol',
  'ethanol',
  'ammonia',
  'hydrogen',
];

/** Gas and the low-flashpoint fuels, which have no sulphur to speak of. */
export const isNotOil = ({ fuelType }: Kind): boolean => WITHOUT_SULPHUR.includes(fuelType);

const isDistillate = ({ fuelType }: Kind) => fuelType === 'mgo' || fuelType === 'mdo';

export const isResidual = ({ fuelType, grade }: Kind): boolean =>
  fuelType ? fuelType === 'hfo' || fuelType === 'lfo' : !!grade;

export const gradeFor = (sulphurPercent: number): FuelGrade =>
  sulphurPercent > 0.5 ? 'hsfo' : sulphurPercent > 0.1 ? 'vlsfo' : 'ulsfo';

const PRODUCTS: readonly (readonly [RegExp, Kind])[] = [
  [/\blng\b|液化天然气/i, { fuelType: 'lng' }],
  [/\b(lpg|propane|butane)\b|液化石油气/i, { fuelType: 'lpg' }],
  [/\bmethanol\b|甲醇/i, { fuelType: 'methanol' }],
  [/\bammonia\b|液氨/i, { fuelType: 'ammonia' }],
  [/mgo\b|\bgas ?oil\b|\bdm[axz]\b|轻柴油/i, { fuelType: 'mgo' }],
  [/mdo\b|\bdiesel\b|\bdmb\b|柴油/i, { fuelType: 'mdo' }],
  [/\bulsfo/i, { grade: 'ulsfo' }],
  [/\bvlsfo/i, { grade: 'vlsfo' }],
  [/\bhsfo/i, { grade: 'hsfo' }],
];

/** Its type as stated, or else as its product's name shows. A grade is given only to what is known to be fuel oil. */
export function kindOf({ fuelType, product = '', sulphurPercent }: DataOf<'fuel.delivered'>): Kind {
  const named = PRODUCTS.find(([pattern]) => pattern.test(product))?.[1];
  const kind = { ...named, ...(fuelType && { fuelType }) };
  if (!isResidual(kind)) return { fuelType: kind.fuelType };
  return {
    ...kind,
    grade: kind.grade ?? (sulphurPercent === undefined ? undefined : gradeFor(sulphurPercent)),
  };
}

type Held = Kind & { readonly notePercent?: number };

/** What a parcel's sulphur makes it, where its note does not say. */
export const bandOf = ({ grade, notePercent }: Held): FuelGrade | undefined =>
  grade ?? (notePercent === undefined ? undefined : gradeFor(notePercent));

export const isOfKind = (parcel: Held, { fuelType, grade }: Kind): boolean =>
  (!fuelType || parcel.fuelType === fuelType) && (!grade || parcel.grade === grade);

/** For a ship with no parcel of exactly that kind: her notes and her reports seldom use the same words. */
function passesFor(parcel: Held, asked: Kind): boolean {
  const band = bandOf(parcel);
  if (isDistillate(asked))
    return isDistillate(parcel) || (!parcel.fuelType && !parcel.grade && band === 'ulsfo');
  if (!isResidual(asked) || (parcel.fuelType && !isResidual(parcel))) return false;
  return asked.grade ? band === asked.grade : !parcel.fuelType && (!!parcel.grade || band !== 'ulsfo');
}

export const answersTo = (parcel: Held, asked: Kind): boolean =>
  isOfKind(parcel, asked) || passesFor(parcel, asked);

export const kindNamed = (name: string): Kind =>
  name.endsWith('sfo') ? { grade: name as FuelGrade } : { fuelType: name as FuelType };
