import type { DataOf, Instant } from '#events';
import type { SeaForecast } from '#naval';
import { type Action, type ByName, DAY, derived, fold, HOUR, without } from '../../engine/index.js';
import { atSeaSince, type Logged, position, voyage } from '../../ship/index.js';

export type Vehicle = DataOf<'vehicle.secured'> & { readonly entry: string; readonly at: Instant };

/** Securing a vehicle again replaces its record. */
export const vehicles = fold<ByName<Vehicle>>({
  name: 'vehicles',
  initial: {},
  on: {
    'vehicle.secured': (all, { id, at, data }) => ({ ...all, [data.vehicle]: { ...data, entry: id, at } }),
    'vehicle.discharged': (all, { data }) => without(all, data.vehicle),
    'vehicle.all-discharged': () => ({}),
  },
});

/** The latest forecast for this voyage or, in port, for the next. */
export const lastForecast = fold<(SeaForecast & Logged) | null>({
  name: 'forecast',
  initial: null,
  on: {
    'forecast.received': (_, { id, at, data }) => ({ ...data, at, entry: id }),
    'voyage.departed': (last, { id, at, data: { beaufort, waveHeightM } }, before) => {
      // Two departures running mean a missed arrival, and the forecast was for the voyage before.
      const standing = before.read(voyage).atSea ? null : last;
      if ((beaufort ?? waveHeightM) === undefined) return standing;
      const wind = beaufort ?? standing?.beaufort;
      const waves = waveHeightM ?? (wind === standing?.beaufort ? standing?.waveHeightM : undefined);
      return { beaufort: wind, waveHeightM: waves, at, entry: id };
    },
    'voyage.arrived': () => null,
  },
});

const FORECAST_LASTS = 3 * DAY;

/** That forecast, until it is too old to say anything of today's weather. */
export const forecast = derived(({ read, reached }) => {
  const last = read(lastForecast);
  return last && !reached(last.at + FORECAST_LASTS) ? last : null;
});

/** In port, the vehicles that came in with her are waiting to go ashore, until a forecast says that she is to sail. */
export const vehiclesToJudge = derived(({ read }): readonly Vehicle[] => {
  const all = Object.values(read(vehicles));
  const { arrival } = read(voyage);
  return read(atSeaSince) || !arrival || read(forecast) ? all : all.filter(({ at }) => at >= arrival.at);
});

/**
 * What is wrong with her loading may still be put right in port. With no departure logged, her speed counts
 * for an hour: she may have been going up river to the berth where she now loads.
 */
export const failure = derived(({ read, reached }) => {
  if (read(voyage).atSea) return 'breach';
  return read(atSeaSince) && !reached((read(position)?.at ?? -Infinity) + HOUR) ? 'breach' : 'due';
});

/** Securing it again, with all that is known of it, or putting it ashore. */
export function securingAgain(
  { entry: _entry, at: _at, ...data }: Vehicle,
  ...blanks: (keyof DataOf<'vehicle.secured'>)[]
): Action[] {
  const known = Object.entries(data).filter(([field]) => !(blanks as string[]).includes(field));
  return [
    { type: 'vehicle.secured', data: Object.fromEntries(known) },
    { type: 'vehicle.discharged', data: { vehicle: data.vehicle } },
  ];
}
