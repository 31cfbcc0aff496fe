// Looking ahead without a plan: where her course and speed would take her.
import type { Entry, Instant } from '#events';
import { afterRun, type GeoPoint, lengthNm, type Run, runBetween, runOnCourse } from '#naval';
import { DAY, derived, fold, HOUR, MINUTE, type View } from '../../engine/index.js';
import { atSea, type Fix, particulars, position } from '../../ship/index.js';
import type { Area } from '../areas/area.js';
import { Atlas, atlas } from '../areas/atlas.js';
import { lastWaters, POSITION_LIFE_HOURS, positionIsStale } from '../areas/whereabouts.js';
import { flushingHours, followsPlan } from './plan.js';
import { type Stretch, stretchesOf } from './route.js';

/** How long before she must act a warning comes. A course says less than a plan, and knows nothing of land. */
export const WARNING_HOURS = { plan: 24, course: 12 };

/** A course made good is taken over at least this long, which evens out a yawing track. */
const BASE = 20 * MINUTE;
const SPEED_KN = { least: 2, most: 60, assumed: 15 };
/** Until a position is this old, there is no need to look as far as it may be trusted. */
const FRESH_HOURS = 1;
const LONGEST_REACH = 12 * DAY;

type Timed = GeoPoint & { readonly at: Instant };

interface Wake {
  readonly older?: Timed;
  readonly newer?: Timed;
}

function trailed(wake: Wake, { at, data }: Entry): Wake {
  const { lat, lon } = data as Partial<GeoPoint>;
  if (lat === undefined || lon === undefined || at - (wake.newer?.at ?? -Infinity) < BASE) return wake;
  return { older: wake.newer, newer: { lat, lon, at } };
}

/** Two recent positions of this passage. */
export const wake = fold<Wake>({
  name: 'wake',
  initial: {},
  on: {
    'voyage.departed': (_, { at, data }, { read }) => {
      const { lat, lon } = data.lat === undefined ? (read(position) ?? data) : data;
      return lat === undefined || lon === undefined ? {} : { newer: { lat, lon, at } };
    },
  },
  otherwise: trailed,
});

/** Her run in an hour, as reported or else as made good. */
function hourlyRun(fix: Fix, { read }: View): Run | undefined {
  if (fix.courseDeg !== undefined && fix.speedKn !== undefined)
    return runOnCourse(fix.courseDeg, fix.speedKn);
  const { older } = read(wake);
  if (!older) return undefined;
  const { northNm, eastNm } = runBetween(older, fix);
  const hours = (fix.at - older.at) / HOUR;
  const run = { northNm: northNm / hours, eastNm: eastNm / hours };
  return lengthNm(run) > SPEED_KN.most ? undefined : run;
}

/** The areas that she is not in and that could matter within the reach of a reckoning. */
const areasToWatch = derived(({ read, reached }) => {
  const { within = [], near = [] } = read(lastWaters) ?? {};
  const matters = ({ boundary, national, tier3, sulphurLimits }: Area) =>
    (boundary !== 'missing' && !!tier3) ||
    (!(boundary === 'missing' && national) &&
      sulphurLimits.some(({ from }) => reached(from - LONGEST_REACH)));
  return new Atlas(
    read(atlas).areas.filter((area) => !within.includes(area) && !near.includes(area) && matters(area)),
  );
});

function stretchesOn({ read }: View, fix: Fix, run: Run, hours: number): Stretch[] | undefined {
  const from = { lat: fix.lat, lon: fix.lon, at: fix.at, distanceNm: 0 };
  const { lat, lon } = afterRun(from, run, hours);
  const to = { lat, lon, at: fix.at + hours * HOUR, distanceNm: lengthNm(run) * hours };
  return read(areasToWatch).crossings(from, to).length > 0 ? stretchesOf(read(atlas), [from, to]) : undefined;
}

export interface Reckoning {
  readonly fix: Fix;
  /** With no course known, there is a route to each point of the compass. */
  readonly courseKnown: boolean;
  readonly routes: readonly (readonly Stretch[])[];
}

const COMPASS_DEG = Array.from({ length: 16 }, (_, point) => point * 22.5);

/** Nothing, unless she is at sea with no plan to follow and a boundary lies within reach. */
export const reckoning = derived((view): Reckoning | undefined => {
  const { read, reached } = view;
  if (!read(atSea) || read(followsPlan)) return undefined;
  const fix = read(position);
  if (!fix) return undefined;
  const aged = reached(fix.at + FRESH_HOURS * HOUR);
  if (aged && read(positionIsStale)) return undefined;
  const hours = (aged ? POSITION_LIFE_HOURS : FRESH_HOURS) + WARNING_HOURS.course + read(flushingHours);
  const run = hourlyRun(fix, view);
  if (run) {
    const route = lengthNm(run) < SPEED_KN.least ? undefined : stretchesOn(view, fix, run, hours);
    return route && { fix, courseKnown: true, routes: [route] };
  }
  const speedKn = read(particulars).serviceSpeedKn ?? SPEED_KN.assumed;
  const routes = COMPASS_DEG.map((deg) => stretchesOn(view, fix, runOnCourse(deg, speedKn), hours));
  return { fix, courseKnown: false, routes: routes.filter((route) => !!route) };
});
