import type { Day } from '../../../engine/index.js';
import { sharesBetween } from '../tables/schemes.js';
import { type Leg, monthsOf } from './leg.js';
import { type Account, type Accounts, type Months, plus, type Sums } from './sums.js';

/** This year, and the three whose ratings can call for a corrective plan. */
const YEARS_KEPT = 4;

export interface Books {
  readonly years: Accounts;
  /** Her last port of call, and what she has burnt since, whose share waits on the next. */
  readonly lastCall: string | null;
  readonly sinceCall: Months;
}

/** What each scheme counts of one month's fuel between two ports of call. */
export function countedOf(sums: Sums, shares: ReturnType<typeof sharesBetween>): Account {
  const part = (share: number) => (share ? plus({}, sums.fuel, share) : undefined);
  const { mrv, eu, fuelEu, uk } = shares;
  const fuelEuShoreKwh = (sums.shoreKwh ?? 0) * fuelEu;
  return { mrv: part(mrv), eu: part(eu), fuelEu: part(fuelEu), uk: part(uk), fuelEuShoreKwh };
}

const yearOf = (key: string) => Number(key.slice(0, 4));

function recent<Thing>(things: Readonly<Record<string, Thing>>) {
  const years = Object.keys(things).map(yearOf);
  const first = Math.max(...years) - YEARS_KEPT;
  if (years.every((year) => year > first)) return things;
  return Object.fromEntries(Object.entries(things).filter(([key]) => yearOf(key) > first));
}

/** Enters a leg in the books. */
export function settled(books: Books, leg: Leg, fuelEuEeaFrom?: Day): Books {
  const months = monthsOf(leg);
  const sinceCall = plus(books.sinceCall, months);
  let years = { ...books.years };
  for (const [month, sums] of Object.entries(months)) {
    const { fuel, distanceNm, claimed, claimedNm } = sums;
    const year = yearOf(month);
    years[year] = plus(years[year], {
      ...sums,
      months: { [month]: { fuel, distanceNm, claimed, claimedNm } },
    });
  }
  const lastCall = !leg.atSea && leg.isCall ? leg.to : (books.lastCall ?? leg.from);
  if (!leg.isCall) return { years: recent(years), lastCall, sinceCall: recent(sinceCall) };
  years = sharedOut({ years, lastCall, sinceCall }, leg.to, fuelEuEeaFrom);
  return { years: recent(years), lastCall: leg.to, sinceCall: {} };
}

/** Her years, once what she has burnt since her last call is shared out by the next. */
export function sharedOut({ years, lastCall, sinceCall }: Books, call: string | null, fuelEuEeaFrom?: Day) {
  const all = { ...years };
  for (const [month, sums] of Object.entries(sinceCall)) {
    const year = yearOf(month);
    all[year] = plus(all[year], countedOf(sums, sharesBetween(lastCall, call, month, fuelEuEeaFrom)));
  }
  return all;
}
