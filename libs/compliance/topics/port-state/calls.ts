import type { Instant } from '#events';
import { findPort, ports } from '#ports';
import { DAY, type Day, dayOf, derived, fold, type View } from '../../engine/index.js';
import { expectedArrival, outOfService, statedParticulars, voyage } from '../../ship/index.js';
import { filedPlan } from '../air/passage/plan.js';
import { type Region, regionOfPort } from './regions.js';

/** A port of a region at which she may be boarded. */
export interface PortCall {
  readonly port: string;
  readonly state: 'bound' | 'in-port' | 'regular';
  readonly expectedOn?: Day;
  readonly entry: string;
}

/** Back at one port within this, she is on a regular service, and is told once rather than at each crossing. */
const REGULAR_WITHIN = 7 * DAY;
const PREPARED_FOR = 30 * DAY;
const NEAR_PORT_DEG = 0.5;

/** Her own flag's inspections are not port state control. */
export function regionInspectingAt({ read }: View, port: string): Region | undefined {
  const region = port.startsWith(read(statedParticulars).flag) ? undefined : regionOfPort(port);
  return region === 'other' ? undefined : region;
}

interface LastCall {
  readonly port: string;
  readonly entry: string;
  readonly at: Instant;
  readonly regular: boolean;
}

export const lastCalls = fold<Partial<Record<Region, LastCall>>>({
  name: 'port-state-calls',
  initial: {},
  on: {
    'voyage.arrived': (all, { id, at, data: { port } }, before) => {
      const region = regionInspectingAt(before, port);
      if (!region || !before.read(voyage).atSea) return all;
      const last = all[region];
      const regular = last?.port === port && at - last.at <= REGULAR_WITHIN;
      return { ...all, [region]: { port, entry: id, at, regular } };
    },
  },
});

const namedDestination = derived(({ read }) => {
  const { atSea, departure } = read(voyage);
  return atSea && departure?.destination ? findPort(departure.destination).locode : undefined;
});

const plannedDestination = derived(({ read }) => {
  const end = read(filedPlan)?.plan.waypoints.at(-1);
  if (!end) return undefined;
  const offDeg = ({ lat, lon }: { lat: number; lon: number }) => Math.hypot(lat - end.lat, lon - end.lon);
  return ports.filter((port) => offDeg(port) < NEAR_PORT_DEG).sort((a, b) => offDeg(a) - offDeg(b))[0]
    ?.locode;
});

/** `inspectedOn` is the region's last inspection: a stay in which she has had it holds no other. */
export function callIn(view: View, region: Region, inspectedOn?: Day): PortCall | undefined {
  const { read, reached } = view;
  if (read(outOfService)) return undefined;
  const isThere = (port?: string): port is string => !!port && regionInspectingAt(view, port) === region;
  const { atSea, arrival, departure } = read(voyage);
  if (!atSea && arrival && isThere(arrival.port)) {
    const inspected = inspectedOn !== undefined && inspectedOn >= dayOf(arrival.at);
    return inspected ? undefined : { port: arrival.port, state: 'in-port', entry: arrival.entry };
  }
  const [named, planned] = [read(namedDestination), read(plannedDestination)];
  const eta = read(expectedArrival)?.eta;
  const expectedOn = eta === undefined ? undefined : dayOf(eta);
  if (isThere(named)) return { port: named, state: 'bound', expectedOn, entry: departure!.entry };
  if (isThere(planned)) return { port: planned, state: 'bound', expectedOn, entry: read(filedPlan)!.entry };
  const last = read(lastCalls)[region];
  if (!last?.regular || reached(last.at + REGULAR_WITHIN)) return undefined;
  return { port: last.port, state: 'regular', entry: last.entry };
}

export const preparations = fold<Partial<Record<Region, { readonly entry: string; readonly at: Instant }>>>({
  name: 'port-state-preparations',
  initial: {},
  on: {
    'port-state.prepared': (all, { id, at, data }) => ({ ...all, [data.memorandum]: { entry: id, at } }),
  },
});

/** Her check of herself, while it is fresh, unless it was made before `since`. */
export function preparedFor(view: View, region: Region, since: Instant = -Infinity) {
  const last = view.read(preparations)[region];
  if (!last || last.at < since || view.reached(last.at + PREPARED_FOR)) return undefined;
  return { entry: last.entry, preparedOn: dayOf(last.at) };
}
