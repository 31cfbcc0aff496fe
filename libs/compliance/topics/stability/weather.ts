import { DAY, derived, fold } from '../../engine/index.js';
import type { Logged } from '../../ship/index.js';

interface Weather extends Logged {
  readonly windMS: number;
  readonly airC?: number;
}

/** The middle of a force on the Beaufort scale. */
const windOf = (beaufort: number) => Math.round(8.36 * beaufort ** 1.5) / 10;

export const lastWeather = fold<Weather | null>({
  name: 'stability.weather',
  initial: null,
  on: {
    'forecast.received': (_, { id, at, data: { beaufort, windMS = windOf(beaufort), airC } }) => ({
      entry: id,
      at,
      windMS,
      ...(airC !== undefined && { airC }),
    }),
  },
});

export const weatherForecast = derived(({ read, reached }) => {
  const last = read(lastWeather);
  return last && !reached(last.at + 3 * DAY) ? last : undefined;
});
