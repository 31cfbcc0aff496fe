import type { DataOf, Entry, Instant } from '#events';
import { type ByName, fold, lookup, without } from '../../engine/index.js';

export type DoorParticulars = DataOf<'door.registered'> & { readonly entry: string };

/** Why a door is open or unlocked, as last logged. */
export type Purpose = Omit<DataOf<'door.opened'>, 'door'> & { readonly at: Instant; readonly entry: string };

export interface Lock {
  readonly locked: boolean;
  readonly at: Instant;
  readonly entry: string;
  readonly purpose?: Purpose;
}

export interface DoorState {
  readonly open: boolean;
  /** When it last went from closed to open, or back. Logging the same state again does not restart it. */
  readonly since: Instant;
  /** Of the ship's clocks at that time. */
  readonly offsetMinutes?: number;
  readonly entry: string;
  /** When it was last logged at all. */
  readonly seenAt: Instant;
  /** The sensor whose word this is. */
  readonly sensor?: string;
  readonly purpose?: Purpose;
  /** Left out while the log has no word on it since the door closed. */
  readonly lock?: Lock;
}

export const doorRegister = fold<ByName<DoorParticulars>>({
  name: 'doorRegister',
  initial: {},
  on: {
    'door.registered': (all, { id, data }) => ({ ...all, [data.door]: { ...data, entry: id } }),
    'door.removed': (all, { data }) => without(all, data.door),
  },
});

type States = ByName<DoorState>;

function closed(all: States, { id, at, offsetMinutes, data }: Entry<'door.closed'>): States {
  const before = lookup(all, data.door);
  const state =
    before && !before.open ? before : { open: false, since: at, offsetMinutes, entry: id, lock: undefined };
  // The purpose that had it open covers the minutes until it is locked.
  const purpose = data.locked ? undefined : (before?.purpose ?? before?.lock?.purpose);
  const lock = data.locked === undefined ? state.lock : { locked: data.locked, at, entry: id, purpose };
  return { ...all, [data.door]: { ...state, seenAt: at, lock } };
}

/** What people have logged. Kept apart from the register, since a door may be logged before it is registered. */
export const doorStates = fold<States>({
  name: 'doorStates',
  initial: {},
  on: {
    'door.opened': (all, { id, at, offsetMinutes, data: { door, ...why } }) => {
      const before = lookup(all, door);
      const opened = before?.open ? before : { open: true, since: at, offsetMinutes, entry: id };
      const state = { ...opened, seenAt: at };
      return { ...all, [door]: why.reason ? { ...state, purpose: { ...why, at, entry: id } } : state };
    },
    'door.closed': closed,
    // Only a closed door can be locked.
    'door.locked': (all, entry) =>
      closed(all, { ...entry, type: 'door.closed', data: { ...entry.data, locked: true } }),
    'door.unlocked': (all, { id, at, data: { door, ...why } }) => {
      const state = lookup(all, door);
      const lock = { locked: false, at, entry: id, purpose: why.reason && { ...why, at, entry: id } };
      return state ? { ...all, [door]: { ...state, lock } } : all;
    },
    'door.removed': (all, { data }) => without(all, data.door),
  },
});
