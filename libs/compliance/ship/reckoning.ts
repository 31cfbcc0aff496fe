// Where she is now, by her last position, her course and her speed, and how sure that is.
import type { Entry, Instant } from '#events';
import { afterRun, type GeoPoint, lengthNm, type Run, runBetween, runOnCourse } from '#naval';
import { fold, HOUR, MINUTE, type View } from '../engine/index.js';
import { particulars } from './particulars.js';
import { type Fix, position } from './position.js';
import { anchorage, atSeaSince } from './way.js';

/** A course made good is taken over at least this long, which evens out a yawing track. */
const BASE = 20 * MINUTE;
const SPEED_KN = { most: 60, assumed: 15 };

/** How far she may stray for each mile that she can run: an alteration of 20°, or a third off her speed. */
const STRAY = 0.35;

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

export const serviceSpeedKn = ({ read }: View): number =>
  read(particulars).serviceSpeedKn ?? SPEED_KN.assumed;

/** Her run in an hour from her last position, as reported or else as made good. */
export function hourlyRun({ read }: View, fix: Fix): Run | undefined {
  if (fix.courseDeg !== undefined && fix.speedKn !== undefined)
    return runOnCourse(fix.courseDeg, fix.speedKn);
  const { older } = read(wake);
  if (!older) return undefined;
  const { northNm, eastNm } = runBetween(older, fix);
  const hours = (fix.at - older.at) / HOUR;
  const run = { northNm: northNm / hours, eastNm: eastNm / hours };
  return lengthNm(run) > SPEED_KN.most ? undefined : run;
}

export interface Reckoned extends GeoPoint {
  /** She is taken to be no farther than this from it. */
  readonly withinNm: number;
  readonly fix: Fix;
  /** How far from that position she could be, had she turned at once. */
  readonly reachNm: number;
}

/**
 * Where she was at an instant since her last position. In port or at anchor she stays where she is; with no course
 * known she may have gone any way. It changes with every position, so ask only once a verdict hangs on it.
 */
export function reckon(view: View, at: Instant): Reckoned | undefined {
  const fix = view.read(position);
  if (!fix) return undefined;
  const from = Math.max(fix.at, view.read(atSeaSince)?.at ?? Infinity);
  const hours = Math.max(0, Math.min(at, view.read(anchorage)?.at ?? Infinity) - from) / HOUR;
  const run = hours > 0 ? hourlyRun(view, fix) : undefined;
  const reachNm = Math.max(run ? lengthNm(run) : 0, serviceSpeedKn(view)) * hours;
  if (!run) return { lat: fix.lat, lon: fix.lon, withinNm: reachNm, fix, reachNm };
  return { ...afterRun(fix, run, hours), withinNm: STRAY * reachNm, fix, reachNm };
}

export const COMPASS_DEG = Array.from({ length: 16 }, (_, point) => point * 22.5);

export const ringRound = (centre: GeoPoint, radiusNm: number): GeoPoint[] =>
  COMPASS_DEG.map((courseDeg) => afterRun(centre, runOnCourse(courseDeg, radiusNm)));

/** Places that stand for all where she could be. What holds at each of them holds for her. */
export const placesOf = (reckoned: Reckoned): GeoPoint[] => {
  const { fix, withinNm, reachNm } = reckoned;
  return reachNm === 0
    ? [fix]
    : [fix, reckoned, ...ringRound(reckoned, withinNm), ...ringRound(fix, reachNm)];
};
