import type { Entry, Instant } from '#events';
import { type Episode, EpisodeTracker } from './episodes.js';
import { Evaluator, type Failure, type Host, isFailure, type Memo, type Memos } from './evaluator.js';
import { type About, type Finding, findingOf, NO_FINDINGS, type Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { covers, type Scope, type SetAside, WHOLE_SCOPE } from './scope.js';
import type { Derived, View } from './sources.js';

/** All that is needed to carry on after `at`, as plain JSON. Every entry up to and including `at` is in it. */
export interface Snapshot {
  readonly at: Instant;
  readonly states: Readonly<Record<string, unknown>>;
  readonly open: readonly Episode[];
}

/** How a ship stands at one instant, with nothing of how she came to it. */
export type Standing = Omit<
  Timeline,
  'apply' | 'advanceTo' | 'snapshot' | 'openEpisodes' | 'takeEndedEpisodes'
>;

/** Resuming from a snapshot that is still in memory need not work out again what was known then. */
const memosBySnapshot = new WeakMap<Snapshot, Memos>();

/** One ship moving forward through her own time: entries change her state, and deadlines pass between them. */
export class Timeline {
  private readonly evaluator: Evaluator;
  private readonly episodes: EpisodeTracker;
  /** Each rule's last answer, in the rulebook's order. */
  private readonly answers: (Memo | undefined)[] = [];
  private scope: Scope = WHOLE_SCOPE;
  private reviewAt: Instant = Infinity;
  /** History starts with the first entry. Before it there are findings, but no episodes. */
  private begun: boolean;

  /** A ship's particulars hold from before her first entry, even if she was registered with us later. */
  static begin(rulebook: Rulebook, registration: Entry, host: Host = {}): Timeline {
    const timeline = new Timeline(rulebook, { at: -Infinity, states: {}, open: [] }, host);
    timeline.evaluator.apply(registration);
    return timeline;
  }

  static resume(rulebook: Rulebook, snapshot: Snapshot, host: Host = {}): Timeline {
    const timeline = new Timeline(rulebook, snapshot, host);
    timeline.assess({ afresh: true });
    timeline.keepMemosWith(snapshot);
    return timeline;
  }

  /**
   * How she stands `at` an instant, from a snapshot or her registration and the entries between. Only the folds take
   * those, and the rules are asked once, at the end: much quicker than `apply`, but it learns of no episode.
   */
  static skim(
    rulebook: Rulebook,
    from: Snapshot | Entry,
    entries: readonly Entry[],
    at: Instant,
    host: Host = {},
  ): Standing {
    const timeline =
      'states' in from ? new Timeline(rulebook, from, host) : Timeline.begin(rulebook, from, host);
    const { evaluator } = timeline;
    if (entries[0] && entries[0].at <= timeline.now) throw notLater(entries[0]);
    for (const entry of entries) {
      evaluator.now = entry.at;
      evaluator.apply(entry);
    }
    evaluator.now = Math.max(at, evaluator.now);
    timeline.begun = false;
    timeline.assess();
    return timeline;
  }

  private constructor(
    readonly rulebook: Rulebook,
    from: Snapshot,
    host: Host,
  ) {
    this.evaluator = new Evaluator(rulebook, host, from, memosBySnapshot.get(from)?.slice());
    this.episodes = new EpisodeTracker(from.open);
    this.begun = from.at > -Infinity;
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
    const all = rulebook.rules.flatMap((rule, index) => {
      const value = this.answers[index]?.value ?? NO_FINDINGS;
      return isFailure(value) ? failedFinding(rule, value) : (value as Finding[]);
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
      .filter((_, index) => isFailure(this.answers[index]?.value))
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

  get openEpisodes(): Episode[] {
    return this.episodes.open;
  }

  /** Like `view.read`, but gives nothing where the source failed. */
  tryRead<Value>(source: Derived<Value>): Value | undefined {
    const { value } = this.evaluator.refresh(source);
    return isFailure(value) ? undefined : (value as Value);
  }

  /** Hands over the episodes that have ended since the last call. */
  takeEndedEpisodes(): Episode[] {
    return this.episodes.takeEnded();
  }

  /**
   * Applies entries in ship's time, all later than now. Those of one instant must come in one call:
   * they are assessed together, so that no breach lasts zero seconds.
   */
  apply(entries: readonly Entry[]): this {
    let afresh = false;
    entries.forEach((entry, index) => {
      if (index === 0 || entries[index - 1]!.at !== entry.at) {
        if (entry.at <= this.now) throw notLater(entry);
        this.reviewBefore(entry.at);
        afresh = !this.begun;
        this.begun = true;
      }
      this.evaluator.apply(entry);
      if (entries[index + 1]?.at !== entry.at) this.assess({ afresh });
    });
    return this;
  }

  /** Lets time pass with no entry. */
  advanceTo(instant: Instant): this {
    if (instant <= this.now) return this;
    this.reviewBefore(instant);
    this.assess();
    return this;
  }

  snapshot(): Snapshot {
    const snapshot = { at: this.now, states: this.evaluator.statesByName(), open: this.episodes.open };
    this.keepMemosWith(snapshot);
    return snapshot;
  }

  private keepMemosWith(snapshot: Snapshot): void {
    if (!this.provisional) memosBySnapshot.set(snapshot, this.evaluator.memos.slice());
  }

  /** Stops at each deadline on the way, so that every breach gets its true start. */
  private reviewBefore(instant: Instant): void {
    while (this.reviewAt < instant) {
      this.evaluator.now = this.reviewAt;
      this.assess();
    }
    this.evaluator.now = instant;
  }

  /** Brings each rule's answer up to date, and follows those that changed, or all of them `afresh`. */
  private assess({ afresh = false } = {}): void {
    const { rules } = this.rulebook;
    const was = this.scope;
    const { value, until } = this.evaluator.refresh(this.rulebook.scope);
    this.scope = isFailure(value) ? WHOLE_SCOPE : (value as Scope);
    if (this.scope.onRecord !== was.onRecord) afresh = true;
    this.reviewAt = until;
    if (!this.scope.inForce) {
      if (was.inForce) for (const rule of rules) this.episodes.observe(rule.id, NO_FINDINGS, this.now);
      this.answers.length = 0;
      return;
    }
    const { exact } = this.scope;
    rules.forEach((rule, index) => {
      const before = this.answers[index];
      const answer = this.evaluator.refresh((exact && rule.whenExact) || rule);
      if (answer !== before) this.answers[index] = answer;
      if (afresh || answer.value !== before?.value) this.track(rule, answer.value);
      if (answer.until < this.reviewAt) this.reviewAt = answer.until;
    });
  }

  private track(rule: Rule, answer: unknown): void {
    if (!this.begun) return;
    if (isFailure(answer)) return this.episodes.loseSight(rule.id, this.now);
    const findings = answer as Finding[];
    // Before her record starts, a breach that it states still counts, but nothing was ever ours to remind of.
    const followed = this.scope.onRecord ? findings : findings.filter(({ status }) => status !== 'due');
    this.episodes.observe(rule.id, followed, this.now);
  }
}

const notLater = ({ id }: Entry) => new Error(`Entry ${id} is not later than the timeline`);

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
