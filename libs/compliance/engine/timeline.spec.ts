import { derived, fold, MINUTE, reportOf, rule, Rulebook, Timeline } from './index.js';

const words = { en: 'Test', zh: '测试' };
const describing = (id) => ({ id, title: words, citation: 'None', test: 'None' });

const door = fold({
  name: 'door',
  initial: null,
  on: {
    'door.opened': (_, { id, at, data }) => {
      if (data.door === 'poison') throw new Error('Cannot fold this');
      return { id, at, sensed: data.door !== 'unsensed' };
    },
    'door.closed': () => null,
  },
});
const fixes = fold({ name: 'fixes', initial: 0, on: { 'position.reported': (count) => count + 1 } });
const hasMoved = derived(({ read }) => read(fixes) > 0);

let asked;
const openTooLong = rule({
  ...describing('open-too-long'),
  assess({ read, reached }) {
    const open = read(door);
    const status = !open
      ? 'ok'
      : !open.sensed
        ? 'unknown'
        : reached(open.at + 10 * MINUTE)
          ? 'breach'
          : 'due';
    return { status, message: words, evidence: [open?.id] };
  },
});
const moved = rule({
  ...describing('moved'),
  assess({ read }) {
    asked += 1;
    return { status: read(hasMoved) ? 'ok' : 'unknown', message: words };
  },
});
const rulebook = new Rulebook([
  { id: 'test', title: words, folds: [door, fixes], rules: [openTooLong, moved] },
]);

/** Rows are `[minute, type, door]`. */
function after(minutes, ...rows) {
  asked = 0;
  const entries = rows.map(([minute, type, door], n) => ({
    id: `e${n}`,
    sequence: n,
    at: minute * MINUTE,
    type,
    data: { door },
  }));
  const timeline = Timeline.begin(rulebook, { type: 'vessel.registered' })
    .apply(entries)
    .advanceTo(minutes * MINUTE);
  const ended = timeline.takeEndedEpisodes();
  const span = ({ since, until }) => [since / MINUTE, until && until / MINUTE];
  const episodes = [...ended, ...timeline.openEpisodes];
  return {
    report: reportOf('ship', timeline, ended),
    episodes: episodes.map(span),
    breaches: episodes.flatMap((episode) => episode.breaches.map(span)),
  };
}

describe('a timeline', () => {
  it('learns the next review from what a rule asked about', () => {
    expect(after(5, [1, 'door.opened']).report.nextReviewAt).toBe(new Date(11 * MINUTE).toISOString());
    expect(after(11, [1, 'door.opened']).report.nextReviewAt).toBeNull();
  });

  it('gives a breach its true start though no event marks it, within one episode', () => {
    expect(after(99, [1, 'door.opened'], [30, 'door.closed'])).toMatchObject({
      episodes: [[1, 30]],
      breaches: [[11, 30]],
    });
  });

  it('finds no breach when the deadline is met at its very instant, or within one instant', () => {
    expect(after(99, [1, 'door.opened'], [11, 'door.closed']).breaches).toEqual([]);
    expect(after(99, [1, 'door.opened'], [1, 'door.closed']).episodes).toEqual([]);
  });

  it('keeps an episode open while the finding is unknown, but not the breach', () => {
    const { episodes, breaches } = after(99, [1, 'door.opened'], [20, 'door.opened', 'unsensed']);
    expect([episodes, breaches]).toEqual([[[1, null]], [[11, 20]]]);
  });

  it('starts a new episode when something is due again after a breach', () => {
    expect(after(25, [1, 'door.opened'], [20, 'door.opened']).episodes).toEqual([
      [1, 20],
      [20, null],
    ]);
  });

  it('does not ask a rule again until something that it read has changed', () => {
    after(99, ...[1, 2, 3, 4].map((minute) => [minute, 'position.reported']), [5, 'door.opened']);
    expect(asked).toBe(1);
  });

  it('shows a rule that cannot be worked out as unknown, ends none of its episodes, and spares the others', () => {
    const { report, episodes } = after(
      99,
      [1, 'door.opened'],
      [20, 'door.opened', 'poison'],
      [21, 'position.reported'],
    );
    expect(report.findings).toMatchObject([
      {
        rule: 'open-too-long',
        status: 'unknown',
        message: expect.stringContaining('entry e1: Cannot fold this'),
      },
      { rule: 'moved', status: 'ok' },
    ]);
    expect(episodes).toEqual([[1, null]]);
  });
});
