import type { Instant } from '#events';
import type { Caller } from '../access/index.js';
import type { VesselHistory } from '../projection/history/vessel-history.js';

/** For a view of the fleet that may be narrowed to one vessel. 404 if she is unknown. */
export async function vesselsAsked(
  history: VesselHistory,
  caller: Caller,
  { vessel, knownAt }: { vessel?: string; knownAt?: Instant },
): Promise<string[]> {
  return vessel ? [(await history.log(vessel, knownAt)).vessel] : history.vessels(caller, knownAt);
}
