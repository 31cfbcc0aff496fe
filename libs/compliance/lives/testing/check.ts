import { entriesOf, logsOf } from '#events';
import { isoOf, rulebook, Timeline, worstOf } from '../../index.js';
import { END, seeded } from './life.js';
import { misconduct } from './misconduct.js';
import { ships } from './ships.js';

const MOMENTS = 3;

/** Reminders that a lawful ship wants: a survey or a new certificate is coming up. */
const WANTED = ['survey.window', 'survey.bottom', 'certificate.validity'];

const host = {
  onFailure(error) {
    throw error;
  },
};

function entriesFrom(life, rows, prefix) {
  const events = life.eventsOf([life.rows[0], ...rows.filter((row) => row !== life.rows[0])], prefix);
  return entriesOf(logsOf(JSON.parse(JSON.stringify(events))).get('9074729'));
}

const statusOf = (timeline, rule) =>
  worstOf(timeline.findings.filter((finding) => finding.rule === rule).map(({ status }) => status)) ??
  'absent';

/** Tests one ship's year, and then each misconduct that she could commit, at a few moments of it. */
export function describeLife(name, seed = Number(process.env.LIFE_SEED ?? 1)) {
  describe(`a year in the life of a ${name}, seed ${seed}`, () => {
    const life = ships[name](seed);
    const { pick } = seeded(seed);
    const whole = life.passages.slice(2).filter(({ arrivesAt }) => arrivesAt < END - 3 * 86_400_000);
    const trials = Object.entries(misconduct)
      .filter(([, kind]) => kind.ships.includes(name))
      .map(([title, kind]) => {
        const fitting = whole.filter(kind.where ?? (() => true));
        return [title, kind, Array.from({ length: kind.moments ?? MOMENTS }, () => pick(fitting))];
      });
    const snapshots = new Map();
    const episodes = [];

    beforeAll(() => {
      const entries = entriesFrom(life, life.rows);
      const timeline = Timeline.begin(rulebook, entries[0], host);
      const stops = new Set(trials.flatMap(([, , passages]) => passages.map(({ staysFrom }) => staysFrom)));
      for (const stop of [...stops].sort((a, b) => a - b).concat(END)) {
        const from = timeline.now;
        timeline.apply(entries.filter(({ at }) => at > from && at <= stop)).advanceTo(stop);
        snapshots.set(stop, timeline.snapshot());
      }
      episodes.push(...timeline.takeEndedEpisodes(), ...timeline.openEpisodes);
    }, 300_000);

    it('shows no breach and raises no needless alert', () => {
      const needless = episodes.filter(
        ({ rule, breaches }) => breaches.length > 0 || !(WANTED.includes(rule) || rulebook.isRollUp(rule)),
      );
      const told = needless.map(({ rule, since, finding }) => `${rule} ${isoOf(since)}: ${finding.message}`);
      expect(told.slice(0, 5)).toEqual([]);
    });

    it.each(trials)(
      'leaves ok on %s',
      (_, { rule, commit, judgedAt, orUnknown, beyond = 0, status = 'breach' }, passages) => {
        for (const passage of passages) {
          const lawful = life.rows
            .filter(({ at }) => at > passage.staysFrom && at <= passage.arrivesAt + beyond)
            .sort((a, b) => a.at - b.at);
          const until = judgedAt(passage, lawful);
          const after = (rows) => {
            const entries = entriesFrom(life, rows, 'm').filter(
              ({ at }) => at > passage.staysFrom && at <= until,
            );
            const timeline = Timeline.resume(rulebook, snapshots.get(passage.staysFrom), host);
            return statusOf(timeline.apply(entries).advanceTo(until), rule);
          };
          const when = isoOf(until);
          const found = after(commit(lawful, passage, life));
          expect({ when, lawful: after(lawful) }).not.toEqual({ when, lawful: found });
          expect({ when, found }).toEqual({ when, found: orUnknown && found === 'unknown' ? found : status });
        }
      },
    );
  });
}
