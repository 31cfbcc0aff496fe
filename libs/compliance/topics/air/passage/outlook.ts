// Looking ahead without a plan: where her course and speed would take her.
import { afterRun, greatCircle, lengthNm, type Run, runOnCourse } from '#naval';
import { portOf } from '#ports';
import { DAY, derived, HOUR, type View } from '../../../engine/index.js';
import {
  anchorage,
  atSea,
  COMPASS_DEG,
  type Fix,
  hourlyRun,
  position,
  serviceSpeedKn,
  voyage,
} from '../../../ship/index.js';
import type { Area } from '../areas/area.js';
import { Atlas, atlas, type Waters } from '../areas/atlas.js';
import { lastWaters, POSITION_LIFE_HOURS, positionIsStale } from '../areas/whereabouts.js';
import { flushingHours, followsPlan, plannedStretches } from './plan.js';
import { type Stretch, stretchesOf } from './route.js';

/** How long before she must act a warning comes. A course says less than a plan, and knows nothing of land. */
export const WARNING_HOURS = { plan: 24, course: 12 };

const LEAST_SPEED_KN = 2;
/** Until a position is this old, there is no need to look as far as it may be trusted. */
const FRESH_HOURS = 1;
const LONGEST_REACH = 12 * DAY;

/** The areas that she is not in and that could matter within the reach of a reckoning. */
const areasToWatch = derived(({ read, reached }) => {
  const { within = [], near = [] } = read(lastWaters) ?? {};
  // A state's own waters hug the coast, where a course that knows nothing of land would always run into them.
  const matters = ({ boundary, national, tier3, sulphurLimits }: Area) =>
    (boundary === 'imported' || !national) &&
    (!!tier3 || sulphurLimits.some(({ from }) => reached(from - LONGEST_REACH)));
  return new Atlas(
    read(atlas).areas.filter((area) => !within.includes(area) && !near.includes(area) && matters(area)),
  );
});

function stretchesOn({ read }: View, fix: Fix, run: Run, mostHours: number): Stretch[] | undefined {
  // Her course is not run on past the port that she is bound for.
  const bound = portOf(read(voyage).departure?.destination ?? '');
  const hours = Math.min(mostHours, bound ? greatCircle.distanceNm(fix, bound) / lengthNm(run) : Infinity);
  const from = { lat: fix.lat, lon: fix.lon, at: fix.at, distanceNm: 0 };
  const { lat, lon } = afterRun(from, run, hours);
  const to = { lat, lon, at: fix.at + hours * HOUR, distanceNm: lengthNm(run) * hours };
  return read(areasToWatch).crossings(from, to).length > 0 ? stretchesOf(read(atlas), [from, to]) : undefined;
}

interface Outlook {
  readonly fix: Fix;
  /** With no course known, there is a route to each point of the compass. */
  readonly courseKnown: boolean;
  readonly routes: readonly (readonly Stretch[])[];
}

/** Nothing, unless she is at sea with no plan to follow and a boundary lies within reach. */
export const outlook = derived((view): Outlook | undefined => {
  const { read, reached } = view;
  if (!read(atSea) || read(anchorage) || read(followsPlan)) return undefined;
  const fix = read(position);
  if (!fix) return undefined;
  const aged = reached(fix.at + FRESH_HOURS * HOUR);
  if (aged && read(positionIsStale)) return undefined;
  const hours = (aged ? POSITION_LIFE_HOURS : FRESH_HOURS) + WARNING_HOURS.course + read(flushingHours);
  const run = hourlyRun(view, fix);
  if (run) {
    const route = lengthNm(run) < LEAST_SPEED_KN ? undefined : stretchesOn(view, fix, run, hours);
    return route && { fix, courseKnown: true, routes: [route] };
  }
  const speedKn = serviceSpeedKn(view);
  const routes = COMPASS_DEG.map((deg) => stretchesOn(view, fix, runOnCourse(deg, speedKn), hours));
  return { fix, courseKnown: false, routes: routes.filter((route) => !!route) };
});

/** The waters that her plan or her course has brought her to, once her last position is no longer fresh. */
export const reckonedWaters = derived(({ read, reached }): Waters | undefined => {
  const seen = read(outlook);
  const route = read(followsPlan) ? read(plannedStretches) : seen?.courseKnown ? seen.routes[0] : undefined;
  const fix = route && read(position);
  if (!fix || read(anchorage) || !reached(fix.at + FRESH_HOURS * HOUR)) return undefined;
  return route.findLast(({ from }) => from.at > fix.at && reached(from.at))?.waters;
});
