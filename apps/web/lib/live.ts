import type { Query, QueryCache } from '@tanstack/react-query';
import type { ChangeKind, Changes } from '#api';
import { isAnsweredOnBoard, keeping } from './device.js';

/** The shortest wait between two requests for one answer, however fast it changes. */
export const LIVE_MS = 2000;

/** Some answers move with the clock alone. */
const UNTOLD_MS = 5 * 60_000;
const RETRY_MS = 10_000;

/** A device that keeps a ship is told nothing, since she pays for her link. Her own copy costs nothing to ask. */
const KEEPING_MS = { overTheLink: 120_000, onBoard: 4000 };

/** What each route's answer is made of. One that is not here is simply asked again. */
const SOURCES: readonly (readonly [RegExp, readonly ChangeKind[]])[] = [
  [/^\/(vessels|certificates|port-state)/, ['record']],
  [/^\/alerts/, ['alerts']],
  [/^\/(calendar|planned-work)/, ['record', 'work']],
];

interface Interest {
  readonly kinds: readonly ChangeKind[];
  /** Missing for the whole fleet. */
  readonly vessel?: string;
  readonly everyMs: number;
}

type Asked = { readonly state: { readonly error: Error | null } };

/** Options that keep a query of this route fresh. It is asked again when it changes, at most once in `everyMs`. */
export function keptFresh(route: string, everyMs: number | false, params: { vessel?: unknown } = {}) {
  const kinds = SOURCES.find(([pattern]) => pattern.test(route))?.[1];
  const vessel = /^\/vessels\/([^/]+)/.exec(route)?.[1] ?? (params.vessel || undefined);
  return {
    meta: { interest: everyMs && kinds && { kinds, vessel, everyMs } },
    refetchInterval: ({ state }: Asked): number | false => {
      if (!everyMs) return false;
      if (keeping())
        return isAnsweredOnBoard(route) ? Math.max(everyMs, KEEPING_MS.onBoard) : KEEPING_MS.overTheLink;
      if (!kinds) return everyMs;
      return state.error ? Math.max(everyMs, RETRY_MS) : UNTOLD_MS;
    },
  };
}

/** How long an answer may be kept after these changes; for ever, if they are none of its business. */
function graceMs({ kinds, vessel, everyMs }: Interest, changes: Changes): number {
  const changed = kinds.filter((kind) =>
    vessel ? changes[kind].includes(vessel) : changes[kind].length > 0,
  );
  // A fleet's records never rest. The others change seldom, and somebody is waiting to see it.
  if (changed.some((kind) => kind !== 'record')) return LIVE_MS;
  return changes.afresh || changed.length > 0 ? everyMs : Infinity;
}

const outdated = new Map<Query, number>();

/** Notes the answers on show that these changes outdate. Any other is asked for anyway when it is next shown. */
export function outdate(cache: QueryCache, changes: Changes): void {
  for (const query of cache.getAll()) {
    for (const { options } of query.observers) {
      const interest = options.meta?.interest as Interest | undefined;
      const grace = interest ? graceMs(interest, changes) : Infinity;
      if (grace < (outdated.get(query) ?? Infinity)) outdated.set(query, grace);
    }
  }
}

/** A request that is under way may have been answered before the change, so it is let finish and then made again. */
export function refreshOutdated(): void {
  for (const [query, grace] of outdated) {
    const { fetchStatus, dataUpdatedAt, errorUpdatedAt } = query.state;
    const ageMs = Math.abs(Date.now() - Math.max(dataUpdatedAt, errorUpdatedAt));
    if (fetchStatus !== 'idle' || ageMs < grace) continue;
    outdated.delete(query);
    void query.observers[0]?.refetch();
  }
}
