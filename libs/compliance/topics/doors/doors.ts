import { type Action, derived, lookup } from '../../engine/index.js';
import { doorFaults } from './faults.js';
import { type DoorParticulars, doorRegister, doorStates } from './logged.js';
import { type Known, knownOf } from './sensed.js';
import { sensorDoubts, sensors } from './sensors.js';

export type Door = DoorParticulars & Known;

/** Every registered door, as its sensors and the crew's entries together have it. */
export const doors = derived(({ read, reached }): readonly Door[] => {
  const [states, faults, all] = [read(doorStates), read(doorFaults), read(sensors)];
  const doubts = sensorDoubts(all, reached);
  return Object.values(read(doorRegister)).map((door) => ({
    ...door,
    ...knownOf(door.door, lookup(states, door.door), all, doubts, lookup(faults, door.door)),
  }));
});

export const mustLock = (door: Omit<DoorParticulars, 'entry'>): boolean =>
  door.mustLock ?? door.kind === 'shell';

/** No typed closing outranks a sensor: only a reason, or word that the sensor is wrong, can answer it. */
export function closing(opening: Door): Action[] {
  const { door, state } = opening;
  if (state?.sensor) {
    return [
      { type: 'door.opened', data: { door } },
      { type: 'door.fault-found', data: { door, fault: 'indicator' } },
    ];
  }
  return [{ type: 'door.closed', data: mustLock(opening) ? { door, locked: true } : { door } }];
}
