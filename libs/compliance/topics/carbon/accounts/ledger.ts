import type { Entry, Instant } from '#events';
import { findPort } from '#ports';
import { derived, fold, HOUR, type View } from '../../../engine/index.js';
import { particulars, policy } from '../../../ship/index.js';
import { REPORT_SPAN } from '../../air/fuel/consumption.js';
import { TRANSHIPMENT_PORTS } from '../tables/schemes.js';
import { burntIn, fuelKey } from './burnt.js';
import type { Leg } from './leg.js';
import { GAP_HOURS, odometer, odometerAfter, type Reading } from './odometer.js';
import { carbonParticulars } from './papers.js';
import { type Books, settled, sharedOut } from './settle.js';
import { type Accounts, massOf, monthOf, plus, type Sums, type Tally, totalOf } from './sums.js';

interface Ledger extends Books {
  /** The present leg, after those that ended as it began: a report of that instant is still theirs. */
  readonly legs: readonly Leg[];
  readonly reading: Reading;
  /** The entries of the last instant at which she reported fuel. */
  readonly burnt?: { readonly at: Instant; readonly entries: readonly { entry: string; fuel: Tally }[] };
}

const REEFER = { kw: 2.75, twoStrokeGKwh: 175, fourStrokeGKwh: 200 };

const begun = ({ id, at }: Entry, leg: Pick<Leg, 'number' | 'atSea' | 'from' | 'to' | 'isCall'>): Leg => ({
  ...leg,
  since: at,
  seenAt: at,
  entry: id,
  months: {},
});

const added = (leg: Leg, at: Instant, sums?: Sums, times = 1): Leg => ({
  ...leg,
  months: plus(leg.months, sums && { [monthOf(at)]: sums }, times),
});

/** Brings the leg in which an entry falls up to its time, and changes it. */
function within(state: Ledger, entry: Entry, before: View, change: (leg: Leg) => Leg): Ledger {
  const { at } = entry;
  const first = { number: 1, atSea: false, from: null, to: null, isCall: true };
  const legs = state.legs.length > 0 ? state.legs : [begun(entry, first)];
  const index = legs.findIndex(({ until = at }) => until >= at);
  const leg = legs[index] as Leg;
  const { nm, blindHours } = odometerAfter(before.read(odometer), entry, before);
  const trackNm = nm - state.reading.nm;
  const run = { distanceNm: trackNm, trackNm, distanceGapHours: blindHours - state.reading.blindHours };
  const tail = leg.distance?.at === at ? leg.tail : plus(leg.tail, { [monthOf(at)]: run });
  return {
    ...state,
    reading: { nm, blindHours },
    legs: legs.with(index, change({ ...leg, tail, seenAt: at })),
  };
}

function consumed(state: Ledger, entry: Entry<'fuel.consumed'>, before: View): Ledger {
  const { id, at, data } = entry;
  const fuel = burntIn(data, before);
  const entries = [...(state.burnt?.at === at ? state.burnt.entries : []), { entry: id, fuel }];
  const after = within(state, entry, before, (leg) => {
    const hours = (at - (leg.report?.at ?? leg.since)) / HOUR;
    const isSameReport = leg.report && at - leg.report.at < REPORT_SPAN;
    const pace = (isSameReport && leg.report?.pace) || (hours > GAP_HOURS ? 'late' : 'daily');
    const rates = plus(leg.rates, { [pace]: { hours, massT: massOf(fuel) } });
    return { ...added(leg, at, { fuel }), report: { at, pace }, rates };
  });
  const legs = after.legs.map((leg) => (leg.since === at ? { ...leg, fuelBefore: at } : leg));
  return { ...after, legs, burnt: { at, entries } };
}

const ran = (state: Ledger, entry: Entry<'distance.run'>, before: View) =>
  within(state, entry, before, (leg) => {
    const { at, data } = entry;
    const twice = leg.distance && at - leg.distance.at < REPORT_SPAN ? leg.distance : undefined;
    const once = added(leg, twice?.at ?? at, twice?.byPosition, -1);
    return { ...added(once, at, data), tail: {}, distance: { at } };
  });

/** A day's run this far short of her track leaves out a day whose report gave none. */
const SHORT_OF_TRACK = 0.7;

