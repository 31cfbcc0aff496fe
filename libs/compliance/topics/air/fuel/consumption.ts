// What she reports having burnt, and where she was meanwhile: the only evidence of fuel that many ships send.
import { type Consumer, consumers, type Entry, type Instant } from '#events';
import { derived, fold, HOUR, MINUTE, type View } from '../../../engine/index.js';
import { atSeaSince, fixOf, type Logged } from '../../../ship/index.js';
import { atlas } from '../areas/atlas.js';
import { positionIsStale, possibleKeys } from '../areas/whereabouts.js';
import type { Kind } from './kinds.js';
import { successorsOf } from './parcels.js';
import { stoppedSince } from './running.js';
import { type Feed, services } from './service.js';
import { drawnOn, shortfallT, stock } from './stock.js';

/** The entries of one report are not always stamped with one time. */
export const REPORT_SPAN = 15 * MINUTE;
export const REPORT_LIFE_HOURS = 48;

/** A first report covers a time that nobody stated. With positions for this long, they are taken to cover it. */
const FIRST_REPORT_COVERS = 12 * HOUR;

/** Two soundings of a tank that nobody touched may differ by this much. */
const SOUNDING_ERROR_T = 0.5;

/** The key of waters outside every area, which is where she is taken to have been when nobody knows. */
const ANYWHERE = '';

export interface Burn extends Kind {
  readonly entry: string;
  readonly consumer?: Consumer;
  readonly massT: number;
  /** The parcels that it may have come from. */
  readonly parcels: readonly string[];
}

export interface Report {
  /** The time that it covers. */
  readonly from: Instant;
  readonly at: Instant;
  readonly burns: readonly Burn[];
  /** Worked out from a fall in her soundings, which is too rough to convict her. */
  readonly sounded: boolean;
  /** The keys of the waters that she was in meanwhile, and of those that she may have been in at its end. */
  readonly passed: readonly string[];
  readonly endedIn: readonly string[];
}

interface Consumption {
  readonly report?: Report;
  /** The waters that she has been in since. */
  readonly since: readonly string[];
  readonly firstFix?: Logged;
  /** For each consumer, a changeover that a whole report has belied, and that her reports now stand in for. */
  readonly outdated: Partial<Record<Consumer, string>>;
}

export const isOf = (burn: Burn, consumer: Consumer): boolean => (burn.consumer ?? consumer) === consumer;

export const drawsOn = ({ read }: View, burn: Burn, { bdn, pilotBdn }: Feed): boolean =>
  [bdn, pilotBdn].some(
    (name) =>
      name !== undefined &&
      [name, ...successorsOf(read(stock).parcels, name)].some((each) => burn.parcels.includes(each)),
  );

/** The consumer burnt fuel, and none of it was what its last changeover says. */
export function belies(view: View, { from, burns, sounded }: Report, consumer: Consumer): boolean {
  const all = view.read(services);
  const { inUse, changingTo } = all[consumer];
  if (!inUse || changingTo || sounded || inUse.at > from || view.read(stoppedSince)[consumer]) return false;
  if (consumer === 'main-engine' && (view.read(atSeaSince)?.at ?? from) > from) return false;
  const own = burns.filter((burn) => isOf(burn, consumer));
  const isAnothers = (burn: Burn) =>
    !burn.consumer && Object.values(all).some((other) => other.inUse && drawsOn(view, burn, other.inUse));
  return !own.some((burn) => drawsOn(view, burn, inUse)) && !own.every(isAnothers);
}

function opened(last: Consumption, at: Instant, sounded: boolean, before: View): Consumption {
  const { report, since, firstFix } = last;
  const from = report?.at ?? firstFix?.at ?? at;
  const covered = report ? since.length > 0 : at - from >= FIRST_REPORT_COVERS;
  const endedIn = possibleKeys(before, at);
  const belied = consumers.filter((consumer) => report && belies(before, report, consumer));
  const entries = belied.map((consumer) => [consumer, before.read(services)[consumer].inUse?.entry] as const);
  return {
    report: { from, at, burns: [], sounded, passed: covered ? since : [ANYWHERE], endedIn },
    since: endedIn,
    firstFix,
    outdated: { ...last.outdated, ...Object.fromEntries(entries) },
  };
}

function reported(
  last: Consumption,
  entry: Entry<'fuel.consumed' | 'fuel.sounded'>,
  before: View,
): Consumption {
  const { id, at, data } = entry;
  const sounded = entry.type === 'fuel.sounded';
  const massT = sounded ? shortfallT(before, data) : data.massT;
  const { report: earlier } = last;
  const reportsConsumption = earlier && !earlier.sounded && at < earlier.at + REPORT_LIFE_HOURS * HOUR;
  if (sounded && (reportsConsumption || massT < SOUNDING_ERROR_T)) return last;

  const state = earlier && at - earlier.at < REPORT_SPAN ? last : opened(last, at, sounded, before);
  const report = state.report as Report;
  const { bdn, fuelType, grade } = data;
  const consumer = entry.type === 'fuel.consumed' ? entry.data.consumer : undefined;
  const kept = report.sounded === sounded ? report.burns : [];
  const saysWhich = massT > 0 && (bdn ?? fuelType ?? grade) !== undefined;
  const burn = saysWhich
    ? [{ entry: id, consumer, fuelType, grade, massT, parcels: drawnOn(before, data) }]
    : [];
  return { ...state, report: { ...report, sounded, burns: [...kept, ...burn] } };
}

function moved(last: Consumption, entry: Entry, before: View): Consumption {
  const fix = fixOf(entry, before);
  if (fix === undefined) return last;
  const key = fix ? before.read(atlas).keyAt(fix.lat, fix.lon) : ANYWHERE;
  const { report, since, firstFix = { entry: entry.id, at: entry.at } } = last;
  const unseen = before.read(positionIsStale);
  if (report && entry.at - report.at < REPORT_SPAN) {
    // The report's own position, which settles where it ended.
    if (report.endedIn.length === 1 && report.endedIn[0] === key && !unseen) return last;
    const passed = unseen ? [ANYWHERE] : report.passed;
    return { ...last, firstFix, report: { ...report, passed, endedIn: [key] }, since: [key] };
  }
  const added = (unseen ? [key, ANYWHERE] : [key]).filter((each) => !since.includes(each));
  return added.length === 0 && last.firstFix ? last : { ...last, firstFix, since: [...since, ...added] };
}

export const consumption = fold<Consumption>({
  name: 'fuel-consumption',
  initial: { since: [], outdated: {} },
  on: { 'fuel.consumed': reported, 'fuel.sounded': reported },
  otherwise: moved,
});

export const lastReport = derived(({ read }) => read(consumption).report);
export const outdatedFeeds = derived(({ read }) => read(consumption).outdated);
