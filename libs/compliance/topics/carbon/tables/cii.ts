// MEPC.353(78), 354(78) and 400(83).
import type { DataOf, VesselType } from '#events';

export const ratings = ['A', 'B', 'C', 'D', 'E'] as const;
export type Rating = (typeof ratings)[number];

/** The reference is a × capacity^−c. A type's lines stand largest ships first. */
export interface ReferenceLine {
  readonly from?: number;
  /** The capacity that the line takes, whatever hers. */
  readonly fixedAt?: number;
  readonly a: number;
  readonly c: number;
  /** Where A, B, C and D end, as shares of the required CII. */
  readonly d: readonly number[];
}

const BULK = { a: 4745, c: 0.622, d: [0.86, 0.94, 1.06, 1.18] };
const GENERAL = [0.83, 0.94, 1.06, 1.19];
const SMALL_LNG = [0.78, 0.92, 1.1, 1.37];
const VEHICLE = { a: 3627, c: 0.59, d: [0.86, 0.94, 1.06, 1.16] };
const RO_PAX = { a: 2023, c: 0.46, d: [0.76, 0.92, 1.14, 1.3] };
const TANKER = [{ a: 5247, c: 0.61, d: [0.82, 0.93, 1.08, 1.28] }];

export type RatedType =
  VesselType | NonNullable<DataOf<'carbon.particulars-set'>['ratedAs']> | 'high-speed-ro-ro-passenger';

export const REFERENCE_LINES: Partial<Record<RatedType, readonly ReferenceLine[]>> = {
  'bulk-carrier': [{ ...BULK, from: 279_000, fixedAt: 279_000 }, BULK],
  'gas-carrier': [
    { from: 65_000, a: 14405e7, c: 2.071, d: [0.81, 0.91, 1.12, 1.44] },
    { a: 8104, c: 0.639, d: [0.85, 0.95, 1.06, 1.25] },
  ],
  'oil-tanker': TANKER,
  'chemical-tanker': TANKER,
  container: [{ a: 1984, c: 0.489, d: [0.83, 0.94, 1.07, 1.19] }],
  'general-cargo': [
    { from: 20_000, a: 31_948, c: 0.792, d: GENERAL },
    { a: 588, c: 0.3885, d: GENERAL },
  ],
  refrigerated: [{ a: 4600, c: 0.557, d: [0.78, 0.91, 1.07, 1.2] }],
  combination: [{ a: 5119, c: 0.622, d: [0.87, 0.96, 1.06, 1.14] }],
  'lng-carrier': [
    { from: 100_000, a: 9.827, c: 0, d: [0.89, 0.98, 1.06, 1.13] },
    { from: 65_000, a: 14479e10, c: 2.673, d: SMALL_LNG },
    // The resolution does print 14779 here.
    { fixedAt: 65_000, a: 14779e10, c: 2.673, d: SMALL_LNG },
  ],
  'vehicle-carrier': [
    { ...VEHICLE, from: 57_700, fixedAt: 57_700 },
    { ...VEHICLE, from: 30_000 },
    { ...VEHICLE, a: 330, c: 0.329 },
  ],
  'ro-ro-cargo': [{ a: 1967, c: 0.485, d: [0.76, 0.89, 1.08, 1.27] }],
  'ro-ro-passenger': [RO_PAX],
  'high-speed-ro-ro-passenger': [{ ...RO_PAX, a: 4196 }],
  cruise: [{ a: 930, c: 0.383, d: [0.87, 0.95, 1.06, 1.16] }],
};

export const BY_GROSS_TONNAGE: readonly RatedType[] = [
  'vehicle-carrier',
  'ro-ro-cargo',
  'ro-ro-passenger',
  'high-speed-ro-ro-passenger',
  'cruise',
];

/** Z. None is set beyond 2030. */
export const REDUCTION_PERCENT: Readonly<Record<number, number>> = {
  2023: 5,
  2024: 7,
  2025: 9,
  2026: 11,
  2027: 13.625,
  2028: 16.25,
  2029: 18.875,
  2030: 21.5,
};

export const boundariesOf = ({ d }: Pick<ReferenceLine, 'd'>, required: number): number[] =>
  d.map((share) => share * required);

export const ratingOf = (attained: number, boundaries: readonly number[]): Rating =>
  ratings[boundaries.filter((boundary) => attained >= boundary).length] ?? 'E';
