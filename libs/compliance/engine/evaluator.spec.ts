import fc from 'fast-check';
import { derived, fold, rule, Rulebook, steady, Timeline } from './index.js';

const words = { en: 'Test', zh: '测试' };
const COUNTERS = 3;

const counters = Array.from({ length: COUNTERS }, (_, n) =>
  fold({
    name: `counter ${n}`,
    initial: { count: 0, at: 0 },
    on: { 'door.opened': (last, { at, data }) => (data.n === n ? { count: last.count + 1, at } : last) },
  }),
);

const ruleOf = (id, valuesIn) =>
  rule({ id, assess: (view) => ({ status: 'ok', message: words, values: valuesIn(view) }) });
const bookOf = (rules) => new Rulebook([{ id: 'test', title: words, folds: counters, rules }]);
const entryOf = (at, n) => ({ id: `e${at}`, at, type: 'door.opened', data: { n } });
const begun = (book) => Timeline.begin(book, { type: 'vessel.registered' });

/** Each reads one of two earlier sources, as a third decides, and may wait for a time after that one's last entry. */
function sourcesOf(recipes) {
  const sources = [...counters];
  for (const { picks, wait, isSteady } of recipes) {
    const [chooser, ...choices] = picks.map((pick) => sources[pick % sources.length]);
    sources.push(
      (isSteady ? steady : derived)(({ read, reached }) => {
        const { count, at } = read(choices[read(chooser).count % 2]);
        return wait && reached(at + wait) ? { count: count + 1, at: 0 } : { count: count % 3, at };
      }),
    );
  }
  return sources;
}

/** What the rules give with nothing remembered. */
function afresh(rules, timeline) {
  let review;
  const view = {
    read: (source) => (source.kind === 'fold' ? timeline.view.read(source) : source.compute(view)),
    reached(instant) {
      if (instant > timeline.now) review = Math.min(review ?? instant, instant);
      return instant <= timeline.now;
    },
  };
  return [rules.flatMap((each) => each.compute(view)), review];
}

describe('what is remembered', () => {
  it('is always what would be worked out afresh, through entries, time and snapshots', () => {
    const recipe = fc.record({
      picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
      wait: fc.nat(6),
      isSteady: fc.boolean(),
    });
    const step = fc.record({
      gap: fc.integer({ min: 1, max: 4 }),
      n: fc.nat(COUNTERS),
      resumes: fc.boolean(),
      peek: fc.nat(),
    });
    const many = (each) => fc.array(each, { minLength: 4, maxLength: 25, size: 'max' });
    fc.assert(
      fc.property(many(recipe), many(step), (recipes, steps) => {
        const sources = sourcesOf(recipes.slice(0, 8));
        const rules = sources.slice(-2).map((source, n) => ruleOf(`rule ${n}`, ({ read }) => read(source)));
        const book = bookOf(rules);
        let timeline = begun(book).advanceTo(0);
        for (const { gap, n, resumes, peek } of steps) {
          const at = timeline.now + gap;
          if (n === COUNTERS) timeline.advanceTo(at);
          else timeline.apply([entryOf(at, n)]);
          timeline.view.read(sources[peek % sources.length]);
          if (resumes) timeline = Timeline.resume(book, timeline.snapshot());
          expect([timeline.findings, timeline.nextReviewAt]).toEqual(afresh(rules, timeline));
        }
      }),
      { seed: 1876, numRuns: 60 },
    );
  });

  it('spares the readers of a steady value that comes out alike', () => {
    const isMany = steady(({ read }) => ({ many: [read(counters[0]).count > 2] }));
    const seen = [];
    const book = bookOf([ruleOf('many', ({ read }) => void seen.push(...read(isMany).many))]);
    begun(book).apply([1, 2, 3, 4, 5].map((at) => entryOf(at, 0)));
    expect(seen).toEqual([false, true]);
  });
});
