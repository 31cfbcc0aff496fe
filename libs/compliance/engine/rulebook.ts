import { type EntryType, eventTypes, subjectLabel, type Words } from '#events';
import type { Finding, Rule } from './rule.js';
import { type Scope, WHOLE_SCOPE } from './scope.js';
import { type Calculation, type Derived, derived, type Fold, type Source } from './sources.js';

/** Something that entries name but that no entry has introduced. */
export interface DanglingReference {
  readonly name: string;
  readonly kind: Words;
  /** The event that would explain it. */
  readonly explainedBy: EntryType;
  /** As much of that event's data as is known. */
  readonly filled?: object;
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

/** As many bits as a small integer holds. */
export const FOLD_BITS = 30;

/** The topics, indexed for the engine. */
export class Rulebook {
  readonly folds: readonly Fold<unknown>[];
  readonly rules: readonly Rule[];
  private readonly foldsByType: ReadonlyMap<string, readonly Fold<unknown>[]>;
  private readonly bitsBySlot: number[] = [];
  private readonly rollUps: ReadonlySet<string>;
  private readonly topicsByRule: ReadonlyMap<string, Topic>;

  constructor(
    readonly topics: readonly Topic[],
    readonly scope: Derived<Scope> = derived(() => WHOLE_SCOPE),
  ) {
    this.folds = topics.flatMap((topic) => topic.folds);
    this.rules = topics.flatMap((topic) => topic.rules);
    assertUnique(this.folds.map((fold) => `fold ${fold.name}`));
    assertUnique(this.rules.map((rule) => `rule ${rule.id}`));
    this.foldsByType = new Map(
      eventTypes.map((type) => [type, this.folds.filter((fold) => fold.evolverFor(type as EntryType))]),
    );
    // Positions are most of a log, so the folds that hear them share their bits with no other.
    const hearing = this.foldsFor('position.reported');
    const own = Math.min(hearing.length, FOLD_BITS / 2);
    this.folds.forEach((fold, index) => {
      const place = hearing.includes(fold) ? hearing.indexOf(fold) % own : own + (index % (FOLD_BITS - own));
      this.bitsBySlot[fold.slot] = 1 << place;
    });
    this.rollUps = new Set(this.rules.filter((rule) => rule.rollUp).map((rule) => rule.id));
    this.topicsByRule = new Map(topics.flatMap((topic) => topic.rules.map((rule) => [rule.id, topic])));
  }

  foldsFor(type: EntryType): readonly Fold<unknown>[] {
    return this.foldsByType.get(type) ?? [];
  }

  bitOf(fold: Fold<unknown>): number {
    return this.bitsBySlot[fold.slot] ?? 0;
  }

  isRollUp(ruleId: string): boolean {
    return this.rollUps.has(ruleId);
  }

  /** What people call a finding's rule and its subject. A rule that is not in the book goes by its id. */
  namesOf({ rule, subject }: Pick<Finding, 'rule' | 'subject'>): { title: Words; about?: Words } {
    const { title = { en: rule, zh: rule }, subjectField } = this.rules.find(({ id }) => id === rule) ?? {};
    return { title, about: subject ? subjectLabel(subject, subjectField) : undefined };
  }

  topicOf(ruleId: string): Topic | undefined {
    return this.topicsByRule.get(ruleId);
  }
}

function assertUnique(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`The ${repeated} is listed twice`);
}
