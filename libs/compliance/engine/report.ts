import { isoOf } from './dates.js';
import { byOnset, type Episode } from './episodes.js';
import { type Finding, type Status, worstOf } from './rule.js';
import type { SetAside } from './scope.js';
import type { Timeline } from './timeline.js';

export interface Breach {
  readonly rule: string;
  readonly subject: string | null;
  readonly since: string;
  readonly until: string | null;
  readonly evidence: readonly string[];
}

export interface Report {
  readonly vessel: string;
  readonly at: string;
  /** The worst of the findings; null for a ship that has left the fleet. */
  readonly status: Status | null;
  readonly findings: readonly (Finding & { readonly topic: string })[];
  readonly breaches: readonly Breach[];
  /** What the company handles elsewhere or holds not to apply. Its `unknown`s are not among the findings. */
  readonly setAside: readonly SetAside[];
  readonly nextReviewAt: string | null;
  /** What topics add, such as `stability`. */
  readonly [section: string]: unknown;
}

type PastEpisode = Pick<Episode, 'rule' | 'subject' | 'breaches'>;

/** The report at the timeline's present. `ended` is every episode that was over by then. */
export function reportOf(vessel: string, timeline: Timeline, ended: readonly PastEpisode[]): Report {
  const { rulebook, findings, setAside, nextReviewAt } = timeline;
  return {
    vessel,
    at: isoOf(timeline.now),
    status: worstOf(findings.map((finding) => finding.status)) ?? null,
    findings: findings.map((finding) => ({ ...finding, topic: rulebook.topicOf(finding.rule)?.id ?? '' })),
    breaches: [...ended, ...timeline.openEpisodes]
      .flatMap(({ rule, subject, breaches }) => breaches.map((period) => ({ rule, subject, ...period })))
      .sort(byOnset)
      .map(({ rule, subject, since, until, evidence }) => {
        return { rule, subject, since: isoOf(since), until: until === null ? null : isoOf(until), evidence };
      }),
    setAside,
    nextReviewAt: nextReviewAt === undefined ? null : isoOf(nextReviewAt),
    ...sectionsOf(timeline),
  };
}

function sectionsOf(timeline: Timeline): Record<string, unknown> {
  const sections = timeline.rulebook.topics.flatMap((topic) => Object.entries(topic.sections ?? {}));
  return Object.fromEntries(sections.map(([name, source]) => [name, timeline.tryRead(source) ?? null]));
}
