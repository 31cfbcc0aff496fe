import { greatCircle } from '#naval';
import { toCentimetres } from '../cells/coordinates.js';
import { isoOf } from '../cells/times.js';
import { type Context, FormatError, type Place, type Reading } from '../reading.js';

/** Where a route has no schedule. The places of its changeovers hardly depend on it, but their times do. */
const ASSUMED_KN = 12;
const SLOWEST_KN = 0.5;
/** A great circle among rhumb lines is sailed as chords this long. */
const CHORD_NM = 100;
const FIGURES = ['speedKn', 'flushingHours', 'consumptionTPerDay'];

export interface Waypoint {
  name?: string;
  lat: number;
  lon: number;
  at?: number;
  /** Of the leg that ends here, as is `isGreatCircle`. */
  speedKn?: number;
  isGreatCircle?: boolean;
}

export const NO_VESSEL = { en: 'does not say whose it is.', zh: '未说明属于哪艘船。' };

export function passageOf(
  vessel: string | undefined,
  route: readonly Waypoint[],
  place: Place,
  context: Context,
): Reading {
  if (!vessel) throw new FormatError(NO_VESSEL, { option: 'vessel' });
  const isAllGreatCircle = route.length > 1 && route.slice(1).every((each) => each.isGreatCircle);
  const points = timedInOrder(isAllGreatCircle ? route : route.flatMap(withChords), place, context);
  const given = (context.options.set ?? []).filter(([field]) => FIGURES.includes(field));
  const figures = Object.fromEntries(given.map(([field, value]) => [field, Number(value)]));
  const lastTimed = points.findLastIndex(({ at }) => at !== undefined);
  const lacksSpeed = points.some(
    ({ speedKn = 0 }, index) => index > Math.max(lastTimed, 0) && speedKn < SLOWEST_KN,
  );
  if (lacksSpeed && figures.speedKn === undefined) {
    figures.speedKn = ASSUMED_KN;
    const en = `has legs with no speed or time, so ${ASSUMED_KN} knots is assumed.`;
    const zh = `部分航段没有航速或时间，按 ${ASSUMED_KN} 节计算。`;
    context.note({ en, zh }, place, { option: 'set', field: 'speedKn', example: 'speedKn=14' });
  }
  const waypoints = points.map(({ name, lat, lon, at, speedKn = 0 }) => ({
    ...(name?.trim() && { name: name.trim().slice(0, 100) }),
    lat: toCentimetres(lat),
    lon: toCentimetres(lon),
    ...(at !== undefined && { at: isoOf(at) }),
    ...(speedKn >= SLOWEST_KN && { speedKn }),
  }));
  const data = { waypoints, ...figures, ...(isAllGreatCircle && { sailing: 'great-circle' }) };
  const { at } = context.options;
  return { event: { vessel, type: 'passage.planned', occurredAt: at, data }, place, undated: !at };
}

function withChords(to: Waypoint, index: number, route: readonly Waypoint[]): Waypoint[] {
  const from = route[index - 1];
  if (!from || !to.isGreatCircle) return [to];
  const chords = Math.max(1, Math.ceil(greatCircle.distanceNm(from, to) / CHORD_NM));
  const between = Array.from({ length: chords - 1 }, (_, step) => ({
    ...greatCircle.between(from, to, (step + 1) / chords),
    speedKn: to.speedKn,
  }));
  return [...between, to];
}

/** Route editors stamp waypoints with the time that they were drawn, which is no schedule. */
function timedInOrder(route: readonly Waypoint[], place: Place, context: Context): readonly Waypoint[] {
  const timed = route.filter(({ at }) => at !== undefined);
  const canBeSailed = timed.every((to, index) => {
    const from = timed[index - 1];
    return from
      ? to.at! > from.at! && greatCircle.distanceNm(from, to) < 1 + (60 * (to.at! - from.at!)) / 3.6e6
      : to === route[0];
  });
  if (canBeSailed) return route;
  const en = 'has times that are no schedule from its first waypoint, and they are left out.';
  context.note({ en, zh: '其中的时间不构成自首个航路点起的时刻表，未予采用。' }, place);
  return route.map((each) => ({ ...each, at: undefined }));
}
