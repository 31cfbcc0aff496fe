import type { Entry } from '#events';
import {
  type ByName,
  type DanglingReference,
  derived,
  fold,
  lookup,
  type View,
  without,
} from '../../engine/index.js';
import { doorRegister } from './logged.js';

type Mentions = ByName<string>;

const note = (all: Mentions, { id, data }: Pick<Entry<'door.locked'>, 'id' | 'data'>, before: View) =>
  lookup(before.read(doorRegister), data.door) || lookup(all, data.door) ? all : { ...all, [data.door]: id };

/** The first entry to name each door that is not registered. */
export const unregisteredDoors = fold<Mentions>({
  name: 'unregisteredDoors',
  initial: {},
  on: {
    'door.opened': note,
    'door.closed': note,
    'door.locked': note,
    'door.unlocked': note,
    'door.timed': note,
    'door.fault-found': note,
    'door.fault-cleared': note,
    'door-sensor.registered': (all, { id, data: { door } }, before) =>
      door ? note(all, { id, data: { door } }, before) : all,
    'door.registered': (all, { data }) => without(all, data.door),
    'door.removed': (all, { data }) => without(all, data.door),
  },
});

export const doorReferences = derived(({ read }): DanglingReference[] =>
  Object.entries(read(unregisteredDoors)).map(([name, entry]) => ({
    name,
    kind: { en: 'the door', zh: '门' },
    explainedBy: 'door.registered',
    filled: { door: name },
    evidence: [entry],
  })),
);
