import { isAisTime, Track } from '../ais/track.js';
import { positionsOf } from '../ais/tracks.js';
import { assertHoldable } from '../limits.js';
import { type Context, faultOf, FormatError, type Reading } from '../reading.js';
import type { Text } from '../text/lines.js';
import { NO_VESSEL, passageOf, type Waypoint } from './passage.js';
import { type Element, elementsOf, instantIn, pointOf } from './xml.js';

const KNOTS_PER_METRE_A_SECOND = 3600 / 1852;
const POINT = /^gpx\/(?:trk\/trkseg\/trkpt|rte\/rtept)(?:\/(\w+))?$/;

/** GPX 1.0 and 1.1: tracks are where she has been, and a route is where she means to go. */
export async function* readGpx(text: Text, context: Context): AsyncGenerator<Reading> {
  const [place, { vessel }] = [{ file: text.file }, context.options];
  if (!vessel) throw new FormatError(NO_VESSEL, { option: 'vessel' });
  const track = new Track();
  const routes: Waypoint[][] = [[]];
  let [children, untimed] = [new Map<string, string>(), 0];
  for await (const element of elementsOf(text)) {
    if (element.path === 'gpx/rte' && routes.at(-1)!.length > 0) routes.push([]);
    const [isPoint, child] = POINT.exec(element.path) ?? [];
    if (child) children.set(child, element.text);
    if (!isPoint || child) continue;
    const isOfRoute = element.path.endsWith('rtept');
    try {
      const { name, at, ...fix } = fixOf(element, children);
      if (isOfRoute) assertHoldable(routes.at(-1)!.push({ name, at, lat: fix.lat, lon: fix.lon }));
      else if (at !== undefined && isAisTime(at)) track.add({ at, ...fix });
      else untimed += 1;
    } catch (error) {
      // Without one of its waypoints a route would cross other waters.
      if (isOfRoute) throw error;
      yield { fault: faultOf(error, place) };
    }
    children = new Map();
  }
  routes.pop();
  if (routes.length > 1) {
    throw new FormatError({
      en: `has ${routes.length} routes, and a ship follows one. Export that one alone.`,
      zh: `含 ${routes.length} 条航线，而船舶只能执行一条。请单独导出该航线。`,
    });
  }
  if (routes.length + track.size === 0) {
    throw new FormatError({
      en: 'has no route, and no track with times.',
      zh: '没有航线，也没有带时间的航迹。',
    });
  }
  if (untimed > 0) context.drop('track points with no time', untimed);
  context.note({ en: 'read as GPX.', zh: '按 GPX 读取。' }, place);
  if (track.size > 0) yield* positionsOf(vessel, track, place, context, 'GPX');
  if (routes[0]) yield passageOf(vessel, routes[0], place, context);
}

function fixOf(element: Element, children: ReadonlyMap<string, string>) {
  const time = children.get('time');
  const below = (name: string, limit: number, factor = 1) => {
    const value = parseFloat(children.get(name) ?? '') * factor;
    return value >= 0 && value < limit ? value : undefined;
  };
  return {
    ...pointOf(element),
    name: children.get('name'),
    at: time ? instantIn(time, 'time', element.row) : undefined,
    speedKn: below('speed', 102, KNOTS_PER_METRE_A_SECOND),
    courseDeg: below('course', 360),
  };
}
