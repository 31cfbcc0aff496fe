import fc from 'fast-check';
import { EpisodeTracker } from '../../../libs/compliance/engine/episodes.js';
import { reconcile } from './reconcile.js';

const HOUR = 3_600_000;
const RULES = ['survey', 'certificate', 'passage'];

/** One hour's finding: a status, and after `<` the rule that causes it. */
function findingOf(rule, word) {
  const [status, cause] = word.split('<');
  const about = cause && { cause: { rule: cause, subject: null } };
  return { rule, subject: null, status, evidence: [], actions: [], ...about };
}

/** `hours` holds, for each hour, a word for each rule. */
function episodesOf(hours) {
  const tracker = new EpisodeTracker();
  hours.forEach((words, hour) =>
    words.forEach((word, n) => tracker.observe(RULES[n], [findingOf(RULES[n], word)], hour * HOUR)),
  );
  return [...tracker.takeEnded(), ...tracker.open];
}

class Book {
  alerts = new Map();
  hour = -1;

  /** Gives the changes. */
  pass(hours) {
    this.hour = Math.max(this.hour, hours.length - 1);
    const standing = [...this.alerts.values()].filter(({ state }) => state !== 'withdrawn');
    const updates = reconcile('9074729', standing, episodesOf(hours), new Date(this.hour * HOUR));
    for (const { alert } of updates) this.alerts.set(alert.id, alert);
    return updates.flatMap(({ alert, changes }) => changes.map((change) => `${alert.rule} ${change}`));
  }

  acknowledge() {
    for (const alert of this.alerts.values()) {
      alert.acknowledgedAt = alert.changedAt = new Date(this.hour * HOUR);
      if (alert.until === null && alert.state !== 'withdrawn') alert.state = 'acknowledged';
    }
  }

  /** As release 1 stored them. */
  age() {
    for (const alert of this.alerts.values()) {
      alert.breaches = null;
      delete alert.finding.actions;
      delete alert.finding.cause;
    }
  }
}

const hours = (...lines) => lines.map((line) => line.split(' '));

describe('a new breach after a time unknown', () => {
  it.each([
    ['is told', () => undefined],
    ['is told under an alert of release 1', (book) => book.age()],
  ])('%s, and needs acknowledging again', (_, prepare) => {
    const book = new Book();
    book.pass(hours('breach'));
    book.acknowledge();
    prepare(book);
    expect(book.pass(hours('breach', 'unknown', 'breach'))).toEqual(['survey reopened']);
    expect([...book.alerts.values()]).toMatchObject([{ state: 'raised', acknowledgedAt: null }]);
  });

  it('is told when the same batch takes back the first', () => {
    const book = new Book();
    book.pass(hours('breach'));
    expect(book.pass(hours('ok', 'ok', 'breach'))).toEqual(['survey reopened']);
  });

  it('is told when it comes to light inside an episode that is over', () => {
    const book = new Book();
    book.pass(hours('breach', 'unknown', 'unknown', 'ok'));
    expect(book.pass(hours('breach', 'unknown', 'breach', 'ok'))).toEqual([
      'survey reopened',
      'survey resolved',
    ]);
  });
});

describe('a finding with a cause', () => {
  it('makes one missed survey one alert, not two or three', () => {
    const missed = hours('due ok ok', 'breach breach<survey breach<certificate');
    expect(new Book().pass(missed)).toEqual(['survey raised']);
  });

  it.each([
    ['is not alerting', ['unknown breach<survey']],
    ['is only due', ['due breach<survey']],
    ['began later', ['ok breach', 'breach breach<survey']],
    ['has ended', ['breach breach<survey', 'ok breach<survey']],
  ])('is raised where the cause %s', (_, lines) => {
    expect(new Book().pass(hours(...lines))).toContain('certificate raised');
  });

  it('raises one of two that name each other', () => {
    expect(new Book().pass(hours('breach<certificate breach<survey'))).toHaveLength(1);
  });

  it('keeps the alert that release 1 raised for it, to its end', () => {
    const book = new Book();
    book.pass(hours('breach breach'));
    book.age();
    expect(book.pass(hours('breach breach<survey'))).toEqual([]);
    expect(book.pass(hours('breach breach<survey', 'ok ok'))).toEqual([
      'survey resolved',
      'certificate resolved',
    ]);
  });
});

it('leaves no period of breach without a notice, and tells nothing twice', () => {
  const word = (rule) =>
    fc
      .tuple(
        fc.constantFrom('ok', 'due', 'breach', 'breach', 'unknown'),
        fc.constantFrom('', ...RULES.filter((other) => other !== rule).map((other) => `<${other}`)),
      )
      .map((parts) => parts.join(''));
  const hour = fc.tuple(...RULES.map(word));
  const step = fc.record({
    more: fc.array(hour, { maxLength: 4 }),
    late: fc.option(fc.tuple(fc.nat(), hour), { freq: 2 }),
    then: fc.constantFrom('acknowledge', 'age', undefined),
  });
  const end = ({ until }) => until ?? Infinity;
  const overlap = (a, b) => a.since < end(b) && b.since < end(a);

  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const [book, log] = [new Book(), []];
      for (const { more, late, then } of steps) {
        const heardUpTo = (log.length - 1) * HOUR;
        const before = episodesOf(log);
        const rewritten = late && log.length > 0;
        if (rewritten) log[late[0] % log.length] = late[1];
        log.push(...more);
        const changes = book.pass(log);
        const episodes = episodesOf(log);
        const alertOf = (episode) =>
          [...book.alerts.values()].find(
            ({ rule, since, state }) =>
              rule === episode.rule && +since === episode.since && state !== 'withdrawn',
          );

        /** The rules whose alerts answer for a period: its own, or else those of its causes that held throughout. */
        const answering = (episode, period, seen = []) =>
          alertOf(episode)
            ? [episode.rule]
            : episodes
                .filter((it) => it.rule === episode.finding.cause?.rule && !seen.includes(it))
                .filter((it) => it.breaches.some((p) => p.since <= period.since && end(p) >= end(period)))
                .flatMap((cause) => answering(cause, period, [...seen, episode]));

        for (const episode of episodes) {
          for (const period of episode.breaches) {
            expect(answering(episode, period)).not.toEqual([]);
            const known = before.some(
              (it) => it.rule === episode.rule && it.breaches.some((p) => overlap(p, period)),
            );
            const isNew = period.since > heardUpTo || !known;
            if (isNew && alertOf(episode))
              expect(changes).toContainEqual(
                expect.stringMatching(`^${episode.rule} (raised|escalated|reopened)`),
              );
          }
        }
        if (!rewritten) expect(changes.filter((change) => /withdrawn|lowered/.test(change))).toEqual([]);
        if (then) book[then]();
        // An upgrade, or a rebuild.
        expect(book.pass(log)).toEqual([]);
      }
    }),
    { seed: 17, numRuns: 400 },
  );
});
