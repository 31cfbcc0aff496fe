import type { Instant } from '#events';
import { Evaluator, type Host } from './evaluator.js';
import { Failure } from './failure.js';
import { type About, type Finding, findingOf, NO_FINDINGS, type Rule } from './rule.js';
import type { Rulebook } from './rulebook.js';
import { covers, type Scope, type SetAside, WHOLE_SCOPE } from './scope.js';
import { cellsFrom, type Snapshot } from './snapshot.js';
import type { Derived, View } from './sources.js';
import { type Answer, type Assessment, copyOf, type Workings, workingsOf } from './workings.js';

const AT_ONCE = -Infinity;

/** How a ship stands at one instant, with nothing of how she came to it. */
export abstract class Standing {
  protected readonly evaluator: Evaluator;
  protected readonly assessment: Assessment;
  /** Those that it started from. */
  protected readonly workings: Workings | undefined;

  protected constructor(
    readonly rulebook: Rulebook,
    from: Snapshot,
    host: Host,
  ) {
    const workings = (this.workings = workingsOf(rulebook, from));
    this.assessment = workings?.assessment ? copyOf(workings.assessment) : unassessed(rulebook);
    const cells = workings?.cells.slice() ?? cellsFrom(rulebook, from);
    this.evaluator = new Evaluator(rulebook, host, from.at, cells, (slot) => {
      const place = rulebook.placeOf(slot);
      if (place !== undefined) this.assessment.askAt[place] = AT_ONCE;
    });
  }

  get now(): Instant {
    return this.evaluator.now;
  }

  get view(): View {
    return this.evaluator.view;
  }

  /** The next instant at which a finding may change with no entry. */
  get nextReviewAt(): Instant | undefined {
    const { reviewAt } = this.assessment;
    return reviewAt === Infinity ? undefined : reviewAt;
  }

  /** All but the `unknown`s that the company has set aside. */
  get findings(): Finding[] {
    return (this.assessment.listed ??= this.list()).slice();
  }

  private list(): Finding[] {
    const { rulebook, setAside } = this;
    const all: Finding[] = [];
    this.assessment.answers.forEach((answer, place) => {
      if (answer instanceof Failure) all.push(failedFinding(rulebook.rules[place]!, answer));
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
    return this.assessment.scope.setAside;
  }

  /** The ids of the rules that threw, or rest on something that did. */
  get failedRules(): string[] {
    return this.rulebook.rules
      .filter((_, place) => this.assessment.answers[place] instanceof Failure)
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
    const { evaluator, rulebook, assessment, now } = this;
    const { answers, askAt, scope: was } = assessment;
    const { value, until } = evaluator.refresh(rulebook.scope);
    const scope = (assessment.scope = value instanceof Failure ? WHOLE_SCOPE : (value as Scope));
    if (scope.onRecord !== was.onRecord) afresh = true;
    if (afresh || scope !== was) {
      askAt.fill(AT_ONCE);
      assessment.listed = undefined;
    }
    if (!scope.inForce) {
      if (was.inForce) for (const rule of rulebook.rules) this.follow(rule, NO_FINDINGS);
      answers.length = 0;
      assessment.reviewAt = until;
      return;
    }
    let reviewAt = until;
    for (let place = 0; place < askAt.length; place++) {
      if (askAt[place]! <= now) this.ask(place, afresh);
      if (askAt[place]! < reviewAt) reviewAt = askAt[place]!;
    }
    assessment.reviewAt = reviewAt;
  }

  private ask(place: number, afresh: boolean): void {
    const { assessment } = this;
    const rule = this.rulebook.rules[place]!;
    const { value, until } = this.evaluator.refresh((assessment.scope.exact && rule.whenExact) || rule);
    assessment.askAt[place] = until;
    if (value === assessment.answers[place] && !afresh) return;
    assessment.answers[place] = value as Answer;
    assessment.listed = undefined;
    this.follow(rule, value as Answer);
  }

  protected abstract follow(rule: Rule, answer: Answer): void;
}

const unassessed = ({ rules }: Rulebook): Assessment => ({
  scope: WHOLE_SCOPE,
  reviewAt: Infinity,
  answers: [],
  askAt: new Array<Instant>(rules.length).fill(AT_ONCE),
  listed: undefined,
});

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
