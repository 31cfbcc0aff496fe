import type { EventType } from '#events';
import { shipsTimeOf } from '../record/time-field.js';
import { useSave } from '../record/use-save.js';

/** Logs an entry at once, with no form. */
export function useTap(vessel: string) {
  const { save, error } = useSave();
  // To the second, as a form's time is: a departure logged just after must not seem to come before.
  const tap = (type: EventType, data: object) =>
    save({ vessel, type, occurredAt: shipsTimeOf(vessel, Date.now()), data });
  return { tap, error };
}
