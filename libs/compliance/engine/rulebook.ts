import { type EntryType, eventTypes, type Words } from '#events';
import type { Rule } from './rule.js';
import type { Calculation, Derived, Fold, Source } from './sources.js';

/** Something that entries name but that no entry has introduced. */
export interface DanglingReference {
  readonly name: string;
  readonly kind: Words;
  /** The event that would explain it. */
  readonly explainedBy: EntryType;
  readonly evidence: readonly string[];
}

export interface Topic {
  readonly id: string;
  readonly title: Words;
  readonly folds: readonly Fold<unknown>[];
  readonly rules: readonly Rule[];
  /** Further members of the report, by name. */
  readonly sections?: Readonly<Record<string, Derived<unknown>>>;
  readonly danglingReferences?: Source<readonly DanglingReference[]>;
  readonly calculations?: readonly Calculation<never, unknown>[];
}

/** The topics, indexed for the engine. */
export class Rulebook {
  readonly folds: readonly Fold<unknown>[];
  readonly rules: readonly Rule[];
  private readonly foldsByType: ReadonlyMap<string, readonly Fold<unknown>[]>;
  private readonly rollUps: ReadonlySet<string>;
  private readonly topicsByRule: ReadonlyMap<string, Topic>;

  /** While `inForce` is false, no rule applies. */
  constructor(
    readonly topics: readonly Topic[],
    readonly inForce?: Derived<boolean>,
  ) {
    this.folds = topics.flatMap((topic) => topic.folds);
    this.rules = topics.flatMap((topic) => topic.rules);
    assertUnique(this.folds.map((fold) => `fold ${fold.name}`));
    assertUnique(this.rules.map((rule) => `rule ${rule.id}`));
    this.foldsByType = new Map(
      eventTypes.map((type) => [type, this.folds.filter((fold) => fold.evolverFor(type as EntryType))]),
    );
    this.rollUps = new Set(this.rules.filter((rule) => rule.rollUp).map((rule) => rule.id));
    this.topicsByRule = new Map(topics.flatMap((topic) => topic.rules.map((rule) => [rule.id, topic])));
  }

  foldsFor(type: EntryType): readonly Fold<unknown>[] {
    return this.foldsByType.get(type) ?? [];
  }

  isRollUp(ruleId: string): boolean {
    return this.rollUps.has(ruleId);
  }

  topicOf(ruleId: string): Topic | undefined {
    return this.topicsByRule.get(ruleId);
  }
}

function assertUnique(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`The ${repeated} is listed twice`);
}
