import type { WorkView } from '#api';
import { matterFor, mattersOf, rulebook, type Timeline } from '#compliance';
import type { Instant } from '#events';
import { bookedText } from '../../views/planning/work/work.view.js';
import { climb, climbToWork, deadlinesIn } from './ladder.js';
import { type About, REMINDED_TOPIC } from './notice.js';
import { follows, type Posting, type Subscriber } from './outbox.js';

const topicsOf = ({ covers }: WorkView) =>
  covers.length > 0 ? covers.map(({ rule }) => rulebook.topicOf(rule)?.id ?? '') : [REMINDED_TOPIC];

/** For each subscriber and each deadline or booking of a ship: what is to be said now, and when there is more. */
export function* remindersOf(
  subscribers: readonly Subscriber[],
  timeline: Timeline,
  works: readonly WorkView[],
  about: About,
): Generator<{ posting?: Posting; nextAt: Instant }> {
  const deadlines = deadlinesIn(timeline.findings);
  const matters = works.length > 0 ? mattersOf(timeline) : [];
  for (const to of subscribers.filter(({ severity }) => severity === 'due')) {
    const known = to.channel === 'email' ? works : [];
    // A booking stops no reminder: only her log does.
    for (const deadline of deadlines.filter(({ topic }) => follows(to, topic))) {
      const { rung, nextAt } = climb(deadline, to.reminderDays, timeline.now);
      const booked = bookedText(known, matterFor(deadline, matters)?.key);
      const notice = rung && ({ type: 'reminder', ...about, reminder: rung.reminder, booked } as const);
      yield { posting: notice && { to, key: rung.key, notice }, nextAt };
    }
    for (const work of known.filter((each) => topicsOf(each).some((topic) => follows(to, topic)))) {
      const { key, nextAt } = climbToWork(work, to.reminderDays, timeline.now);
      yield { posting: key ? { to, key, notice: { type: 'work', ...about, work } } : undefined, nextAt };
    }
  }
}
