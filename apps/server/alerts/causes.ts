import { type About, type Episode, rulebook } from '#compliance';
import { endOf, type Period } from './periods.js';

/** Trouble that people hear of. */
export type Trouble = About & Period & { readonly breaches: readonly Period[] };

const isAbout = (trouble: About, about?: About) =>
  trouble.rule === about?.rule && trouble.subject === about.subject;

/** A breach is told by its cause only if that was in breach throughout. What is due, if that lasts as long. */
function isToldBy(troubles: readonly Trouble[], episode: Episode): boolean {
  // People subscribe by topic, and would not hear of a cause in another.
  const inTopic = ({ rule }: About) => rulebook.topicOf(rule) === rulebook.topicOf(episode.rule);
  const causes = troubles.filter((trouble) => isAbout(trouble, episode.finding.cause) && inTopic(trouble));
  if (episode.breaches.length === 0) return causes.some((cause) => endOf(cause) >= endOf(episode));
  const periods = causes.flatMap(({ breaches }) => breaches);
  return episode.breaches.every((breach) =>
    periods.some((period) => period.since <= breach.since && endOf(period) >= endOf(breach)),
  );
}

/** Of episodes with no alert, those that need one: all but what only repeats trouble that people hear of. */
export function withoutRepeats(episodes: readonly Episode[], alerting: readonly Trouble[]): Episode[] {
  const needed = episodes.filter(({ finding }) => !finding.cause);
  const heard = [...alerting, ...needed];
  const waiting = episodes.filter(({ finding }) => finding.cause);
  while (waiting.length > 0) {
    const repeat = waiting.findIndex((episode) => isToldBy(heard, episode));
    // A cause goes before what it causes. Of findings that name each other, one must be told.
    const root = () => waiting.findIndex(({ finding }) => !waiting.some((it) => isAbout(it, finding.cause)));
    const next = waiting.splice(repeat >= 0 ? repeat : Math.max(0, root()), 1);
    heard.push(...next);
    if (repeat < 0) needed.push(...next);
  }
  return needed.sort((a, b) => a.since - b.since);
}
