import type { Instant } from '#events';
import type { Episode } from './episodes.js';
import type { Cells } from './evaluator.js';
import { revived } from './failure.js';
import type { Rulebook } from './rulebook.js';
import { slotCount } from './sources.js';

/** All that is needed to carry on after `at`, as plain JSON. Every entry up to and including `at` is in it. */
export interface Snapshot {
  readonly at: Instant;
  /** The states that entries have changed, by fold. */
  readonly states: Readonly<Record<string, unknown>>;
  readonly open: readonly Episode[];
}

export const BEFORE_ALL: Snapshot = { at: -Infinity, states: {}, open: [] };

export function cellsFrom(rulebook: Rulebook, { states }: Snapshot): Cells {
  const cells = new Array<unknown>(slotCount());
  for (const { slot, name, initial } of rulebook.folds)
    cells[slot] = Object.hasOwn(states, name) ? revived(states[name]) : initial;
  return cells;
}

export function statesIn(rulebook: Rulebook, cells: Cells): Snapshot['states'] {
  const states: Record<string, unknown> = {};
  for (const { slot, name, initial } of rulebook.folds)
    if (cells[slot] !== initial) states[name] = cells[slot];
  return states;
}
