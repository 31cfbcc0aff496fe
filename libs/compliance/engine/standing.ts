import type { Instant } from '#events';
import { Evaluator, type Host, type Memo } from './evaluator.js';
import { Failure } from './failure.js';
import { type About, type Finding, findingOf, NO_FINDINGS, type Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { covers, type Scope, type SetAside, WHOLE_SCOPE } from './scope.js';
import { cellsOf, type Snapshot } from './snapshot.js';
import type { Derived, View } from './sources.js';

/** What a rule gave: its findings, unless it threw. */
export type Answer = readonly Finding[] | Failure;

/** How a ship stands at one instant, with nothing of how she came to it. */
export abstract class Standing {
  protected readonly evaluator: Evaluator;
  protected scope: Scope = WHOLE_SCOPE;
  protected reviewAt: Instant = Infinity;
  /** Each rule's last memo, in the rulebook's order. */
  private memos: (Memo | undefined)[] = [];
  /** The `until` of each. They are looked over at every entry, which is much quicker where they lie together. */
  private readonly untils: Instant[] = [];

  protected constructor(
    readonly rulebook: Rulebook,
    from: Snapshot,
    host: Host,
  ) {
    this.evaluator = new Evaluator(rulebook, host, from.at, cellsOf(rulebook, from));
  }

  get now(): Instant {
    return this.evaluator.now;
  }

  get view(): View {
    return this.evaluator.view;
  }

  /** The next instant at which a finding may change with no entry. */
  get nextReviewAt(): Instant | undefined {
    return this.reviewAt === Infinity ? undefined : this.reviewAt;
  }

  /** All but the `unknown`s that the company has set aside. */
  get findings(): Finding[] {
    const { rulebook, setAside } = this;
    const all: Finding[] = [];
    this.memos.forEach((memo, index) => {
      const answer = memo!.value as Answer;
      if (answer instanceof Failure) all.push(failedFinding(rulebook.rules[index]!, answer));
      else for (const finding of answer) all.push(finding);
    });
    if (setAside.length === 0) return all;
    const isCovered = (about: About) =>
      setAside.some((one) => covers(one, about, rulebook.topicOf(about.rule)?.id));
    const isSetAside = ({ cause, ...about }: Finding) =>
      isCovered(about) || (cause && rulebook.isRollUp(about.rule) && isCovered(cause));
    return all.filter((finding) => finding.status !== 'unknown' || !isSetAside(finding));
  }

  get setAside(): readonly SetAside[] {
    return this.scope.setAside;
  }

  /** The ids of the rules that threw, or rest on something that did. */
  get failedRules(): string[] {
    return this.rulebook.rules
      .filter((_, index) => this.memos[index]?.value instanceof Failure)
      .map(({ id }) => id);
  }

  /** Some heavy work was not ready, so the history from then on may be wrong: keep no snapshot of it. */
  get provisional(): boolean {
    return this.evaluator.awaited.size > 0;
  }

  /** The ids of the rules whose topic went without heavy work. */
  get provisionalRules(): string[] {
    return this.rulebook.topics
      .filter((topic) => topic.calculations?.some((calculation) => this.evaluator.awaited.has(calculation)))
      .flatMap((topic) => topic.rules.map(({ id }) => id));
  }

  /** Like `view.read`, but gives nothing where the source failed. */
  tryRead<Value>(source: Derived<Value>): Value | undefined {
    const { value } = this.evaluator.refresh(source);
    return value instanceof Failure ? undefined : (value as Value);
  }

  /** Brings each rule's answer up to date, and follows those that changed, or all of them `afresh`. */
  protected assess(afresh = false): void {
    const { evaluator, rulebook, memos, untils, now, scope: was } = this;
    const { value, until } = evaluator.refresh(rulebook.scope);
    const scope = (this.scope = value instanceof Failure ? WHOLE_SCOPE : (value as Scope));
    if (!scope.inForce) {
      if (was.inForce) for (const rule of rulebook.rules) this.follow(rule, NO_FINDINGS);
      this.memos = [];
      this.reviewAt = until;
      return;
    }
    if (scope.onRecord !== was.onRecord) afresh = true;
    const { sources, slots } = rulebook.answering(scope);
    let reviewAt = until;
    for (let index = 0; index < slots.length; index++) {
      const last = memos[index];
      if (afresh || !last || untils[index]! <= now || !evaluator.isUntouched(slots[index]!, last)) {
        const memo = (memos[index] = evaluator.refresh(sources[index]!));
        untils[index] = memo.until;
        if (afresh || memo.value !== last?.value) this.follow(rulebook.rules[index]!, memo.value as Answer);
      }
      if (untils[index]! < reviewAt) reviewAt = untils[index]!;
    }
    this.reviewAt = reviewAt;
  }

  protected abstract follow(rule: Rule, answer: Answer): void;
}

function failedFinding(rule: Rule, { $failure }: Failure): Finding {
  return findingOf(rule, {
    status: 'unknown',
    message: {
      en: `Plimsoll could not work out this rule (${$failure}). Check it by hand and report the fault.`,
      zh: `系统无法计算本条规则（${$failure}）。请人工核查并报告此故障。`,
    },
    values: { failure: $failure },
  });
}
