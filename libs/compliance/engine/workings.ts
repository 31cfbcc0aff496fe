import type { Instant } from '#events';
import type { Cells, Memo } from './evaluator.js';
import type { Failure } from './failure.js';
import { memoised } from './memoised.js';
import { type Finding, NO_FINDINGS } from './rule.js';
import type { Rulebook } from './rulebook.js';
import type { Scope } from './scope.js';
import type { Snapshot } from './snapshot.js';

/** What a rule gave: its findings, unless it threw. */
export type Answer = readonly Finding[] | Failure;

/** Where the rules stand. The lists are in the rulebook's order. */
export interface Assessment {
  scope: Scope;
  reviewAt: Instant;
  readonly answers: Answer[];
  /** When each must be asked again: when its time runs out, or at once if an entry has cast doubt on it. */
  readonly askAt: Instant[];
  /** The findings, once somebody has asked for them. */
  listed: readonly Finding[] | undefined;
}

/** What was worked out at a snapshot. Resuming from one that is still in memory need not work it out again. */
export interface Workings {
  readonly rulebook: Rulebook;
  readonly cells: Cells;
  /** Only where the snapshot's episodes are known to follow from it. */
  readonly assessment: Assessment | undefined;
}

/** Not enumerable, so that neither JSON nor a copy of the snapshot takes them along. */
const WORKINGS = Symbol('workings');

export function workingsOf(rulebook: Rulebook, snapshot: Snapshot): Workings | undefined {
  const workings = (snapshot as { [WORKINGS]?: Workings })[WORKINGS];
  return workings?.rulebook === rulebook ? workings : undefined;
}

/** A server keeps these for every ship, so what is new since the workings `before` is first made small. */
export function keepWith(snapshot: Snapshot, workings: Workings, before?: Workings): void {
  const { rulebook, cells } = workings;
  const old = before?.cells ?? [];
  for (let slot = 0; slot < cells.length; slot++) {
    if (cells[slot] === old[slot] || !cells[slot] || rulebook.isFold(slot)) continue;
    const memo = cells[slot] as Memo;
    if (isCommon(memo)) cells[slot] = memo.reads.sharing(memo);
    else if (rulebook.placeOf(slot) !== undefined && Array.isArray(memo.value))
      (memo.value as Finding[]).forEach(shrink);
  }
  Reflect.defineProperty(snapshot, WORKINGS, { value: workings });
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

export const copyOf = ({ scope, reviewAt, answers, askAt, listed }: Assessment): Assessment => ({
  scope,
  reviewAt,
  answers: answers.slice(),
  askAt: askAt.slice(),
  listed,
});
