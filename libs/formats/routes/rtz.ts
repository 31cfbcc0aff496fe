import { readVessel } from '../cells/names.js';
import { keyOf } from '../cells/words.js';
import { assertHoldable } from '../limits.js';
import { type Context, FormatError, type Reading } from '../reading.js';
import type { Text } from '../text/lines.js';
import { passageOf, type Waypoint } from './passage.js';
import { type Element, elementsOf, instantIn, numberIn, pointOf } from './xml.js';

/** The route exchange format of ECDIS (IEC 61174, annex S), versions 1.0 to 1.2. */
export async function* readRtz(text: Text, context: Context): AsyncGenerator<Reading> {
  const route: (Waypoint & { id?: string; geometry?: string })[] = [];
  const schedule: Element[] = [];
  let info: Element['attributes'] = {};
  let part: { point?: Element; geometry?: string } = {};
  let [usualGeometry, schedules] = [undefined as string | undefined, 0];
  for await (const element of elementsOf(text)) {
    const { path, attributes, row } = element;
    assertHoldable(route.length + schedule.length);
    if (path === 'route/routeInfo') info = attributes;
    else if (path === 'route/waypoints/defaultWaypoint/leg') usualGeometry = attributes.geometryType;
    else if (path === 'route/waypoints/waypoint/position') part.point = element;
    else if (path === 'route/waypoints/waypoint/leg') part.geometry = attributes.geometryType;
    else if (path === 'route/waypoints/waypoint') {
      if (!part.point)
        throw new FormatError({ en: 'the waypoint has no position', zh: '航路点没有位置' }, undefined, {
          row,
        });
      route.push({
        ...pointOf(part.point),
        id: attributes.id,
        name: attributes.name,
        geometry: part.geometry,
      });
      part = {};
    } else if (path === 'route/schedules/schedule' && schedule.length > 0) schedules += 1;
    // Version 1.0 spells it without the c.
    else if (
      /^route\/schedules\/schedule\/(manual|calculated)\/sc?heduleElement$/.test(path) &&
      schedules === 0
    )
      schedule.push(element);
  }
  const place = { file: text.file };
  if (schedules > 1)
    context.note(
      { en: 'has several schedules, and the first is used.', zh: '含多个时刻表，采用第一个。' },
      place,
    );

  const byId = new Map(route.map((waypoint) => [waypoint.id, waypoint]));
  // What was calculated comes after what was typed, and allows for it.
  for (const { attributes, row } of schedule) {
    const waypoint = byId.get(attributes.waypointId);
    if (!waypoint) continue;
    const { eta, etd, speed } = attributes;
    const time = waypoint === route[0] ? etd || eta : eta || etd;
    if (time) waypoint.at = instantIn(time, time === eta ? 'eta' : 'etd', row);
    if (speed) waypoint.speedKn = numberIn(speed, 'speed', row, 102);
  }
  for (const waypoint of route)
    waypoint.isGreatCircle = (waypoint.geometry ?? usualGeometry) === 'Orthodrome';
  context.note({ en: 'read as an RTZ route.', zh: '按 RTZ 航线读取。' }, place);
  yield passageOf(vesselOf(info, context), route, place, context);
}

/** Ships pass routes to their sisters, so a vessel that is given outranks the one in the file. */
function vesselOf({ vesselIMO, vesselMMSI, vesselName }: Element['attributes'], { options, fleet }: Context) {
  if (options.vessel) return options.vessel;
  if (Number(vesselIMO)) {
    try {
      return readVessel(vesselIMO!);
    } catch (error) {
      const { message, messageZh = message } = error as FormatError;
      throw new FormatError(
        { en: `vesselIMO ${message}`, zh: `vesselIMO ${messageZh}` },
        { option: 'vessel' },
      );
    }
  }
  return fleet?.vessels.find(
    ({ mmsi, name = '' }) =>
      (mmsi && mmsi === vesselMMSI) || (vesselName && keyOf(name) === keyOf(vesselName)),
  )?.vessel;
}
