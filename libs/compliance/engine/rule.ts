import type { DataOf, EventType, Instant, Words } from '#events';
import { isoOf } from './dates.js';
import { type Derived, derived, type View } from './sources.js';

export const statuses = ['breach', 'due', 'unknown', 'ok'] as const;
export type Status = (typeof statuses)[number];

/** 0 is the worst. */
export const rankOf = (status: Status): number => statuses.indexOf(status);

export const worstOf = (all: readonly Status[]): Status | undefined =>
  statuses.find((status) => all.includes(status));

/** What would settle a finding: an entry, filled in as far as is known, or a file to import. */
export type Action =
  | {
      [Type in EventType]: {
        readonly type: Type;
        readonly data: Partial<DataOf<Type>>;
        /** For an entry that was forgotten: the instant before which it must have happened. */
        readonly before?: string;
      };
    }[EventType]
  | { readonly type: 'import'; readonly data: { readonly kind: string } };

/** Names one finding of a ship. */
export interface About {
  readonly rule: string;
  readonly subject: string | null;
}

/** A rule's answer about one subject. */
export interface Verdict {
  /** Left out where the rule is about the whole ship. */
  readonly subject?: string;
  readonly status: Status;
  /** What is wrong and what to do. It gives dates, never "in 3 days", as it stands until the status changes. */
  readonly message: Words;
  readonly values?: Readonly<Record<string, unknown>>;
  /** The ids of the entries that decide it. */
  readonly evidence?: readonly (string | undefined)[];
  /** A narrower citation than the rule's own. */
  readonly citation?: string;
  /** The instant at which this becomes, or became, a breach unless somebody acts. */
  readonly deadline?: Instant;
  /** The likeliest first. They are dropped where the status is `ok`. */
  readonly actions?: readonly Action[];
  /** The finding whose trouble this one only repeats, so that people are shown and told of one. */
  readonly cause?: About;
}

export interface Finding extends About {
  readonly status: Status;
  readonly citation: string;
  readonly message: string;
  readonly messageZh: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly evidence: readonly string[];
  readonly deadline: string | null;
  readonly actions: readonly Action[];
  readonly cause?: About;
}

interface RuleDescription {
  readonly id: string;
  readonly title: Words;
  /** Where subjects are the choices of an event's field, which have labels, and not names that ships chose. */
  readonly subjectField?: string;
  readonly citation: string;
  /** To whom it applies and what it tests. The manual is generated from this, `reach` and `gaps`. */
  readonly test: string;
  /** What contradicts or outdates its evidence. */
  readonly reach: string;
  /** What it leaves out, and (marked †) what could not be confirmed against the regulation's text. */
  readonly gaps?: string;
  /** It only sums up other rules' findings, which raise their own alerts. */
  readonly rollUp?: boolean;
}

/** For a rule with hundreds of subjects: a verdict that rests on one piece of state alone is made only once. */
type Once = <State extends object>(state: State, verdictOn: (state: State) => Verdict) => Finding;

interface RuleDefinition extends RuleDescription {
  /** Returns nothing where the rule does not apply. */
  readonly assess: (view: View, once: Once) => Verdict | readonly (Verdict | Finding)[] | undefined;
}

/** A rule is a source too, so one rule can read another's findings. */
export interface Rule extends RuleDescription, Derived<readonly Finding[]> {
  /** Gives the same findings with less work, for a ship whose scope is `exact`. */
  readonly whenExact?: Derived<readonly Finding[]>;
}

/** The evidence of several things, in order. `flatMap` would do, but is many times slower on Node 20. */
export function evidenceOf<Id>(all: readonly { readonly evidence?: readonly Id[] }[]): Id[] {
  const ids: Id[] = [];
  for (const { evidence = [] } of all) for (const id of evidence) ids.push(id);
  return ids;
}

export const NO_FINDINGS: readonly Finding[] = [];

const NO_VALUES = {};
const NO_ACTIONS: readonly Action[] = [];

function distinct(ids: Verdict['evidence'] = []): string[] {
  const kept: string[] = [];
  for (const id of ids) if (id && !kept.includes(id)) kept.push(id);
  return kept;
}

export function findingOf(rule: RuleDescription, verdict: Verdict): Finding {
  const { status, message, deadline } = verdict;
  const finding = {
    rule: rule.id,
    subject: verdict.subject ?? null,
    status,
    citation: verdict.citation ?? rule.citation,
    message: message.en,
    messageZh: message.zh,
    values: verdict.values ?? NO_VALUES,
    evidence: distinct(verdict.evidence),
    deadline: deadline === undefined ? null : isoOf(deadline),
    actions: (status !== 'ok' && verdict.actions) || NO_ACTIONS,
  };
  return status !== 'ok' && verdict.cause ? Object.assign(finding, { cause: verdict.cause }) : finding;
}

const isList = (answer: object): answer is readonly unknown[] => Array.isArray(answer);

export function rule({ assess, ...description }: RuleDefinition): Rule {
  const made = new WeakMap<object, Finding>();
  const once: Once = (state, verdictOn) => {
    let finding = made.get(state);
    if (!finding) made.set(state, (finding = findingOf(description, verdictOn(state))));
    return finding;
  };
  const findings = derived((view) => {
    const answer = assess(view, once) ?? NO_FINDINGS;
    if (!isList(answer)) return [findingOf(description, answer)];
    if (answer.length === 0) return NO_FINDINGS;
    return answer.map((verdict) => ('rule' in verdict ? verdict : findingOf(description, verdict)));
  });
  // Rules of one shape are much quicker for the engine to read.
  const { id, title, subjectField, citation, test, reach, gaps, rollUp } = description;
  const { kind, slot, compute, isSteady } = findings;
  return { kind, slot, compute, isSteady, id, title, subjectField, citation, test, reach, gaps, rollUp };
}
