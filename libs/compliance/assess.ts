import { entriesOf, type Entry, type Instant, type LoggedEvent } from '#events';
import { type Host, type Report, reportOf, Timeline } from './engine/index.js';
import { rulebook } from './rulebook.js';

/** Folds a whole log, held in memory, up to `at`. */
export function timelineOf(entries: readonly Entry[], at: Instant, host?: Host): Timeline {
  const registration = entries.find((entry) => entry.type === 'vessel.registered');
  if (!registration) throw new Error('The log has no registration');
  return Timeline.begin(rulebook, registration, host)
    .apply(entries.filter((entry) => entry.at <= at))
    .advanceTo(at);
}

/** The report that one vessel's log gives at `at`. The server's must equal it, whatever shortcuts it takes. */
export function assess(vessel: string, log: readonly LoggedEvent[], at: Instant, host?: Host): Report {
  const timeline = timelineOf(entriesOf(log), at, host);
  return reportOf(vessel, timeline, timeline.takeEndedEpisodes());
}
