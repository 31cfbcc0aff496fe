import type { Entry, Instant } from '#events';
import { type ByName, derived, fold, lookup, MINUTE, type View } from '../../engine/index.js';
import {
  anchorage,
  atSeaAfter,
  atSeaSince,
  particulars,
  policy,
  portStay,
  statedFix,
  voyage,
  type Way,
  wayJustBefore,
  wayShown,
} from '../../ship/index.js';
import { hasPassengerShipDoors } from './closing-time.js';
import { type Door, doors } from './doors.js';
import type { Purpose } from './logged.js';

const DEFAULT_BERTHING_MINUTES = 30;
const DEFAULT_OPEN_MINUTES = 10;

export const openMs = ({ read }: View): number =>
  Math.round((read(policy).doorOpenMinutes ?? DEFAULT_OPEN_MINUTES) * MINUTE);
const berthingMs = ({ read }: View) =>
  Math.round((read(policy).berthingMinutes ?? DEFAULT_BERTHING_MINUTES) * MINUTE);

/** The doors that are open or unlocked for berthing, and since when. Mostly none. */
const berthingDoors = derived(({ read }) =>
  read(doors).flatMap(({ door, state }) => {
    const purpose = state?.purpose ?? state?.lock?.purpose;
    if (!state || purpose?.reason !== 'berthing') return [];
    return { door, since: state.open ? state.since : purpose.at };
  }),
);

type Ways = ByName<Way>;

function claimed(all: Ways, entry: Entry<'door.opened' | 'door.unlocked'>, before: View): Ways {
  const way = entry.data.reason === 'berthing' && wayJustBefore(entry, before);
  return way ? { ...all, [entry.data.door]: { ...way, at: entry.at } } : all;
}

/** For each door, the position that showed her at speed while it was open "for berthing". Slowing does not undo it. */
export const wayWhileBerthing = fold<Ways>({
  name: 'wayWhileBerthing',
  initial: {},
  on: {
    'door.opened': claimed,
    'door.unlocked': claimed,
    'voyage.departed': (all, entry, before) => {
      const way = wayJustBefore(entry, before);
      if (!way) return all;
      const each = before.read(berthingDoors).map(({ door }) => [door, { ...way, at: entry.at }] as const);
      return each.length > 0 ? { ...all, ...Object.fromEntries(each) } : all;
    },
  },
  otherwise: (all, entry, before) => {
    const { atSea, departure } = before.read(voyage);
    if (!atSea || !departure || !statedFix(entry)) return all;
    return before.read(berthingDoors).reduce((ways, { door, since }) => {
      const from = Math.max(since, departure.at);
      const way = (lookup(ways, door)?.at ?? -Infinity) < from && wayShown(entry, before, from);
      return way ? { ...ways, [door]: way } : ways;
    }, all);
  },
});

type ShellDoorException =
  | { readonly ground: 'berthing' | 'authority'; readonly deadline: Instant }
  | { readonly ground: 'contradicted'; readonly way: Way }
  | { readonly ground: 'at-anchor'; readonly granted: boolean; readonly anchorage?: string };

function forBerthing(view: View, { door }: Door, since: Instant, sailedAt: Instant): ShellDoorException {
  const from = Math.max(since, sailedAt);
  const unlogged = view.read(portStay)?.way;
  const way = unlogged ?? lookup(view.read(wayWhileBerthing), door);
  const contradicts = way && (unlogged ? atSeaAfter(view, since) : way.at >= from);
  return contradicts
    ? { ground: 'contradicted', way }
    : { ground: 'berthing', deadline: from + berthingMs(view) };
}

/** What SOLAS II-1/22.9, 22.10 and 24.2 make of a door that has been open, or unlocked, from `since`. */
export function shellDoorException(
  view: View,
  door: Door,
  purpose: Purpose | undefined,
  since: Instant,
): ShellDoorException | undefined {
  const { read } = view;
  const [sailed, { arrival }] = [read(atSeaSince), read(voyage)];
  if ((door.kind !== 'shell' && door.kind !== 'cargo') || door.innerBow || !purpose || !sailed)
    return undefined;
  // What was logged for the last approach says nothing about this voyage.
  if (arrival && purpose.at <= arrival.at) return undefined;
  const { reason, authorisedBy } = purpose;
  if (reason === 'berthing')
    return door.kind === 'shell' ? forBerthing(view, door, since, sailed.at) : undefined;
  if (reason === 'at-anchor') {
    const anchored = read(anchorage)?.entry;
    return door.kind === 'shell'
      ? { ground: 'at-anchor', granted: !!anchored && !!authorisedBy, anchorage: anchored }
      : undefined;
  }
  if (!authorisedBy || since < sailed.at || hasPassengerShipDoors(read(particulars))) return undefined;
  return { ground: 'authority', deadline: since + (reason === 'pilot' ? berthingMs(view) : openMs(view)) };
}
