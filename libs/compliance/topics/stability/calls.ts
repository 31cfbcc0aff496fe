import type { Entry } from '#events';
import { HOUR, type View } from '../../engine/index.js';
import { anchorage, portStay, voyage } from '../../ship/index.js';

/** Ships log leaving the berth and then leaving the port. */
const ONE_SAILING = 3 * HOUR;

/** For a fold: is this the departure already logged, and not the next with an arrival missed? */
export function isSameSailing({ at, data }: Entry<'voyage.departed'>, { read }: View): boolean {
  const { atSea, departure } = read(voyage);
  return atSea && departure?.port === data.port && (at - departure.at <= ONE_SAILING || !!read(anchorage));
}

/** For a fold: is this the arrival already logged, as at the anchorage and then the berth? */
export function isSameCall({ data }: Entry<'voyage.arrived'>, { read }: View): boolean {
  const { atSea, arrival } = read(voyage);
  return !atSea && arrival?.port === data.port && !read(portStay)?.away;
}
