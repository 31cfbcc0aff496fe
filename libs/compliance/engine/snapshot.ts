import type { Instant } from '#events';
import type { Episode } from './episodes.js';
import type { Cells, Memo } from './evaluator.js';
import { revived } from './failure.js';
import { memoised } from './memoised.js';
import { type Finding, NO_FINDINGS } from './rule.js';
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

/** Resuming from a snapshot that is still in memory need not work out again what was known then. */
const cellsBySnapshot = new WeakMap<Snapshot, { rulebook: Rulebook; cells: Cells }>();

/** Cells of its own for an evaluator that starts from a snapshot. */
export function cellsOf(rulebook: Rulebook, snapshot: Snapshot): Cells {
  const kept = cellsBySnapshot.get(snapshot);
  if (kept?.rulebook === rulebook) return kept.cells.slice();
  const { states } = snapshot;
  const cells = new Array<unknown>(slotCount());
  for (const { slot, name, initial } of rulebook.folds)
    cells[slot] = Object.hasOwn(states, name) ? revived(states[name]) : initial;
  return cells;
}

export const hasCells = (snapshot: Snapshot): boolean => cellsBySnapshot.has(snapshot);

/** A server keeps these for every ship, so what is new since the snapshot `before` is first made small. */
export function keepCells(rulebook: Rulebook, snapshot: Snapshot, cells: Cells, before: Snapshot): void {
  const old = cellsBySnapshot.get(before)?.cells ?? [];
  for (let slot = 0; slot < cells.length; slot++) {
    if (cells[slot] === old[slot] || !cells[slot] || rulebook.isFold(slot)) continue;
    const memo = cells[slot] as Memo;
    if (isCommon(memo)) cells[slot] = memo.reads.sharing(memo);
    else if (rulebook.placeOf(slot) !== undefined && Array.isArray(memo.value))
      (memo.value as Finding[]).forEach(shrink);
  }
  cellsBySnapshot.set(snapshot, { rulebook, cells });
}

/** Most memos say only that something does not apply, and say it of most ships. */
const isCommon = ({ value, until }: Memo) =>
  until === Infinity &&
  (value === NO_FINDINGS || value === undefined || value === null || typeof value === 'boolean');

const shared = memoised((text: string) => text);

/** A fleet's findings mostly say the same things, so each takes the one copy of its texts. Its value is unchanged. */
function shrink(finding: { -readonly [Key in keyof Finding]: Finding[Key] }): void {
  finding.message = shared(finding.message);
  finding.messageZh = shared(finding.messageZh);
  finding.deadline &&= shared(finding.deadline);
  // An array that has grown keeps spare room, and a copy has none.
  finding.evidence = finding.evidence.slice();
}

export function statesIn(rulebook: Rulebook, cells: Cells): Snapshot['states'] {
  const states: Record<string, unknown> = {};
  for (const { slot, name, initial } of rulebook.folds)
    if (cells[slot] !== initial) states[name] = cells[slot];
  return states;
}