function positioned(state: Ledger, entry: Entry<'position.reported'>, before: View): Ledger {
  const { at, data } = entry;
  const { distanceNm } = data;
  if (distanceNm === undefined)
    return state.burnt?.at === at ? within(state, entry, before, (leg) => leg) : state;
  return within(state, entry, before, (leg) => {
    const { distance } = leg;
    if (distance && !distance.byPosition && at - distance.at <= GAP_HOURS * HOUR) return leg;
    const seenNm = totalOf(Object.values(leg.tail ?? {})).trackNm ?? 0;
    const trackNm = distanceNm < seenNm * SHORT_OF_TRACK ? seenNm - distanceNm : 0;
    const byPosition = { distanceNm: distanceNm + trackNm, trackNm };
    return { ...added(leg, at, byPosition), tail: {}, distance: { at, byPosition } };
  });
}

const claimed = (state: Ledger, entry: Entry<'carbon.correction-claimed'>, before: View) =>
  within(state, entry, before, (leg) => {
    const { claimFor, fuelType, distanceNm, reeferDays = 0 } = entry.data;
    const gKwh = before.read(carbonParticulars).reefersOnTwoStroke
      ? REEFER.twoStrokeGKwh
      : REEFER.fourStrokeGKwh;
    const massT = entry.data.massT ?? (reeferDays * 24 * REEFER.kw * gKwh) / 1e6;
    if (!fuelType || !massT) return { ...leg, claimedFor: claimFor };
    const claimedNm = claimFor === 'safety' || claimFor === 'ice' ? distanceNm : 0;
    return added(leg, entry.at, { claimed: { [claimFor]: { [fuelKey(fuelType)]: massT } }, claimedNm });
  });

function turned(state: Ledger, entry: Entry<'voyage.departed' | 'voyage.arrived'>, before: View): Ledger {
  const { at, data } = entry;
  const { port } = data;
  const { legs, ...books } = within(state, entry, before, (leg) => leg);
  const present = legs.at(-1) as Leg;
  const departs = entry.type === 'voyage.departed';
  const tranships = before.read(particulars).type === 'container' && TRANSHIPMENT_PORTS.has(port);
  const isCall = !tranships && (departs || entry.data.cargoWorked !== false);
  if (!departs && !present.atSea && present.to === port) return state;

  const ends: Partial<Leg> = present.atSea
    ? { to: port, isCall }
    : present.to
      ? { adrift: !departs }
      : { to: port, isCall, ...(departs ? { from: port } : { atSea: true }) };
  const number = present.number + 1;
  const boundFor = departs && entry.data.destination ? findPort(entry.data.destination).locode : undefined;
  const next = departs
    ? begun(entry, { number, atSea: true, from: port, to: boundFor ?? null, isCall: true })
    : begun(entry, { number, atSea: false, from: port, to: port, isCall });
  const ended = legs.with(-1, { ...present, ...ends, until: at });
  const { fuelEuEeaFrom } = before.read(policy);
  const old = ended.filter(({ until }) => until !== at);
  return {
    ...books,
    ...old.reduce((all: Books, leg) => settled(all, leg, fuelEuEeaFrom), books),
    legs: [...ended.slice(old.length), { ...next, fuelBefore: state.burnt?.at }],
  };
}

/** Fuel and miles by leg and year. The rules and the list of voyages both read it, so they cannot disagree. */
export const ledger = fold<Ledger>({
  name: 'carbon-ledger',
  initial: { years: {}, lastCall: null, sinceCall: {}, legs: [], reading: { nm: 0, blindHours: 0 } },
  on: {
    'fuel.consumed': consumed,
    'distance.run': ran,
    'position.reported': positioned,
    'carbon.correction-claimed': claimed,
    'shore-power.received': (state, entry, before) =>
      within(state, entry, before, (leg) => added(leg, entry.at, { shoreKwh: entry.data.energyKwh })),
    'voyage.departed': turned,
    'voyage.arrived': turned,
  },
});

const NO_ACCOUNTS: Accounts = {};

export const reportsFuel = derived(({ read }) => read(ledger).burnt !== undefined);

/** The years in which she reported fuel. An unfinished voyage is taken to end where she is bound. */
export const accounts = derived(({ read }): Accounts => {
  if (!read(reportsFuel)) return NO_ACCOUNTS;
  const state = read(ledger);
  const { fuelEuEeaFrom } = read(policy);
  const books = state.legs.reduce((all: Books, leg) => settled(all, leg, fuelEuEeaFrom), state);
  const years = sharedOut(books, null, fuelEuEeaFrom);
  for (const year in years) if (!(massOf(years[year]!.fuel) > 0)) delete years[year];
  return years;
});
