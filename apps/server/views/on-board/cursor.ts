import type { VesselLog } from '#event-store';
import type { Instant } from '#events';
import { RULES_VERSION } from '../../platform/version.js';

/** What a device holds of a ship. */
export interface Held {
  /** The ship's time of its snapshot. */
  readonly from: Instant;
  /** The head of her log when the whole copy was made, and when it was last added to. */
  readonly madeAt: number;
  readonly head: number;
}

/** After a restore, the same sequence may name another event. */
async function markOf(log: VesselLog, head: number): Promise<string | undefined> {
  const [last] = await log.stored(head - 1, 1);
  return last && `${RULES_VERSION}-${last.leafHash.toString('hex', 0, 8)}`;
}

export const cursorOf = async (log: VesselLog, { from, madeAt }: Omit<Held, 'head'>): Promise<string> =>
  [log.head, madeAt, from, await markOf(log, log.head)].join('_');

/** Nothing unless these rules made the copy, and from this log. */
export async function heldBy(cursor: string | undefined, log: VesselLog): Promise<Held | undefined> {
  const [, head, madeAt, from, mark] =
    /^(\d{1,9})_(\d{1,9})_(-?\d+|-Infinity)_(.+)$/.exec(cursor ?? '') ?? [];
  const held = { head: Number(head), madeAt: Number(madeAt), from: Number(from) };
  return mark && held.madeAt <= held.head && mark === (await markOf(log, held.head)) ? held : undefined;
}
