import { type About, lookup, MINUTE } from '../../engine/index.js';
import type { Logged } from '../../ship/index.js';
import type { Fault } from './faults.js';
import type { DoorState, Lock } from './logged.js';
import { type Reading, type SensorDoubt, type Sensors, subjectOf } from './sensors.js';

/** How far a typed time may lie from the sensor's for the same opening. */
export const TYPED_WITHIN = 10 * MINUTE;

type Doubt = Logged & { readonly cause: About };

export interface Known {
  /** Left out until the log has an opening or a closing, and while its sensor cannot be believed. */
  readonly state?: DoorState;
  readonly doubt?: Doubt;
}

function stateBy(sensor: string, reading: Reading, typed: DoorState | undefined): DoorState | undefined {
  const { moved, movedBefore = -Infinity, at, entry } = reading;
  if (!moved) return undefined;
  const { open, offsetMinutes } = moved;
  const state = { open, since: moved.at, offsetMinutes, entry: moved.entry, seenAt: at, sensor };
  const typedPurpose = typed?.purpose ?? typed?.lock?.purpose;
  if (open) {
    // A reason typed for an earlier opening does not serve for this one.
    const fresh = typedPurpose && typedPurpose.at > movedBefore && typedPurpose.at >= moved.at - TYPED_WITHIN;
    return fresh ? { ...state, purpose: typedPurpose } : state;
  }
  const sensed: Partial<Record<Reading['reading'], Lock>> = {
    secured: { locked: true, at, entry },
    free: { locked: false, at, entry, purpose: typedPurpose },
  };
  const typedLock =
    typed?.lock && typed.lock.at >= Math.max(movedBefore, at - TYPED_WITHIN) ? typed.lock : undefined;
  return { ...state, lock: sensed[reading.reading] ?? typedLock };
}

/**
 * A sensor outranks a typed entry. While it cannot be believed, only what somebody has logged since then counts.
 * Of a door's several sensors, the worst speaks.
 */
export function knownOf(
  door: string,
  typed: DoorState | undefined,
  { doors, readings }: Sensors,
  doubts: readonly SensorDoubt[],
  faults: readonly Fault[] = [],
): Known {
  const indicator = faults.find(({ fault }) => fault === 'indicator');
  const each = Object.entries(doors).flatMap(([sensor, its]): Known | [] => {
    const reading = its === door ? lookup(readings, sensor) : undefined;
    if (!reading) return [];
    const own = doubts.find((one) => one.sensors.includes(sensor));
    const doubt = own
      ? { at: own.at, entry: own.entry, cause: { rule: 'door.sensor', subject: subjectOf(own) } }
      : indicator && {
          at: indicator.at,
          entry: indicator.entry,
          cause: { rule: 'door.fault', subject: door },
        };
    if (!doubt) return { state: stateBy(sensor, reading, typed) };
    if (!typed || typed.seenAt < doubt.at) return { doubt };
    // Its locks may have been worked, unlogged, while the sensor had the say.
    return { state: (typed.lock?.at ?? Infinity) < doubt.at ? { ...typed, lock: undefined } : typed };
  });
  const rank = ({ state }: Known) =>
    state?.open ? 0 : !state ? 1 : state.lock ? 2 + Number(state.lock.locked) : 4;
  return each.sort((a, b) => rank(a) - rank(b))[0] ?? { state: typed };
}
