import type { Entry, Instant } from '#events';
import { type LoadLineZone, SEA_WATER_T_M3, tankTablesOf } from '#naval';
import { DAY, fold, lookup, type View } from '../../engine/index.js';
import { atSeaSince, type Logged, voyage } from '../../ship/index.js';
import { approvedBooklet } from './booklet.js';
import { isSameCall, isSameSailing } from './calls.js';
import { isCrossCheck, presentLoading } from './loading.js';
import { resultsInCharge } from './reported.js';
import { laxestZoneAt } from './zones/zone.js';

/** What has happened since her whole loading, or its results, were last recorded, and is not in it. */
export interface SinceLoading {
  readonly loading: Logged;
  /** She has sailed on it. */
  readonly sailed?: boolean;
  /** Her arrival in the port where she now lies, if that came after it. */
  readonly call?: Logged;
  /** Cargo work has been logged for this call, so the loading is being carried forward. */
  readonly keptUp?: boolean;
  /** Only a new whole loading ends this. */
  readonly outdated?: Logged & { readonly by: 'call' | 'lay-up' | 'cargo' };
  /** Ballast pumped since her results were reported. A recorded loading follows it by itself. */
  readonly pumped?: Logged & { readonly massT: number };
  /** Fuel taken and burnt since a fuel tank was last read. */
  readonly bunkers?: Logged & { readonly massT: number };
  readonly burnt?: Logged & { readonly massT: number };
  /** She took bunkers at this call. */
  readonly bunkered?: boolean;
  /** Since when she has been burning fuel on passage with her fuel tanks unread, and the zone that she was in then. */
  readonly steaming?: { readonly since: Instant; readonly zone: LoadLineZone };
}

type State = SinceLoading | null;

const logged = ({ id, at }: Entry): Logged => ({ entry: id, at });

const steamingFrom = (entry: Entry, before: View) => ({ since: entry.at, zone: laxestZoneAt(entry, before) });

function recorded(_: State, entry: Entry, before: View): SinceLoading {
  const { atSea, departure } = before.read(voyage);
  return {
    loading: logged(entry),
    // Entries of one instant count whichever came first.
    ...(atSea && departure?.at === entry.at && { sailed: true }),
    ...(before.read(atSeaSince) && { steaming: steamingFrom(entry, before) }),
  };
}

/** Leaving a port in which nothing was recorded of her cargo outdates the loading. */
function leaving(state: SinceLoading, entry: Entry, wasInPort: boolean | undefined): SinceLoading {
  const { call, keptUp, bunkered, ...rest } = state;
  const isStale = wasInPort && !keptUp && !state.outdated;
  return isStale ? { ...rest, outdated: { ...logged(entry), by: 'call' } } : rest;
}

function afterDeparture(state: State, entry: Entry<'voyage.departed'>, before: View): State {
  if (!state || isSameSailing(entry, before)) return state;
  const left = leaving(state, entry, !!state.call || state.sailed);
  return { ...left, sailed: true, steaming: steamingFrom(entry, before) };
}

function afterArrival(state: State, entry: Entry<'voyage.arrived'>, before: View): State {
  if (!state || isSameCall(entry, before)) return state;
  if (state.loading.at === entry.at) return { loading: state.loading };
  return { ...leaving(state, entry, !!state.call), call: logged(entry) };
}

function cargoWorked(state: State, entry: Entry, { read }: View): State {
  if (!state) return state;
  const { at } = entry;
  if (read(resultsInCharge))
    return state.outdated || at === state.loading.at
      ? state
      : { ...state, outdated: { ...logged(entry), by: 'cargo' } };
  const { outdated, ...rest } = state;
  if (outdated?.by === 'call' && outdated.at === at) return rest;
  return state.keptUp ? state : { ...state, keptUp: true };
}

const FUELS = ['fuel-oil', 'diesel-oil', undefined];

function sounded(state: State, entry: Entry<'tank.sounded'>, before: View): State {
  const booklet = before.read(approvedBooklet)?.data;
  const holdsFuel = (tank: string) => {
    const table = booklet && tankTablesOf(booklet).get(tank);
    return !!table && FUELS.includes(table.contents);
  };
  const loading = before.read(presentLoading);
  if (!state || !loading || !holdsFuel(entry.data.tank)) return state;
  const { bunkers, burnt, ...rest } = state;
  const isRead = ({ tank }: { tank: string }) =>
    tank === entry.data.tank || !holdsFuel(tank) || entry.at - (lookup(loading.soundedAt, tank) ?? 0) <= DAY;
  const allRead = state.steaming && loading.data.tanks?.every(isRead);
  return allRead ? { ...rest, steaming: steamingFrom(entry, before) } : rest;
}

const added = (entry: Entry, massT: number, earlier?: { massT: number }) => ({
  ...logged(entry),
  massT: massT + (earlier?.massT ?? 0),
});

export const sinceLoading = fold<State>({
  name: 'stability.since-loading',
  initial: null,
  on: {
    'loading.recorded': recorded,
    'stability.reported': (state, entry, before) =>
      isCrossCheck(entry, before) ? state : recorded(state, entry, before),
    'ballast.moved': (state, entry, { read }) =>
      state && read(resultsInCharge) && entry.at > state.loading.at
        ? { ...state, pumped: added(entry, entry.data.volumeM3 * SEA_WATER_T_M3, state.pumped) }
        : state,
    'voyage.departed': afterDeparture,
    'voyage.arrived': afterArrival,
    'cargo.loaded': cargoWorked,
    'cargo.discharged': cargoWorked,
    'tank.sounded': sounded,
    'fuel.delivered': (state, entry) =>
      state && entry.at > state.loading.at
        ? { ...state, bunkered: true, bunkers: added(entry, entry.data.massT, state.bunkers) }
        : state,
    'fuel.consumed': (state, entry) =>
      state?.steaming && entry.at > state.loading.at
        ? { ...state, burnt: added(entry, entry.data.massT, state.burnt) }
        : state,
    'lay-up.started': (state, entry) =>
      state && entry.at > state.loading.at
        ? { ...state, outdated: { ...logged(entry), by: 'lay-up' } }
        : state,
  },
});
