import type { Instant } from '#events';
import { addMonths, HOUR, startOf } from '../../../engine/index.js';
import { GAP_HOURS } from './odometer.js';
import { type Ground, massOf, monthOf, type Months, plus, type Sums, totalOf } from './sums.js';

interface Rate {
  readonly hours?: number;
  readonly massT?: number;
}

/** A voyage from one port to the next, or a stay in one. */
export interface Leg {
  readonly number: number;
  readonly atSea: boolean;
  readonly from: string | null;
  /** Until she arrives, where she is bound. */
  readonly to: string | null;
  /** Whether `to` is a port of call, and no mere stop. */
  readonly isCall: boolean;
  /** An arrival came with no departure before it. */
  readonly adrift?: boolean;
  readonly since: Instant;
  readonly until?: Instant;
  readonly entry: string;
  readonly months: Months;
  /** What her track shows since the last report of distance, and up to when. */
  readonly tail?: Months;
  readonly seenAt: Instant;
  readonly distance?: { readonly at: Instant; readonly byPosition?: Sums };
  readonly report?: { readonly at: Instant; readonly pace: 'daily' | 'late' };
  /** What was burnt by reports that came in good time, and by those that followed a silence. */
  readonly rates?: { readonly daily?: Rate; readonly late?: Rate };
  /** The ship's last report of fuel before this leg. */
  readonly fuelBefore?: Instant;
  readonly claimedFor?: Ground;
}

/** More than any shift of berth. */
const IN_PORT_NM = 100;

/** Spreads hours over the months in which they fell. */
function hoursBetween(from: Instant, to: Instant, field: 'seaHours' | 'fuelGapHours'): Months {
  const months: Record<string, Sums> = {};
  for (let at = from; at < to;) {
    const month = monthOf(at + 1);
    const end = Math.min(to, startOf(addMonths(`${month}-01`, 1)));
    months[month] = { [field]: (end - at) / HOUR };
    at = end;
  }
  return months;
}

/** A report covers the time since the last, unless it is far too small for that: then reports were lost. */
function lostHours({ daily = {}, late = {} }: Leg['rates'] = {}): number {
  if (!late.hours || !daily.massT || (daily.hours ?? 0) < 12) return 0;
  const coveredHours = ((late.massT ?? 0) * (daily.hours ?? 0)) / daily.massT;
  return coveredHours < late.hours / 2 ? late.hours - coveredHours : 0;
}

function gapsInFuel({ since, seenAt, report, rates, fuelBefore }: Leg): Months {
  const lost = { [monthOf(report?.at ?? seenAt)]: { fuelGapHours: lostHours(rates) } };
  const isSilent = seenAt - (report?.at ?? fuelBefore ?? since) > GAP_HOURS * HOUR;
  return isSilent ? plus<Months>(lost, hoursBetween(report?.at ?? since, seenAt, 'fuelGapHours')) : lost;
}

/** All that a leg adds to her accounts, month by month. */
export function monthsOf(leg: Leg): Months {
  const { atSea, since, seenAt, distance, claimedFor } = leg;
  // A ship that reports her distance will give the last hours in her next report.
  const awaitsReport = distance && !distance.byPosition && seenAt - distance.at <= GAP_HOURS * HOUR;
  const months = totalOf<Months>([
    leg.months,
    awaitsReport ? undefined : leg.tail,
    ...(atSea ? [hoursBetween(since, seenAt, 'seaHours'), gapsInFuel(leg)] : []),
  ]);
  const whole = totalOf(Object.values(months));
  const isUnplaced = leg.adrift || (atSea ? !leg.from : (whole.distanceNm ?? 0) > IN_PORT_NM);
  const finished = (sums: Sums): Sums => ({
    ...sums,
    ...(!whole.hoursUnderway && { hoursUnderway: sums.seaHours }),
    ...(isUnplaced && { unplacedT: massOf(sums.fuel) }),
    ...(claimedFor && {
      claimed: { [claimedFor]: sums.fuel },
      claimedNm: claimedFor === 'safety' || claimedFor === 'ice' ? sums.distanceNm : 0,
    }),
  });
  const all: Record<string, Sums> = {};
  for (const month in months) all[month] = finished(months[month]!);
  return all;
}
