import type { Instant } from '#events';
import type { Finding } from './rule.js';

export interface BreachPeriod {
  readonly since: Instant;
  readonly until: Instant | null;
  /** The entries that began it, then those that ended it. */
  readonly evidence: readonly string[];
}

/**
 * One spell of trouble with one rule and subject: due, in breach, or first one and then the other.
 * Losing sight of the ship (`unknown`) ends a breach period but not the episode, since nothing shows it over.
 */
export interface Episode {
  readonly rule: string;
  readonly subject: string | null;
  readonly since: Instant;
  readonly until: Instant | null;
  /** The latest finding that was due or in breach, and so also the worst. */
  readonly finding: Finding;
  readonly breaches: readonly BreachPeriod[];
}

/** Follows findings through time and cuts them into episodes. */
export class EpisodeTracker {
  private readonly openByRule = new Map<string, readonly Episode[]>();
  private ended: Episode[] = [];

  constructor(open: readonly Episode[] = []) {
    for (const episode of open) {
      this.openByRule.set(episode.rule, [...(this.openByRule.get(episode.rule) ?? []), episode]);
    }
  }

  get open(): Episode[] {
    return [...this.openByRule.values()].flat().sort(byOnset);
  }

  /** Hands over the episodes that have ended, and forgets them. */
  takeEnded(): Episode[] {
    const { ended } = this;
    this.ended = [];
    return ended;
  }

  /** Takes all of one rule's findings at an instant. */
  observe(rule: string, findings: readonly Finding[], at: Instant): void {
    const before = this.openByRule.get(rule);
    if (!before && !findings.some(isTrouble)) return;
    const unmatched = new Map(before?.map((episode) => [episode.subject, episode]));
    const open: Episode[] = [];
    for (const finding of findings) {
      let episode = unmatched.get(finding.subject);
      unmatched.delete(finding.subject);
      // Due again after a breach is the next matter, not the same one.
      if (episode && (finding.status === 'ok' || (finding.status === 'due' && episode.breaches.length > 0))) {
        this.ended.push({ ...outOfBreach(episode, at, finding), until: at });
        episode = undefined;
      }
      if (isTrouble(finding)) open.push(continued(episode, finding, at));
      else if (episode) open.push(outOfBreach(episode, at));
    }
    for (const episode of unmatched.values()) this.ended.push({ ...outOfBreach(episode, at), until: at });
    if (open.length > 0) this.openByRule.set(rule, open);
    else this.openByRule.delete(rule);
  }

  /** The rule could not be worked out, which is no proof that its troubles are over. */
  loseSight(rule: string, at: Instant): void {
    const open = this.openByRule.get(rule)?.map((episode) => outOfBreach(episode, at));
    if (open) this.openByRule.set(rule, open);
  }
}

const isTrouble = (finding: Finding) => finding.status === 'due' || finding.status === 'breach';

function continued(episode: Episode | undefined, finding: Finding, at: Instant): Episode {
  const { rule, subject, evidence } = finding;
  const earlier = episode?.breaches ?? [];
  const begins = finding.status === 'breach' && earlier.at(-1)?.until !== null;
  const breaches = begins ? [...earlier, { since: at, until: null, evidence }] : earlier;
  return { rule, subject, since: episode?.since ?? at, until: null, finding, breaches };
}

function outOfBreach(episode: Episode, at: Instant, endedBy?: Finding): Episode {
  const last = episode.breaches.at(-1);
  if (last?.until !== null) return episode;
  const evidence = [...new Set([...last.evidence, ...(endedBy?.evidence ?? [])])];
  return { ...episode, breaches: episode.breaches.with(-1, { since: last.since, until: at, evidence }) };
}

const compareText = (a: string, b: string) => (a < b ? -1 : Number(a > b));

type Onset = Pick<Episode, 'rule' | 'subject' | 'since'>;

export const byOnset = (a: Onset, b: Onset): number =>
  a.since - b.since || compareText(a.rule, b.rule) || compareText(a.subject ?? '', b.subject ?? '');
