import type { WeightItem } from '#naval';
import { type ByName, derived, fold, without } from '../../engine/index.js';
import type { Logged } from '../../ship/index.js';
import { isSameCall, isSameSailing } from './calls.js';
import { presentLoading } from './loading.js';
import { resultsInCharge } from './reported.js';

interface Secured {
  readonly last: Logged;
  readonly massesT: ByName<number>;
  /** Whatever is secured or weighed next belongs to another crossing, if an arrival was missed. */
  readonly sailed?: boolean;
}

const weighedAnew = (all: Secured | null) => (all?.sailed ? { ...all, massesT: {} } : all);

/** The vehicles secured since she last arrived. */
export const securedVehicles = fold<Secured | null>({
  name: 'stability.vehicles',
  initial: null,
  on: {
    'vehicle.secured': (all, { id, at, data }) => ({
      last: { entry: id, at },
      massesT: { ...(!all?.sailed && all?.massesT), [data.vehicle]: data.massT },
    }),
    'vehicle.discharged': (all, { data }) => all && { ...all, massesT: without(all.massesT, data.vehicle) },
    'vehicle.all-discharged': () => null,
    'loading.recorded': weighedAnew,
    'stability.reported': weighedAnew,
    'voyage.departed': (all, entry, before) =>
      all && (all.sailed && !isSameSailing(entry, before) ? null : { ...all, sailed: true }),
    'voyage.arrived': (all, entry, before) => (isSameCall(entry, before) ? all : null),
  },
});

const VEHICLE_WORDS = /\b(vehicles?|cars?|trucks?|lorry|lorries|trailers?|bus|buses|coach|coaches)\b|车|車/i;
const OTHER_WORDS =
  /\b(stores|provisions|crew|passengers|ballast|fuel|bunkers|water|constant)\b|备品|船员|旅客|压载|燃油|淡水|常数/i;
const CARGO_WORDS = /\b(cargo|freight|deadweight)\b|货/i;

/** A weight of no stated kind goes by its name, since missing the vehicles would halve the limit. */
const isVehicles = ({ cargoKind, name, massT }: WeightItem) =>
  massT > 0 && (cargoKind ? cargoKind === 'vehicles' : VEHICLE_WORDS.test(name));

const mayBeVehicles = (item: WeightItem) =>
  isVehicles(item) || (!item.cargoKind && (CARGO_WORDS.test(item.name) || !OTHER_WORDS.test(item.name)));

export const carriesVehicles = derived(
  ({ read }) => !!read(securedVehicles) || (read(presentLoading)?.data.weights.some(isVehicles) ?? false),
);

const sum = (massesT: readonly number[]) => massesT.reduce((total, massT) => total + massT, 0);

export const securedT = derived(({ read }) => sum(Object.values(read(securedVehicles)?.massesT ?? {})));

/** The most that her condition can include of vehicles. Results list none, and count for those secured before them. */
export const listedVehiclesT = derived(({ read }) => {
  const results = read(resultsInCharge);
  if (results) return (read(securedVehicles)?.last.at ?? 0) > results.at ? 0 : Infinity;
  return sum((read(presentLoading)?.data.weights ?? []).filter(mayBeVehicles).map(({ massT }) => massT));
});
