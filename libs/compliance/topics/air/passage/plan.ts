import type { Instant } from '#events';
import { wrapDeg } from '#naval';
import { DAY, derived, fold, HOUR, MINUTE, type View } from '../../../engine/index.js';
import { type Fix, position, voyage } from '../../../ship/index.js';
import { atlas } from '../areas/atlas.js';
import { procedure } from '../fuel/service.js';
import { delayed, type Mark, MARK_SPACING_NM, marksOf, type PassagePlan, stretchesOf } from './route.js';

export const ASSUMED_FLUSHING_HOURS = 6;
const OFF_PLAN_NM = 50;
const LAPSES_AFTER = 2 * DAY;
/** Her delay is taken in steps, and on the early side, so that few positions alter the times ahead. */
const DELAY_STEP = 15 * MINUTE;

interface FiledPlan {
  readonly plan: PassagePlan;
  readonly entry: string;
  readonly at: Instant;
  readonly departsAt: Instant;
}

/** A plan ends when she arrives, unless it was filed for a passage that has yet to begin. */
export const filedPlan = fold<FiledPlan | null>({
  name: 'passage-plan',
  initial: null,
  on: {
    'passage.planned': (_, { id, at, data }) => {
      const first = data.waypoints[0]?.at;
      return { plan: data, entry: id, at, departsAt: first ? Date.parse(first) : at };
    },
    'passage.cancelled': () => null,
    'voyage.arrived': (filed, { at }, { read }) => {
      const sailedAt = read(voyage).departure?.at ?? -Infinity;
      return filed && at < filed.departsAt && sailedAt < filed.at ? filed : null;
    },
  },
});

export const flushingHoursFor = ({ read }: View, plan: PassagePlan | undefined): number | undefined =>
  plan?.flushingHours ?? read(procedure)?.flushingHours;

export const flushingHours = derived(
  (view) => flushingHoursFor(view, view.read(filedPlan)?.plan) ?? ASSUMED_FLUSHING_HOURS,
);

export const plannedMarks = derived(({ read }) => {
  const filed = read(filedPlan);
  return filed ? marksOf(filed.plan, filed.at) : [];
});

const scheduledStretches = derived(({ read }) => stretchesOf(read(atlas), read(plannedMarks)));

/** How late a position shows her to be, if it is near the track. */
function delayAt(fix: Fix, marks: readonly Mark[]): number | undefined {
  const nmPerDegLon = 60 * Math.cos((fix.lat * Math.PI) / 180);
  const reachNm = OFF_PLAN_NM + MARK_SPACING_NM;
  let best: number | undefined;
  let leastCost = Infinity;
  for (let index = 1; index < marks.length; index++) {
    const from = marks[index - 1] as Mark;
    const north = (fix.lat - from.lat) * 60;
    const east = wrapDeg(fix.lon - from.lon) * nmPerDegLon;
    if (Math.abs(north) > reachNm || Math.abs(east) > reachNm) {
      // Even by way of a pole, the track needs this many marks to come near.
      const leastNm = Math.max(Math.abs(north), Math.abs(east) / Math.PI);
      index += Math.max(0, Math.floor((leastNm - reachNm) / MARK_SPACING_NM));
      continue;
    }
    const to = marks[index] as Mark;
    const legNorth = (to.lat - from.lat) * 60;
    const legEast = wrapDeg(to.lon - from.lon) * nmPerDegLon;
    const projected = (north * legNorth + east * legEast) / (legNorth ** 2 + legEast ** 2 || 1);
    const along = Math.max(0, Math.min(1, projected));
    const offNm = Math.sqrt((north - along * legNorth) ** 2 + (east - along * legEast) ** 2);
    const delay = fix.at - (from.at + along * (to.at - from.at));
    // Where the track passes twice, she is taken to be on the passing nearer her schedule.
    const cost = offNm + (0.1 * Math.abs(delay)) / HOUR;
    if (offNm <= OFF_PLAN_NM && cost < leastCost) [best, leastCost] = [delay, cost];
  }
  return best;
}

/** Her delay while she follows the plan. */
export const progress = derived(({ read }): number | 'not-begun' | 'off-plan' => {
  const filed = read(filedPlan);
  if (!filed) return 'off-plan';
  const { atSea, departure } = read(voyage);
  if (!atSea || !departure) return 'not-begun';
  const fix = read(position);
  const sailedSince = departure.at >= filed.at;
  if (!sailedSince && filed.departsAt > Math.max(filed.at, fix?.at ?? -Infinity)) return 'not-begun';
  // A port's listed position is too rough to time her by.
  const fixedSince =
    fix && !fix.port && fix.at >= Math.max(departure.at, Math.min(filed.at, filed.departsAt));
  const delay = fixedSince
    ? delayAt(fix, read(plannedMarks))
    : sailedSince
      ? departure.at - filed.departsAt
      : 0;
  if (delay === undefined) return 'off-plan';
  return Math.floor((delay + MINUTE) / DELAY_STEP) * DELAY_STEP;
});

/** The plan's stretches at the times that she is now expected, unless she has left it or it has lapsed. */
export const plannedStretches = derived(({ read, reached }) => {
  const delay = read(progress);
  if (delay === 'off-plan') return undefined;
  const stretches = delayed(read(scheduledStretches), delay === 'not-begun' ? 0 : delay);
  return reached((stretches.at(-1)?.to.at ?? -Infinity) + LAPSES_AFTER) ? undefined : stretches;
});

export const followsPlan = derived(({ read }) => !!read(plannedStretches) && read(progress) !== 'not-begun');
