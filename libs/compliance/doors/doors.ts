import type { DataOf, Entry, Instant } from '#events';
import { type ByName, derived, fold, lookup, without } from '../engine/index.js';

export type DoorParticulars = DataOf<'door.registered'> & { readonly entry: string };

/** Why a door is open or unlocked, as last logged. */
export type Purpose = Omit<DataOf<'door.opened'>, 'door'> & { readonly at: Instant; readonly entry: string };

export interface Lock {
  readonly locked: boolean;
  readonly entry: string;
  readonly purpose?: Purpose;
}

export interface DoorState {
  readonly open: boolean;
  /** When it last went from closed to open, or back. Logging the same state again does not restart it. */
  readonly since: Instant;
  readonly entry: string;
  readonly purpose?: Purpose;
  /** Left out while the log has no word on it since the door closed. */
  readonly lock?: Lock;
}

export interface Door extends DoorParticulars {
  /** Left out until the log has an opening or a closing. */
  readonly state?: DoorState;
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

function closed(all: States, { id, at, data }: Entry<'door.closed'>): States {
  const before = lookup(all, data.door);
  const state = before && !before.open ? before : { open: false, since: at, entry: id };
  // The purpose that had it open covers the minutes until it is locked.
  const purpose = data.locked ? undefined : (before?.purpose ?? before?.lock?.purpose);
  const lock = data.locked === undefined ? state.lock : { locked: data.locked, entry: id, purpose };
  return { ...all, [data.door]: { ...state, lock } };
}

/** Kept apart from the register, since a door may be logged before it is registered. */
export const doorStates = fold<States>({
  name: 'doorStates',
  initial: {},
  on: {
    'door.opened': (all, { id, at, data: { door, ...why } }) => {
      const before = lookup(all, door);
      const state = before?.open ? before : { open: true, since: at, entry: id };
      return { ...all, [door]: why.reason ? { ...state, purpose: { ...why, at, entry: id } } : state };
    },
    'door.closed': closed,
    // Only a closed door can be locked.
    'door.locked': (all, entry) =>
      closed(all, { ...entry, type: 'door.closed', data: { ...entry.data, locked: true } }),
    'door.unlocked': (all, { id, at, data: { door, ...why } }) => {
      const state = lookup(all, door);
      const lock = { locked: false, entry: id, purpose: why.reason && { ...why, at, entry: id } };
      return state ? { ...all, [door]: { ...state, lock } } : all;
    },
    'door.removed': (all, { data }) => without(all, data.door),
  },
});

/** Every registered door, with its state. */
export const doors = derived(({ read }): readonly Door[] => {
  const states = read(doorStates);
  return Object.values(read(doorRegister)).map((door) => ({ ...door, state: lookup(states, door.door) }));
});
