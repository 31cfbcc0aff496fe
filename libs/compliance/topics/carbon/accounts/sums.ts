import type { DataOf, Instant } from '#events';
import { type Day, dayOf, memoised } from '../../../engine/index.js';

/** Tonnes, by the keys of `fuelKey`. */
export type Tally = Readonly<Record<string, number>>;

export type Ground = DataOf<'carbon.correction-claimed'>['claimFor'];

/** What happened in some stretch of time. It all adds up, and what is left out is nought. */
export interface Sums {
  readonly fuel?: Tally;
  readonly distanceNm?: number;
  /** The part of that distance that was measured along her track. */
  readonly trackNm?: number;
  readonly seaHours?: number;
  readonly hoursUnderway?: number;
  readonly shoreKwh?: number;
  readonly claimed?: Readonly<Partial<Record<Ground, Tally>>>;
  readonly claimedNm?: number;
  /** Hours at sea that no report of fuel covers, and no report of distance nor any track. */
  readonly fuelGapHours?: number;
  readonly distanceGapHours?: number;
  /** Burnt where a departure or an arrival is missing. */
  readonly unplacedT?: number;
}

/** By `YYYY-MM`. */
export type Months = Readonly<Record<string, Sums>>;

/** A year's sums, with the fuel that each scheme counts. */
export interface Account extends Sums {
  readonly mrv?: Tally;
  readonly eu?: Tally;
  readonly fuelEu?: Tally;
  readonly fuelEuShoreKwh?: number;
  readonly uk?: Tally;
  readonly months?: Months;
}

export type Accounts = Readonly<Record<string, Account>>;

type Nested = { [key: string]: number | Nested | undefined };

/** Adds `times` the second to the first, number by number at any depth. */
export function plus<Sum extends object>(first: Sum | undefined, second: Sum | undefined, times = 1): Sum {
  const sum: Nested = { ...first };
  for (const key in second) {
    const value = (second as Nested)[key];
    if (typeof value === 'object') sum[key] = plus(sum[key] as Nested | undefined, value, times);
    else if (value && times) sum[key] = ((sum[key] as number | undefined) ?? 0) + value * times;
  }
  return sum as Sum;
}

export const totalOf = <Sum extends object>(all: readonly (Sum | undefined)[]): Sum =>
  all.reduce<Sum>((sum, each) => (each ? plus(sum, each) : sum), {} as Sum);

export const massOf = (tally: Tally = {}): number =>
  Object.values(tally).reduce((sum, each) => sum + each, 0);

const monthOfDay = memoised((day: Day) => day.slice(0, 7));

/** A report covers the time before it, so one at midnight belongs to the month that has just ended. */
export const monthOf = (at: Instant): string => monthOfDay(dayOf(at - 1));

export const rounded = (value: number, digits: number): number => Number(value.toFixed(digits)) || 0;
