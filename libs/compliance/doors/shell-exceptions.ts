import type { Instant } from '#events';
import { MINUTE, type View } from '../engine/index.js';
import { anchorage, policy, voyage } from '../ship/index.js';
import type { Door, Purpose } from './doors.js';

const DEFAULT_BERTHING_MINUTES = 30;

type ShellDoorException =
  | { readonly ground: 'berthing'; readonly deadline: Instant }
  | { readonly ground: 'at-anchor'; readonly granted: boolean; readonly anchorage?: string };

/** What SOLAS II-1/22.9 and 22.10 make of a shell door that has been open, or unlocked, from `since`. */
export function shellDoorException(
  { read }: View,
  door: Door,
  purpose: Purpose | undefined,
  since: Instant,
): ShellDoorException | undefined {
  const { arrival, departure } = read(voyage);
  if (door.kind !== 'shell' || door.innerBow || !purpose || !departure) return undefined;
  // What was logged for the last approach says nothing about this voyage.
  if (arrival && purpose.at <= arrival.at) return undefined;
  if (purpose.reason === 'berthing') {
    const minutes = read(policy).berthingMinutes ?? DEFAULT_BERTHING_MINUTES;
    return { ground: 'berthing', deadline: Math.max(since, departure.at) + Math.round(minutes * MINUTE) };
  }
  if (purpose.reason !== 'at-anchor') return undefined;
  const anchored = read(anchorage)?.entry;
  return { ground: 'at-anchor', granted: !!anchored && !!purpose.authorisedBy, anchorage: anchored };
}
