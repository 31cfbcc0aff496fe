import type { DataOf, EventType } from '#events';
import type { Action } from '../../engine/index.js';

/** The action that records something again, filled in from the entry that it replaces. */
export function again<Type extends EventType>(
  type: Type,
  kept: DataOf<Type> & { readonly entry: string },
): Action {
  return {
    type,
    data: Object.fromEntries(Object.entries(kept).filter(([field]) => field !== 'entry')),
  } as Action;
}
