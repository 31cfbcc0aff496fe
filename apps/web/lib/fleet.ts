import { useQuery } from '@tanstack/react-query';
import { type VesselSummary, worstShipFirst } from '#api';
import { type ApiError, call, type Page, queries } from './api.js';
import { onChanges, untilFollowing } from './changes.js';
import { keeping } from './device.js';
import { keptFresh, LIVE_MS } from './live.js';
import { type Moment, useMoment } from './moment.js';

export type { VesselSummary };

type Fleet = readonly VesselSummary[];

/** The most that the server gives in a page, and takes in `only`. */
const AT_ONCE = { paged: 1000, named: 400 };

/** While more ships than this keep reporting, only those with news of an alert are fetched at once. */
const FEW = 50;
const ROUND_MS = 10_000;

/** What has changed since the present fleet was fetched. */
const stale = { wholly: true, lines: new Set<string>(), alerted: new Set<string>() };
let roundAt = -Infinity;

onChanges(({ afresh, record, alerts }) => {
  stale.wholly ||= afresh;
  for (const vessel of record) stale.lines.add(vessel);
  for (const vessel of alerts) stale.alerted.add(vessel);
});

async function wholeFleet(moment: Moment, signal: AbortSignal): Promise<Fleet> {
  const ships: VesselSummary[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    signal.throwIfAborted();
    const params = { ...moment, limit: AT_ONCE.paged, cursor };
    const page: Page<VesselSummary> = await call('GET', '/vessels', undefined, params);
    ships.push(...page.items);
    cursor = page.next;
  }
  return ships.sort(worstShipFirst);
}

async function withLines(fleet: Fleet, vessels: readonly string[]): Promise<Fleet> {
  if (vessels.length === 0) return fleet;
  const lines = new Map(fleet.map((ship) => [ship.vessel, ship]));
  for (let from = 0; from < vessels.length; from += AT_ONCE.named) {
    const only = vessels.slice(from, from + AT_ONCE.named).join();
    const { items } = await call<Page<VesselSummary>>('GET', '/vessels', undefined, { only });
    for (const ship of items) lines.set(ship.vessel, ship);
  }
  return [...lines.values()].sort(worstShipFirst);
}

/** The lines to fetch now. One that is `pending` turns unknown by the clock alone, so each round takes it. */
function dueLines(fleet: Fleet): string[] {
  const isRound = performance.now() - roundAt >= ROUND_MS;
  if (isRound) {
    roundAt = performance.now();
    for (const { vessel, pending } of fleet) if (pending) stale.lines.add(vessel);
  }
  return [...new Set([...stale.alerted, ...(isRound || stale.lines.size <= FEW ? stale.lines : [])])];
}

/** Fetched whole once, and then by the lines that have changed. */
async function presentFleet(signal: AbortSignal): Promise<Fleet> {
  if (!keeping()) await untilFollowing();
  signal.throwIfAborted();
  const fleet = stale.wholly || keeping() ? undefined : queries.getQueryData<Fleet>(['fleet', {}]);
  const taken = fleet ? dueLines(fleet) : [...stale.lines, ...stale.alerted];
  stale.wholly = false;
  for (const vessel of taken) for (const set of [stale.lines, stale.alerted]) set.delete(vessel);
  // What was taken is owed again if the answer is lost, or given up for a newer request.
  const owe = () => {
    stale.wholly ||= !fleet;
    for (const vessel of taken) stale.lines.add(vessel);
  };
  signal.addEventListener('abort', owe);
  return (fleet ? withLines(fleet, taken) : wholeFleet({}, signal)).catch((error: unknown) => {
    if (!signal.aborted) owe();
    throw error;
  });
}

const fleetAt = (moment: Moment) => ({
  queryKey: ['fleet', moment],
  queryFn: ({ signal }: { signal: AbortSignal }) =>
    moment.at || moment.knownAt ? wholeFleet(moment, signal) : presentFleet(signal),
  // A line that has not changed is the same object already.
  structuralSharing: false,
});

/** Every ship at the moment in the address, worst first. */
export function useFleet() {
  const { moment, live } = useMoment();
  const { meta, refetchInterval } = keptFresh('/vessels', live && LIVE_MS);
  return useQuery<Fleet, ApiError>({
    ...fleetAt(moment),
    meta,
    refetchInterval: (query) => {
      const isOwed = stale.lines.size > 0 || query.state.data?.some(({ pending }) => pending);
      return live && isOwed && !keeping() ? ROUND_MS / 2 : refetchInterval(query);
    },
  });
}

const byName = new Intl.Collator().compare;
const directories = new WeakMap<Fleet, ReturnType<typeof directoryOf>>();
const NO_SHIPS: Fleet = [];

function directoryOf(fleet: Fleet) {
  const names = new Map(fleet.map(({ vessel, name }) => [vessel, name]));
  return {
    options: [...names].sort((a, b) => byName(a[1], b[1])),
    nameOf: (vessel: string) => names.get(vessel) ?? vessel,
  };
}

/** The fleet by name, for lists and choices. Every row of a list may ask, so they share one answer. */
export function useVessels() {
  const fleet = useQuery(fleetAt({})).data ?? NO_SHIPS;
  if (!directories.has(fleet)) directories.set(fleet, directoryOf(fleet));
  return directories.get(fleet)!;
}
