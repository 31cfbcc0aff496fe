import type { Entry, Instant } from '#events';
import { type Episode, EpisodeTracker } from './episodes.js';
import type { Host } from './evaluator.js';
import { Failure } from './failure.js';
import type { Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { BEFORE_ALL, type Snapshot, statesIn } from './snapshot.js';
import { Standing } from './standing.js';
import { type Answer, copyOf, keepWith } from './workings.js';

/** One ship moving forward through her own time: entries change her state, and deadlines pass between them. */
export class Timeline extends Standing {
  private readonly episodes: EpisodeTracker;
  /** History starts with the first entry. Before it there are findings, but no episodes. */
  private begun: boolean;

  /** A ship's particulars hold from before her first entry, even if she was registered with us later. */
  static begin(rulebook: Rulebook, registration: Entry, host: Host = {}): Timeline {
    const timeline = new Timeline(rulebook, BEFORE_ALL, host);
    timeline.evaluator.apply(registration);
    return timeline;
  }

  static resume(rulebook: Rulebook, snapshot: Snapshot, host: Host = {}): Timeline {
    const timeline = new Timeline(rulebook, snapshot, host);
    if (timeline.workings?.assessment) return timeline;
    timeline.assess(true);
    if (!timeline.workings && !timeline.provisional)
      keepWith(snapshot, { rulebook, cells: timeline.evaluator.sureCells(), assessment: undefined });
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

  private constructor(rulebook: Rulebook, from: Snapshot, host: Host) {
    super(rulebook, from, host);
    this.episodes = new EpisodeTracker(from.open);
    this.begun = from.at > -Infinity;
  }

  get openEpisodes(): Episode[] {
    return this.episodes.open;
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
    for (let index = 0; index < entries.length;) {
      const first = entries[index]!;
      if (first.at <= this.now) throw notLater(first);
      this.reviewBefore(first.at);
      do this.evaluator.apply(entries[index++]!);
      while (index < entries.length && entries[index]!.at === first.at);
      const afresh = !this.begun;
      this.begun = true;
      this.assess(afresh);
    }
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
    const { rulebook } = this;
    const cells = this.evaluator.sureCells();
    const snapshot = { at: this.now, states: statesIn(rulebook, cells), open: this.episodes.open };
    const assessment = this.begun ? copyOf(this.assessment) : undefined;
    if (!this.provisional) keepWith(snapshot, { rulebook, cells, assessment }, this.workings);
    return snapshot;
  }

  /** Stops at each deadline on the way, so that every breach gets its true start. */
  private reviewBefore(instant: Instant): void {
    while (this.assessment.reviewAt < instant) {
      this.evaluator.now = this.assessment.reviewAt;
      this.assess();
    }
    this.evaluator.now = instant;
  }

  protected follow(rule: Rule, answer: Answer): void {
    if (!this.begun) return;
    if (answer instanceof Failure) return this.episodes.loseSight(rule.id, this.now);
    // Before her record starts, a breach that it states still counts, but nothing was ever ours to remind of.
    const followed = this.assessment.scope.onRecord
      ? answer
      : answer.filter(({ status }) => status !== 'due');
    this.episodes.observe(rule.id, followed, this.now);
  }
}

const notLater = ({ id }: Entry) => new Error(`Entry ${id} is not later than the timeline`);
