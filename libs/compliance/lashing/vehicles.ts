import type { DataOf, Instant } from '#events';
import type { SeaForecast } from '#naval';
import { type ByName, derived, fold, without } from '../engine/index.js';
import { voyage } from '../ship/index.js';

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
export const forecast = fold<(SeaForecast & { readonly entry: string }) | null>({
  name: 'forecast',
  initial: null,
  on: {
    'forecast.received': (_, { id, data }) => ({ ...data, entry: id }),
    'voyage.departed': (last, { id, data: { beaufort, waveHeightM } }, before) => {
      // Two departures running mean a missed arrival, and the forecast was for the voyage before.
      const standing = before.read(voyage).atSea ? null : last;
      if ((beaufort ?? waveHeightM) === undefined) return standing;
      const wind = beaufort ?? standing?.beaufort;
      const waves = waveHeightM ?? (wind === standing?.beaufort ? standing?.waveHeightM : undefined);
      return { beaufort: wind, waveHeightM: waves, entry: id };
    },
    'voyage.arrived': () => null,
  },
});

/** In port, the vehicles that came in with her are waiting to go ashore, until a forecast says that she is to sail. */
export const vehiclesToJudge = derived(({ read }): readonly Vehicle[] => {
  const all = Object.values(read(vehicles));
  const { atSea, arrival } = read(voyage);
  return atSea || !arrival || read(forecast) ? all : all.filter(({ at }) => at >= arrival.at);
});
