import type { DoorKind } from '#events';
import { derived, isoOf } from '../../engine/index.js';
import { doors } from './doors.js';
import type { DoorState } from './logged.js';

/** A door as the report's `doors` section shows it. */
export interface DoorSummary {
  readonly door: string;
  readonly kind: DoorKind;
  readonly state: 'open' | 'closed' | 'locked' | 'unknown';
  /** When it last opened or closed. */
  readonly since: string | null;
  readonly reason: string | null;
  readonly joins: readonly string[] | null;
}

export function nameOfState(state: DoorState | undefined): DoorSummary['state'] {
  if (!state) return 'unknown';
  if (state.open) return 'open';
  return state.lock?.locked ? 'locked' : 'closed';
}

export const doorsSection = derived(({ read }): DoorSummary[] =>
  read(doors).map((door) => ({
    door: door.door,
    kind: door.kind,
    state: nameOfState(door.state),
    since: door.state ? isoOf(door.state.since) : null,
    reason: door.state?.purpose?.reason ?? null,
    joins: door.joins ?? null,
  })),
);
