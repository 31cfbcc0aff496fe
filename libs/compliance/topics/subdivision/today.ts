import type { ActualLoading, RoomPair } from '#naval';
import { type Door, doors } from '../doors/doors.js';
import { derived } from '../../engine/index.js';
import { approvedSubdivision, loadedCondition } from '../stability/index.js';

/** Her weight as the booklet gives it, to be floated on the hull. */
export const todaysLoading = derived(({ read }): { entry: string; loading: ActualLoading } | undefined => {
  const condition = read(loadedCondition);
  if (!condition) return undefined;
  const { entry, displacementT, lcgM, tcgM, kgFluidM, waterDensityTM3 } = condition;
  return { entry, loading: { displacementT, lcgM, tcgM, kgM: kgFluidM, waterDensityTM3 } };
});

/** The kinds that pierce a watertight bulkhead, and so ought to say which rooms they join. */
const IN_BULKHEADS: readonly Door['kind'][] = ['sliding', 'permitted-open', 'cargo', 'portable-plate'];

interface DoorStanding {
  readonly door: string;
  readonly state: 'open' | 'closed' | 'unknown';
}

/** The doors that join two rooms of her subdivision, and the watertight doors that do not. */
export const placedDoors = derived(({ read }) => {
  const rooms = new Set(read(approvedSubdivision)?.data.rooms.map(({ room }) => room));
  const placed: (DoorStanding & { readonly joins: RoomPair })[] = [];
  const unplaced: DoorStanding[] = [];
  for (const { door, kind, joins, state: logged } of read(doors)) {
    const state = logged ? (logged.open ? 'open' : 'closed') : 'unknown';
    const [one = '', other = ''] = joins ?? [];
    if (rooms.has(one) && rooms.has(other)) placed.push({ door, state, joins: [one, other] });
    else if (joins || IN_BULKHEADS.includes(kind)) unplaced.push({ door, state });
  }
  return { placed, unplaced };
});
