import { labelOf } from '#events';
import { type Derived, derived, type Finding, rankOf, type Rule, type Source } from '../engine/index.js';
import { oldestAndShortest, particulars, registerAgain, roughIn, statedParticulars } from './particulars.js';

const twins = new WeakMap<Derived<unknown>, Derived<unknown>>([[particulars, oldestAndShortest]]);

/** A source as it would be, were she as old and as short as her registration allows. */
function twinOf<Value>(source: Source<Value>): Source<Value> {
  if (source.kind === 'fold') return source;
  if (!twins.has(source)) {
    twins.set(
      source,
      derived((view) => source.compute({ ...view, read: (other) => view.read(twinOf(other)) })),
    );
  }
  return twins.get(source) as Derived<Value>;
}

/** Where her keel date or length is only roughly known, a rule is asked at both ends, and says what holds at both. */
export const eitherWay = (rule: Rule): Rule => ({
  ...rule,
  whenExact: rule,
  ...derived((view) => {
    const findings = view.read(rule);
    const ship = view.read(statedParticulars);
    const rough = roughIn(ship);
    if (rough.length === 0) return findings;
    const both = [...findings, ...view.read(twinOf(rule))];
    return [...new Set(both.map(({ subject }) => subject))].map((subject): Finding => {
      const [worse, better] = both
        .filter((finding) => finding.subject === subject)
        .sort((a, b) => rankOf(a.status) - rankOf(b.status)) as [Finding, Finding?];
      if (worse.status === (better?.status ?? 'ok')) return worse;
      if (better?.status === 'due') return better;
      const names = rough.map((field) => labelOf(field)!);
      return {
        ...worse,
        status: 'unknown',
        message: `It turns on particulars that her registration lacks: ${names.map(({ en }) => en).join(', ')}. Add them. At worst: ${worse.message}`,
        messageZh: `结论取决于船舶登记中缺少的资料：${names.map(({ zh }) => zh).join('、')}。请补充。最不利的情况：${worse.messageZh}`,
        deadline: null,
        actions: [registerAgain(ship), ...worse.actions],
      };
    });
  }),
});
