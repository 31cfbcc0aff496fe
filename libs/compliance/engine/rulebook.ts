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

/** A fold, with its way of taking one type of entry. */
export interface Listener {
  readonly slot: number;
  readonly evolve: NonNullable<ReturnType<Fold<unknown>['evolverFor']>>;
}

/** The topics, indexed for the engine. */
export class Rulebook {
  readonly folds: readonly Fold<unknown>[];
  readonly rules: readonly Rule[];
  private readonly listenersByType: ReadonlyMap<string, readonly Listener[]>;
  private readonly foldSlots: ReadonlySet<number>;
  private readonly placesBySlot: number[] = [];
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
    this.listenersByType = new Map(
      eventTypes.map((type) => [type, listenersAmong(this.folds, type as EntryType)]),
    );
    this.foldSlots = new Set(this.folds.map(({ slot }) => slot));
    for (const [place, rule] of this.rules.entries())
      for (const { slot } of [rule, rule.whenExact ?? rule]) this.placesBySlot[slot] = place;
    this.rollUps = new Set(this.rules.filter((rule) => rule.rollUp).map((rule) => rule.id));
    this.topicsByRule = new Map(topics.flatMap((topic) => topic.rules.map((rule) => [rule.id, topic])));
  }

  listenersTo(type: EntryType): readonly Listener[] {
    return this.listenersByType.get(type) ?? [];
  }

  isFold(slot: number): boolean {
    return this.foldSlots.has(slot);
  }

  /** Where in `rules` the rule stands whose findings a slot holds, if it holds any. */
  placeOf(slot: number): number | undefined {
    return this.placesBySlot[slot];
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

function listenersAmong(folds: readonly Fold<unknown>[], type: EntryType): Listener[] {
  const listeners: Listener[] = [];
  for (const { slot, evolverFor } of folds) {
    const evolve = evolverFor(type);
    if (evolve) listeners.push({ slot, evolve });
  }
  return listeners;
}

function assertUnique(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`The ${repeated} is listed twice`);
}
